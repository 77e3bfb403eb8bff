import type { INestApplication } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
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

/**
 * Swagger passes over the parameters of a handler whose types were not recorded, and our bundler
 * records none. Each parameter has a schema or else is text, so calling them all text is enough.
 */
function recordParameterTypes(app: INestApplication): void {
  for (const { controllers } of app.get(ModulesContainer).values()) {
    for (const { instance } of controllers.values()) {
      const prototype = Object.getPrototypeOf(instance) as Record<string, { length: number }>;
      for (const name of Object.getOwnPropertyNames(prototype)) {
        const types = Array.from({ length: prototype[name].length }, () => String);
        Reflect.defineMetadata('design:paramtypes', types, prototype, name);
      }
    }
  }
}

function describe(app: INestApplication): OpenAPIObject {
  recordParameterTypes(app);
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
