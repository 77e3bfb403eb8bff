import { Module, type DynamicModule } from '@nestjs/common';
import type { Logger } from 'pino';
import { LOG } from '../logging/log.js';
import { SETTINGS, type Settings } from './settings.js';

/** Gives every feature the settings and the log, which exist before the application does. */
@Module({})
export class SettingsModule {
  static of(settings: Settings, log: Logger): DynamicModule {
    return {
      module: SettingsModule,
      global: true,
      providers: [
        { provide: SETTINGS, useValue: settings },
        { provide: LOG, useValue: log },
      ],
      exports: [SETTINGS, LOG],
    };
  }
}
