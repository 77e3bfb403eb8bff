/**
 * Beats at a steady pace and notices when the other side has gone quiet. It counts beats instead
 * of reading a clock, so a process that was itself suspended blames nobody when it wakes.
 */
export class SilenceWatch {
  private missed = 0;
  private readonly timer: NodeJS.Timeout;

  constructor(beatMs: number, silentBeats: number, on: { beat(): void; silence(): void }) {
    this.timer = setInterval(() => {
      this.missed += 1;
      if (this.missed > silentBeats) on.silence();
      else on.beat();
    }, beatMs).unref();
  }

  heard(): void {
    this.missed = 0;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
