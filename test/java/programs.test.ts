import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { memoryFiles } from '#lang';
import { describeDeadlock, parseShape } from '#network';
import { packagePath } from '#support';
import { runJava } from '../../bench/java/run.js';

const PROGRAMS = packagePath('test', 'java', 'programs');
const RUNTIME = packagePath('test', 'java', 'runtime');
const TWO_MEGABYTES = 2 << 20;
const input = '12 3.5 word\nsecond line\n';

const expectedOf = (name) => readFileSync(join(PROGRAMS, name.replace('.java', '.out')), 'utf8');
const runMain = (members, options = {}) =>
  runJava(['Main.java'], {
    files: memoryFiles({ 'Main.java': `public class Main {\n${members}\n}` }),
    ...options,
  });

describe('Java programs', { timeout: 120_000 }, () => {
  // Each .out file is what OpenJDK 17 printed.
  it.each(readdirSync(PROGRAMS).filter((name) => name.endsWith('.java')))('%s', async (name) => {
    const { output, report } = await runJava([join(PROGRAMS, name)], { input });
    expect([output, report?.exitCode]).toEqual([expectedOf(name), 0]);
  });

  it('does its arithmetic alike without an FPU', async () => {
    const { output } = await runJava([join(PROGRAMS, 'Expressions.java')], { cpu: 't414' });
    expect(output).toBe(expectedOf('Expressions.java'));
  });

  it('prints a trace with lines for an uncaught exception, and exits with 1', async () => {
    const { stderr, report } = await runMain(`static int at(int[] all) { return all[2]; }
      public static void main(String[] args) {
        try { at(new int[1]); }
        catch (RuntimeException e) { throw new Error("wrapped", e); } }`);
    expect(report?.exitCode).toBe(1);
    expect(stderr.split('\n')).toEqual([
      'Exception in thread "main" java.lang.Error: wrapped',
      '\tat Main.main(Main.java:5)',
      'Caused by: java.lang.ArrayIndexOutOfBoundsException: Index 2 out of bounds for length 1',
      '\tat Main.at(Main.java:2)',
      '\tat Main.main(Main.java:4)',
      '',
    ]);
  });

  it('takes arguments, switches on assertions, and exits with a status', async () => {
    const main = `public static void main(String[] args) {
      try { assert args.length == 0 : args[1]; } catch (AssertionError e) { System.out.print(e.getMessage()); }
      System.exit(7); }`;
    const { stdout, report } = await runMain(main, {
      args: ['a', 'b é'],
      defines: { assertions: '' },
    });
    expect([stdout, report?.exitCode]).toEqual(['b é', 7]);
  });

  it('names a class that the library lacks', async () => {
    const { stderr } = await runMain('java.net.Socket socket;');
    expect(stderr).toContain("class java.net.Socket is not in Tramway's class library");
  });

  it('finds the classes of other packages beside the first file', async () => {
    const files = memoryFiles({
      'src/app/Main.java':
        'package app; import lib.*; public class Main extends Base { String name() { return "app"; } public static void main(String[] a) { System.out.print(new Main().ask()); } }',
      'src/lib/Base.java':
        'package lib; public class Base { String name() { return "lib"; } protected String ask() { return name(); } }',
    });
    expect((await runJava(['src/app/Main.java'], { files })).output).toBe('lib');
  });

  it('is placed in one pipeline with occam, C and COBOL', async () => {
    const { output } = await runJava([packagePath('examples', 'four-languages', 'orders.pgm')]);
    expect(output).toContain('T800        48   250,656.28\nT414        55   186,426.31');
  });

  it('runs on every node of a shape, and talks over links', async () => {
    const { stdout } = await runJava([packagePath('examples', 'java', 'Primes.java')], {
      network: parseShape('ring:3'),
      args: ['1000'],
    });
    expect(stdout).toContain('168 primes below 1000');
  });
});

describe('the managed runtime', { timeout: 120_000 }, () => {
  const churn = (bytes, defines) =>
    runJava([join(RUNTIME, 'Churn.java')], {
      args: [String(bytes)],
      memoryBytes: TWO_MEGABYTES,
      defines,
    });

  it('lets four threads allocate 200 MB on a 2 MB node', async () => {
    expect((await churn(200 << 20, {})).output).toBe('intact\n'.repeat(4));
  });

  it('keeps their objects when every allocation collects', async () => {
    expect((await churn(300_000, { 'gc.always': '' })).output).toBe('intact\n'.repeat(4));
  });

  it('keeps the objects of the library when every allocation collects', async () => {
    const { output } = await runJava([join(PROGRAMS, 'Generics.java')], {
      defines: { 'gc.always': '' },
      memoryBytes: TWO_MEGABYTES,
    });
    expect(output).toBe(expectedOf('Generics.java'));
  });

  it('recovers from a full heap, clears weak references and runs finalizers', async () => {
    const { output } = await runJava([join(RUNTIME, 'Memory.java')], {
      memoryBytes: TWO_MEGABYTES,
    });
    expect(output).toBe(
      `${'true\n1048576\n'.repeat(2)}java.lang.OutOfMemoryError: Java heap space\ntrue null 2 true\n`,
    );
  });

  it('shows the trace of an exception on a node that has no host', async () => {
    const main =
      'public static void main(String[] args) throws Exception { Thread.sleep(1000 / (1 - tramway.Node.number())); }';
    const { report } = await runMain(main, { network: parseShape('pipeline:2') });
    expect(report?.outcome).toBe('halted');
    expect(report?.message).toContain(
      'ArithmeticException: / by zero\n\tat Main.main(Main.java:2)',
    );
  });

  it('names the threads and monitors of a deadlock', async () => {
    const { report } = await runMain(`static class Fork {}
      static Thread dine(String name, Object first, Object second) { Thread thread = new Thread(() -> {
        synchronized (first) { Thread.yield();
          synchronized (second) { System.out.println("fed"); } } }, name);
        thread.start(); return thread; }
      public static void main(String[] args) throws Exception {
        Fork fork = new Fork(); dine("left", fork, Main.class);
        dine("right", Main.class, fork).join(); }`);
    const text = describeDeadlock(report!.deadlock!);
    expect(text).toContain(
      'Main.java:9: node 0, thread "main" in Main.main: waits for the end of thread "right"',
    );
    expect(text).toMatch(
      /:5: node 0, thread "left" .* the monitor of class Main at #\w+, which thread "right" holds/,
    );
    expect(text).toMatch(
      /thread "right" .* the monitor of Main\$Fork at #\w+, which thread "left" holds/,
    );
    expect(text).toMatch(/cycle of waiting: .*"(left|right)".* -> .*"(left|right)"/);
  });
});
