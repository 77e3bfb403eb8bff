// PAR. The parent runs one branch in its own frame. The workspace of each other branch is a
// variable of the parent's, so that branches reach the parent's variables at fixed offsets.
import type { Statement } from '../../ir/index.js';
import { WORD_BYTES } from '../../ir/index.js';
import { WS_IPTR } from '../convention.js';
import { CodeLabel, Frame, type Scope, type Variable } from '../lir/code.js';
import { operate } from '../lir/simplify.js';
import { type Value, address, constant, distance, late, place, symbol } from '../lir/values.js';
import type { Builder } from './builder.js';
import { countedLoop } from './loops.js';
import { store } from './memory.js';

/** The two words on which `endp` counts the branches: where to go on, and how many are left. */
interface Join {
  readonly words: Variable;
  readonly successor: CodeLabel;
  readonly scope: Scope;
}

function sharedVariable(builder: Builder, name: string, words: number, scope: Scope): Variable {
  const variable = builder.frame.variable(name, words);
  variable.aliased = true;
  variable.scope = scope;
  return variable;
}

function openJoin(builder: Builder, processes: number): Join {
  const scope = builder.open();
  const words = sharedVariable(builder, 'PAR', 2, scope);
  const successor = new CodeLabel();
  builder.set(place(words), symbol(successor));
  builder.set(place(words, 'word', 1), constant(processes));
  return { words, successor, scope };
}

function closeJoin(builder: Builder, { words, successor, scope }: Join): void {
  builder.apply([address(words)], ['endp'], { ends: true, targets: [successor] });
  builder.mark(successor);
  // The last process to end goes on with its workspace pointer at the join.
  builder.apply([], [['ajw', () => -words.slot]]);
  builder.close(scope);
}

/** Lowers a branch into a frame of its own, and gives that with the variable that holds it. */
function branchFrame(
  builder: Builder,
  join: Join,
  copies: number | undefined,
  body: () => void,
): [Frame, Variable] {
  const parent = builder.frame;
  const frame = new Frame(parent.procedure);
  parent.procedure.frames.push(frame);
  const variable = sharedVariable(builder, 'PAR branch', 0, join.scope);
  variable.holds = { frame, copies: copies ?? 1 };
  frame.enclosure =
    copies === undefined ? { kind: 'inside', variable } : { kind: 'linked', frame: parent };
  builder.frame = frame;
  body();
  builder.apply([address(join.words)], ['endp'], { ends: true });
  builder.frame = parent;
  return [frame, variable];
}

function start(builder: Builder, frame: Frame, workspace: Value): void {
  const after = new CodeLabel();
  builder.apply([distance(frame.entry, after), workspace], ['startp'], { after });
}

/** If the urgent branch ended last, the process is at high priority and must go back. */
function restorePriority(builder: Builder, priority: Value): void {
  const now = builder.temporary();
  const same = new CodeLabel();
  builder.apply([], ['ldpri'], { results: [now] });
  builder.branchIfZero(operate('sub', [now, priority]), same);
  builder.apply([operate('or', [address(builder.frame.base), priority])], ['runp', 'stopp']);
  builder.mark(same);
}

export function lowerPar(builder: Builder, node: Statement & { kind: 'par' }): void {
  const { branches, prioritised } = node;
  if (branches.length === 0 || (branches.length === 1 && !prioritised)) {
    builder.inside(branches.flat());
    return;
  }
  const priority = builder.temporary();
  if (prioritised) builder.apply([], ['ldpri'], { results: [priority] });
  const [own = [], ...others] = prioritised ? branches.slice(1) : branches;
  const join = openJoin(builder, 1 + others.length + Number(prioritised ?? false));
  for (const branch of others) {
    const [frame, variable] = branchFrame(builder, join, undefined, () => builder.inside(branch));
    start(builder, frame, address(variable));
  }
  if (prioritised) {
    const [frame, variable] = branchFrame(builder, join, undefined, () =>
      builder.inside(branches[0]),
    );
    const entry = symbol(frame.entry);
    builder.emit({ kind: 'store', byte: false }, [entry, address(variable, WS_IPTR * WORD_BYTES)]);
    builder.apply([address(variable)], ['runp']);
  }
  builder.inside(own);
  closeJoin(builder, join);
  if (prioritised) restorePriority(builder, priority);
}

export function lowerReplicatedPar(
  builder: Builder,
  node: Statement & { kind: 'replicatedPar' },
): void {
  const base = builder.word(node.base);
  if (node.count <= 0) return builder.discard(base);
  const join = openJoin(builder, node.count + 1);
  let index = builder.frame.base;
  const [frame, variable] = branchFrame(builder, join, node.count, () => {
    index = builder.frame.permanent(node.index.name);
    builder.environment.locals.set(node.index, index);
    if (base.kind === 'constant')
      builder.ranges.set(index, [base.value, base.value + node.count - 1]);
    builder.inside(node.body);
  });
  const workspace = builder.save(address(variable));
  const counter = builder.frame.variable(node.index.name);
  counter.scope = join.scope;
  const give = (target: Variable, value: Value): void => {
    target.weight++;
    const at = operate('add', [workspace, late(() => target.slot * WORD_BYTES)]);
    store(builder, 'i32', at, [value]);
  };
  countedLoop(builder, counter, base, constant(node.count), () => {
    give(index, place(counter));
    give(frame.link, address(builder.frame.base));
    start(builder, frame, workspace);
    builder.set(
      workspace,
      operate('add', [workspace, late(() => (frame.size + frame.below) * WORD_BYTES)]),
    );
  });
  closeJoin(builder, join);
}
