import type { FastifyInstance } from 'fastify';

/** Routes answer with and without the prefix, so an ingress need not rewrite, nor a probe know. */
export function withoutBasePath(url: string, basePath: string): string {
  return url.startsWith(`${basePath}/`) ? url.slice(basePath.length) : url;
}

export function installBasePath(fastify: FastifyInstance, basePath: string): void {
  if (basePath === '') return;
  fastify.server.prependListener('upgrade', (request) => {
    request.url = withoutBasePath(request.url ?? '', basePath);
  });
  // The dashboard's links are relative, and resolve only below a final slash.
  fastify.get(basePath, { config: { public: true } }, (_request, reply) =>
    reply.redirect(`${basePath}/`),
  );
}
