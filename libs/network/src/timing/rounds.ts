import type { Marker, PeerMessage } from '#protocol';
import type { Bounds } from './types.js';

/** What a partition says of itself in a round. */
export interface LocalTime {
  /** Its earliest event. */
  next(): number;
  /** When its last node fell idle. */
  latest(): number;
}

/**
 * How the partitions agree on the time, with no leader. In each round every partition sends a
 * marker to every other, behind its requests, and none starts a round before it has all the
 * markers of the last. A request is then either in its receiver's next event or in its sender's
 * marker, so the least marker of a round is a floor under all that is left to happen, in flight or
 * not. All partitions find the same floor in the same round, so they end together.
 *
 * Only a partition that held the floor down starts a round, and only once it has moved on. A
 * network that waits for the keyboard therefore sends nothing.
 */
export class Rounds implements Bounds {
  safe: number;
  /** Nothing is left to happen anywhere before this. */
  floor = 0;
  /** When `floor` is Infinity: the time at which the last node of the network fell idle. */
  latest = 0;

  private readonly peers: number[];
  /** By partition: the markers of rounds that are not yet complete here. */
  private readonly markers: Marker[][];
  /** This partition's marker, while its round is open. */
  private own: Omit<Marker, 'kind' | 'promise'> | undefined;
  private lastFloor = -1;
  private holdsFloor = true;
  /** By partition: the earliest request sent to it since the last marker. */
  private readonly sent: number[];
  /** The earliest request sent between the last two markers, or since. */
  private sentLately = Infinity;

  constructor(
    index: number,
    count: number,
    /** The least delay of a wire between partitions. */
    private readonly lookahead: number,
    private readonly send: (to: number, message: PeerMessage) => void,
  ) {
    this.peers = [...Array(count).keys()].filter((peer) => peer !== index);
    this.markers = Array.from({ length: count }, () => []);
    this.sent = new Array<number>(count).fill(Infinity);
    this.safe = count === 1 ? Infinity : lookahead;
  }

  /** Notes a request that takes effect in `peer` at `time`, and so may soon draw a reply. */
  requestSent(peer: number, time: number): void {
    this.sent[peer] = Math.min(this.sent[peer], time);
    this.sentLately = Math.min(this.sentLately, time);
    this.safe = Math.min(this.safe, time + this.lookahead);
  }

  receive(from: number, marker: Marker): void {
    if (this.markers[from].push(marker) > 1 || !this.othersHaveSpoken()) return;
    // The others' promises hold whether or not this partition has had its turn yet.
    const unanswered = this.own ? this.sentLately : Math.min(...this.sent);
    const promises = this.peers.map((peer) => this.markers[peer][0].promise);
    this.safe = Math.max(this.safe, Math.min(unanswered, ...promises) + this.lookahead);
    this.closeRound();
  }

  /** Sends this partition's marker if it is wanted, and says whether it did. */
  takeTurn(local: LocalTime, leastProgress: number): boolean {
    if (this.own) return false;
    const next = local.next();
    const floor = Math.min(next, ...this.sent);
    if (leastProgress > 0 && floor < this.lastFloor + leastProgress) return false;
    const asked = this.peers.some((peer) => this.markers[peer].length > 0);
    if (!asked && !(this.holdsFloor && floor !== this.lastFloor)) return false;

    const latest = floor === Infinity ? local.latest() : 0;
    for (const peer of this.peers) {
      const promise = Math.min(next, ...this.sent.filter((_, other) => other !== peer));
      this.send(peer, { kind: 'marker', floor, promise, latest });
    }
    this.own = { floor, latest };
    this.lastFloor = floor;
    this.sentLately = Math.min(...this.sent);
    this.sent.fill(Infinity);
    if (this.othersHaveSpoken()) this.closeRound();
    return true;
  }

  private othersHaveSpoken(): boolean {
    return this.peers.every((peer) => this.markers[peer].length > 0);
  }

  private closeRound(): void {
    if (!this.own) return;
    const all = [this.own, ...this.peers.flatMap((peer) => this.markers[peer].splice(0, 1))];
    this.floor = Math.min(...all.map(({ floor }) => floor));
    this.latest = Math.max(...all.map(({ latest }) => latest));
    this.holdsFloor = this.own.floor === this.floor;
    this.own = undefined;
  }
}
