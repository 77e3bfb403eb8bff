import { assembleText, MOST_NEG, type NetworkDescription } from '#isa';

// Small assembly programs for networks, so that these tests need no compiler.

const CODE = MOST_NEG + 0x1000;
const WORKSPACE = MOST_NEG + 0x200;
/** Memory that a program may use as a buffer. */
export const BUFFER = MOST_NEG + 0x8000;

export const outputChannel = (link: number) => MOST_NEG + 4 * link;
export const inputChannel = (link: number) => MOST_NEG + 16 + 4 * link;

export const send = (link: number, count: number, from = `ldc ${BUFFER}`) =>
  `${from}; ldc ${outputChannel(link)}; ldc ${count}; out`;
export const receive = (link: number, count: number, into = `ldc ${BUFFER}`) =>
  `${into}; ldc ${inputChannel(link)}; ldc ${count}; in`;

/** Sends the word that `value` leaves on the stack to the host, on link 0. */
export const tell = (value: string) => `${value}; stl 1; ${send(0, 4, 'ldlp 1')}`;

let labels = 0;

/** Runs `body` as often as `count` says, counting in `local`. */
export function repeat(count: number | string, body = '', local = 2): string {
  const loop = `loop${labels++}`;
  const load = typeof count === 'number' ? `ldc ${count}` : count;
  return `${load}; stl ${local}
    ${loop}: ldl ${local}; cj ${loop}.end; ${body}
    ldl ${local}; adc -1; stl ${local}; j ${loop}; ${loop}.end:`;
}

/** Starts a process with a workspace of its own, `words` above the present one. */
export function spawn(words: number, priority: 'high' | 'low', body: string): string {
  const name = `process${labels++}`;
  return `ldc ${name}; stl ${words - 1}; ldlp ${words}; adc ${priority === 'low' ? 1 : 0}; runp
    j ${name}.end; ${name}: ${body}; stopp; ${name}.end:`;
}

/** Waits for 64 µs a tick at low priority. */
export const sleep = (ticks: number) => `ldtimer; adc ${ticks}; tin`;

/** An ALT between input on `link` and a timeout. It takes no input itself. */
export function timedAlt(link: number, ticks: number, onInput: string, onTimeout: string): string {
  const name = `alt${labels++}`;
  const channel = `ldc ${inputChannel(link)}; ldc 1`;
  return `ldtimer; adc ${ticks}; stl 3; talt; ${channel}; enbc; ldl 3; ldc 1; enbt; taltwt
    ${channel}; ldc 0; disc; ldl 3; ldc 1; ldc ${name}.late - ${name}; dist; altend
    ${name}: ${onInput}; j ${name}.end; ${name}.late: ${onTimeout}; ${name}.end:`;
}

function bootStream(source: string): Uint8Array {
  const code = assembleText(source, CODE).bytes;
  const primary = assembleText(`
    ajw 16; stl 0; stl 0; stl 1; mint; sthf; mint; stlf
    mint; mint; stnl 9; mint; mint; stnl 10; ldc 0; sttimer
    ldc ${CODE}; ldl 1; ldc ${code.length}; in
    ldc ${WORKSPACE}; gajw; ldc ${CODE}; gcall`).bytes;
  return Uint8Array.from([primary.length, ...primary, ...code]);
}

/** A boot file that gives each node `programOf(node)`, once it has booted its children. */
export function bootNetwork(network: NetworkDescription, programOf: (node: number) => string) {
  const booted = new Set([network.host.node]);
  const streamFor = (node: number): Uint8Array => {
    const children = network.wires
      .flatMap(({ a, b }) => [
        { from: a, to: b.node },
        { from: b, to: a.node },
      ])
      .filter(({ from, to }) => from.node === node && !booted.has(to) && booted.add(to))
      .map(({ from, to }) => ({ link: from.link, stream: streamFor(to) }));
    return bootStream(
      [
        ...children.map(({ link, stream }) => send(link, stream.length, `ldc child${link}`)),
        programOf(node),
        'stopp',
        ...children.map(({ link, stream }) => `child${link}: .byte ${stream.join(',')}`),
      ].join('\n'),
    );
  };
  return streamFor(network.host.node);
}
