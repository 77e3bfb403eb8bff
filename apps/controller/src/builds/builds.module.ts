import { Module } from '@nestjs/common';
import { BuildThreads } from './build-threads.service.js';
import { CompileController } from './compile.controller.js';
import { CompileService } from './compile.service.js';

@Module({
  controllers: [CompileController],
  providers: [BuildThreads, CompileService],
  exports: [BuildThreads],
})
export class BuildsModule {}
