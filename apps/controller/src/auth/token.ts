import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { TOKEN_SUBPROTOCOL_PREFIX } from '#protocol';
import { Refusal } from '../http/refusal.js';

const TOKEN_FILE = 'token';
const TOKEN_BYTES = 24;
const OWNER_ONLY = 0o600;

/** A generated token is kept beside the store, so that workers still have it after a restart. */
export function generatedToken(dataDirectory: string): string {
  const file = join(dataDirectory, TOKEN_FILE);
  const kept = existsSync(file) ? readFileSync(file, 'utf8').trim() : '';
  if (kept !== '') return kept;
  const token = randomBytes(TOKEN_BYTES).toString('hex');
  writeFileSync(file, `${token}\n`, { mode: OWNER_ONLY });
  return token;
}

function offeredToken({ headers }: IncomingMessage): string | undefined {
  const bearer = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '');
  if (bearer) return bearer[1];
  const subprotocol = (headers['sec-websocket-protocol'] ?? '')
    .split(/, */)
    .find((name) => name.startsWith(TOKEN_SUBPROTOCOL_PREFIX));
  const encoded = subprotocol?.slice(TOKEN_SUBPROTOCOL_PREFIX.length);
  return encoded === undefined ? undefined : Buffer.from(encoded, 'base64url').toString();
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/** Gives the refusal for a request that does not carry `token`. */
export function checkToken(request: IncomingMessage, token: string): Refusal | undefined {
  const offered = offeredToken(request);
  if (offered === undefined) return new Refusal(401, 'send the header Authorization: Bearer TOKEN');
  // Digests have one length, so the comparison tells nothing by the time it takes.
  if (timingSafeEqual(digest(offered), digest(token))) return undefined;
  return new Refusal(401, 'the token is wrong');
}
