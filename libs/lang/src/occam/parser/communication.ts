import { fail } from '../problems.js';
import type {
  Alternative,
  Expression,
  Input,
  Item,
  Process,
  ProcessOf,
  Variant,
} from '../syntax.js';
import type { Cursor } from './cursor.js';
import { parseExpression, parseOperand } from './expressions.js';
import { parseBody, parseComponents } from './processes.js';
import { parseSpecifications } from './specifications.js';

/** items = item { ';' item };  item = value | count '::' value */
function parseItems(cursor: Cursor, parse: (cursor: Cursor) => Expression): Item[] {
  return cursor.list(';', () => {
    const first = parse(cursor);
    return cursor.accept('::') ? { count: first, value: parse(cursor) } : { value: first };
  });
}

/** output = channel '!' items */
export function parseOutput(cursor: Cursor, channel: Expression): Process {
  cursor.expect('!');
  const items = parseItems(cursor, parseExpression);
  cursor.endLine();
  return { kind: 'output', at: channel.at, channel, items };
}

/** input = channel '?' ( items | AFTER expression | CASE tagged.list | CASE  { variant } ) */
export function parseInput(cursor: Cursor, indent: number, channel: Expression): Input {
  const { at } = channel;
  const mark = cursor.expect('?');
  if (cursor.at('?'))
    fail(mark, 'extended input (??) belongs to occam-pi, and is not in occam 2.1');
  if (cursor.accept('CASE')) {
    const variants = cursor.accept('newline')
      ? cursor.block(indent, 'a variant', (inner) => parseVariant(cursor, inner))
      : [{ specifications: [], ...parseTaggedList(cursor) }];
    return { kind: 'caseInput', at, channel, variants };
  }
  const input: Input = cursor.accept('AFTER')
    ? { kind: 'delay', at, channel, time: parseExpression(cursor) }
    : { kind: 'input', at, channel, items: parseItems(cursor, parseOperand) };
  cursor.endLine();
  return input;
}

/** tagged.list = tag [ ';' items ] */
function parseTaggedList(cursor: Cursor): Pick<Variant, 'tag' | 'items'> {
  const tag = cursor.name();
  const items = cursor.accept(';') ? parseItems(cursor, parseOperand) : [];
  cursor.endLine();
  return { tag, items };
}

/** variant = { specification } tagged.list  process */
function parseVariant(cursor: Cursor, indent: number): Variant {
  const specifications = parseSpecifications(cursor, indent, 'a variant');
  return { specifications, ...parseTaggedList(cursor), body: parseBody(cursor, indent) };
}

/** alternation = [PRI] ALT [replicator]  { alternative } */
export function parseAlternation(cursor: Cursor, indent: number): ProcessOf<'alt'> {
  const at = cursor.token;
  const priority = cursor.accept('PRI');
  cursor.expect('ALT');
  const { replicator, components } = parseComponents(cursor, indent, 'alternative', (inner) =>
    cursor.nested(() => parseAlternative(cursor, inner)),
  );
  return { kind: 'alt', at, priority, replicator, alternatives: components };
}

/** alternative = { specification } ( alternation | [boolean '&'] (input | SKIP)  process ) */
function parseAlternative(cursor: Cursor, indent: number): Alternative {
  const specifications = parseSpecifications(cursor, indent, 'an alternative');
  const at = cursor.token;
  if (cursor.at('ALT') || cursor.at('PRI')) {
    return { kind: 'nested', at, specifications, alternation: parseAlternation(cursor, indent) };
  }
  let condition: Expression | undefined;
  let channel = cursor.at('SKIP') ? undefined : parseExpression(cursor);
  if (channel && cursor.accept('&')) {
    condition = channel;
    channel = cursor.at('SKIP') ? undefined : parseOperand(cursor);
  }
  const guard = { kind: 'guarded', at, specifications, condition } as const;
  if (!channel) {
    cursor.next();
    cursor.endLine();
    return { ...guard, body: parseBody(cursor, indent) };
  }
  if (cursor.at('!')) fail(cursor.token, 'an output cannot be a guard of an ALT');
  const hasVariants = cursor.peek(1).kind === 'CASE' && cursor.peek(2).kind === 'newline';
  const input = parseInput(cursor, indent, channel);
  return { ...guard, input, body: hasVariants ? undefined : parseBody(cursor, indent) };
}
