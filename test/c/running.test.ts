import { describe, expect, it } from 'vitest';
import { packagePath } from '#support';
import {
  type CompileSetup,
  type RunSetup,
  compile,
  formatDiagnostics,
  run,
} from '../../apps/api/src/api.entry.js';

async function runFiles(entry: string[], setup: CompileSetup, surroundings: RunSetup = {}) {
  const { program, diagnostics } = await compile(entry, setup);
  if (!program) throw new Error(formatDiagnostics(diagnostics));
  return { program, ...(await run(program, { options: { maxSeconds: 60 }, ...surroundings })) };
}

function runSource(source: string, setup: CompileSetup = {}, surroundings: RunSetup = {}) {
  return runFiles(['a.c'], { files: { 'a.c': source }, ...setup }, surroundings);
}

describe('a C program and its host', () => {
  it('gets arguments, variables and input, and gives its exit code', async () => {
    const source = `#include <stdio.h>
      #include <stdlib.h>
      static void bye(void) { printf("bye"); }
      int main(int argc, char **argv) {
        int a, b;
        atexit(bye);
        while (*++argv) printf("[%s]", *argv);
        fprintf(stderr, "%s %p", getenv("WHO"), getenv("NOBODY"));
        return scanf("%d %d", &a, &b) + a * b + argc + EXTRA;
      }`;
    const surroundings = { args: ['a b', '', 'q"\\'], env: { WHO: 'me' }, stdin: '6\n7' };
    const { report, stdout, stderr } = await runSource(
      source,
      { defines: { EXTRA: '' } },
      surroundings,
    );
    expect([stdout, stderr, report.exitCode]).toEqual(['[a b][][q"\\]bye', 'me (nil)', 49]);
  });

  it('joins several files, with their own statics and shared tentative definitions', async () => {
    const files = {
      'shared.h': 'int total; inline int twice(int x) { return 2 * x; } void add(void);',
      'a.c':
        '#include "SHARED.H"\nstatic int own = 1; int main() { add(); return total + twice(own); }',
      'b.c': '#include "shared.h"\nstatic int own = 20; void add(void) { total += twice(own); }',
    };
    expect((await runFiles(['a.c', 'b.c'], { files })).report.exitCode).toBe(42);
  });

  it('calls library functions without their headers', async () => {
    const { stdout } = await runSource('main() { printf("%.2f\\n", sqrt(2)); }');
    expect(stdout).toBe('1.41\n');
  });

  it('links only what it uses, under the names of its functions', async () => {
    const { program } = await runSource(
      'static int f(int n) { return n ? f(n - 1) : 0; } int main() { return f(3); }',
    );
    const names = program.debug!.images[0].routines.map(({ name }) => name);
    expect(names).toContain('f');
    expect(names.join()).not.toMatch(/malloc|format|flush/);
  });

  it('gets NULL from malloc when a small node is full', async () => {
    const source = `#include <stdlib.h>
      int main() { int n = 0; while (malloc(1000)) n++; return n; }`;
    const { report } = await runSource(source, { memoryBytes: 64 * 1024 });
    expect(report.exitCode).toBeGreaterThan(35);
    expect(report.exitCode).toBeLessThan(50);
  });
});

describe('a C program that goes wrong', () => {
  const RECURSION = 'int deep(int n) {\n  return n ? deep(n - 1) + 1 : 0;\n}\n';

  it.each([
    [
      'recursion without end',
      `${RECURSION}int main() { return deep(-1); }`,
      /stack overflow[^]*a\.c:1/,
    ],
    [
      'recursion that prints',
      '#pragma tramway stack 4K\nvoid f(int n) { printf("%d", n); f(n + 1); }\nint main() { f(0); }',
      /stack overflow at a\.c:2/,
    ],
    [
      'a huge array',
      'int main(int n) {\n  char a[n << 24];\n  return a[0];\n}',
      /stack overflow[^]*a\.c:2/,
    ],
    [
      'a small workspace',
      `${RECURSION}#include <process.h>\nvoid p(Process *s) { deep(500); }\nint main() { ProcPar(ProcAlloc(p, 400, 0), NULL); }`,
      /stack overflow[^]*a\.c:1/,
    ],
    [
      'a failed assertion',
      '#include <assert.h>\nint main(int n) {\n  assert(n > 5);\n}',
      /assertion failed: n > 5[^]*a\.c:3/,
    ],
    ['abort', 'int main() {\n  abort();\n}', /abort was called at a\.c:2/],
    ['a call through NULL', 'void (*f)(void);\nint main() {\n  f();\n}', /null pointer.* a\.c:3/],
    ['division by zero', 'int zero;\nint main() {\n  return 1 / zero;\n}', /a\.c:3/],
    [
      'a second free',
      '#include <stdlib.h>\nint main() { char *p = malloc(9); free(p); free(p); }',
      /freed already/,
    ],
  ])('halts on %s', async (_name, source, message) => {
    const { report } = await runSource(source);
    const { file, line } = report.halt!.position!;
    expect(`${report.message} at ${file}:${line}`).toMatch(message);
  });

  it('goes deeper when it asks for a larger stack', async () => {
    const source = `#pragma tramway stack 8M\n${RECURSION}int main() { return deep(200000) == 200000; }`;
    expect((await runSource(source)).report.exitCode).toBe(1);
  });

  it('names the channel and the line of a deadlock', async () => {
    const source =
      '#include <channel.h>\nint main() {\n  Channel *silent = ChanAlloc();\n  return ChanInInt(silent);\n}';
    const { report } = await runSource(source);
    expect(report.deadlock!.processes).toMatchObject([
      { position: { line: 4 }, waitsFor: 'input on silent' },
    ]);
  });

  it('names semaphores, alternatives and joins in a deadlock', async () => {
    const source = `#include <process.h>
      #include <semaphor.h>
      Semaphore fork = SEMAPHOREINIT(0);
      void eat(Process *self) { SemWait(&fork); }
      void choose(Process *self, Channel *a) { ProcAlt(a, NULL); }
      int main() { ProcPar(ProcAlloc(eat, 0, 0), ProcAlloc(choose, 0, 1, ChanAlloc()), NULL); }`;
    const { report } = await runSource(source);
    expect(
      report.deadlock!.processes.map(({ routine, waitsFor }) => `${routine}: ${waitsFor}`).sort(),
    ).toEqual([
      'choose: an ALT on a',
      'eat: input on the semaphore &fork',
      'main: input on the end of its processes',
    ]);
  });
});

describe('C on a network', () => {
  it('has the host on the root alone', async () => {
    const source = `#include <errno.h>
      #include <stdio.h>
      #include <tramway.h>
      int main(void) {
        Channel *in = tramway_link_in(tramway_link_to(!tramway_node()));
        int fails = printf("node %d\\n", tramway_node()) < 0 && !fopen("x", "w") && errno == ENODEV;
        if (tramway_node() == 0) return 10 * fails + ChanInInt(in);
        ChanOutInt(tramway_link_out(tramway_link_to(0)), fails);
      }`;
    const { stdout, report } = await runSource(source, { network: 'pipeline:2' });
    expect([stdout, report.exitCode]).toEqual(['node 0\n', 1]);
  });

  it('can be the root of an occam configuration, with its channels as parameters', async () => {
    const files = {
      'show.c': `#include <channel.h>
        #include <stdio.h>
        int main(int argc, char **argv, char **envp, Channel **channels, int count) {
          printf("%d of %d", ChanInInt(channels[0]), count);
        }`,
      'net.pgm': [
        '#USE "show.c"',
        'CHAN OF INT c :',
        'PLACED PAR',
        '  PROCESSOR 0 T805',
        '    show (c)',
        '  PROCESSOR 1 T414',
        '    c ! 42',
        '',
      ].join('\n'),
    };
    const { stdout, report } = await runFiles(['net.pgm'], { files });
    expect([stdout, report.outcome, report.exitCode]).toEqual(['42 of 1', 'exited', 0]);
  });

  it.each([
    ['c/hello.c', undefined, /^Hello, world!\n$/],
    ['c/sieve.c', undefined, /^ {3}2 {3}3 {3}5[^]* 227 229\n$/],
    ['c/pi-ring.c', 'ring:8', /^pi is about 3\.1415926536, from 8 nodes\n$/],
    ['queens-farm/queens-farm.pgm', undefined, /28 {2}30 {2}47 {2}44 {2}54[^]*352 solutions/],
  ])('runs the example %s', async (name, network, output) => {
    const { stdout, report } = await runFiles([packagePath('examples', name)], { network });
    expect(stdout).toMatch(output);
    expect(report.exitCode).toBe(0);
  });
});
