import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, it, onTestFinished } from 'vitest';
import { Database } from './database.js';
import { MIGRATIONS } from './migrations.js';

function storeMadeBy(sql) {
  const directory = mkdtempSync(join(tmpdir(), 'tramway-store-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  new Sqlite(join(directory, 'tramway.db')).exec(sql);
  return directory;
}

it('opens a store of the first version with its jobs, and brings it up to date', async () => {
  const job = "INSERT INTO jobs (id, state, record) VALUES ('old', 'failed', '{}')";
  const database = Database.open(storeMadeBy(`${MIGRATIONS[0]}; ${job}; PRAGMA user_version = 1`));
  expect(database.all('SELECT id FROM jobs')).toEqual([{ id: 'old' }]);
  expect(database.get('PRAGMA user_version')).toEqual({ user_version: MIGRATIONS.length });
  await database.close();
});

it('refuses a store from a later release', () => {
  const directory = storeMadeBy('PRAGMA user_version = 99');
  expect(() => Database.open(directory)).toThrow('version 99, from a later release');
});

it('keeps nothing of a transaction that fails', () => {
  const database = Database.open(':memory:');
  const insert = () => database.run("INSERT INTO jobs (id, state, record) VALUES ('a', '', '')");
  expect(() => database.transaction(() => [insert(), insert()])).toThrow('UNIQUE');
  expect(database.all('SELECT id FROM jobs')).toEqual([]);
});
