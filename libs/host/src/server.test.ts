import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { count, packet, Result, slice, Tag, word } from './packet.js';
import { QueuedConsole } from './queued-console.js';
import { connect, parseReply } from './testing/client.js';

describe('framing', () => {
  test('a request cut into single bytes is answered once, in a padded packet', () => {
    const { host, output } = connect();
    const request = [10, 0, 13, 1, 0, 0, 0, 2, 0, 104, 105, 0];
    const replies = request.flatMap((byte) => [...host.receive(Uint8Array.of(byte), 0)]);
    expect(replies).toEqual([6, 0, 0, 2, 0, 0, 0, 0]);
    expect(output.stdout).toBe('hi');
  });

  test('requests that arrive together are answered in order', () => {
    const { host, output } = connect();
    const requests = ['a', 'b'].map((line) => packet(Tag.puts, word(2), slice(line)));
    expect(host.receive(Buffer.concat(requests), 0)).toHaveLength(16);
    expect(output.stderr).toBe('a\nb\n');
  });

  test('an unknown request is not implemented, and a short one fails', () => {
    const { call } = connect();
    expect(call(50).result).toBe(Result.notImplemented);
    expect(call(Tag.write, word(1), count(400)).result).toBe(Result.failed);
  });

  test('an empty packet ends the run', () => {
    const { host } = connect();
    host.receive(new Uint8Array(2), 0);
    expect(host.ending).toMatchObject({ outcome: 'failed', exitCode: 65 });
  });

  test('any request gets one well-formed reply', () => {
    const { console, send } = connect();
    console.end();
    const tags = fc.constantFrom(...Object.values(Tag).filter((tag) => tag !== Tag.exit));
    const property = fc.property(tags, fc.uint8Array({ max: 3, maxLength: 16 }), (tag, body) => {
      const reply = Buffer.from(send(tag, body));
      return (
        reply.length >= 8 && reply.length % 2 === 0 && reply.readUInt16LE() === reply.length - 2
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('the host', () => {
  test.each([
    [999_999_999, 0],
    [-999_999_999, 1],
    [42, 42],
    [-1, 255],
  ])('exit status %i gives exit code %i', (status, exitCode) => {
    const { host, call } = connect();
    call(Tag.exit, word(status));
    expect(host.ending).toEqual({ outcome: 'exited', exitCode });
  });

  test('gives its variables, and the size of the root node as IBOARDSIZE', () => {
    const { text } = connect({ environment: { A: 'b' }, memoryBytes: 0xa0000 });
    expect(text(Tag.getEnv, slice('A'))).toBe('b');
    expect(text(Tag.getEnv, slice('IBOARDSIZE'))).toBe('#A0000');
    expect(text(Tag.getEnv, slice('constructor'))).toBeUndefined();
  });

  test('joins the arguments, quoting those that would fall apart', () => {
    const { text } = connect({ args: ['-o', 'a b', '', 'say "x"'] });
    expect(text(Tag.commandLine, [0])).toBe('-o "a b" "" "say \\"x\\""');
    expect(text(Tag.commandLine, [1])).toMatch(/^a\.btl -o /);
  });

  test('has a clock that follows simulated time from a fixed date', () => {
    const { host } = connect({ repeatable: true });
    const { fields } = parseReply(host.receive(packet(Tag.time), 3661.9));
    const moment = Date.parse('1991-01-01T01:01:01Z') / 1000;
    expect([fields.word(), fields.word()]).toEqual([moment, moment]);
  });

  test('refuses to run a command', () => {
    expect(connect().call(Tag.system, slice('true')).ok).toBe(false);
  });

  test('holds a reply back for a slow reader', async () => {
    const { send, resume } = connect({ console: new QueuedConsole(() => Promise.resolve()) });
    expect(send(Tag.write, word(1), slice('abc'))).toHaveLength(0);
    expect((await resume()).fields.count()).toBe(3);
  });
});

describe('the keyboard', () => {
  test('a request for a key waits for one', async () => {
    const { host, console, send, resume } = connect({ interactive: true });
    expect(send(Tag.getKey)).toHaveLength(0);
    expect(host.waiting?.on).toBe('keyboard');
    console.push(Buffer.from('k'));
    expect((await resume()).fields.byte()).toBe(107);
    expect(host.waiting).toBeUndefined();
  });

  test('each kind of line ending is one Enter key', () => {
    const { console, call } = connect();
    console.push(Buffer.from('\n\r\n\n\rx'));
    const keys = Array.from({ length: 5 }, () => call(Tag.getKey).fields.byte());
    expect(keys).toEqual([13, 13, 13, 13, 120]);
  });

  test('a poll never waits for a person, and in a repeatable run waits for a pipe', async () => {
    expect(connect({ interactive: true, repeatable: true }).call(Tag.pollKey).ok).toBe(false);
    const { host, console, send, resume } = connect({ repeatable: true });
    send(Tag.pollKey);
    expect(host.waiting?.on).toBe('pipe');
    console.push(Buffer.from('1'));
    expect((await resume()).fields.byte()).toBe(49);
  });

  test('a poll does not hang on a pipe that stays silent', async () => {
    const { send, call, resume } = connect();
    send(Tag.pollKey);
    expect((await resume()).ok).toBe(false);
    expect(call(Tag.pollKey).ok).toBe(false);
  });

  test('standard input gives lines, blocks and then its end', () => {
    const { console, gets, read, call } = connect();
    console.push(Buffer.from('one\r\ntwo\nthree'));
    console.end();
    expect([gets(0), read(0, 5), read(0), gets(0)]).toEqual(['one', 'two\nt', 'hree', undefined]);
    expect(call(Tag.eof, word(0)).ok).toBe(true);
  });

  test.each([Tag.getKey, Tag.pollKey])('endless request %i after the end stops the run', (tag) => {
    const { host, console, send } = connect();
    console.end();
    let asked = 0;
    for (; !host.ending && asked < 200_000; asked++) send(tag);
    expect(asked).toBeGreaterThan(100);
    expect(host.ending).toMatchObject({ outcome: 'limit', exitCode: 72 });
  });
});
