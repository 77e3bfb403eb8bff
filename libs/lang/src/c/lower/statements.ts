import { ir } from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import type { AssemblyItem, LiveArrays, Statement, Variable } from '../check/tree.js';
import { hasVariableSize, isAggregate, sizeOf } from '../check/types.js';
import { lowerCondition, lowerEffects, lowerValue } from './expressions.js';
import type { Frame } from './frame.js';
import { initialise } from './initialisers.js';
import { integerOf } from './places.js';
import { positionOf } from './representation.js';

type StatementOf<K extends Statement['kind']> = Statement & { readonly kind: K };

/** A GNU case range that is longer than this is tested for, and not listed value by value. */
const LONGEST_LISTED_RANGE = 64n;

function release(frame: Frame, variable: Variable | undefined): IR.Statement[] {
  return variable ? [{ kind: 'releaseStack', mark: ir.get(frame.stackMarkOf(variable)) }] : [];
}

/** The oldest variable-length array whose scope a jump leaves. */
function oldestLeft(
  from: LiveArrays | undefined,
  to: LiveArrays | undefined,
): Variable | undefined {
  let oldest: Variable | undefined;
  for (let live = from; live && live !== to; live = live.outer) oldest = live.variable;
  return oldest;
}

function block(frame: Frame, { variables, body }: StatementOf<'block'>): IR.Statement {
  const arrays = variables.filter(({ type }) => hasVariableSize(type));
  const locals = [
    ...variables.map((variable) => frame.localOf(variable)),
    ...arrays.map((array) => frame.stackMarkOf(array)),
  ];
  return ir.block(locals, [
    ...body.map((statement) => lowerStatement(frame, statement)),
    ...release(frame, arrays[0]),
  ]);
}

function loop(
  frame: Frame,
  { testsFirst, condition, step, body, next, exit }: StatementOf<'loop'>,
): IR.Statement[] {
  const turn = [lowerStatement(frame, body), ir.place(next.label)];
  if (step) turn.push(ir.located(positionOf(step.at), ir.block([], lowerEffects(frame, step))));
  const test = condition ? lowerCondition(frame, condition) : ir.int(1);
  if (testsFirst || !condition) return [ir.loop(test, turn), ir.place(exit.label)];
  const leave = ir.located(positionOf(condition.at), ir.when(test, [], [ir.goto(exit.label)]));
  return [ir.loop(ir.int(1), [...turn, leave]), ir.place(exit.label)];
}

function selection(frame: Frame, node: StatementOf<'switch'>): IR.Statement[] {
  const given = lowerValue(frame, node.value);
  const { type } = given;
  const local = frame.temporary(type);
  const value = ir.get(local);
  const cases: IR.SwitchCase[] = [];
  const rangeTests: IR.Statement[] = [];
  for (const {
    low,
    high,
    target: { label },
  } of node.cases) {
    if (high - low >= LONGEST_LISTED_RANGE) {
      const distance = ir.binary('sub', value, integerOf(type, low));
      rangeTests.push(
        ir.when(ir.compare('ule', distance, integerOf(type, high - low)), [ir.goto(label)]),
      );
      continue;
    }
    for (let each = low; each <= high; each++)
      cases.push({
        value: type === 'i64' ? BigInt.asIntN(64, each) : Number(BigInt.asIntN(32, each)),
        target: label,
      });
  }
  return [
    ir.set(local, given),
    ...rangeTests,
    { kind: 'switch', value, cases, otherwise: node.otherwise.label },
    lowerStatement(frame, node.body),
    ir.place(node.exit.label),
  ];
}

function computedGoto(frame: Frame, value: IR.Expression): IR.Statement[] {
  const otherwise = ir.label();
  const cases = frame.addressedLabels.map(({ label }, n) => ({ value: n + 1, target: label }));
  return [
    { kind: 'switch', value, cases, otherwise },
    ir.place(otherwise),
    ir.halt('goto * was given something that is not a label'),
  ];
}

function assemblyStep(frame: Frame, item: AssemblyItem): IR.AssemblyStep {
  switch (item.kind) {
    case 'instruction':
    case 'bytes':
      return item;
    case 'branch':
      return { kind: 'branch', name: item.name, label: item.target.label, from: item.from?.label };
    case 'label':
      return { kind: 'label', label: item.target.label };
    case 'load':
      return { kind: 'push', values: item.values.map((value) => lowerValue(frame, value)) };
    case 'store':
      return { kind: 'pop', locals: item.variables.map((variable) => frame.localOf(variable)) };
  }
}

function lowerParts(frame: Frame, node: Statement): IR.Statement[] {
  switch (node.kind) {
    case 'block':
      return [block(frame, node)];
    case 'expression':
      return lowerEffects(frame, node.value);
    case 'initialise':
      return initialise(frame, node.variable, node.initialiser);
    case 'allocate':
      return [
        ir.set(frame.stackMarkOf(node.variable), ir.intrinsic('stackMark')),
        ir.set(frame.localOf(node.variable), ir.intrinsic('alloca', lowerValue(frame, node.bytes))),
      ];
    case 'if': {
      const [test, then] = [
        lowerCondition(frame, node.condition),
        lowerStatement(frame, node.then),
      ];
      return [ir.when(test, [then], node.otherwise && [lowerStatement(frame, node.otherwise)])];
    }
    case 'loop':
      return loop(frame, node);
    case 'switch':
      return selection(frame, node);
    case 'label':
      return [ir.place(node.target.label)];
    case 'goto':
      return [
        ...release(frame, oldestLeft(node.arrays, node.target.arrays)),
        ir.goto(node.target.label),
      ];
    case 'computedGoto':
      return computedGoto(frame, lowerValue(frame, node.value));
    case 'return': {
      if (!node.value) return [ir.returns()];
      const { type } = node.value;
      const value = lowerValue(frame, node.value);
      return isAggregate(type)
        ? [ir.copy(ir.get(frame.resultAddress), value, ir.int(sizeOf(type))), ir.returns()]
        : [ir.returns(value)];
    }
    case 'assembly':
      return [{ kind: 'assembly', steps: node.items.map((item) => assemblyStep(frame, item)) }];
  }
}

export function lowerStatement(frame: Frame, node: Statement): IR.Statement {
  return ir.located(
    positionOf(node.at),
    frame.withTemporaries(() => lowerParts(frame, node)),
  );
}
