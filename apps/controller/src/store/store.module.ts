import { Module, type DynamicModule } from '@nestjs/common';
import { BlobStore } from './blob.store.js';
import { ChunkStore } from './chunk.store.js';
import { Database } from './database.js';

@Module({})
export class StoreModule {
  static of(database: Database): DynamicModule {
    return {
      module: StoreModule,
      global: true,
      providers: [{ provide: Database, useValue: database }, BlobStore, ChunkStore],
      exports: [Database, BlobStore, ChunkStore],
    };
  }
}
