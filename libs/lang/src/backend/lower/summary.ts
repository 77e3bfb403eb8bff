// What lowering needs to know about a routine before it starts.
import type { Local, Routine, Statement } from '../../ir/index.js';
import { type Node, walk } from '../../ir/walk.js';

/** About as many nodes as make code three times the size of a call. */
const MOST_INLINED_NODES = 48;

export interface LocalUse {
  readonly addressed: ReadonlySet<Local>;
  readonly assigned: ReadonlySet<Local>;
}

const localUses = new WeakMap<Routine, LocalUse>();
const inlinables = new WeakMap<Routine, boolean>();

export function localUseOf(routine: Routine): LocalUse {
  const cached = localUses.get(routine);
  if (cached) return cached;
  const use = { addressed: new Set<Local>(), assigned: new Set<Local>() };
  walk(routine.body, (node) => {
    if (node.kind === 'localAddress') use.addressed.add(node.local);
    else if (node.kind === 'set') use.assigned.add(node.local);
    else if (node.kind === 'for' || node.kind === 'replicated') use.assigned.add(node.index);
    else if (node.kind === 'invoke') node.into?.forEach((local) => use.assigned.add(local));
    else if (node.kind === 'pop') node.locals.forEach((local) => use.assigned.add(local));
    return true;
  });
  localUses.set(routine, use);
  return use;
}

function needsOwnFrame(node: Node): boolean {
  if (node.kind === 'intrinsic') {
    return node.name !== 'timer' && node.name !== 'priority' && node.name !== 'processContext';
  }
  return node.kind === 'labelAddress' || node.kind === 'gotoAddress';
}

const KEPT_OUT_OF_LINE: ReadonlySet<Node['kind']> = new Set([
  'call',
  'invoke',
  'par',
  'replicatedPar',
  'alt',
  'assembly',
  'resume',
]);

function hasArray(node: Node): boolean {
  if (node.kind !== 'block' && node.kind !== 'sequence') return false;
  return node.locals?.some((local) => typeof local.type !== 'string') ?? false;
}

function judge(routine: Routine): boolean {
  if (routine.inline === 'never' || routine.variadic || routine.atomic) return false;
  if (routine.returnsTwice || routine.stackBytes !== undefined) return false;
  let nodes = 0;
  let suitable = true;
  walk(routine.body, (node) => {
    const pays =
      ++nodes <= MOST_INLINED_NODES && !KEPT_OUT_OF_LINE.has(node.kind) && !hasArray(node);
    suitable = !needsOwnFrame(node) && (pays || routine.inline === 'always');
    return suitable;
  });
  return suitable;
}

const STRAIGHT_STATEMENTS: ReadonlySet<Node['kind']> = new Set([
  'block',
  'set',
  'store',
  'copy',
  'evaluate',
]);

/** Whether statements only compute and assign, in at most `mostNodes`, and may be repeated. */
export function isShortAndStraight(
  body: readonly Statement[],
  index: Local,
  mostNodes: number,
): boolean {
  let nodes = 0;
  let suitable = true;
  walk(body, (node) => {
    const isStraight =
      'type' in node
        ? node.kind !== 'call' && node.kind !== 'intrinsic'
        : STRAIGHT_STATEMENTS.has(node.kind);
    suitable =
      ++nodes <= mostNodes && isStraight && !(node.kind === 'localAddress' && node.local === index);
    return suitable;
  });
  return suitable;
}

export function isInlinable(routine: Routine): boolean {
  const verdict = inlinables.get(routine) ?? judge(routine);
  inlinables.set(routine, verdict);
  return verdict;
}
