// Which method answers each selector, and the bridges that check what erasure lets through.
import { ir } from '../../ir/index.js';
import { implementationsOf, virtualMethodsOf } from '../model/members.js';
import { isErasedSubtype } from '../model/subtyping.js';
import type { ClassSymbol, MethodSymbol } from '../model/symbols.js';
import { VOID } from '../model/types.js';
import { Code } from './code.js';
import type { Output } from './output.js';
import { HIDDEN_FRAME, routineName, selectorOf, valueType } from './representation.js';

export interface Entry {
  /** The method that callers name, and the one that runs. */
  readonly named: MethodSymbol;
  readonly target: MethodSymbol;
}

const tables = new WeakMap<ClassSymbol, ReadonlyMap<string, Entry>>();

export function methodTable(symbol: ClassSymbol): ReadonlyMap<string, Entry> {
  const known = tables.get(symbol);
  if (known) return known;
  const table = new Map<string, Entry>();
  for (const named of virtualMethodsOf(symbol)) {
    if (table.has(selectorOf(named))) continue;
    const found = implementationsOf(symbol, named);
    table.set(selectorOf(named), {
      named,
      target: found.find(({ isAbstract }) => !isAbstract) ?? found.at(0) ?? named,
    });
  }
  tables.set(symbol, table);
  return table;
}

export function routineFor(output: Output, { named, target }: Entry): string {
  const { parameters, result } = target.signature;
  const needsCast = (index: number): boolean =>
    !isErasedSubtype(named.signature.parameters[index], parameters[index]);
  if (!parameters.some((_, index) => needsCast(index))) return routineName(target);
  const name = `${routineName(target)} as ${named.descriptor}`;
  if (output.routines.has(name)) return name;
  const code = new Code(output, target.owner, target.name, result);
  const self = ir.get(code.parameter('this'));
  const args = parameters.map((type) => ir.get(code.parameter('argument', valueType(type))));
  const checks = args.flatMap((arg, index) =>
    needsCast(index) ? code.castCheck(arg, parameters[index]) : [],
  );
  const operands = [self, ...args];
  const call =
    result === VOID
      ? ir.invoke(routineName(target), operands)
      : ir.returns(ir.call(valueType(result), routineName(target), operands));
  code.finish({ name, displayName: HIDDEN_FRAME }, [...checks, call]);
  return name;
}
