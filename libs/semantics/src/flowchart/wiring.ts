/** The channels that are not declared inside a processor: links, the host's, and PLACED PAR's. */
import { LINK_COUNT } from '#isa';
import type { LinkEnd, NetworkDescription } from '#isa';
import { WORD_BYTES } from '../occam.js';
import type { Frame, Surroundings } from './builder.js';

/** What is at the far end of a channel that leads out of the program. */
export type Outside = 'keyboard' | 'screen' | 'error' | 'requests' | 'replies';

export interface External {
  readonly role: Outside;
  readonly processor: number;
}

/** The outputs of the links, then their inputs, then the event pin. */
const HARDWARE_WORDS = 2 * LINK_COUNT + 1;
const NO_NEIGHBOUR = [-1, -1] as const;

export class Wiring implements Surroundings {
  readonly processors: number;
  readonly externals = new Map<number, External>();
  private readonly hardware: number;
  private readonly peers = new Map<number, LinkEnd>();

  constructor(
    private readonly statics: Frame,
    readonly network: NetworkDescription,
  ) {
    this.processors = network.nodes.length;
    this.hardware = statics.allocate(this.processors * HARDWARE_WORDS * WORD_BYTES);
    for (const { a, b } of network.wires) {
      this.peers.set(a.node * LINK_COUNT + a.link, b).set(b.node * LINK_COUNT + b.link, a);
    }
    const { node: processor, link } = network.host;
    this.externals.set(this.word(processor, link), { role: 'requests', processor });
    this.externals.set(this.word(processor, LINK_COUNT + link), { role: 'replies', processor });
  }

  /** The two ends of a wire are one channel in each direction. */
  hardwareChannel(processor: number, word: number): number | undefined {
    if (word < 0 || word >= HARDWARE_WORDS) return undefined;
    const peer = word < LINK_COUNT ? this.peers.get(processor * LINK_COUNT + word) : undefined;
    return peer ? this.word(peer.node, LINK_COUNT + peer.link) : this.word(processor, word);
  }

  neighbour(processor: number, link: number): readonly [number, number] {
    const peer = this.peers.get(processor * LINK_COUNT + link);
    return peer ? [peer.node, peer.link] : NO_NEIGHBOUR;
  }

  /** A processor's channel to something outside. Off the root, that is a stand-in. */
  external(processor: number, role: Outside): number {
    const { node, link } = this.network.host;
    if (processor === node && role === 'requests') return this.word(node, link);
    if (processor === node && role === 'replies') return this.word(node, LINK_COUNT + link);
    const address = this.statics.allocate(WORD_BYTES);
    this.externals.set(address, { role, processor });
    return address;
  }

  /** The names of the channels of links, for those that are given no other. */
  *linkNames(): Iterable<[number, string]> {
    for (let processor = 0; processor < this.processors; processor++) {
      for (let link = 0; link < LINK_COUNT; link++) {
        yield [this.word(processor, link), `link ${link} from node ${processor}`];
        yield [this.word(processor, LINK_COUNT + link), `link ${link} into node ${processor}`];
      }
    }
  }

  private word(processor: number, word: number): number {
    return this.hardware + (processor * HARDWARE_WORDS + word) * WORD_BYTES;
  }
}
