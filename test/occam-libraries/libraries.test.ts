import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compileFile, runToExit } from '../testing/run-in-process.js';

const compiled = (name: string) => compileFile(join(import.meta.dirname, name));
const linesOf = (output: string) => output.split('\n').slice(1, -1);

test('strings, integers, checks and random numbers', async () => {
  const { output } = await runToExit(await compiled('strings.occ'));
  expect(linesOf(output)).toEqual([
    '+0|0|0|0|error|error|error|',
    '-32768|-32768|-32768|-32768|error|error|error|',
    '32768|error|32768|32768|error|206696|206696|',
    '-2147483648|error|-2147483648|-2147483648|error|error|error|',
    '2147483648|error|error|2147483648|error|error|142929835592|',
    '9223372036854775807|error|error|9223372036854775807|error|error|error|',
    '-9223372036854775808|error|error|-9223372036854775808|error|error|error|',
    '9223372036854775808|error|error|error|error|error|error|',
    'FFFE|error|error|error|-2|65534|65534|',
    '0FFFFFFFE|error|error|error|error|-2|4294967294|',
    '8000000000000000|error|error|8000000000000000|error|error|-9223372036854775808|',
    '-|error|error|error|error|error|error|',
    'widths|-2147483648                                            7#FFFFFFFFFE#34#FFFFFFFFFFFFFFFFFE',
    'append|x  -12#0FF  1.50.25|x  -12#0ff  1.50.25|',
    'booleans|FALSE|1|',
    'compare|0|1|-1|2|-2|',
    'search|3|-1|2|2|-1|255|',
    'edit|aXYbcde|0|abWXYZcd|1|abcdVWXY|1|abcde|1|ade|',
    'words|one|-42|0|',
    'crc|1732931821|361193316|',
    'random| 0.59747344 0.6900010319888388',
  ]);
});

describe('hostio', async () => {
  const program = await compiled('host.occ');
  const run = (commandLine: string) =>
    runToExit(program, {
      input: '12x\b3\n%1f\n1F\n-2.5E+1\nabcdefg\nqN',
      args: commandLine.split(' '),
      environment: { SEARCH: 'none/;lib/' },
      files: { 'lib/found.txt': 'hi\r\n' },
    });

  test('files, options, dates and the keyboard', async () => {
    const { output, report, disk } = await run('in.txt -oout -v -opt 3');
    expect(linesOf(output).slice(0, 4)).toEqual([
      'files|1201|1198|xyzabcd|0|TEMP01|0|0|2|lib/found.txt|hi|7|',
      'options|in.txt|out||3|-|',
      'dates|23:59:59 29/02/2000|06:28:15 02/07/06  |',
      'keyboard|12x\b \b3123|%1f-2147483617|1F1|-2.5E+1 -25.0abcd|Go (Y,N) ? N1|',
    ]);
    expect([report.exitCode, disk.written().size]).toEqual([1, 0]);
  });

  test('each multiplexor serves every user, and the fair one takes turns', async () => {
    const shared = linesOf((await run('x')).output).slice(4);
    const served = shared.map((line) => [...line.replace('shared|', '')]);
    expect(served[0].slice(0, 3).sort().join('')).toBe('012');
    expect(served.map((users) => users.sort().join(''))).toEqual(Array(4).fill('001122'));
  });

  test.each([
    ['-v', 'no filename supplied'],
    ['a -q', 'unknown option: Q'],
    ['a -v -V', 'duplicate option: V'],
    ['a -o', 'this option must be followed by a parameter: O'],
    ['a b', 'no option supplied: b'],
  ])('the command line "%s" is refused', async (commandLine, reason) => {
    const { output } = await run(commandLine);
    expect(linesOf(output)[1]).toBe(`options|Command line error: ${reason}|`);
  });
});

test('key streams and screen streams', async () => {
  const input = 'x-12 #fF, 12345678901 1.5e+2 99999999999 rest\nmore\n';
  const { output } = await runToExit(await compiled('streams.occ'), { input });
  expect(output.replaceAll('\x1b', '^').split(/\n[a-z]+\|/)).toEqual([
    '',
    '^[12;4H^[J  -5#0AB 2.50^[A^[B^[D^[C^[@i^[D^[P^[L^[M^[K\x07end\r\n',
    '^=+#^Y  -5#0AB 2.50\v\n\b\f^Qi\b^W^E^R^T\x07end\r\n',
    '  -5#0AB 2.50i\x07end\r\n',
    '  -5#0AB 2.50iend\r\n',
    '-12|255|12345678901  150.0-11|rest|0|',
    '\r\n1>ab\r\n0>c\r\n\n',
  ]);
});
