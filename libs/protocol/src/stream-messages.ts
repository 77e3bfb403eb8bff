// The JSON messages of /v1/stream. docs/api.md describes each.
import type { Job, Problem } from './api.js';

export const STREAM_PATH = '/v1/stream';

/** A browser cannot set headers on a WebSocket, so it offers these two subprotocols instead. */
export const STREAM_SUBPROTOCOL = 'tramway.v1';
/** Followed by the token in base64url. */
export const TOKEN_SUBPROTOCOL_PREFIX = 'tramway.token.';

export type OutputName = 'stdout' | 'stderr';

/** How much of a job's output a client has. */
export interface OutputPosition {
  readonly stdout: number;
  readonly stderr: number;
  /** How many times the output had been rewound. */
  readonly revision: number;
}

export type StreamCommand = { readonly job: string } & (
  | {
      readonly type: 'subscribe';
      readonly from?: Partial<OutputPosition>;
      readonly output?: boolean;
      readonly telemetry?: boolean;
    }
  | { readonly type: 'unsubscribe' | 'pause' | 'resume' }
  | {
      readonly type: 'input';
      readonly text?: string;
      readonly base64?: string;
      readonly end?: boolean;
      /** Where in the job's input this belongs, which makes it safe to send twice. */
      readonly offset?: number;
    }
  | { readonly type: 'file'; readonly name: string; readonly base64: string | null }
  | {
      readonly type: 'inspect';
      readonly node: number;
      readonly address?: number;
      readonly length?: number;
    }
);

export type RequestId = string | number;

export type JobEvent = { readonly job: string } & (
  | { readonly type: 'state'; readonly status: Job }
  | {
      readonly type: 'output';
      readonly stream: OutputName;
      readonly offset: number;
      readonly base64: string;
    }
  /** A new attempt printed something else: all output past this position is void. */
  | { readonly type: 'rewind'; readonly to: OutputPosition }
  | { readonly type: 'telemetry'; readonly topic: string; readonly data: unknown }
  | { readonly type: 'input-wanted'; readonly offset: number; readonly mode: 'key' | 'line' }
  | { readonly type: 'file-wanted'; readonly name: string }
);

export type StreamMessage =
  | JobEvent
  | { readonly type: 'reply'; readonly id?: RequestId; readonly result?: unknown }
  | { readonly type: 'error'; readonly id?: RequestId; readonly problem: Problem };
