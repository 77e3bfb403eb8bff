// try, finally and synchronized, and the jumps that leave them. A finally block is lowered once:
// whoever enters it leaves a number that says where to go afterwards.
import { type Expression, type Label, type Statement, ir } from '../../ir/index.js';
import { managed } from '../../managed/index.js';
import type { Catch, Exit, StepOf } from '../check/tree.js';
import { erasedName } from '../model/types.js';
import type { Code } from './code.js';
import { lowerValue } from './expressions.js';
import { lowerBranch } from './statements.js';

export const RETURN: Exit = {};
const RETHROW: Exit = {};
const GO_ON: Exit = {};

export function jumpTo(code: Code, to: Exit): Statement[] {
  const region = code.regions.findLast((each) => each.kind === 'finally' || each.exit === to);
  if (!region) return [ir.returns(...(code.result ? [ir.get(code.result)] : []))];
  if (region.kind === 'exit') return [ir.goto(region.label)];
  if (!region.routes.has(to)) region.routes.set(to, ir.label());
  return [
    ir.set(region.next, ir.int([...region.routes.keys()].indexOf(to))),
    ir.goto(region.entry),
  ];
}

export function protect(code: Code, handler: Label, lower: () => Statement[]): Statement {
  const outer = code.handler;
  code.handler = handler;
  const body = lower();
  code.handler = outer;
  return { kind: 'protected', body, handler };
}

function withFinally(
  code: Code,
  lowerBody: () => Statement[],
  lowerFinaliser: () => Statement[],
): Statement[] {
  const [handler, entry, done] = [ir.label(), ir.label(), ir.label()];
  const [exception, next] = [code.temporary(), code.temporary()];
  const routes = new Map([[GO_ON, done]]);
  code.regions.push({ kind: 'finally', entry, next, routes });
  const guarded = [
    protect(code, handler, lowerBody),
    ...jumpTo(code, GO_ON),
    ir.place(handler),
    ir.set(exception, managed.caught()),
    ...jumpTo(code, RETHROW),
  ];
  code.regions.pop();
  const finaliser = lowerFinaliser();
  const cases = [...routes.values()].map((target, value) => ({ value, target })).slice(1);
  const onward = [...routes]
    .slice(1)
    .flatMap(([to, label]) => [
      ir.place(label),
      ...(to === RETHROW ? [managed.raise(ir.get(exception))] : jumpTo(code, to)),
    ]);
  // The collector must not take what an earlier variable left in the slot for the exception.
  const cleared = ir.set(exception, ir.int(0));
  return [
    cleared,
    ...guarded,
    ir.place(entry),
    ...finaliser,
    { kind: 'switch', value: ir.get(next), cases, otherwise: done },
    ...onward,
    ir.place(done),
  ];
}

function lowerCatch(
  code: Code,
  { variable, types, body }: Catch,
  exception: Expression,
  done: Label,
): Statement {
  const matches = types
    .map((type) => managed.isInstance(exception, erasedName(type)))
    .reduce((a, b) => ir.logical('or', a, b));
  return ir.when(matches, [
    ir.set(code.declare(variable), exception),
    ...lowerBranch(code, body),
    ir.goto(done),
  ]);
}

export function lowerTry(code: Code, { body, catches, finaliser }: StepOf<'try'>): Statement[] {
  const lowerCaught = (): Statement[] => {
    if (catches.length === 0) return lowerBranch(code, body);
    const [handler, done] = [ir.label(), ir.label()];
    const steps = [
      protect(code, handler, () => lowerBranch(code, body)),
      ir.goto(done),
      ir.place(handler),
    ];
    const exception = code.copy(managed.caught(), steps);
    return [
      ...steps,
      ...catches.map((clause) => lowerCatch(code, clause, exception, done)),
      managed.raise(exception),
      ir.place(done),
    ];
  };
  return finaliser
    ? withFinally(code, lowerCaught, () => lowerBranch(code, finaliser))
    : lowerCaught();
}

/** `lock` must not change, and must not be null. */
export function holding(code: Code, lock: Expression, lowerBody: () => Statement[]): Statement[] {
  return [
    ir.invoke('managed_enter', [lock]),
    ...withFinally(code, lowerBody, () => [ir.invoke('managed_leave', [lock])]),
  ];
}

export function lowerSynchronized(
  code: Code,
  { lock, body, at }: StepOf<'synchronized'>,
): Statement[] {
  const steps: Statement[] = [];
  const held = code.copy(lowerValue(code, lock), steps);
  return [
    ...steps,
    ...code.nullCheck(lock, held, at),
    ...holding(code, held, () => lowerBranch(code, body)),
  ];
}
