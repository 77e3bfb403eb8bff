import { describe, expect, it } from 'vitest';
import { parseShape } from '#network';
import { errorsOf, occam, outputOf, run } from '../testing/run.js';

const PRELUDE = occam`
  #INCLUDE "hostio.inc"
  #USE "hostio.lib"
  PROC ask (CHAN OF SP fs, ts, CHAN OF INT out, in)
    INT n :
    SEQ
      out ! 1
      in ? n
      so.write.int (fs, ts, n, 0)
  :
  PROC add (VAL INT k, CHAN OF INT in, out)
    INT n :
    SEQ
      in ? n
      out ! (10 * n) + k
  :
`;

const wiresOf = ({ wires }: { wires: readonly object[] }) =>
  wires.map((wire) => JSON.stringify(wire).match(/\d+/g)!.join('')).sort();

describe('PLACED PAR', () => {
  const placed = (worker: string) =>
    PRELUDE +
    occam`
      CHAN OF SP fs, ts :
      CHAN OF INT there, back :
      PLACED PAR
        PROCESSOR 7 T4
          ${worker}
          add (2, there, back)
        PROCESSOR 3 T800
          PLACE fs AT 5 :
          PLACE ts AT 1 :
          PLACE there AT 2 :
          PLACE back AT 6 :
          ask (fs, ts, there, back)`;

  it('wires the links that PLACE names, and the host to the unpaired SP channels', async () => {
    const { stdout, network, report } = await run(placed('PLACE there AT 7 :'));
    expect([stdout, report.outcome]).toEqual(['12', 'exited']);
    expect(network.host).toEqual({ node: 0, link: 1 });
    expect(wiresOf(network)).toEqual(['0213']);
    expect(network.nodes.map(({ cpu }) => cpu)).toEqual(['t800', 't414']);
  });

  it.each([
    ['PLACE there AT 3 :', 'uses there for input, but places it at the output of a link'],
    ['PLACE there AT 1000 :', 'which is not a link'],
    ['PLACE there AT 4 :\n          PLACE back AT 1 :', 'link 2 of PROCESSOR 3 is wired twice'],
  ])('refuses %j', async (worker, message) => {
    expect(await errorsOf(placed(worker))).toEqual([expect.stringContaining(message)]);
  });

  const ring = occam`
    PROC main (CHAN OF SP fs, ts)
      [4]CHAN OF INT c :
      PLACED PAR
        PROCESSOR 0 T805
          ask (fs, ts, c[0], c[3])
        PLACED PAR i = 1 FOR 3
          PROCESSOR i T805
            CHAN OF INT inner :
            PAR
              add (i, c[i - 1], inner)
              add (0, inner, c[i])
    :`;

  it('chooses links for itself, as the body of the last PROC too', async () => {
    const { stdout, network } = await run(PRELUDE + ring);
    expect(stdout).toBe('1102030');
    expect(network.wires).toHaveLength(4);
  });

  it('keeps to a network that is given', async () => {
    expect(await outputOf(PRELUDE + ring, { network: parseShape('ring:4') })).toBe('1102030');
    const errors = await errorsOf(PRELUDE + ring, { network: parseShape('pipeline:4') });
    expect(errors).toEqual([expect.stringContaining('c[3] needs a link between')]);
  });

  it('gives the screen to the processor that uses it, and boots those without channels', async () => {
    const source = occam`
      PROC main (CHAN OF BYTE keyboard, screen, error)
        CHAN OF BYTE c :
        PLACED PAR
          PROCESSOR 0
            c ! 'z'
          PROCESSOR 1
            SKIP
          PROCESSOR 2
            BYTE b :
            SEQ
              c ? b
              screen ! b
      :`;
    const { stdout, network } = await run(source);
    expect([stdout, network.host.node]).toEqual(['z', 2]);
  });

  const star = (spokes: number) => occam`
    [${spokes}]CHAN OF INT spoke :
    PLACED PAR
      PROCESSOR 0 T8
        SEQ i = 0 FOR ${spokes}
          spoke[i] ! i
      PLACED PAR i = 0 FOR ${spokes}
        PROCESSOR i + 1 T8
          INT n :
          spoke[i] ? n`;

  it('uses all four links of a node, and names the channels that need a fifth', async () => {
    expect((await run(star(4))).report.outcome).toBe('exited');
    expect(await errorsOf(star(5))).toEqual([
      expect.stringMatching(/PROCESSOR 0 needs more than its 4 links.*spoke\[0\].*spoke\[4\]/),
    ]);
  });

  it.each([
    ['PROCESSOR 0 T8\n    c ! 1', 'two PROCESSORs with the number 0'],
    ['PROCESSOR 1 T8\n    c ! 1', 'c is used for output on both'],
    ['PROCESSOR 1 T8\n    x := 1', "the variable 'x' is used by two PROCESSORs"],
    ['PROCESSOR 1 T212\n    SKIP', 'T212 is not supported'],
    ['PROCESSOR x T8\n    SKIP', 'must be known'],
    [
      'PLACED PAR i = 1 FOR 2\n    PROCESSOR i T8\n      INT n :\n      c ? n',
      'a channel has two ends',
    ],
    ['PLACED PAR i = 1 FOR 2\n    PROCESSOR i T8\n      d[i] ! 1', 'd[i] is out of range'],
    ['c ? x', 'must be inside a PROCESSOR'],
  ])('refuses a second branch %j', async (branch, message) => {
    const head = 'INT x :\nCHAN OF INT c :\n[2]CHAN OF INT d :\nPLACED PAR\n';
    const errors = await errorsOf(`${head}  PROCESSOR 0 T8\n    c ! x\n  ${branch}\n`);
    expect(errors).toEqual([expect.stringContaining(message)]);
  });
});

describe('a configuration file', () => {
  const configuration = (change: [string, string] = ['', '']) => ({
    'net.pgm':
      PRELUDE +
      occam`
        [2]NODE board :
        ARC host.link, cable :
        NETWORK
          DO
            DO i = 0 FOR 2
              SET board[i] (type, memsize := "T425", 64 * 1024)
            CONNECT HOST TO board[0][link][3] WITH host.link
            CONNECT board[0][link][0] TO board[1][link][0]
            CONNECT board[0][link][1] TO board[1][link][2] WITH cable
        :
        [3]NODE stage :
        MAPPING
          DO
            MAP stage[0] ONTO board[0] PRI 0
            MAP stage[1], stage[2] ONTO board[1]
        :
        CONFIG
          CHAN OF SP fs, ts :
          [4]CHAN OF INT c :
          PLACE c[3] ON cable :
          PAR
            PROCESSOR board[0]
              ask (fs, ts, c[0], c[3])
            PAR i = 0 FOR 3
              IF
                i = 1
                  PROCESSOR stage[i]
                    add (9, c[i], c[i + 1])
                TRUE
                  PROCESSOR stage[i]
                    add (i, c[i], c[i + 1])
        :`.replace(...change),
  });

  it('maps several processes onto a node, and channels onto arcs', async () => {
    const { stdout, network, report } = await run(configuration());
    expect(stdout).toBe('1092');
    expect(network.nodes[1]).toMatchObject({ name: 'board[1]', cpu: 't425', memoryBytes: 65536 });
    const cable = report.links.find(({ from }) => from.node === 1 && from.link === 2);
    expect(cable?.bytes).toBe(4);
  });

  it.each([
    ['board[1][link][2]', 'board[1][link][0]', 'link 0 of board[1] is wired twice'],
    ['board[1][link][2]', 'board[1][link][4]', 'out of range'],
    ['stage[1], stage[2]', 'stage[1]', 'stage[2] is not in the NETWORK'],
    ['stage[1], stage[2]', 'stage[0]', 'stage[0] is mapped twice'],
    ['ON cable', 'ON host.link', 'an ARC that does not reach it'],
    ['memsize :=', 'colour :=', "no attribute 'colour'"],
    ['64 * 1024', '300', 'bytes'],
  ])('refuses %s changed to %s', async (from, to, message) => {
    expect((await errorsOf(configuration([from, to])))[0]).toContain(message);
  });
});
