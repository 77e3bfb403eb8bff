/** How far to run past the latest request between two workers before it is answered, in ns. */
const DURING_EXCHANGE = 50_000;
/** How fast the drift may grow once their links fall quiet. */
const GROWTH = 15;

/** The traffic with one peer. */
interface Exchange {
  /** The time of the latest request, either way. */
  last: number;
  /** Whether the peer has since moved past it. */
  seen: boolean;
}

/**
 * How far a partition may run ahead of its peers under fast timing. If it always took the whole
 * window, every transfer of an exchange would be a window late, and the link would seem a thousand
 * times slower than the rest. So it stays close while the links to a peer are in use.
 */
export class Drift {
  private readonly exchanges = new Map<number, Exchange>();
  private ceiling = 0;
  /** The `safe` that `ceiling` was worked out for. */
  private ceilingFor = NaN;

  constructor(private readonly window: number) {}

  noteRequest(peer: number, time: number): void {
    const exchange = this.exchanges.get(peer) ?? { last: time, seen: false };
    exchange.last = Math.max(exchange.last, time);
    exchange.seen = false;
    this.exchanges.set(peer, exchange);
    this.ceilingFor = NaN;
  }

  /** How far it may go when nothing can come from a peer before `safe`. */
  ceilingAbove(safe: number): number {
    if (safe === this.ceilingFor) return this.ceiling;
    this.ceilingFor = safe;
    this.ceiling = safe + this.window;
    for (const exchange of this.exchanges.values()) {
      // A peer that was far ahead answers at its own present, so the quiet counts from there.
      if (!exchange.seen && safe > exchange.last + DURING_EXCHANGE && safe !== Infinity) {
        exchange.last = safe;
        exchange.seen = true;
      }
      const { last, seen } = exchange;
      const close = Math.max(safe, last) + (seen ? GROWTH * Math.max(0, safe - last) : 0);
      this.ceiling = Math.min(this.ceiling, close + DURING_EXCHANGE);
    }
    return this.ceiling;
  }
}
