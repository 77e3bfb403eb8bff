import { expect, it } from 'vitest';
import { readSettings, setting } from './settings.js';

const table = {
  port: setting.port('PORT', 1),
  size: setting.bytes('SIZE', 2),
  time: setting.seconds('TIME', 3),
  token: setting.token(),
};

it('takes a flag before a variable, and a variable before the default', () => {
  const settings = readSettings(table, { PORT: '7', SIZE: '2Gi', TIME: '' }, { port: '0' });
  expect(settings).toEqual({ port: 0, size: 2 ** 31, time: 3, token: '' });
});

it.each([
  ['500ms', 0.5],
  ['5m', 300],
  ['1.5h', 5400],
  [' 30\n', 30],
])('reads the time %j', (text, seconds) => {
  expect(readSettings(table, { TIME: text }, {}).time).toBe(seconds);
});

it('names every wrong setting at once, and quotes no secret', () => {
  const env = { SIZE: '3 parsecs', TIME: '0', TRAMWAY_TOKEN: 'two words' };
  const read = () => readSettings(table, env, { port: '70000' });
  expect(read).toThrow(/^--port .*'70000'\nSIZE .*\nTIME .*\nTRAMWAY_TOKEN [^']*$/);
});
