import type { PeerMessage } from '#protocol';
import { ExitCode, TramwayError } from '#support';

/** Another partition of the run could not be reached, or broke the protocol. */
export class PeerLostError extends TramwayError {
  constructor(message: string) {
    super(message, ExitCode.unavailable);
  }
}

export interface TransportListener {
  receive(from: number, messages: readonly PeerMessage[]): void;
  /** `congested` has become false. */
  drained(): void;
  failed(error: PeerLostError): void;
}

/** Carries batches between the partitions of one run: each once, and in order for each pair. */
export interface Transport {
  /** Starts delivery, beginning with whatever has come already. */
  open(listener: TransportListener): void;
  send(to: number, messages: readonly PeerMessage[]): void;
  /** Whether so much is still undelivered that the partition should wait. */
  readonly congested: boolean;
  /** What has been sent is still delivered. */
  close(): void;
}
