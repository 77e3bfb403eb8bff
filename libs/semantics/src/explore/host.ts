/** The outside world of a search: a host that takes all output, and has no input to give. */
import { HOST_STATE_BYTES } from '../flowchart/program.js';
import type { External } from '../flowchart/wiring.js';
import { userPosition } from '../listings/daemons.js';
import { WORD_BYTES } from '../occam.js';
import { Field, Mode } from '../rules/daemons.js';
import type { GroundModel } from '../rules/ground-model.js';

// The state of one host, which is part of the store: how much of a request has come, how much of
// its reply is still to go, and the first bytes of the one or the other.
const RECEIVED = 0;
const UNSENT = WORD_BYTES;
const PACKET = 2 * WORD_BYTES;
const PACKET_BYTES = HOST_STATE_BYTES - PACKET;

// The iserver protocol: a length of two bytes, and then a tag or a result.
const LENGTH_BYTES = 2;
const TAG = LENGTH_BYTES;
/** In a request to write, after the tag and the stream. */
const WRITE_COUNT = TAG + 1 + WORD_BYTES;
const REPLY_BYTES = 12;
const Tag = { write: 13, puts: 15, flush: 16, putBlock: 24, exit: 35 } as const;
const ALWAYS_SUCCEED: ReadonlySet<number> = new Set(Object.values(Tag));
const SUCCESS = 0;
const FAILURE = 128;
const END_OF_INPUT = 255;

export class Host {
  hasExited = false;

  constructor(private readonly model: GroundModel) {}

  /** Whether an input on an external channel could take a byte. */
  offers(external: External): boolean {
    if (external.role !== 'replies') return external.role === 'keyboard';
    return this.model.store.word(this.stateOf(external) + UNSENT) > 0;
  }

  /** Moves the message of a daemon that waits on an external channel, if the host is ready. */
  serve(x: number, external: External): boolean {
    const { model } = this;
    const [address, bytes] = [model.get(x, Field.place), model.get(x, Field.count)];
    if (model.mode(x) === Mode.output) {
      if (external.role === 'requests') this.receive(x, external, address, bytes);
      model.external(x, bytes);
      return true;
    }
    if (!this.offers(external)) return false;
    if (external.role === 'keyboard') {
      this.assume(x, 'the keyboard, which is taken to be at its end');
      model.store.write(address, new Uint8Array(bytes).fill(END_OF_INPUT));
      model.external(x, bytes);
    } else {
      model.external(x, this.reply(this.stateOf(external), address, bytes));
    }
    return true;
  }

  private assume(x: number, subject: string): void {
    const { model } = this;
    model.world.assume(userPosition(model, x, model.sleepsAt(x)), subject);
  }

  private stateOf({ processor }: External): number {
    return this.model.flowchart.hostStates + processor * HOST_STATE_BYTES;
  }

  private receive(x: number, external: External, address: number, bytes: number): void {
    const { store, flowchart } = this.model;
    const state = this.stateOf(external);
    const packet = state + PACKET;
    const before = store.word(state + RECEIVED);
    if (before < PACKET_BYTES)
      store.copy(packet + before, address, Math.min(bytes, PACKET_BYTES - before));
    const received = before + bytes;
    store.setWord(state + RECEIVED, received);
    if (received < LENGTH_BYTES + Math.max(1, store.view.getUint16(packet, true))) return;
    const tag = store.data[packet + TAG];
    const written = [store.data[packet + WRITE_COUNT], store.data[packet + WRITE_COUNT + 1]];
    const isRoot = external.processor === flowchart.wiring.network.host.node;
    const succeeds = isRoot && ALWAYS_SUCCEED.has(tag);
    if (isRoot && !succeeds) this.assume(x, 'a request to the host, which is taken to fail');
    this.hasExited ||= isRoot && tag === Tag.exit;
    const reply = new Uint8Array(REPLY_BYTES);
    reply.set([REPLY_BYTES - LENGTH_BYTES, 0, ...(succeeds ? [SUCCESS, ...written] : [FAILURE])]);
    store.clear(state, HOST_STATE_BYTES);
    store.write(packet, reply);
    store.setWord(state + UNSENT, REPLY_BYTES);
  }

  /** Gives how many bytes it has put at `address`. */
  private reply(state: number, address: number, wanted: number): number {
    const { store } = this.model;
    const unsent = store.word(state + UNSENT);
    const bytes = Math.min(unsent, wanted);
    store.copy(address, state + PACKET + REPLY_BYTES - unsent, bytes);
    store.setWord(state + UNSENT, unsent - bytes);
    if (unsent === bytes) store.clear(state, HOST_STATE_BYTES);
    return bytes;
  }
}
