import { existsSync, mkdirSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { ExitCode, TramwayError } from '#support';
import { NO_DATA_DIRECTORY } from '../settings/settings.js';
import { MIGRATIONS } from './migrations.js';

const STORE_FILE = 'tramway.db';
const LOCK_FILE = 'controller.lock';
const OWNER_ONLY = 0o700;
/** A checkpoint waits for the disk on the event loop, so it should be rare. */
const CHECKPOINT_PAGES = 8000;

type Parameter = string | number | Uint8Array | null;

/** The operating system drops this lock however the process ends, so it is never stale. */
function lockDirectory(directory: string): Sqlite.Database {
  const lock = new Sqlite(join(directory, LOCK_FILE));
  try {
    lock.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
  } catch {
    throw new TramwayError(
      `another controller is using ${directory}; choose another directory with --data`,
      ExitCode.unavailable,
    );
  }
  return lock;
}

function explained<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof TramwayError) throw error;
    throw new TramwayError(`cannot ${what}: ${(error as Error).message}`);
  }
}

/** The SQLite store. A write survives the process at once, and a power cut after `flush`. */
export class Database {
  private readonly statements = new Map<string, Sqlite.Statement>();
  private log: Promise<FileHandle> | undefined;

  private constructor(
    private readonly sqlite: Sqlite.Database,
    private readonly disk?: { readonly file: string; readonly lock: Sqlite.Database },
  ) {
    sqlite.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON');
    sqlite.exec(`PRAGMA wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
    this.migrate();
  }

  static open(directory: string): Database {
    if (directory === NO_DATA_DIRECTORY) return new Database(new Sqlite(':memory:'));
    return explained(`open the store in ${directory}`, () => {
      mkdirSync(directory, { recursive: true, mode: OWNER_ONLY });
      const lock = lockDirectory(directory);
      const file = join(directory, STORE_FILE);
      return new Database(new Sqlite(file), { file, lock });
    });
  }

  /** Copies the store as it is at one moment. A controller may be using it meanwhile. */
  static backUp(directory: string, target: string): void {
    const file = join(directory, STORE_FILE);
    if (!existsSync(file)) throw new TramwayError(`there is no store in ${directory}`);
    if (existsSync(target)) throw new TramwayError(`${target} exists already`);
    explained(`write ${target}`, () => {
      const sqlite = new Sqlite(file);
      sqlite.prepare('VACUUM INTO ?').run([target]);
      sqlite.close();
    });
  }

  /** Gives the id of the row that an INSERT made. */
  run(sql: string, ...parameters: Parameter[]): number {
    return Number(this.statement(sql).run(parameters).lastInsertRowid);
  }

  get<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.all<Row>(sql, ...parameters).at(0);
  }

  /** A BLOB comes back as an ArrayBuffer. */
  all<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.statement(sql).all(parameters) as Row[];
  }

  transaction<T>(action: () => T): T {
    if (this.sqlite.inTransaction) return action();
    this.sqlite.exec('BEGIN');
    try {
      const result = action();
      this.sqlite.exec('COMMIT');
      return result;
    } catch (error) {
      if (this.sqlite.inTransaction) this.sqlite.exec('ROLLBACK');
      throw error;
    }
  }

  /** Does what `synchronous = FULL` would, which is to sync the log, but off the event loop. */
  async flush(): Promise<void> {
    if (!this.disk) return;
    this.log ??= open(`${this.disk.file}-wal`, 'r+');
    await (await this.log).datasync();
  }

  async close(): Promise<void> {
    await (await this.log)?.close();
    // This leaves everything in the main file, which is then a whole backup by itself.
    this.sqlite.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.sqlite.close();
    this.disk?.lock.close();
  }

  private statement(sql: string): Sqlite.Statement {
    const statement = this.statements.get(sql) ?? this.sqlite.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  private migrate(): void {
    const version = this.get<{ user_version: number }>('PRAGMA user_version')?.user_version ?? 0;
    if (version > MIGRATIONS.length) {
      throw new TramwayError(
        `the store has version ${version}, from a later release of Tramway; ` +
          `this release reads up to version ${MIGRATIONS.length}`,
      );
    }
    for (let step = version; step < MIGRATIONS.length; step++) {
      this.transaction(() =>
        this.sqlite.exec(`${MIGRATIONS[step]}; PRAGMA user_version = ${step + 1}`),
      );
    }
  }
}
