import rateLimit from '@fastify/rate-limit';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { sendRefusal } from '../http/problem.filter.js';
import { Refusal } from '../http/refusal.js';
import { describeLimit, type Settings } from '../settings/settings.js';
import { checkToken } from './token.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route needs no token. */
    public?: boolean;
  }
}

const MINUTE_MS = 60_000;

/** Marks a route that needs no token. */
export const Public = (): MethodDecorator => RouteConfig({ public: true });

/**
 * Checks the rate and the token of every request. These are hooks rather than Nest guards, because
 * a guard runs only after the whole upload has been read.
 */
export async function installRequestGuards(
  fastify: FastifyInstance,
  settings: Settings,
): Promise<void> {
  await fastify.register(rateLimit, { global: false });
  const checkRate = fastify.createRateLimit({
    max: settings.maxRequests,
    timeWindow: MINUTE_MS,
    // Strangers behind the same proxy must not use up the allowance of those with the token.
    keyGenerator: (request) => `${request.ip} ${checkToken(request.raw, settings.token)?.status}`,
  });

  fastify.addHook('onRequest', async (request, reply) => {
    // A job's output and files are users' data, which a browser must never take for a page.
    reply.header('x-content-type-options', 'nosniff');
    if (request.routeOptions.config.public) return undefined;
    const rate = await checkRate(request);
    let refusal = checkToken(request.raw, settings.token);
    if (!rate.isAllowed && rate.isExceeded) {
      reply.header('retry-after', rate.ttlInSeconds);
      const limit = describeLimit(settings, 'maxRequests', 'requests a minute');
      refusal = new Refusal(429, `this address has reached ${limit}`);
    }
    if (!refusal) return undefined;
    sendRefusal(reply, refusal);
    return reply;
  });
}
