import type { FastifyInstance } from 'fastify';
import { decodeText } from '#support';
import { Refusal } from './refusal.js';

/**
 * Reads every body as JSON, whatever type it claims (`curl -d` says it is a form) and however it
 * was saved. No other site's page can exploit that, since it cannot send the token.
 */
export function installJsonBodies(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body: Buffer, done) => {
    let parsed: unknown;
    try {
      parsed = body.length === 0 ? undefined : JSON.parse(decodeText(body));
    } catch (error) {
      return done(new Refusal(400, `the body is not JSON: ${(error as Error).message}`));
    }
    return done(null, parsed);
  });
}
