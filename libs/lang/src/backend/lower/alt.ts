// ALT: enable every guard, wait, disable every guard, and jump to the one that was chosen.
import type { Alternative, Statement } from '../../ir/index.js';
import { CodeLabel } from '../lir/code.js';
import { ONE, type Place, type Value, distance, place } from '../lir/values.js';
import type { Builder } from './builder.js';
import { branchOn } from './expressions.js';
import { countedLoop } from './loops.js';
import { variableOf } from './memory.js';

type Guarded = Alternative & { kind: 'guarded' };
type Replicated = Alternative & { kind: 'replicated' };
/** What surrounds a guard, outermost first. */
type Path = readonly Exclude<Alternative, Guarded>[];

interface Choice {
  readonly alternative: Guarded;
  readonly path: Path;
  readonly label: CodeLabel;
}

const ENABLE = { channel: 'enbc', timer: 'enbt', skip: 'enbs' } as const;
const DISABLE = { channel: 'disc', timer: 'dist', skip: 'diss' } as const;

function choicesIn(alternatives: readonly Alternative[], path: Path = []): Choice[] {
  return alternatives.flatMap((alternative) =>
    alternative.kind === 'guarded'
      ? [{ alternative, path, label: new CodeLabel() }]
      : choicesIn(alternative.alternatives, [...path, alternative]),
  );
}

function replicatorsOf(path: Path): Replicated[] {
  return path.filter((around) => around.kind === 'replicated');
}

/** Goes through the guards in order, running their loops and their preparations. */
function forEachGuard(
  builder: Builder,
  alternatives: readonly Alternative[],
  visit: () => void,
): void {
  for (const alternative of alternatives) {
    if (alternative.kind === 'guarded') {
      builder.moveTo(alternative.at);
      visit();
    } else if (alternative.kind === 'prepared') {
      builder.inside(alternative.setup);
      forEachGuard(builder, alternative.alternatives, visit);
    } else {
      const [base, count] = builder.words([alternative.base, alternative.count]);
      const body = (): void => forEachGuard(builder, alternative.alternatives, visit);
      countedLoop(builder, variableOf(builder, alternative.index), base, count, body);
    }
  }
}

/**
 * Gives `use` the guard's operands. A false condition skips the guard altogether, as it may be
 * what keeps a channel's subscript in range.
 */
function withGuard(
  builder: Builder,
  { condition, guard }: Guarded,
  use: (operands: Value[]) => void,
): void {
  const skip = new CodeLabel();
  if (condition) branchOn(builder, condition, false, skip);
  if (guard.kind === 'skip') use([ONE]);
  else use([builder.word(guard.kind === 'channel' ? guard.channel : guard.after), ONE]);
  builder.mark(skip);
}

export function lowerAlt(builder: Builder, { alternatives }: Statement & { kind: 'alt' }): void {
  const choices = choicesIn(alternatives);
  const timed = choices.some(({ alternative }) => alternative.guard.kind === 'timer');
  const [chosen, done] = [new CodeLabel(), new CodeLabel()];
  /** The values of the chosen guard's replicators, by depth. */
  const indices: Place[] = [];
  const scope = builder.open();
  const savedIndex = (depth: number): Place => {
    if (depth === indices.length) {
      indices.push(builder.temporary());
      Object.assign(indices[depth].variable, { scope, irregular: true });
    }
    return indices[depth];
  };
  const pass = (use: (choice: Choice, operands: Value[]) => void): void => {
    let next = 0;
    builder.using(builder.environment.inner(), () =>
      forEachGuard(builder, alternatives, () => {
        const choice = choices[next++];
        withGuard(builder, choice.alternative, (operands) => use(choice, operands));
      }),
    );
  };

  builder.mode = 'alt';
  builder.apply([], [timed ? 'talt' : 'alt']);
  pass(({ alternative }, operands) => builder.apply(operands, [ENABLE[alternative.guard.kind]]));
  builder.apply([], [timed ? 'taltwt' : 'altwt'], { waitsOn: builder.waitsOn ?? 'ALT' });
  pass(({ alternative, path, label }, operands) => {
    const replicators = replicatorsOf(path);
    const results = replicators.length > 0 ? [builder.temporary()] : [];
    const code = [DISABLE[alternative.guard.kind]];
    builder.apply([...operands, distance(label, chosen)], code, { results });
    if (results.length === 0) return;
    const notThis = new CodeLabel();
    builder.branchIfZero(results[0], notThis);
    replicators.forEach(({ index }, depth) =>
      builder.set(savedIndex(depth), place(variableOf(builder, index))),
    );
    builder.mark(notThis);
  });
  builder.apply([], ['altend'], {
    ends: true,
    after: chosen,
    targets: choices.map(({ label }) => label),
  });
  builder.mode = 'plain';

  for (const { alternative, path, label } of choices) {
    builder.mark(label);
    builder.moveTo(alternative.at);
    let depth = 0;
    for (const around of path) {
      if (around.kind === 'replicated')
        builder.set(place(variableOf(builder, around.index)), savedIndex(depth++));
      else builder.using(builder.environment.inner(), () => builder.statements(around.setup));
    }
    builder.inside(alternative.body);
    builder.jump(done);
  }
  builder.mark(done);
  builder.close(scope);
}
