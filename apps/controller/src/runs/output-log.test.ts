import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ChunkStore } from '../store/chunk.store.js';
import { Database } from '../store/database.js';
import { OutputLog } from './output-log.js';

const STREAMS = ['stdout', 'stderr'];
const database = Database.open(':memory:');
const chunks = new ChunkStore(database);
let jobs = 0;

function newJob() {
  return database.run("INSERT INTO jobs (id, state, record) VALUES (?, '', '')", String(jobs++));
}

function attempt(job, writes, rewinds = []) {
  const log = new OutputLog(chunks, job, (to) => rewinds.push(to));
  for (const [stream, text] of writes) log.write(stream, Buffer.from(text));
  return log;
}

const stored = (job, stream) => Buffer.concat([...chunks.read(job, stream, 0)]).toString();
const write = fc.tuple(fc.constantFrom(...STREAMS), fc.stringMatching(/^[ab]{1,5}$/));

it('ends with the output of the last attempt alone, whatever came before', () => {
  const attempts = fc.array(fc.array(write, { maxLength: 6 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(attempts, (all) => {
    const job = newJob();
    all
      .map((writes) => attempt(job, writes))
      .at(-1)
      .dropUnrepeated();
    for (const stream of STREAMS) {
      const last = all.at(-1).filter(([name]) => name === stream);
      expect(stored(job, stream)).toBe(last.map(([, text]) => text).join(''));
    }
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

it('never rewinds for an attempt that repeats the first in other pieces', () => {
  const job = newJob();
  const rewinds = [];
  attempt(job, [
    ['stdout', 'abc'],
    ['stdout', 'de'],
  ]);
  const again = attempt(
    job,
    [
      ['stdout', 'a'],
      ['stdout', 'bcd'],
    ],
    rewinds,
  );
  expect(stored(job, 'stdout')).toBe('abcde');
  again.write('stdout', Buffer.from('efg'));
  again.dropUnrepeated();
  expect([stored(job, 'stdout'), rewinds]).toEqual(['abcdefg', []]);
});
