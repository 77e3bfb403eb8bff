import { Module, type DynamicModule } from '@nestjs/common';
import type { Logger } from 'pino';
import { HealthModule } from './health/health.module.js';
import { MetricsModule } from './metrics/metrics.module.js';
import { SchedulerModule } from './scheduler/scheduler.module.js';
import type { Settings } from './settings/settings.js';
import { SettingsModule } from './settings/settings.module.js';
import type { Database } from './store/database.js';
import { StoreModule } from './store/store.module.js';
import { StreamModule } from './stream/stream.module.js';

@Module({ imports: [HealthModule, MetricsModule, SchedulerModule, StreamModule] })
export class AppModule {
  static of(settings: Settings, database: Database, log: Logger): DynamicModule {
    return {
      module: AppModule,
      imports: [SettingsModule.of(settings, log), StoreModule.of(database)],
    };
  }
}
