/** Input, output and ALT. Each item of a protocol is a message of its own, as INMOS had it. */
import type * as IR from '../../ir/index.js';
import { ir } from '../../ir/index.js';
import { show } from '../elements.js';
import type { Alternative, Expression, Input, Item, ProcessOf } from '../tree.js';
import type { ProtocolItem, Type } from '../types.js';
import { fixedBytesOf } from '../types.js';
import {
  assign,
  bytesIn,
  inMemory,
  isScalar,
  locate,
  locateAs,
  locateMemory,
  memoryAt,
  plusOne,
  read,
} from './elements.js';
import { lowerScalar } from './expressions.js';
import type { Lowering, Memory } from './lowering.js';
import { constantOf, memoryTypeOf } from './lowering.js';
import { lowerProcess, lowerReplicator, lowerSwitch } from './processes.js';
import { lowerUnder } from './specifications.js';

/** One end of a channel, for the length of one communication. */
class Transfer {
  private readonly channel: IR.Expression;
  private readonly waitsOn: string;

  constructor(
    private readonly lowering: Lowering,
    private readonly direction: 'input' | 'output',
    private readonly source: Expression,
    isOneMessage: boolean,
  ) {
    const channel = lowerScalar(lowering, source);
    this.channel = isOneMessage || source.kind === 'name' ? channel : lowering.pin(channel);
    this.waitsOn = show(source);
  }

  sendValue(as: IR.MemoryType, value: IR.Expression): void {
    this.lowering.emit({
      kind: 'outputValue',
      channel: this.channel,
      as,
      value,
      waitsOn: this.waitsOn,
    });
  }

  /** The hardware cannot carry a message of no bytes, so both ends leave it out. */
  block(address: IR.Expression, size: IR.Expression): void {
    const { lowering, direction, channel, waitsOn } = this;
    const bytes = lowering.share(size);
    const statement: IR.Statement = { kind: direction, channel, address, bytes, waitsOn };
    if (constantOf(bytes) === undefined) lowering.emit(ir.when(bytes, [statement]));
    else if (constantOf(bytes) !== 0) lowering.emit(statement);
  }

  /** `declared` is what the protocol has for these items, where that can differ in its lengths. */
  items(items: readonly Item[], declared: readonly ProtocolItem[] = []): void {
    items.forEach(({ count, value }, index) => {
      const type = declared.at(index)?.type ?? value.type;
      if (count) return this.counted(count, value, type);
      if (this.direction === 'output' && isScalar(type)) {
        return this.sendValue(memoryTypeOf(type), lowerScalar(this.lowering, value));
      }
      const { address, lengths } = locateAs(this.lowering, value, type);
      this.block(address, bytesIn(type, lengths));
    });
  }

  private counted(count: Expression, array: Expression, type: Type): void {
    const { lowering } = this;
    let length: IR.Expression;
    if (this.direction === 'output') {
      length = lowering.share(lowerScalar(lowering, count));
    } else {
      const place = locate(lowering, count);
      this.block(inMemory(lowering, place).address, ir.int(fixedBytesOf(count.type)));
      length = read(place, count.type);
    }
    const { address, lengths } = locateAs(lowering, array, type);
    const word = length.type === 'i64' ? ir.convert('i32', length, { checked: true }) : length;
    const message = `the count is out of range for ${show(array)} in a message on ${show(this.source)}`;
    const elements = lowering.share(lowering.below(word, plusOne(lengths[0]), message));
    if (this.direction === 'output') this.sendValue(memoryTypeOf(count.type), length);
    this.block(address, bytesIn(type, [elements, ...lengths.slice(1)]));
  }
}

function declaredItems({ type }: Expression): readonly ProtocolItem[] {
  if (type.kind !== 'channel') return [];
  const { protocol } = type;
  if (protocol.kind === 'simple') return [protocol.item];
  return protocol.kind === 'sequential' ? protocol.items : [];
}

function isOneMessage(items: readonly Item[]): boolean {
  return items.length === 1 && !items[0].count;
}

function portOf(lowering: Lowering, port: Expression, value: Expression): Memory {
  const { address } = locateMemory(lowering, port);
  const type = port.type.kind === 'port' ? port.type.element : value.type;
  return memoryAt(address, type);
}

export function lowerOutput(
  lowering: Lowering,
  { channel, tag, items }: ProcessOf<'output'>,
): void {
  if (channel.type.kind === 'port') {
    const [{ value }] = items;
    return assign(lowering, value.type, portOf(lowering, channel, value), locate(lowering, value));
  }
  const transfer = new Transfer(
    lowering,
    'output',
    channel,
    tag ? items.length === 0 : isOneMessage(items),
  );
  if (tag) transfer.sendValue('u8', ir.int(tag.value));
  transfer.items(items, tag?.items ?? declaredItems(channel));
}

export function lowerInput(lowering: Lowering, input: Input): void {
  const { channel } = input;
  switch (input.kind) {
    case 'readTimer': {
      const now = { kind: 'value', value: ir.intrinsic('timer') } as const;
      return assign(lowering, input.target.type, locate(lowering, input.target), now);
    }
    case 'delay':
      return lowering.emit({
        kind: 'delay',
        time: lowerScalar(lowering, input.time),
        waitsOn: show(channel),
      });
    case 'caseInput':
      return lowerCaseInput(lowering, input);
    case 'input': {
      const { items } = input;
      if (channel.type.kind !== 'port') {
        return new Transfer(lowering, 'input', channel, isOneMessage(items)).items(
          items,
          declaredItems(channel),
        );
      }
      const [{ value }] = items;
      return assign(
        lowering,
        value.type,
        locate(lowering, value),
        portOf(lowering, channel, value),
      );
    }
  }
}

function lowerCaseInput(lowering: Lowering, { channel, variants }: ProcessOf<'caseInput'>): void {
  const transfer = new Transfer(lowering, 'input', channel, false);
  const received = lowering.local('tag', 'u8');
  const isTyped = channel.type.kind === 'channel' && channel.type.protocol.kind === 'variant';
  transfer.block(ir.addressOf(received), ir.int(1));
  const branches = variants.map(({ at, tag, specifications, items, body }) => ({
    values: [tag.value],
    specifications,
    lower: (): void => {
      const statements = lowering.statements(() => transfer.items(items, isTyped ? tag.items : []));
      for (const statement of statements) lowering.emit(ir.located(at, statement));
      lowerProcess(lowering, body);
    },
  }));
  lowerSwitch(
    lowering,
    ir.get(received),
    branches,
    `the tag that came on ${show(channel)} has no variant here`,
  );
}

function guardNames(alt: ProcessOf<'alt'>): string[] {
  return alt.alternatives.flatMap((alternative) => {
    if (alternative.kind === 'nested') return guardNames(alternative.alternation);
    return alternative.input ? [show(alternative.input.channel)] : [];
  });
}

/** The chip takes the first ready guard, so that every ALT acts as a PRI ALT. */
export function lowerAlternation(lowering: Lowering, alt: ProcessOf<'alt'>): void {
  if (alt.alternatives.length === 0)
    return lowering.emit(ir.halt('an ALT with no alternatives acts as STOP'));
  const alternatives = lowerAlternatives(lowering, alt);
  lowering.emit({
    kind: 'alt',
    alternatives,
    waitsOn: [...new Set(guardNames(alt))].join(', '),
  });
}

function lowerAlternatives(lowering: Lowering, alt: ProcessOf<'alt'>): IR.Alternative[] {
  const loop = alt.replicator && lowerReplicator(lowering, alt.replicator);
  const alternatives = alt.alternatives.flatMap((alternative) =>
    lowerPrepared(lowering, alternative),
  );
  return loop ? [{ kind: 'replicated', ...loop, alternatives }] : alternatives;
}

/** The names that an alternative specifies live in the block around the whole ALT. */
function lowerPrepared(lowering: Lowering, alternative: Alternative): IR.Alternative[] {
  let alternatives: IR.Alternative[] = [];
  const {
    locals,
    routines,
    body: setup,
  } = lowering.collect(() => {
    alternatives = lowerUnder(lowering, alternative.specifications, () =>
      alternative.kind === 'nested'
        ? lowerAlternatives(lowering, alternative.alternation)
        : [lowerGuarded(lowering, alternative)],
    );
  });
  for (const local of locals) lowering.block.locals.push(local);
  for (const routine of routines) lowering.block.routines.push(routine);
  return setup.length === 0 ? alternatives : [{ kind: 'prepared', setup, alternatives }];
}

function lowerGuarded(
  lowering: Lowering,
  alternative: Alternative & { kind: 'guarded' },
): IR.Alternative {
  const { at, input } = alternative;
  let guard: IR.Guard = { kind: 'skip' };
  if (input?.kind === 'delay') guard = { kind: 'timer', after: lowerScalar(lowering, input.time) };
  else if (input && input.kind !== 'readTimer')
    guard = { kind: 'channel', channel: lowerScalar(lowering, input.channel) };
  const condition = alternative.condition && lowerScalar(lowering, alternative.condition);
  const body = lowering.statements(() => {
    if (input && input.kind !== 'delay') lowerProcess(lowering, input);
    lowerProcess(lowering, alternative.body);
  });
  return { kind: 'guarded', at, condition, guard, body };
}
