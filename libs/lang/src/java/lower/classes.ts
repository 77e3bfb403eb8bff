// A class becomes a routine for each method, routines that initialise it and its instances, and a
// type for the managed runtime.
import { SIZE_OF, type Statement, ir } from '../../ir/index.js';
import { type TypeDefinition, managed } from '../../managed/index.js';
import { initialisedBefore } from '../check/constants.js';
import type { CheckedClass, CheckedMethod } from '../check/tree.js';
import type { ClassSymbol } from '../model/symbols.js';
import { OBJECT } from '../model/types.js';
import type { PrimitiveName } from '../parser/ast.js';
import { ARRAY_SUPERTYPES } from '../model/subtyping.js';
import { Code, initialisation } from './code.js';
import { methodTable, routineFor } from './dispatch.js';
import { type Output, WEAK_CLASS } from './output.js';
import {
  HIDDEN_FRAME,
  MEMORY_TYPES,
  fieldsRoutine,
  helper,
  initialiserRoutine,
  routineName,
  valueType,
} from './representation.js';
import { lowerBranch, lowerStep } from './statements.js';
import { holding, protect } from './unwinding.js';

/** As `java.lang.Class` reads them. */
const Flag = { interface: 1, enum: 2, primitive: 4 } as const;
const PRIMITIVE_CODES: Readonly<Record<string, string | undefined>> = {
  boolean: 'Z',
  byte: 'B',
  short: 'S',
  char: 'C',
  int: 'I',
  long: 'J',
  float: 'F',
  double: 'D',
};

function lowerMethod(output: Output, { symbol, parameters, body }: CheckedMethod): void {
  const { owner, name, node } = symbol;
  const code = new Code(
    output,
    owner,
    symbol.isConstructor ? 'new' : name,
    symbol.signature.result,
  );
  if (!symbol.isStatic) code.self = code.parameter('this');
  for (const variable of parameters)
    code.declare(variable, code.parameter(variable.name, valueType(variable.type)));
  const lower = (): Statement[] => [lowerStep(code, body)];
  const steps = symbol.has('synchronized')
    ? holding(code, symbol.isStatic ? managed.typeAddress(owner.binaryName) : code.this, lower)
    : lower();
  code.finish(
    { name: routineName(symbol), displayName: `${owner.binaryName}.${name}`, at: node.at },
    steps,
  );
}

function lowerFields(output: Output, { symbol, instanceSteps }: CheckedClass): void {
  const code = new Code(output, symbol, 'new');
  code.self = code.parameter('this');
  code.finish(
    { name: fieldsRoutine(symbol), displayName: `${symbol.binaryName}.<init>`, at: symbol.node.at },
    lowerBranch(code, ...instanceSteps),
  );
}

/** The protocol of JLS 12.4.2 is in the library's `Classes`. */
function lowerInitialiser(output: Output, { symbol, staticSteps }: CheckedClass): void {
  const code = new Code(output, symbol, 'static');
  const type = managed.typeAddress(symbol.binaryName);
  const failed = ir.label();
  const earlier = initialisedBefore(symbol).filter((other) => output.needsInitialising(other));
  const name = initialiserRoutine(symbol);
  code.finish({ name, displayName: name, at: symbol.node.at }, [
    ir.when(ir.isZero(ir.call('i32', helper('Classes.begin(java.lang.Class)'), [type])), [
      ir.returns(),
    ]),
    protect(code, failed, () => [
      ...earlier.map(initialisation),
      ...lowerBranch(code, ...staticSteps),
    ]),
    ir.invoke(helper('Classes.succeed(java.lang.Class)'), [type]),
    ir.returns(),
    ir.place(failed),
    ir.invoke(helper('Classes.fail(java.lang.Class,java.lang.Throwable)'), [
      type,
      managed.caught(),
    ]),
  ]);
}

/** A routine by which `Class.getEnumConstants` reaches `values()`. */
function lowerEnumConstants(output: Output, symbol: ClassSymbol): string {
  const name = `${symbol.binaryName}.<constants>`;
  const initialising = output.needsInitialising(symbol) ? [initialisation(symbol)] : [];
  new Code(output, symbol, 'static', symbol.rawType).finish({ name, displayName: HIDDEN_FRAME }, [
    ...initialising,
    ir.returns(ir.call('i32', `${symbol.binaryName}.values()`, [])),
  ]);
  return name;
}

function typeOf(output: Output, symbol: ClassSymbol): TypeDefinition {
  const parent = symbol.superclass?.symbol;
  const { bytes, references } = output.layoutOf(symbol);
  const inherited = parent && methodTable(parent);
  const entries = symbol.isInterface ? [] : [...methodTable(symbol)];
  const own = entries.filter(
    ([selector, { target }]) => !target.isAbstract && inherited?.get(selector)?.target !== target,
  );
  return {
    name: symbol.binaryName,
    parent: parent?.binaryName,
    interfaces: [...symbol.supertypes.keys()]
      .filter((other) => !parent?.isSubclassOf(other))
      .map(({ binaryName }) => binaryName),
    bytes,
    references,
    isWeak: symbol.lineage.some(({ binaryName }) => binaryName === WEAK_CLASS),
    methods: Object.fromEntries(
      own.map(([selector, entry]) => [selector, routineFor(output, entry)]),
    ),
    flags: (symbol.isInterface ? Flag.interface : 0) | (symbol.isEnum ? Flag.enum : 0),
    attachment: symbol.isEnum ? lowerEnumConstants(output, symbol) : undefined,
  };
}

export function lowerClass(output: Output, checked: CheckedClass): void {
  if (checked.instanceSteps.length > 0) lowerFields(output, checked);
  if (output.needsInitialising(checked.symbol)) lowerInitialiser(output, checked);
  for (const method of checked.methods) lowerMethod(output, method);
  output.types.push(typeOf(output, checked.symbol));
}

function signatureOf(name: string): string {
  return name.endsWith('[]')
    ? `[${signatureOf(name.slice(0, -2))}`
    : (Object.hasOwn(PRIMITIVE_CODES, name) && PRIMITIVE_CODES[name]) || `L${name};`;
}

/** The types that no class declares: arrays, and the primitives that `int.class` stands for. */
export function builtInType(name: string): TypeDefinition {
  const plain = { name, references: [], methods: {} };
  if (!name.endsWith('[]')) return { ...plain, interfaces: [], bytes: 0, flags: Flag.primitive };
  const type = name.slice(0, -2);
  const isReference = !Object.hasOwn(MEMORY_TYPES, type);
  const bytes = SIZE_OF[isReference ? 'i32' : MEMORY_TYPES[type as PrimitiveName]];
  return {
    ...plain,
    displayName: signatureOf(name),
    parent: OBJECT,
    interfaces: ARRAY_SUPERTYPES,
    bytes,
    element: { type, isReference },
  };
}
