import { control } from './generated/control.js';

export type { control };

/** Where workers register, below the controller's URL. */
export const WORKER_PATH = '/v1/workers/connect';

/** WebSocket close codes after which a worker must not try again. */
export const CloseCode = { malformed: 4400, incompatible: 4409 } as const;

export type WorkerMessage = ReturnType<typeof control.WorkerMessage.decode>;
export type ControllerMessage = ReturnType<typeof control.ControllerMessage.decode>;
export type WorkerMessageInit = control.WorkerMessage.$Properties;
export type ControllerMessageInit = control.ControllerMessage.$Properties;

export function encodeWorkerMessage(message: WorkerMessageInit): Uint8Array {
  return control.WorkerMessage.encode(message).finish();
}

export function encodeControllerMessage(message: ControllerMessageInit): Uint8Array {
  return control.ControllerMessage.encode(message).finish();
}

function decode<Message extends { kind?: string }>(
  type: { decode(bytes: Uint8Array): Message },
  bytes: Uint8Array,
): Message | undefined {
  try {
    const message = type.decode(bytes);
    return message.kind === undefined ? undefined : message;
  } catch {
    return undefined;
  }
}

/** Gives undefined for bytes that are no message. */
export function decodeWorkerMessage(bytes: Uint8Array): WorkerMessage | undefined {
  return decode(control.WorkerMessage, bytes);
}

/** Gives undefined for bytes that are no message. */
export function decodeControllerMessage(bytes: Uint8Array): ControllerMessage | undefined {
  return decode(control.ControllerMessage, bytes);
}

/** The run that a message is about, or the empty string. */
export function runIdOf(message: WorkerMessage | ControllerMessage): string {
  const bodies = message as unknown as Record<string, { runId?: string } | undefined>;
  return bodies[message.kind ?? '']?.runId ?? '';
}
