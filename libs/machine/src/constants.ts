import { MOST_NEG } from '#isa';

export const HIGH = 0;
export const LOW = 1;

export const NOT_PROCESS = MOST_NEG;

// The words around a workspace pointer that the scheduler uses, as byte offsets.
export const WS_SELECTED = 0;
export const WS_IPTR = -4;
export const WS_LINK = -8;
/** The message pointer of a waiting process, or the state of its ALT. */
export const WS_STATE = -12;
export const WS_TIMER_LINK = -16;
export const WS_TIME = -20;

export const ALT_ENABLING = MOST_NEG + 1;
export const ALT_WAITING = MOST_NEG + 2;
export const ALT_READY = MOST_NEG + 3;
export const NONE_SELECTED = -1;
export const TIME_SET = MOST_NEG + 1;
export const TIME_NOT_SET = MOST_NEG + 2;

// The reserved words at the bottom of memory.
export const LINK_OUTPUT_CHANNELS = MOST_NEG;
export const LINK_INPUT_CHANNELS = MOST_NEG + 0x10;
export const EVENT_CHANNEL = MOST_NEG + 0x20;
export const TIMER_QUEUE_HEADS = MOST_NEG + 0x24;
export const SAVED_WDESC = MOST_NEG + 0x2c;
export const SAVED_IPTR = MOST_NEG + 0x30;
export const SAVED_A = MOST_NEG + 0x34;
export const SAVED_B = MOST_NEG + 0x38;
export const SAVED_C = MOST_NEG + 0x3c;
export const SAVED_STATUS = MOST_NEG + 0x40;

/** What the save area holds when no low-priority process was running. */
export const NO_LOW_PROCESS = NOT_PROCESS | LOW;

/** The saved process was preempted by the very instruction at which it stops. */
export const STATUS_STOPPING = 1;
export const STATUS_ERROR = MOST_NEG;
export const STATUS_HALT_ON_ERROR = 0x80;

/** What `call` takes from the workspace, and `ret` gives back. */
export const CALL_FRAME_BYTES = 16;

/** Whether a channel address belongs to a link or the event pin. */
export function isExternalChannel(channel: number): boolean {
  return channel < TIMER_QUEUE_HEADS;
}

export function isAltState(word: number): boolean {
  return word >= ALT_ENABLING && word <= ALT_READY;
}
