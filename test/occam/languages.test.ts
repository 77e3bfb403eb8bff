import { describe, expect, it } from 'vitest';
import { errorsOf, occam, outputOf } from '../../libs/lang/src/occam/testing/run.js';

const DOUBLER = `
#include <channel.h>
#include <tramway.h>
int main(void) {
  int last = tramway_channel_count() - 1;
  ChanOutInt(tramway_channel(last), 2 * ChanInInt(tramway_channel(0)) + last);
  return 0;
}
`;

function pipeline(first: string, used = 'doubler.c') {
  const main = occam`
    #USE "${used}"
    PROC main (CHAN OF BYTE keyboard, screen, error)
      [3]CHAN OF INT c :
      PLACED PAR
        PROCESSOR 0 T805
          INT n :
          SEQ
            c[0] ! 15
            c[2] ? n
            screen ! BYTE n
        PROCESSOR 1 T414
          doubler (${first})
        PROCESSOR 2 T805
          doubler ([c FROM 1 FOR 2])
    :`;
  return { 'main.occ': main, 'doubler.c': DOUBLER };
}

describe('a C program that occam places', () => {
  it.each(['doubler.c', 'doubler.lku'])('takes its channels, named as %s', async (used) => {
    expect(await outputOf(pipeline('c[0], c[1]!', used))).toBe(String.fromCharCode(63));
  });

  it('needs a mark where nothing shows the direction of a channel', async () => {
    expect(await errorsOf(pipeline('c[0], c[1]'))).toEqual([expect.stringContaining('c[1]!')]);
  });

  it('ends the run when it returns on the root', async () => {
    const main = occam`
      #USE "show.c"
      CHAN OF INT c :
      PLACED PAR
        PROCESSOR 0 T805
          show (c)
        PROCESSOR 1 T805
          WHILE TRUE
            c ! 7`;
    const headers = '#include <stdio.h>\n#include <channel.h>\n#include <tramway.h>\n';
    const show = `${headers}int main(void) { printf("%d", ChanInInt(tramway_channel(0))); }\n`;
    expect(await outputOf({ 'main.occ': main, 'show.c': show })).toBe('7');
  });

  it('takes only channels', async () => {
    expect(await errorsOf(pipeline('3'))).toEqual([expect.stringContaining('only channels')]);
  });

  it('has its own errors reported', async () => {
    const files = { ...pipeline('c[0], c[1]!'), 'doubler.c': 'int main(void) { return x; }\n' };
    expect(await errorsOf(files)).toEqual([expect.stringMatching(/^1:25: /)]);
  });
});
