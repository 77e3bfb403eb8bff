import type { HostFile } from '../types.js';

/** The contents of a file, held in memory. It never changes the array that it starts from. */
export class MemoryFile implements HostFile {
  private length: number;
  private ownsBytes = false;

  constructor(private bytes: Uint8Array) {
    this.length = bytes.length;
  }

  size(): number {
    return this.length;
  }

  read(position: number, length: number): Uint8Array {
    return new Uint8Array(this.bytes.subarray(position, Math.min(position + length, this.length)));
  }

  write(position: number, data: Uint8Array): void {
    const end = position + data.length;
    if (!this.ownsBytes || end > this.bytes.length) {
      const larger = new Uint8Array(Math.max(end, 2 * this.length));
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
      this.ownsBytes = true;
    }
    this.bytes.set(data, position);
    this.length = Math.max(this.length, end);
  }

  empty(): void {
    this.bytes = new Uint8Array(0);
    this.length = 0;
  }

  close(): void {}
}
