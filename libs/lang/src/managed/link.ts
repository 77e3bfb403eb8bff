// Turns a managed program into one plain unit: what is reachable, with every request answered.
import {
  type Data,
  type Expression,
  type Routine,
  type Statement,
  type Unit,
  type ValueType,
  ir,
} from '../ir/index.js';
import { Dispatch } from './dispatch.js';
import { type ManagedProgram, Reach } from './reach.js';
import { descriptorName, staticData } from './static-data.js';

type Node = Expression | Statement;

export function zeroOf(type: ValueType): Expression {
  if (type === 'i64') return ir.long(0n);
  return type === 'i32' ? ir.int(0) : ir.float(type, 0);
}

/** Copies what changes, and shares the rest. Locals and labels have no `kind`, and so stay. */
function rewrite<T>(part: T, change: (node: Node) => Node): T {
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part)) {
    const items = part.map((item: unknown) => rewrite(item, change));
    return items.every((item, index) => item === part[index]) ? part : (items as T);
  }
  if (!('kind' in part)) return part;
  const fields = part as Record<string, unknown>;
  let copy = fields;
  for (const key in fields) {
    const changed = rewrite(fields[key], change);
    if (!Object.is(changed, fields[key])) copy = { ...copy, [key]: changed };
  }
  return change(copy as unknown as Node) as T;
}

class Answers {
  constructor(
    private readonly reach: Reach,
    private readonly dispatch: Dispatch,
  ) {}

  symbol(name: string): string {
    const request = this.reach.requests.get(name);
    return request?.kind === 'instance' ? descriptorName(request.subject) : name;
  }

  readonly node = (node: Node): Node => {
    if (node.kind === 'symbol') return ir.symbol(this.symbol(node.name));
    if ((node.kind !== 'call' && node.kind !== 'invoke') || typeof node.callee !== 'string')
      return node;
    const request = this.reach.requests.get(node.callee);
    if (!request) return node;
    const [first, second] = node.operands;
    if (request.kind === 'is') return this.dispatch.isInstance(first, request.subject);
    if (request.kind === 'accepts') return this.dispatch.accepts(first, second, request.subject);
    const callee = this.dispatch.callee(request, first);
    if (callee !== undefined) return { ...node, callee };
    const impossible = ir.block(
      [],
      [
        ...node.operands.map(ir.evaluate),
        ir.halt('a method was called on an object that cannot exist'),
      ],
    );
    return node.kind === 'invoke' ? impossible : ir.sequence([], [impossible], zeroOf(node.type));
  };
}

export function linkManaged(program: ManagedProgram): Unit {
  const reach = new Reach(program);
  const dispatch = new Dispatch(reach);
  const answers = new Answers(reach, dispatch);
  const routines: Routine[] = [];
  const data: Data[] = staticData(reach, dispatch);
  for (const definition of reach.definitions) {
    if ('body' in definition) {
      routines.push({ ...definition, body: rewrite(definition.body, answers.node) });
    } else {
      const relocations = definition.relocations?.map(({ offset, symbol }) => ({
        offset,
        symbol: answers.symbol(symbol),
      }));
      data.push({ ...definition, relocations });
    }
  }
  return { name: 'managed program', routines, data };
}
