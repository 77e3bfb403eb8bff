import { describe, expect, it } from 'vitest';
import { parseShape } from '#network';
import { inMain, occam, outputOf, run } from '../testing/run.js';

describe('a program with byte channels', () => {
  it('reads keys, and then 255 for ever', async () => {
    const body = 'SEQ i = 0 FOR 5\n  BYTE key :\n  SEQ\n    keyboard ? key\n    show (INT key)';
    expect(await outputOf(inMain(body), { input: 'ab\n' })).toBe('97 98 10 255 255');
  });

  it('sees the end of its input while a timer keeps it busy', async () => {
    const body = occam`
      TIMER clock :
      BYTE key :
      INT now :
      SEQ
        key := 0
        WHILE key <> 255
          SEQ
            clock ? now
            ALT
              keyboard ? key
                show (INT key)
              clock ? AFTER now PLUS 100
                SKIP`;
    expect(await outputOf(inMain(body), { input: 'a' })).toBe('97 255');
  });

  it('keeps its two streams apart, and loses nothing when it halts', async () => {
    const result = await run(inMain("SEQ\n  error ! 'e'\n  screen ! 255\n  screen ! 's'\n  STOP"));
    expect(result).toMatchObject({ stdout: 's', stderr: 'e', report: { outcome: 'halted' } });
  });

  it.each(['', 'xy'])('is seen to deadlock, with %j to read', async (input) => {
    const body = 'CHAN OF BYTE never :\nBYTE key :\nSEQ\n  never ? key\n  keyboard ? key';
    const { report } = await run(inMain(body), { input });
    expect(report.outcome).toBe('deadlock');
    expect(JSON.stringify(report.deadlock)).toContain('never');
  });
});

describe('a program with SP channels', () => {
  const program = (parameters: string, body: string) =>
    `#INCLUDE "hostio.inc"\n#USE "hostio.lib"\nPROC main (CHAN OF SP fs, ts${parameters})\n${body}\n:`;

  it('succeeds if it ends without so.exit', async () => {
    const { report } = await run(program('', '  SKIP'));
    expect(report).toMatchObject({ outcome: 'exited', exitCode: 0 });
  });

  it('may use all of the free memory', async () => {
    const body = occam`
      SEQ
        SEQ i = 0 FOR SIZE memory
          memory[i] := -1
        so.write.int (fs, ts, (SIZE memory) / 10000, 0)`.replace(/^(?=.)/gm, '  ');
    const source = program(', []INT memory', body);
    expect(await outputOf(source, { memoryBytes: 100 * 1024 })).toBe('2');
  });

  it('runs on every node of a shape, with a host on the root alone', async () => {
    const body = occam`
      [4]CHAN OF INT out, in :
      PLACE out AT 0 :
      PLACE in AT 4 :
      SEQ
        so.write.int (fs, ts, NODE.COUNT (), 0)
        SEQ link = 0 FOR 4
          INT number :
          IF
            NODE.NEIGHBOUR (link) = 0
              out[link] ! NODE.NUMBER ()
            (NODE.NUMBER () = 0) AND (NODE.NEIGHBOUR (link) > 0)
              SEQ
                in[link] ? number
                so.write.int (fs, ts, INT (number = NODE.NEIGHBOUR (link)), 0)
            TRUE
              SKIP`.replace(/^(?=.)/gm, '  ');
    expect(await outputOf(program('', body), { network: parseShape('ring:5') })).toBe('511');
  });
});
