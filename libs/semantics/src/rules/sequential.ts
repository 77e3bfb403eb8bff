/** The rules that concern one daemon alone: declarations, `ass`, `if`, `skip`, `stop`, and calls. */
import { OutOfSteps, fail, refuse } from '../faults.js';
import { ENV_CALLER } from '../flowchart/nodes.js';
import type { CommandOf, Node } from '../flowchart/nodes.js';
import type { World } from '../world.js';

/** `loc` and `env` of the active daemon. */
export interface Position {
  node: Node;
  env: number;
}

/** Fires rules until the next one is not sequential, and then gives true, or up to step `until`. */
export function proceed(
  world: World,
  nodes: readonly Node[],
  position: Position,
  until: number,
): boolean {
  const { store } = world;
  let { node, env } = position;
  let hasArrived = false;
  while (!hasArrived && world.steps < until) {
    world.steps++;
    const { cmd } = node;
    switch (cmd.kind) {
      case 'ass':
      case 'decl_end':
      case 'decl_abbr':
      case 'decl_var':
      case 'decl_chan':
        cmd.act(env);
        node = node.next[0];
        break;
      case 'if':
        node = node.next[cmd.holds(env) === 0 ? 1 : 0];
        break;
      case 'case':
        node = node.next[cmd.edge(env)];
        break;
      case 'skip':
        node = node.next[0];
        break;
      case 'call':
        cmd.pass(env);
        env += cmd.offset;
        store.setWord(env + ENV_CALLER, node.id);
        node = cmd.chart.nodes[0];
        break;
      case 'return': {
        const call = nodes[store.word(env + ENV_CALLER)];
        env -= (call.cmd as CommandOf<'call'>).offset;
        node = call.next[0];
        break;
      }
      case 'stop':
        return fail(node.at, cmd.cause);
      case 'unsupported':
        return refuse(node.at, cmd.subject);
      default:
        hasArrived = true;
    }
  }
  position.node = node;
  position.env = env;
  return hasArrived;
}

/** Runs a FUNCTION or a VALOF. It is part of one step, which no time slice interrupts. */
export function runToResult(world: World, nodes: readonly Node[], node: Node, env: number): void {
  const position = { node, env };
  if (!proceed(world, nodes, position, world.stepLimit)) throw new OutOfSteps();
  if (position.node.cmd.kind !== 'result') {
    refuse(position.node.at, 'PAR, ALT, input or output inside a FUNCTION');
  }
}
