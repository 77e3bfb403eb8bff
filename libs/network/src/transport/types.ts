import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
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

export interface LinkHubOptions {
  /** The secret that all workers of a cluster share. */
  readonly token: string;
  /** How long a peer may stay out of reach before its runs fail. Default 30 s. */
  readonly patienceMilliseconds?: number;
}

export interface RunMembership {
  /** New for each attempt at a job. */
  readonly runId: string;
  readonly index: number;
  /** The WebSocket URL of each partition's worker, this one's included. */
  readonly peerUrls: readonly string[];
}

/** A worker's links to other workers: one socket for each, shared by all their runs. */
export interface LinkHub {
  /** Takes the `upgrade` event of an HTTP server. A wrong token gets 401. */
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  /** The partitions of a run may join in any order. */
  join(membership: RunMembership): Transport;
  /** Drops every socket, and fails the runs that are still joined. */
  close(): void;
}
