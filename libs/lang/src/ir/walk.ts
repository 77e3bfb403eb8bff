import type {
  Alternative,
  AssemblyStep,
  Block,
  Call,
  Expression,
  Guard,
  Statement,
} from './types.js';

export type Node = Expression | Statement | Alternative | Guard | AssemblyStep;

function blockParts({ routines = [], body }: Block): readonly Node[] {
  return routines.length === 0 ? body : [...routines.flatMap((routine) => routine.body), ...body];
}

function callParts({ callee, operands }: Call): readonly Node[] {
  return typeof callee === 'string' ? operands : [callee, ...operands];
}

/** The nodes directly inside a node, with the statements of the routines that it declares. */
function partsOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'load':
    case 'gotoAddress':
      return [node.address];
    case 'unary':
    case 'convert':
    case 'bitcast':
      return [node.operand];
    case 'binary':
    case 'compare':
    case 'logical':
      return [node.left, node.right];
    case 'check':
      return [node.value, node.limit];
    case 'conditional':
      return [node.condition, node.then, node.otherwise];
    case 'call':
    case 'invoke':
      return callParts(node);
    case 'sequence':
      return [...blockParts(node), node.value];
    case 'intrinsic':
      return node.operands;
    case 'block':
      return blockParts(node);
    case 'set':
    case 'evaluate':
    case 'switch':
      return [node.value];
    case 'store':
      return [node.address, node.value];
    case 'copy':
      return [node.to, node.from, node.bytes];
    case 'return':
    case 'push':
      return node.values;
    case 'if':
      return [node.condition, ...node.then, ...(node.otherwise ?? [])];
    case 'while':
      return [node.condition, ...node.body];
    case 'for':
      return [node.base, node.count, ...node.body];
    case 'par':
      return node.branches.flat();
    case 'replicatedPar':
      return [node.base, ...node.body];
    case 'alt':
      return node.alternatives;
    case 'input':
    case 'output':
      return [node.channel, node.address, node.bytes];
    case 'outputValue':
      return [node.channel, node.value];
    case 'delay':
      return [node.time];
    case 'releaseStack':
      return [node.mark];
    case 'protected':
      return node.body;
    case 'resume':
      return [node.workspace, node.address, node.value];
    case 'assembly':
      return node.steps;
    case 'guarded':
      return [...(node.condition ? [node.condition] : []), node.guard, ...node.body];
    case 'replicated':
      return [node.base, node.count, ...node.alternatives];
    case 'prepared':
      return [...node.setup, ...node.alternatives];
    case 'channel':
      return [node.channel];
    case 'timer':
      return [node.after];
    default:
      return [];
  }
}

/** Visits every node under `roots`, in no particular order, until `visit` gives `false`. */
export function walk(roots: readonly Node[], visit: (node: Node) => boolean): void {
  const pending = [...roots];
  for (let node = pending.pop(); node && visit(node); node = pending.pop()) {
    for (const part of partsOf(node)) pending.push(part);
  }
}
