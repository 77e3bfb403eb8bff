import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import { release } from '#support';
import { PROBLEM_TYPE } from '../http/refusal.js';

const text = { type: 'string' };
const PROBLEM_SCHEMA = {
  type: 'object',
  required: ['type', 'title', 'status', 'detail'],
  properties: { type: text, title: text, status: { type: 'integer' }, detail: text },
};

function describe(app: INestApplication): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setTitle('Tramway')
    .setDescription('Runs programs on simulated transputer networks.')
    .setVersion(release())
    // Relative to the document, so that it holds behind any path prefix.
    .addServer('.')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'token' })
    .addSecurityRequirements('bearer')
    .addGlobalResponse({
      status: 'default',
      description: 'A refusal',
      content: { [PROBLEM_TYPE]: { schema: PROBLEM_SCHEMA } },
    })
    .build();
  const document = SwaggerModule.createDocument(app, outline);
  // The router's one wildcard is a file's name, which may have slashes in it.
  const paths = Object.entries(document.paths).map(
    ([path, item]) => [path.replace(/\*$|\{path\}$/, '{name}'), item] as const,
  );
  return { ...document, paths: Object.fromEntries(paths) };
}

/** The document is made from the routes and their schemas, when it is first asked for. */
export function installOpenApi(app: INestApplication, fastify: FastifyInstance): void {
  let document: OpenAPIObject | undefined;
  fastify.get('/openapi.json', () => (document ??= describe(app)));
}
