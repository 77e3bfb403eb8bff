export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha for each pixel. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
}

const MOST_PIXELS = 2 ** 26;
const OPAQUE = 255;
const [LINE_FEED, SPACE, HASH, ZERO, NINE] = [...'\n #09'].map((text) => text.charCodeAt(0));

class Reader {
  at = 2;

  constructor(private readonly bytes: Uint8Array) {}

  byte(): number {
    if (this.at >= this.bytes.length) throw new Error('it ends before its last pixel');
    return this.bytes[this.at++];
  }

  /** Skips white space and comments, and reads up to `most` digits. */
  number(most = Infinity): number {
    let first = this.byte();
    for (let comment = false; (comment ||= first === HASH) || first <= SPACE; first = this.byte()) {
      if (first === LINE_FEED) comment = false;
    }
    const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;
    if (!isDigit(first)) throw new Error('it has text where a number should be');
    let value = first - ZERO;
    for (let digits = 1; digits < most && isDigit(this.bytes[this.at]); digits++) {
      value = value * 10 + this.byte() - ZERO;
    }
    return value;
  }
}

/** Reads PBM, PGM and PPM, plain or raw. Gives undefined for any other kind of file. */
export function decodeNetpbm(bytes: Uint8Array): Picture | undefined {
  const kind = Number(/^P([1-6])$/.exec(String.fromCharCode(...bytes.subarray(0, 2)))?.[1]);
  if (!kind) return undefined;
  const reader = new Reader(bytes);
  const [raw, bitmap, channels] = [kind > 3, kind % 3 === 1, kind % 3 === 0 ? 3 : 1];
  const [width, height] = [reader.number(), reader.number()];
  const brightest = bitmap ? 1 : reader.number();
  if (width * height * brightest === 0 || width * height > MOST_PIXELS) {
    throw new Error(`it claims ${width} by ${height} pixels with values up to ${brightest}`);
  }
  if (raw) reader.byte();

  let packed = 0;
  const sample = (column: number): number => {
    if (!raw) return bitmap ? 1 - reader.number(1) : reader.number();
    if (!bitmap) return brightest > OPAQUE ? reader.byte() * 256 + reader.byte() : reader.byte();
    if (column % 8 === 0) packed = reader.byte();
    return 1 - ((packed >> (7 - (column % 8))) & 1);
  };
  const pixels = new Uint8ClampedArray(width * height * 4).fill(OPAQUE);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let channel = 0, value = 0; channel < 3; channel++) {
      if (channel < channels) value = (sample(pixel % width) * OPAQUE) / brightest;
      pixels[pixel * 4 + channel] = value;
    }
  }
  return { width, height, pixels };
}
