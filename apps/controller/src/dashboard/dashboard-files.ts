import { existsSync } from 'node:fs';
import type { FastifyInstance } from 'fastify';
import { packagePath } from '#support';

/** Nothing from elsewhere, and no inline script. The editor makes its own style sheets. */
const CONTENT_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'self'";

/** Serves the built dashboard at the root. Its files need no token; all that it asks for does. */
export async function installDashboard(fastify: FastifyInstance): Promise<void> {
  const root = packagePath('dist', 'dashboard');
  if (!existsSync(root)) return;
  const { fastifyStatic } = await import('@fastify/static');
  await fastify.register(async (scope) => {
    scope.addHook('onRoute', (route) => {
      route.config = { ...route.config, public: true };
    });
    scope.addHook('onRequest', async (_request, reply) => {
      reply.header('content-security-policy', CONTENT_POLICY);
    });
    // A route for each file, so that no other path is public.
    await scope.register(fastifyStatic, { root, wildcard: false });
  });
}
