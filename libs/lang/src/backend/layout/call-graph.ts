// Finds which routines need a checked stack or a static link, and so take hidden parameters.
import { CompileError } from '../../source/index.js';
import type { Procedure } from '../lir/code.js';
import { forEachLeaf } from '../lir/values.js';

interface Visit {
  readonly procedure: Procedure;
  readonly callees: Iterator<Procedure>;
  readonly order: number;
  lowest: number;
  /** Its place on the stack of routines whose group is not yet known. */
  readonly depth: number;
}

/** Tarjan's groups of routines that call each other, callees first, found without recursion. */
function callGroups(procedures: readonly Procedure[]): Procedure[][] {
  const orders = new Map<Procedure, number>();
  const groups: Procedure[][] = [];
  const open: Procedure[] = [];
  const path: Visit[] = [];
  const enter = (procedure: Procedure): void => {
    const order = orders.size;
    orders.set(procedure, order);
    path.push({
      procedure,
      callees: procedure.callees.values(),
      order,
      lowest: order,
      depth: open.length,
    });
    open.push(procedure);
  };
  for (const root of procedures) {
    if (!orders.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.callees.next();
      if (!next.done) {
        const order = orders.get(next.value);
        if (order === undefined) enter(next.value);
        else visit.lowest = Math.min(visit.lowest, order);
        continue;
      }
      path.pop();
      if (visit.lowest < visit.order) {
        path[path.length - 1].lowest = Math.min(path[path.length - 1].lowest, visit.lowest);
        continue;
      }
      const group = open.splice(visit.depth);
      for (const member of group) orders.set(member, Infinity);
      groups.push(group);
    }
  }
  return groups;
}

export function needsCallersStack(procedure: Procedure): boolean {
  return procedure.unbounded && !procedure.ownsStack;
}

function findStackNeeds(group: readonly Procedure[]): void {
  const recursive = group.length > 1 || group[0].callees.has(group[0]);
  for (const procedure of group) {
    const { callsIndirectly, usesLimit, callees, origin } = procedure;
    procedure.recursive = recursive;
    procedure.unbounded =
      recursive || callsIndirectly || usesLimit || [...callees].some(needsCallersStack);
    procedure.takesLimit = procedure.addressTaken || needsCallersStack(procedure);
    if (recursive && procedure.ownsStack) {
      throw new CompileError(
        `${origin.routine} has a stack of its own, so it cannot call itself`,
        origin.at,
      );
    }
  }
}

function enclosing({ frame: { enclosure } }: Procedure): Procedure | undefined {
  return enclosure?.kind === 'linked' ? enclosure.frame.procedure : undefined;
}

/** Lets `user` reach the frames of `owner`. Gives whether that changed anything. */
function linkOutTo(user: Procedure, owner: Procedure | undefined): boolean {
  let changed = false;
  for (
    let inner: Procedure | undefined = user;
    inner && inner !== owner;
    inner = enclosing(inner)
  ) {
    changed ||= !inner.takesLink;
    inner.takesLink = true;
  }
  return changed;
}

function findStaticLinks(nested: readonly Procedure[]): void {
  for (const procedure of nested) {
    for (const step of procedure.frames.flatMap((frame) => frame.steps)) {
      for (const value of [...step.operands, ...step.results]) {
        forEachLeaf(value, (leaf) => {
          if ('variable' in leaf) linkOutTo(procedure, leaf.variable.frame.procedure);
        });
      }
    }
  }
  for (let changed = true; changed;) {
    changed = false;
    for (const procedure of nested) {
      for (const callee of procedure.callees) {
        if (callee.takesLink && linkOutTo(procedure, enclosing(callee))) changed = true;
      }
    }
  }
}

/** Gives the routines in their order, except that each comes after those that it calls. */
export function analyseCalls(procedures: readonly Procedure[]): Procedure[] {
  const groups = callGroups(procedures);
  groups.forEach(findStackNeeds);
  const ordered = groups.flat();
  findStaticLinks(ordered.filter(enclosing));
  for (const procedure of ordered) {
    if (procedure.takesLimit) procedure.limit.parameterWord = -procedure.hiddenWords;
    if (procedure.takesLink) procedure.frame.link.parameterWord = -1;
  }
  return ordered;
}
