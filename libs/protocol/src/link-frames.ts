import { Packr } from 'msgpackr';

// What workers say to each other. Times count nanoseconds of simulated time, and may be Infinity.

export const LINK_PROTOCOL_VERSION = 1;

/** What one end asks of a wire. A negative `count` takes back part of an earlier input. */
export type WireRequest =
  | { readonly kind: 'output'; readonly data: Uint8Array }
  | { readonly kind: 'input'; readonly count: number }
  | { readonly kind: 'reset'; readonly direction: 'input' | 'output' };

/** A partition's turn in one round of agreeing on the time. */
export interface Marker {
  readonly kind: 'marker';
  /** Its earliest event, or the earliest request that it sent since its last marker. */
  readonly floor: number;
  /** The same, leaving out the requests that went to the receiver of this marker. */
  readonly promise: number;
  /** When `floor` is Infinity: the time at which its last node fell idle. */
  readonly latest: number;
}

export type PeerMessage =
  | {
      readonly kind: 'request';
      readonly wire: number;
      readonly time: number;
      readonly request: WireRequest;
    }
  | { readonly kind: 'end'; readonly time: number }
  | Marker;

/** From one partition of a run to another. A socket carries many routes. */
export interface Route {
  readonly run: string;
  readonly from: number;
  readonly to: number;
}

/** `received` is the last sequence number that has arrived on the opposite route. */
export type RoutedFrame = Route & { readonly received: number } & (
    | {
        readonly kind: 'batch';
        readonly sequence: number;
        readonly messages: readonly PeerMessage[];
      }
    | { readonly kind: 'ack' }
    /** Asks for every batch after `received` again. */
    | { readonly kind: 'resume' }
  );

/** First on every socket, from each side. */
export interface HelloFrame {
  readonly kind: 'hello';
  readonly version: number;
  /** The URL that the worker is known by. */
  readonly address: string;
  /** Changes when the worker restarts. */
  readonly incarnation: string;
}

export type LinkFrame = HelloFrame | RoutedFrame;

export class LinkFrameError extends Error {}

// On the socket a frame or a message is an array that starts with its tag.
const FrameTag = { hello: 0, batch: 1, ack: 2, resume: 3 } as const;
const MessageTag = { output: 0, input: 1, reset: 2, end: 3, marker: 4 } as const;

const packr = new Packr({ useRecords: false, structuredClone: false });

function packRequest(wire: number, time: number, request: WireRequest): unknown[] {
  switch (request.kind) {
    case 'output':
      return [MessageTag.output, wire, time, request.data];
    case 'input':
      return [MessageTag.input, wire, time, request.count];
    case 'reset':
      return [MessageTag.reset, wire, time, request.direction];
  }
}

function packMessage(message: PeerMessage): unknown[] {
  switch (message.kind) {
    case 'request':
      return packRequest(message.wire, message.time, message.request);
    case 'end':
      return [MessageTag.end, message.time];
    case 'marker':
      return [MessageTag.marker, message.floor, message.promise, message.latest];
  }
}

export function encodeLinkFrame(frame: LinkFrame): Uint8Array {
  if (frame.kind === 'hello') {
    return packr.pack([FrameTag.hello, frame.version, frame.address, frame.incarnation]);
  }
  const fields: unknown[] = [FrameTag[frame.kind], frame.run, frame.from, frame.to, frame.received];
  if (frame.kind === 'batch') fields.push(frame.sequence, frame.messages.map(packMessage));
  return packr.pack(fields);
}

function malformed(expected: string): never {
  throw new LinkFrameError(`malformed link frame: expected ${expected}`);
}

const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : malformed('a list'));
const asText = (value: unknown): string => (typeof value === 'string' ? value : malformed('text'));
const asTime = (value: unknown): number =>
  typeof value === 'number' && value >= 0 ? value : malformed('a time');
const asInteger = (value: unknown): number =>
  typeof value === 'number' && Number.isInteger(value) ? value : malformed('a whole number');

function unpackRequest(tag: unknown, value: unknown): WireRequest {
  switch (tag) {
    case MessageTag.output:
      return { kind: 'output', data: value instanceof Uint8Array ? value : malformed('bytes') };
    case MessageTag.input:
      return { kind: 'input', count: asInteger(value) };
    case MessageTag.reset:
      if (value !== 'input' && value !== 'output') malformed('a direction');
      return { kind: 'reset', direction: value };
    default:
      return malformed('a known message');
  }
}

function unpackMessage(packed: unknown): PeerMessage {
  const [tag, first, second, third] = asList(packed);
  if (tag === MessageTag.end) return { kind: 'end', time: asTime(first) };
  if (tag === MessageTag.marker) {
    return { kind: 'marker', floor: asTime(first), promise: asTime(second), latest: asTime(third) };
  }
  const request = unpackRequest(tag, third);
  return { kind: 'request', wire: asInteger(first), time: asTime(second), request };
}

function unpack(bytes: Uint8Array): unknown {
  try {
    return packr.unpack(bytes);
  } catch {
    return malformed('MessagePack');
  }
}

function unpackHello([, version, address, incarnation]: unknown[]): HelloFrame {
  return {
    kind: 'hello',
    version: asInteger(version),
    address: asText(address),
    incarnation: asText(incarnation),
  };
}

/** Throws `LinkFrameError` unless `bytes` is a well-formed frame. */
export function decodeLinkFrame(bytes: Uint8Array): LinkFrame {
  const fields = asList(unpack(bytes));
  const [tag] = fields;
  if (tag === FrameTag.hello) return unpackHello(fields);
  const run = asText(fields[1]);
  const from = asInteger(fields[2]);
  const to = asInteger(fields[3]);
  const received = asInteger(fields[4]);
  if (tag === FrameTag.ack) return { kind: 'ack', run, from, to, received };
  if (tag === FrameTag.resume) return { kind: 'resume', run, from, to, received };
  if (tag !== FrameTag.batch) malformed('a known frame');
  const sequence = asInteger(fields[5]);
  const messages = asList(fields[6]).map(unpackMessage);
  return { kind: 'batch', run, from, to, received, sequence, messages };
}
