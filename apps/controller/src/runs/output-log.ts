import type { OutputName } from '#protocol';
import type { OutputLengths } from '../jobs/tracked-job.js';
import type { ChunkStore } from '../store/chunk.store.js';

/**
 * Writes the output of one attempt over that of the attempts before it. While the two agree nothing
 * changes, so a client that follows a repeatable program never notices a restart. Where they first
 * differ, the old output is cut off and `onRewind` is told.
 */
export class OutputLog {
  private readonly written: OutputLengths = { stdout: 0, stderr: 0 };
  private stored: OutputLengths;

  constructor(
    private readonly chunks: ChunkStore,
    private readonly job: number,
    private readonly onRewind: (to: OutputLengths) => void,
  ) {
    this.stored = { stdout: chunks.length(job, 'stdout'), stderr: chunks.length(job, 'stderr') };
  }

  write(stream: OutputName, data: Uint8Array): void {
    const repeated = this.repeatedLength(stream, data);
    this.written[stream] += repeated;
    if (repeated === data.length) return;
    if (this.written[stream] < this.stored[stream]) this.dropUnrepeated();
    this.chunks.append(this.job, stream, this.written[stream], data.subarray(repeated));
    this.written[stream] += data.length - repeated;
    this.stored[stream] = this.written[stream];
  }

  /** Cuts off whatever only earlier attempts printed. */
  dropUnrepeated(): void {
    const { stdout, stderr } = this.written;
    if (stdout === this.stored.stdout && stderr === this.stored.stderr) return;
    // Clients learn of the cut first: told without a cut, they only fetch the same bytes again.
    this.onRewind({ stdout, stderr });
    this.chunks.truncate(this.job, 'stdout', stdout);
    this.chunks.truncate(this.job, 'stderr', stderr);
    this.stored = { stdout, stderr };
  }

  private repeatedLength(stream: OutputName, data: Uint8Array): number {
    if (this.written[stream] === this.stored[stream]) return 0;
    let length = 0;
    for (const chunk of this.chunks.read(this.job, stream, this.written[stream])) {
      for (const byte of chunk) {
        if (byte !== data[length]) return length;
        length += 1;
      }
    }
    return length;
  }
}
