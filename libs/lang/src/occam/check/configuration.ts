/** PROCESSOR, SET, CONNECT and MAP. Their values are checked when the configuration is worked out. */
import { fail, plural } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Expression, Process } from '../tree.js';
import type { Type } from '../types.js';
import { BOOL, BYTE, INT, arrayOf, describeType, holds } from '../types.js';
import type { Checker } from './checker.js';
import { checkAs, checkExpression } from './expressions.js';
import { checkProcess } from './processes.js';
import { requireType } from './types.js';

const NODE: Type = { kind: 'node' };
const EDGE: Type = { kind: 'edge' };

/** Only the first three matter to a simulated node. The others guide the INMOS configurer. */
const ATTRIBUTES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ['type', arrayOf(BYTE)],
  ['memsize', INT],
  ['root', BOOL],
  ...'romsize reserved order.code order.vs order.ws location.code location.vs location.ws routecost tolerance linkquota'
    .split(' ')
    .map((name) => [name, INT] as const),
  ['nodebug', BOOL],
  ['noprofile', BOOL],
]);

export function checkConfiguring(
  checker: Checker,
  written: syntax.ProcessOf<'processor' | 'set' | 'connect' | 'map'>,
): Process {
  const { at } = written;
  switch (written.kind) {
    case 'processor': {
      const body = checkProcess(checker, written.body);
      const node = checkExpression(checker, written.node, INT);
      if (node.type.kind !== 'node') requireType(node, INT, 'the number of a PROCESSOR');
      const model = written.model && { name: written.model.text, at: written.model };
      return { kind: 'processor', at, node, model, body };
    }
    case 'set':
      return checkSet(checker, written);
    case 'connect':
      return {
        kind: 'connect',
        at,
        from: checkAs(checker, written.from, EDGE, 'what is connected'),
        to: checkAs(checker, written.to, EDGE, 'what is connected'),
        arc:
          written.arc && checkAs(checker, written.arc, { kind: 'arc' }, 'the name of a connection'),
      };
    case 'map':
      return checkMap(checker, written);
  }
}

function checkSet(checker: Checker, written: syntax.ProcessOf<'set'>): Process {
  const { at, values } = written;
  const node = checkAs(checker, written.node, NODE, 'what SET describes');
  if (values.length !== written.attributes.length) {
    fail(
      at,
      `expected ${plural(written.attributes.length, 'value')}, but this gives ${values.length}`,
    );
  }
  const attributes = written.attributes.map((token, index) => {
    const name = token.text;
    const type = ATTRIBUTES.get(name) ?? fail(token, `a NODE has no attribute '${name}'`);
    return { name, value: checkAs(checker, values[index], type, `the attribute '${name}'`) };
  });
  return { kind: 'set', at, node, attributes };
}

function checkMap(checker: Checker, written: syntax.ProcessOf<'map'>): Process {
  const target = checkExpression(checker, written.target);
  const { kind } = target.type;
  if (kind !== 'node' && kind !== 'arc') {
    fail(target.at, `expected a NODE or an ARC, but this is ${describeType(target.type)}`);
  }
  const sources = written.sources.map((node): Expression => {
    const source = checkExpression(checker, node);
    if (holds(source.type, kind === 'node' ? 'node' : 'channel')) return source;
    return fail(
      source.at,
      `${describeType(source.type)} cannot be mapped onto ${describeType(target.type)}`,
    );
  });
  const priority = written.priority && checkAs(checker, written.priority, INT, 'a priority');
  return { kind: 'map', at: written.at, sources, target, priority };
}
