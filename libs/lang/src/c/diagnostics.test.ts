import { describe, expect, it } from 'vitest';
import { compile } from '../driver/compile.js';
import { formatDiagnostics, memoryFiles } from '../source/index.js';

async function messagesOf(source: string, others: Record<string, string> = {}) {
  const { diagnostics } = await compile(['a.c'], {
    files: memoryFiles({ 'a.c': source, ...others }),
  });
  return diagnostics;
}

const inMain = (body: string) =>
  `struct S { int a; unsigned b : 2; } s; int i, *p, v[2]; double d; void none(void);\nint main(void) { ${body} }`;

/** Each source has `@` before the token that the caret should point at. */
const ERRORS: [source: string, message: string][] = [
  ['@/* open', 'never closed'],
  ['char *s = @"open;', 'is not closed on its line'],
  ['int x = @09;', 'octal'],
  ['int x = @1.2.3;', 'not a valid number'],
  ['int x = @99999999999999999999;', 'too large'],
  ["int x = @'';", 'may not be empty'],
  ['char *s = @"\\x100";', 'does not fit'],
  ['int x = 1 @` 2;', 'has no meaning'],
  ['#include @<nope.h>', 'cannot find the header nope.h'],
  ['#include @"a.c"', 'include itself'],
  ['#@if 1', 'has no #endif'],
  ['#@endif', 'has no #if'],
  ['#if 1\n#else\n#@elif 1\n#endif', 'may not follow #else'],
  ['#if 1 @/ 0\n#endif', 'division by zero'],
  ['#@error stop here', '#error stop here'],
  ['#@defin X', 'no directive #defin'],
  ['#define F(a, @a) a', 'already has a parameter a'],
  ['#define F(a) @#b', 'must be followed by a parameter'],
  ['#define F(a, b) a\nint x = @F(1);', 'takes 2 arguments, not 1'],
  ['#define F(a) a\nint x = @F(1;', "no closing ')'"],
  ['#define F(a) a##+\nint x = F(@1);', 'does not give one token'],
  ['int x@\nint y;', "expected ';'"],
  ['@size_t n;', 'size_t is not the name of a type'],
  ['struct A { int a; }\n@int f(void);', 'two types'],
  ['long @float x;', 'is not a type'],
  ['static @extern int x;', 'both static and extern'],
  ['int x; double @x;', "as 'double' here, but as 'int' at a.c:1"],
  ['int x = 1; int @x = 2;', 'already defined'],
  ['int f() { return 0; } int @f() { return 1; }', 'already defined'],
  ['int f(char); int @f(int x) { return x; }', "'int (int)' here"],
  ['int g() { return f(); } double @f() { return 1; }', 'came before any declaration'],
  ['int f(int a, int @a);', 'already declared'],
  ['int f(@int) { return 0; }', 'needs a name'],
  ['int f(a) int @b; { return a; }', 'not in the list of parameters'],
  ['int f@(void)[2];', 'cannot return an array'],
  ['void @x;', "incomplete type 'void'"],
  ['struct T @t;', "incomplete type 'struct T'"],
  ['int a[@-1];', 'may not be negative'],
  ['int n; int @a[n];', 'must be a constant'],
  ['int n; int m = @n;', 'must be a constant'],
  ['int a[2] = {1, 2, @3};', 'too many initialisers'],
  ['int a[2] = {@[2] = 1};', 'no element 2'],
  ['int a[2] = @1;', 'needs a list in braces'],
  ['struct A { int a; int @a; };', 'already a member'],
  ['struct A { struct A @self; };', 'incomplete'],
  ['struct A { int @a : 33; };', 'from 1 to 32 bits'],
  ['struct A { int @a[]; int b; };', 'must come last'],
  ['struct A; union @A *u;', "tag of 'struct A'"],
  ['enum Missing @e;', "incomplete type 'enum Missing'"],
  ['enum { A = 2147483647, @B };', 'too large for an int'],
  ['int @restrict x;', 'only a pointer'],
  ['int f(a, b) { return 0; } int @f(int);', 'another number of parameters'],
  [inMain('if (sizeof(enum { A })) ; return @A;'), 'A is not declared'],
  ['enum { A, @A };', 'already declared'],
  ['@_Static_assert(sizeof(long) == 8, "wide");', 'fails: wide'],
  ['typedef int V __attribute__((@vector_size(16)));', 'vector_size is not supported'],
  ['@_Thread_local int x;', '_Thread_local is not supported'],
  ['double @main(void) { return 0; }', 'must return int'],
  [inMain('return @nope;'), 'nope is not declared'],
  [inMain('s.@c = 1;'), 'has no member c'],
  [inMain('s@->a = 1;'), "did you mean '.'"],
  [inMain('i + 1 @= 2;'), 'not an lvalue'],
  [inMain('(int)i @= 2;'), 'not an lvalue'],
  [inMain('v @= p;'), 'is an array'],
  [inMain('const int c = 1; c@++;'), 'it is const'],
  [inMain('const struct S *c = &s; c->a @= 1;'), 'it is const'],
  [inMain('i = @s;'), "needs 'int', but this is 'struct S'"],
  [inMain('p = @d;'), "needs 'int *'"],
  [inMain('i = @none();'), 'has no value'],
  [inMain('none(@1);'), 'takes 0 arguments, not 1'],
  [inMain('@i();'), 'not a function'],
  [inMain('@*i;'), 'must be a pointer'],
  [inMain('i@[1];'), 'takes a subscript'],
  [inMain('v[@d];'), 'must be an integer'],
  [inMain('p = @&s.b;'), 'bit-field has no address'],
  [inMain('register int r; p = @&r;'), 'register'],
  [inMain('d @% 2;'), "cannot be applied to 'double' and 'int'"],
  [inMain('p @+ p;'), 'cannot be applied'],
  [inMain('p = @(int *)d;'), 'cannot cast'],
  [inMain('i @? s : 1;'), 'do not match'],
  [inMain('if (@s) ;'), 'a condition must be'],
  [inMain('int a; int @a;'), 'already declared'],
  [inMain('@break;'), 'not inside a loop or a switch'],
  [inMain('switch (i) @continue;'), 'not inside a loop'],
  [inMain('@case 1: ;'), 'not inside a switch'],
  [inMain('switch (i) { case 1: @case 2 - 1: ; }'), 'already has a case for 1'],
  [inMain('switch (i) { case @i: ; }'), 'must be an integer constant'],
  [inMain('switch (@d) ;'), 'needs an integer'],
  [inMain('goto @away;'), 'no label away'],
  [inMain('a: @a: ;'), 'already defined'],
  [inMain('goto @in; { int a[i]; in: ; }'), 'jumps into the scope'],
  [inMain('int @a[i] = {0};'), 'cannot have an initialiser'],
  [inMain('int @inner(void) { return 1; }'), 'nested functions are not supported'],
  [inMain('@asm("nop");'), 'GNU assembly'],
  [inMain('__asm { @mov 1; }'), 'no instruction mov'],
  [inMain('__builtin_va_list a; @__builtin_va_start(a, i);'), "end with '...'"],
  ['void f(void) { return @1; }', 'cannot return a value'],
];

describe('errors in C', () => {
  it.each(ERRORS)('%s', async (marked, message) => {
    const before = marked.slice(0, marked.indexOf('@')).split('\n');
    const errors = (await messagesOf(marked.replace('@', ''))).filter(
      ({ severity }) => severity === 'error',
    );
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toContain(message);
    expect(errors[0].location).toMatchObject({
      line: before.length,
      column: before.at(-1)!.length + 1,
    });
  });

  it('shows a caret and the chain of includes', async () => {
    const others = { 'b.h': '\n#include "c.h"', 'c.h': 'int x = 1 + \\\n  missing;' };
    expect(formatDiagnostics(await messagesOf('#include "b.h"', others))).toBe(
      [
        'c.h:2:3: error: missing is not declared',
        '  missing;',
        '  ^~~~~~~',
        '  included from b.h:2',
        '  included from a.c:1',
        '',
      ].join('\n'),
    );
  });

  it('goes on after an error of meaning', async () => {
    const source =
      'int f(void) { int a = x; a = y; return a; }\nint g(void) { if (z) return 1; }\nint h = w;';
    expect((await messagesOf(source)).map(({ message }) => message[0])).toEqual([
      'x',
      'y',
      'z',
      'w',
    ]);
  });

  it.each([
    ['int f(void) { return 0; }', 'there is no function main in a.c'],
    ['int f(void); int main(void) { return f(); }', 'f is used but never defined'],
    [`int x = ${'('.repeat(20_000)}1;`, 'nested too deeply'],
  ])('refuses a whole program (%#)', async (source, message) => {
    expect(formatDiagnostics(await messagesOf(source))).toContain(message);
  });

  it.each([
    ['p = i;', 'makes a pointer from an integer'],
    ['p = &d;', 'incompatible pointers'],
    ['p = (const int *)p;', 'discards const'],
    ['puts("");', 'called before it is declared'],
  ])('only warns of %s, which old programs do', async (body, message) => {
    expect(await messagesOf(inMain(body))).toMatchObject([
      { severity: 'warning', message: expect.stringContaining(message) },
    ]);
  });
});
