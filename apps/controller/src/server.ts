import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import { StandardSchemaValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Logger } from 'pino';
import { listenFailure } from '#protocol';
import { AppModule } from './app.module.js';
import { GuardedSocketAdapter } from './auth/guarded-socket.adapter.js';
import { installRequestGuards } from './auth/request-guards.js';
import { installDashboard } from './dashboard/dashboard-files.js';
import { installBasePath, withoutBasePath } from './http/base-path.js';
import { installJsonBodies } from './http/json-bodies.js';
import { ProblemFilter, sendRefusal } from './http/problem.filter.js';
import { Refusal, invalid } from './http/refusal.js';
import { nestLogger } from './logging/log.js';
import { installOpenApi } from './openapi/openapi-route.js';
import { RunsService } from './runs/runs.service.js';
import type { Settings } from './settings/settings.js';
import type { Database } from './store/database.js';
import { WorkerPool } from './workers/worker-pool.service.js';

export interface Server {
  readonly port: number;
  whenWorkers(count: number): Promise<void>;
  close(): Promise<void>;
}

export async function serve(settings: Settings, database: Database, log: Logger): Promise<Server> {
  const adapter = new FastifyAdapter({
    bodyLimit: settings.maxUpload,
    trustProxy: (_address, hop) => hop < settings.trustedProxies,
    forceCloseConnections: true,
    rewriteUrl: ({ url = '' }) => withoutBasePath(url, settings.basePath),
    frameworkErrors: (error: Error, _request: unknown, reply: unknown) =>
      sendRefusal(reply as FastifyReply, new Refusal(400, error.message)),
  });
  const app = await NestFactory.create<NestFastifyApplication>(
    AppModule.of(settings, database, log),
    adapter,
    { logger: nestLogger(log), abortOnError: false, bodyParser: false },
  );
  app.useGlobalFilters(new ProblemFilter(settings, log));
  app.useGlobalPipes(new StandardSchemaValidationPipe({ exceptionFactory: invalid }));
  app.useWebSocketAdapter(new GuardedSocketAdapter(app, settings));

  const fastify = adapter.getInstance<FastifyInstance>();
  await installRequestGuards(fastify, settings);
  installJsonBodies(fastify);
  installOpenApi(app, fastify);
  if (!settings.oneRun) await installDashboard(fastify);
  installBasePath(fastify, settings.basePath);
  await app.init();
  try {
    await app.listen(settings.port, settings.host);
  } catch (error) {
    await app.close();
    throw listenFailure(error, settings.host, settings.port);
  }
  return {
    port: (fastify.server.address() as AddressInfo).port,
    whenWorkers: (count) => app.get(WorkerPool).whenReady(count),
    close: () => {
      // Workers that go from now on are not losses to hold against their jobs.
      app.get(RunsService).onModuleDestroy();
      return app.close();
    },
  };
}
