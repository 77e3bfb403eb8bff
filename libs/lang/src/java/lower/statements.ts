import { type Label, type Statement, ir } from '../../ir/index.js';
import { managed } from '../../managed/index.js';
import type { Exit, Step, StepOf, Value } from '../check/tree.js';
import { OBJECT } from '../model/types.js';
import { initialiseFields, storeOuter } from './calls.js';
import type { Code } from './code.js';
import { lowerEffect, lowerValue } from './expressions.js';
import { routineName } from './representation.js';
import { RETURN, jumpTo, lowerSynchronized, lowerTry } from './unwinding.js';

/** Lowers a part that may be skipped or left early. */
export function lowerBranch(code: Code, ...steps: readonly Step[]): Statement[] {
  return code.branch(() => steps.map((step) => lowerStep(code, step)));
}

/** The statements that `lower` gives, and after them the place that `exit` leads to. */
function leavable(code: Code, exit: Exit, lower: () => Statement[]): Statement[] {
  const label = ir.label();
  code.regions.push({ kind: 'exit', exit, label });
  const body = lower();
  code.regions.pop();
  return [...body, ir.place(label)];
}

function lowerLoop(
  code: Code,
  { condition, body, update, testsFirst, exit, next }: StepOf<'loop'>,
): Statement[] {
  return leavable(code, exit, () => {
    const top = ir.label();
    const test = (): Statement => {
      code.at = condition.at;
      return ir.located(
        condition.at,
        ir.when(ir.isZero(lowerValue(code, condition)), jumpTo(code, exit)),
      );
    };
    const before = testsFirst ? [test()] : [];
    const turn = [
      ...leavable(code, next, () => lowerBranch(code, body)),
      ...lowerBranch(code, ...update),
    ];
    return [
      ir.place(top),
      ...before,
      ...turn,
      ...(testsFirst ? [] : [code.branch(test)]),
      ir.goto(top),
    ];
  });
}

function lowerSwitch(code: Code, { value, cases, exit }: StepOf<'switch'>): Statement[] {
  const labels: Label[] = cases.map(() => ir.label());
  const unmatched = ir.label();
  const choice: Statement = {
    kind: 'switch',
    value: lowerValue(code, value),
    cases: cases.flatMap(({ values }, index) =>
      values.map((number) => ({ value: number, target: labels[index] })),
    ),
    otherwise: labels[cases.findIndex(({ isDefault }) => isDefault)] ?? unmatched,
  };
  const bodies = leavable(code, exit, () =>
    cases.flatMap(({ body }, index) => [ir.place(labels[index]), ...lowerBranch(code, ...body)]),
  );
  return [choice, ...bodies, ir.place(unmatched)];
}

function lowerReturn(code: Code, value: Value | undefined): Statement[] {
  const results = value ? [lowerValue(code, value)] : [];
  if (!code.regions.some(({ kind }) => kind === 'finally')) return [ir.returns(...results)];
  return [...(code.result ? [ir.set(code.result, results[0])] : []), ...jumpTo(code, RETURN)];
}

function lowerThrow(code: Code, value: Value): Statement[] {
  const steps: Statement[] = [];
  const [exception] = code.hold([lowerValue(code, value)], steps);
  return [...steps, ...code.nullCheck(value, exception, value.at), managed.raise(exception)];
}

function lowerConstruct(
  code: Code,
  { method, outer, args, isSuper }: StepOf<'construct'>,
): Statement[] {
  const steps = outer ? [storeOuter(code, code.this, method.owner, lowerValue(code, outer))] : [];
  if (method.owner.binaryName !== OBJECT)
    steps.push(
      ir.invoke(routineName(method), [code.this, ...args.map((arg) => lowerValue(code, arg))]),
    );
  return isSuper ? [...steps, ...initialiseFields(code, code.owner, code.this)] : steps;
}

function lowerParts(code: Code, step: Step): Statement[] {
  switch (step.kind) {
    case 'block':
      return step.body.map((inner) => lowerStep(code, inner));
    case 'declare': {
      const { variable, value } = step;
      const local = code.declare(variable);
      if (!value) return [];
      const assignment = ir.set(local, lowerValue(code, value));
      if (code.isNonNull(value)) code.noteNonNull(variable);
      return [assignment];
    }
    case 'class':
      return [];
    case 'evaluate':
      return lowerEffect(code, step.value);
    case 'if': {
      const { condition, then, otherwise } = step;
      return [
        ir.when(
          lowerValue(code, condition),
          lowerBranch(code, then),
          otherwise && lowerBranch(code, otherwise),
        ),
      ];
    }
    case 'loop':
      return lowerLoop(code, step);
    case 'labelled':
      return leavable(code, step.exit, () => lowerBranch(code, step.body));
    case 'jump':
      return jumpTo(code, step.to);
    case 'switch':
      return lowerSwitch(code, step);
    case 'return':
      return lowerReturn(code, step.value);
    case 'throw':
      return lowerThrow(code, step.value);
    case 'assert':
      if (!code.output.checksAssertions) return [];
      return [
        ir.when(
          ir.isZero(lowerValue(code, step.condition)),
          code.branch(() => lowerThrow(code, step.failure)),
        ),
      ];
    case 'synchronized':
      return lowerSynchronized(code, step);
    case 'try':
      return lowerTry(code, step);
    case 'construct':
      return lowerConstruct(code, step);
  }
}

export function lowerStep(code: Code, step: Step): Statement {
  code.at = step.at;
  const parts = lowerParts(code, step);
  return ir.located(step.at, parts.length === 1 && !parts[0].at ? parts[0] : ir.block([], parts));
}
