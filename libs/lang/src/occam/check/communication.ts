/** Input, output and ALT, checked against the protocol of each channel. */
import { numberOf } from '../constants/fold.js';
import { rootOf, show } from '../elements.js';
import type { Token } from '../lexer/token.js';
import { fail, plural } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { Alternative, Expression, Input, Item, Process, ProcessOf, Variant } from '../tree.js';
import type { Direction, Protocol, ProtocolItem, Tag } from '../types.js';
import {
  INT,
  asArray,
  describeItem,
  describeProtocol,
  describeType,
  isData,
  isInteger,
} from '../types.js';
import type { Checker } from './checker.js';
import { checkTarget } from './elements.js';
import { checkAs, checkCondition, checkExpression } from './expressions.js';
import { checkProcess, checkReplicated } from './processes.js';
import { checkUnder } from './specifications.js';
import { requireType } from './types.js';

export function requireDirection(channel: Expression, direction: Direction): void {
  const root = rootOf(channel);
  if (root?.direction && root.direction !== direction) {
    fail(
      channel.at,
      `'${root.name}' is marked for ${root.direction}, so it cannot be used for ${direction}`,
    );
  }
}

function protocolOf(channel: Expression, direction: Direction): Protocol {
  const { type } = channel;
  if (type.kind === 'port') return { kind: 'simple', item: { type: type.element } };
  if (type.kind !== 'channel') {
    fail(channel.at, `${direction} needs a channel, but this is ${describeType(type)}`);
  }
  requireDirection(channel, direction);
  return type.protocol;
}

/** `wanted` is absent on a CHAN OF ANY. */
function checkItem(
  checker: Checker,
  written: syntax.Item,
  wanted: ProtocolItem | undefined,
  direction: Direction,
): Item {
  const check = (node: syntax.Expression, type?: ProtocolItem['type']): Expression => {
    const value =
      direction === 'input' ? checkTarget(checker, node) : checkExpression(checker, node, type);
    if (type) return requireType(value, type, 'this item of the protocol');
    return isData(value.type)
      ? value
      : fail(value.at, `${describeType(value.type)} cannot be sent`);
  };
  if (wanted && Boolean(wanted.count) !== Boolean(written.count)) {
    const form = wanted.count ? 'so write count::array' : "so it takes no '::'";
    fail(written.value.at, `this item of the protocol is ${describeItem(wanted)}, ${form}`);
  }
  if (!written.count) return { value: check(written.value, wanted?.type) };
  const count = check(written.count, wanted?.count);
  if (!isInteger(count.type)) fail(count.at, 'the count of an array must be an integer or a BYTE');
  const value = check(written.value, wanted?.type);
  const { length } = asArray(value.type) ?? fail(value.at, "expected an array after '::'");
  const known = numberOf(count);
  if (known !== undefined && (known < 0 || known > (length ?? Infinity))) {
    fail(count.at, `the count ${known} is out of range for ${describeType(value.type)}`);
  }
  return { count, value };
}

interface Message {
  readonly at: Token;
  readonly direction: Direction;
  /** Names the protocol or the tag, for messages. */
  readonly subject: string;
  readonly wanted?: readonly ProtocolItem[];
}

function checkItems(checker: Checker, written: readonly syntax.Item[], message: Message): Item[] {
  const { at, direction, subject, wanted } = message;
  if (wanted && wanted.length !== written.length) {
    const list = wanted.length > 0 ? ` (${wanted.map(describeItem).join('; ')})` : '';
    fail(
      at,
      `${subject} has ${plural(wanted.length, 'item')}${list}, but this ${direction} has ${written.length}`,
    );
  }
  return written.map((item, index) => checkItem(checker, item, wanted?.[index], direction));
}

function plainMessage(at: Token, protocol: Protocol, direction: Direction): Message {
  const subject = `the protocol ${describeProtocol(protocol)}`;
  if (protocol.kind === 'variant') fail(at, `${subject} has variants, so input needs '? CASE'`);
  if (protocol.kind === 'any') return { at, direction, subject };
  return {
    at,
    direction,
    subject,
    wanted: protocol.kind === 'simple' ? [protocol.item] : protocol.items,
  };
}

function findTag(checker: Checker, protocol: Protocol, name: Token): Tag {
  if (protocol.kind === 'variant') {
    const known = [...protocol.tags.keys()].join(', ');
    return (
      protocol.tags.get(name.text) ??
      fail(name, `expected a tag of ${protocol.name} (${known}), found '${name.text}'`)
    );
  }
  const entity = checker.lookup(name);
  return entity.kind === 'tag' ? entity.tag : fail(name, `'${name.text}' is not a tag`);
}

function taggedMessage(at: Token, tag: Tag, protocol: Protocol, direction: Direction): Message {
  const wanted = protocol.kind === 'any' ? undefined : tag.items;
  return { at, direction, subject: `the tag '${tag.name}'`, wanted };
}

export function checkOutput(checker: Checker, written: syntax.ProcessOf<'output'>): Process {
  const { at } = written;
  const channel = checkExpression(checker, written.channel);
  const protocol = protocolOf(channel, 'output');
  if (protocol.kind !== 'variant') {
    const items = checkItems(checker, written.items, plainMessage(at, protocol, 'output'));
    return { kind: 'output', at, channel, items };
  }
  const [{ count, value }, ...rest] = written.items;
  if (count || value.kind !== 'name') fail(value.at, `expected a tag of ${protocol.name}`);
  const tag = findTag(checker, protocol, value.at);
  const items = checkItems(checker, rest, taggedMessage(value.at, tag, protocol, 'output'));
  return { kind: 'output', at, channel, tag, items };
}

export function checkInput(checker: Checker, written: syntax.Input): Input {
  const { at } = written;
  const channel = checkExpression(checker, written.channel);
  if (channel.type.kind === 'timer') return checkTimerInput(checker, written, channel);
  if (written.kind === 'delay')
    fail(at, `'? AFTER' needs a TIMER, but this is ${describeType(channel.type)}`);
  const protocol = protocolOf(channel, 'input');
  if (written.kind === 'input') {
    const items = checkItems(checker, written.items, plainMessage(at, protocol, 'input'));
    return { kind: 'input', at, channel, items };
  }
  if (protocol.kind !== 'variant' && protocol.kind !== 'any') {
    fail(
      at,
      `'? CASE' needs a variant protocol, but '${show(channel)}' carries ${describeProtocol(protocol)}`,
    );
  }
  const seen = new Set<number>();
  const variants = checker.problems.attemptEach(written.variants, (variant) => {
    const checked = checkVariant(checker, variant, protocol);
    if (seen.has(checked.tag.value))
      fail(variant.tag, `the tag '${checked.tag.name}' has a variant already`);
    seen.add(checked.tag.value);
    return checked;
  });
  return { kind: 'caseInput', at, channel, variants };
}

function checkTimerInput(checker: Checker, written: syntax.Input, channel: Expression): Input {
  const { at } = written;
  if (written.kind === 'delay') {
    return { kind: 'delay', at, channel, time: checkAs(checker, written.time, INT, 'a time') };
  }
  if (written.kind !== 'input' || written.items.length > 1 || written.items[0].count) {
    fail(at, 'a TIMER gives one INT');
  }
  const target = requireType(checkTarget(checker, written.items[0].value), INT, 'a time');
  return { kind: 'readTimer', at, channel, target };
}

function checkVariant(checker: Checker, written: syntax.Variant, protocol: Protocol): Variant {
  const at = written.tag;
  return checkUnder(checker, written.specifications, (specifications) => {
    const body: Process = written.body ? checkProcess(checker, written.body) : { kind: 'skip', at };
    const tag = findTag(checker, protocol, at);
    const items = checkItems(checker, written.items, taggedMessage(at, tag, protocol, 'input'));
    return { at, specifications, tag, items, body };
  });
}

export function checkAlternation(
  checker: Checker,
  written: syntax.ProcessOf<'alt'>,
): ProcessOf<'alt'> {
  const { at, priority } = written;
  return checkReplicated(checker, written.replicator, (replicator) => {
    const alternatives = checker.problems.attemptEach(written.alternatives, (alternative) =>
      checkAlternative(checker, alternative),
    );
    return { kind: 'alt', at, priority, replicator, alternatives };
  });
}

function checkAlternative(checker: Checker, written: syntax.Alternative): Alternative {
  const { at } = written;
  return checkUnder(checker, written.specifications, (specifications) => {
    if (written.kind === 'nested') {
      const alternation = checkAlternation(checker, written.alternation);
      return { kind: 'nested', at, specifications, alternation };
    }
    const guard = checker.problems.attempt(() => checkGuard(checker, written));
    const body: Process = written.body ? checkProcess(checker, written.body) : { kind: 'skip', at };
    return { kind: 'guarded', at, specifications, ...guard, body };
  });
}

function checkGuard(
  checker: Checker,
  written: syntax.Alternative & { kind: 'guarded' },
): { condition?: Expression; input?: Input } {
  const condition = written.condition && checkCondition(checker, written.condition);
  const input = written.input && checkInput(checker, written.input);
  if (input?.channel.type.kind === 'port') fail(input.at, 'a PORT cannot be a guard of an ALT');
  return { condition, input };
}
