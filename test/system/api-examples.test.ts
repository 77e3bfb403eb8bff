import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { packagePath } from '#support';
import { SETTINGS_TABLE as CONTROLLER } from '../../apps/controller/src/settings/settings.js';
import { SETTINGS_TABLE as WORKER } from '../../apps/node-sim/src/settings.js';
import { TRAMWAY, Workshop } from '../testing/processes.js';
import { freePort } from './testing/free-port.js';

const page = readFileSync(packagePath('docs', 'api.md'), 'utf8');

it('each example in docs/api.md prints what the page shows', async () => {
  const shop = new Workshop();
  onTestFinished(() => shop.close());
  const cwd = shop.folder();
  mkdirSync(join(cwd, 'node_modules', '.bin'), { recursive: true });
  symlinkSync(packagePath(), join(cwd, 'node_modules', 'tramway'));
  symlinkSync(TRAMWAY, join(cwd, 'node_modules', '.bin', 'tramway'));

  const examples = [...page.matchAll(/```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?/gs)];
  expect(examples.length).toBeGreaterThan(6);
  const script = examples.map(([, commands]) => commands).join('echo ====\n');
  // The one liberty taken is the port, since the usual one may be in use on this machine.
  const local = script.replaceAll('8805', String(await freePort()));
  const guarded = `set -eo pipefail\ntrap 'kill $(jobs -p) 2> /dev/null || true' EXIT\n${local}`;
  const env = { PATH: `${join(cwd, 'node_modules', '.bin')}:${process.env.PATH}` };
  const { code, stdout, stderr } = await shop.start('bash', ['-c', guarded], { cwd, env }).result();
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const printed = stdout.split('====\n').map((text) => text.trimEnd());
  expect(printed).toEqual(examples.map(([, , shown = '']) => shown.trimEnd()));
});

it('docs/api.md gives every setting, with its true default', () => {
  for (const { variable, fallback, parse } of Object.values({ CONTROLLER, WORKER }).flatMap(
    Object.values,
  )) {
    const row = page.split('\n').find((line) => line.startsWith(`| \`${variable}\``));
    expect(row, variable).toBeDefined();
    const shown = row.split('|')[2].trim().replaceAll('`', '');
    if (shown !== '') expect(parse(shown), variable).toBe(fallback);
  }
});
