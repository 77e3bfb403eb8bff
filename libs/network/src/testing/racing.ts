import { CPU_MODELS, type LinkEnd, type NetworkDescription, type Wire } from '#isa';
import { LINK_SPEEDS } from '../options.js';
import {
  bootNetwork,
  inputChannel,
  outputChannel,
  receive,
  repeat,
  send,
  spawn,
  tell,
} from './programs.js';

export type Random = (below: number) => number;

export function seededRandom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

const pick = <T>(random: Random, items: readonly T[]) => items[random(items.length)];

/** A connected network of unlike nodes and wires. */
export function randomNetwork(random: Random): NetworkDescription {
  const nodes = Array.from({ length: 3 + random(5) }, () => ({
    cpu: pick(random, CPU_MODELS),
    clockHz: pick(random, [20e6, 20e6, 17.5e6, 30e6]),
  }));
  const free: LinkEnd[] = [1, 2, 3].map((link) => ({ node: 0, link }));
  const take = () => free.splice(random(free.length), 1)[0];
  const wire = (a: LinkEnd, b: LinkEnd): Wire => ({
    a,
    b,
    megabits: pick(random, [20, ...LINK_SPEEDS]),
    latencySeconds: pick(random, [0, 0, 0, 3e-6]),
  });
  const wires: Wire[] = [];
  for (let node = 1; node < nodes.length; node++) {
    wires.push(wire(take(), { node, link: 0 }));
    free.push(...[1, 2, 3].map((link) => ({ node, link })));
  }
  for (let extra = random(4); extra > 0; extra--) wires.push(wire(take(), take()));
  return { nodes, wires, host: { node: 0, link: 0 } };
}

/** Every process of a node reads and stirs this word, so any change of order spreads to all. */
const HASH = 'ldc #80000180';
const stir = (value: string) => `${value}; ${HASH}; ldnl 0; ldc 69069; prod; sum; ${HASH}; stnl 0`;
const hashBits = (mask: number) => `${HASH}; ldnl 0; ldc 9; shr; ldc ${mask}; and`;

function sender(random: Random, link: number, rounds: number): string {
  const think = pick(random, [
    repeat(hashBits(pick(random, [3, 63, 1023])), '', 4),
    `ldtimer; ${hashBits(3)}; sum; tin`,
  ]);
  const halves = pick(random, [[8], [1, 7], [4, 4]]).map((count) => send(link, count, 'ldlp 6'));
  const body = `${think}; ${HASH}; ldnl 0; stl 6; ldtimer; stl 7; ${halves.join('\n')}`;
  return repeat(rounds, body);
}

function receiver(random: Random, links: number[], rounds: number, each: string): string {
  const guard = (link: number) => `ldc ${inputChannel(link)}; ldc 1`;
  const branch = (link: number) => {
    const halves = pick(random, [[8], [3, 5]]).map((count) => receive(link, count, 'ldlp 6'));
    return `on${link}: ${halves.join('\n')}; ${stir(`ldl 6; adc ${link}`)}; j chosen`;
  };
  return repeat(
    rounds,
    `ldtimer; adc ${1 + random(4)}; stl 3; talt
    ${links.map((link) => `${guard(link)}; enbc`).join('\n')}
    ldl 3; ldc 1; enbt; taltwt
    ${links.map((link) => `${guard(link)}; ldc on${link} - late; disc`).join('\n')}
    ldl 3; ldc 1; ldc 0; dist; altend
    late: j chosen
    ${links.map(branch).join('\n')}
    chosen: ${stir('ldtimer')}; ${each}`,
  );
}

/** Abandons whatever output is under way on `link`, and lets its process carry on. */
const resetter = (link: number) => `ldtimer; adc 20; tin; ldc ${outputChannel(link)}; resetch
  stl 1; ldl 1; mint; diff; cj unused; ldl 1; runp; unused:`;

export const RACE_ROUNDS = 40;

/**
 * Each node sends on all its links and ALTs over them with a timeout, with pauses that depend on
 * all that it has seen. The root tells the host its hash after each round.
 */
export function racingProgram(random: Random, network: NetworkDescription, halting?: number) {
  return bootNetwork(network, (node) => {
    const ends = network.wires.flatMap(({ a, b }) => [a, b]).filter((end) => end.node === node);
    const links = ends.map(({ link }) => link);
    const priority = () => pick(random, ['low', 'low', 'high'] as const);
    const senders = links.map((link) =>
      spawn(20 * (link + 1), priority(), sender(random, link, RACE_ROUNDS)),
    );
    return [
      // Until every node is booted, a link may be carrying a boot file.
      'ldtimer; adc 600; tin',
      ...senders,
      random(2) ? spawn(120, 'low', repeat(20000, stir('ldl 2'))) : '',
      random(3) ? '' : spawn(140, 'low', resetter(links[0])),
      receiver(random, links, RACE_ROUNDS, node === 0 ? tell(`${HASH}; ldnl 0`) : ''),
      node === halting ? 'sethalterr; seterr' : '',
    ].join('\n');
  });
}
