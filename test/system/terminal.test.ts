import { afterAll, expect, test } from 'vitest';
import { packagePath } from '#support';
import { TRAMWAY, Workshop } from '../testing/processes.js';

const workshop = new Workshop();
afterAll(() => workshop.close());

/** `script` gives the command a terminal. The terminal's modes are printed before and after. */
function onTerminal() {
  const env = {
    SHELL: '/bin/sh',
    NODE: process.execPath,
    TRAMWAY,
    PROGRAM: packagePath('test', 'cli', 'programs', 'obey.occ'),
  };
  const command = 'stty -g; "$NODE" "$TRAMWAY" run "$PROGRAM"; echo "code $?"; stty -g';
  return workshop.start('script', ['--quiet', '--command', command, '/dev/null'], { env });
}

test.each([
  ['an exit', 'q', 7],
  ['a halt', 'h', 70],
  ['Ctrl-C', '\x03', 130],
  ['Ctrl-C in a busy program', 's\x03', 130],
])('single keys arrive, and the terminal is restored after %s', async (_ending, keys, code) => {
  const session = onTerminal();
  session.child.stdin.write('p');
  await session.printed(/present\r\n/);
  session.child.stdin.write(keys);
  const [, before, exitCode, after] = await session.printed(
    /([\da-f:]{40,})\r\n[^]*code (\d+)\r\n([\da-f:]+)\r\n/,
  );
  expect([Number(exitCode), after]).toEqual([code, before]);
});
