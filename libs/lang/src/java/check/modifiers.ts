// Which modifiers a declaration may have, and together with which others.
import { CompileError } from '../../source/index.js';
import type { ClassSymbol, FieldSymbol, MethodSymbol } from '../model/symbols.js';
import type { Declared, Modifier } from '../parser/ast.js';

const ACCESS: readonly Modifier[] = ['public', 'protected', 'private'];
const CLASHES: readonly (readonly [Modifier, Modifier])[] = [
  ['public', 'protected'],
  ['public', 'private'],
  ['protected', 'private'],
  ['abstract', 'final'],
  ['final', 'volatile'],
  ['static', 'default'],
];
const NOT_ABSTRACT: readonly Modifier[] = [
  'private',
  'static',
  'default',
  'synchronized',
  'native',
  'strictfp',
];

export function checkModifiers(
  { modifiers, at }: Declared,
  allowed: readonly Modifier[],
  clashes = CLASHES,
): void {
  const stray = modifiers.find((modifier) => !allowed.includes(modifier));
  if (stray) throw new CompileError(`modifier ${stray} not allowed here`, at);
  const clash = clashes.find((pair) => pair.every((modifier) => modifiers.includes(modifier)));
  if (clash) throw new CompileError(`illegal combination of modifiers: ${clash.join(' and ')}`, at);
}

export function checkClassModifiers({ node, nesting, enclosing }: ClassSymbol): void {
  const byPlace: readonly Modifier[] = {
    top: ['public'] as const,
    member: [...(enclosing?.isInterface ? ['public' as const] : ACCESS), 'static' as const],
    local: [],
  }[nesting];
  const byForm = { class: ['abstract', 'final'], interface: ['abstract'], enum: [] } as const;
  checkModifiers(node, [...byPlace, ...byForm[node.form], 'strictfp']);
}

export function checkFieldModifiers({ node, owner }: FieldSymbol): void {
  checkModifiers(
    node,
    owner.isInterface
      ? ['public', 'static', 'final']
      : [...ACCESS, 'static', 'final', 'transient', 'volatile'],
  );
}

export function checkMethodModifiers({ node, owner, isConstructor }: MethodSymbol): void {
  const clashes = [...CLASHES, ...NOT_ABSTRACT.map((other) => ['abstract', other] as const)];
  if (isConstructor) checkModifiers(node, owner.isEnum ? ['private'] : ACCESS);
  else if (owner.isInterface)
    checkModifiers(
      node,
      ['public', 'private', 'abstract', 'default', 'static', 'strictfp'],
      clashes,
    );
  else
    checkModifiers(
      node,
      [...ACCESS, 'abstract', 'static', 'final', 'synchronized', 'native', 'strictfp'],
      clashes,
    );
}
