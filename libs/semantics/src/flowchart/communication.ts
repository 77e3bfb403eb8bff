/** Input and output. A tag, a count and each item of a protocol are messages of their own. */
import type { occam } from '#lang';
import { channelOf, decideWord, evaluate } from '../evaluation/expressions.js';
import { rangeFault } from '../evaluation/operators.js';
import { bytesAt, locate, locateAs } from '../evaluation/places.js';
import { show } from '../listings/text.js';
import { BYTE, WORD_BYTES, arrayOf, fixedBytesOf, underlying } from '../occam.js';
import type { Builder } from './builder.js';
import type { Message, Word } from './nodes.js';
import { generate, select, unsupported } from './processes.js';
import type { Option } from './processes.js';
import { under } from './specifications.js';

type Site = Pick<occam.Input, 'at' | 'channel'>;
type Payload = Pick<Message, 'address' | 'bytes' | 'type' | 'tags'>;

function protocolOf({ type }: occam.Expression): occam.Protocol {
  return type.kind === 'channel' ? type.protocol : { kind: 'any' };
}

function declaredItems(channel: occam.Expression, tag?: occam.Tag): readonly occam.ProtocolItem[] {
  const protocol = protocolOf(channel);
  switch (protocol.kind) {
    case 'simple':
      return [protocol.item];
    case 'sequential':
      return protocol.items;
    case 'variant':
      return tag?.items ?? [];
    case 'any':
      return [];
  }
}

/** One end of a channel, for the length of one input or output. */
class Transfer {
  private readonly channel: Word;
  private isFirst = true;

  constructor(
    private readonly builder: Builder,
    private readonly kind: 'inp' | 'out',
    private readonly site: Site,
  ) {
    const { store } = builder;
    if (site.channel.kind === 'name') {
      this.channel = channelOf(builder, site.channel);
      return;
    }
    // An item that is input may change a subscript of the channel.
    const held = builder.frame.allocate(WORD_BYTES);
    const channel = builder.tidy(() => channelOf(builder, site.channel));
    builder.emit(site.at, { kind: 'ass', act: (env) => store.setWord(env + held, channel(env)) });
    this.channel = (env) => store.word(env + held);
  }

  tag(address: Word, tags: readonly occam.Tag[], text: string): void {
    this.message({ address, bytes: () => 1, type: BYTE, tags }, () => text);
  }

  items(items: readonly occam.Item[], tag?: occam.Tag): void {
    const declared = declaredItems(this.site.channel, tag);
    items.forEach(({ count, value }, index) => {
      const type = declared.at(index)?.type ?? value.type;
      if (count) return this.counted(count, value, type);
      const place = locateAs(this.builder, value, type);
      const bytes = bytesAt(place, value.type);
      this.message({ address: place.address, bytes, type: value.type }, () => show(value));
    });
  }

  private counted(count: occam.Expression, array: occam.Expression, type: occam.Type): void {
    const { builder, site } = this;
    const counter = locate(builder, count);
    const elements = decideWord(builder, count);
    const place = locateAs(builder, array, type);
    const structure = underlying(array.type);
    const open = arrayOf(structure.kind === 'array' ? structure.element : structure);
    const outOfRange = rangeFault(builder, site.at);
    const address: Word = (env) => {
      const [start, many] = [place.address(env), elements(env)];
      if (many < 0 || many > place.lengths[0](env)) {
        outOfRange(`the count ${many} is out of range for ${show(array)}`);
      }
      return start;
    };
    // The sender knows that a count is wrong before it sends anything.
    const checkedCounter: Word = (env) => {
      address(env);
      return counter.address(env);
    };
    const countBytes = fixedBytesOf(count.type);
    this.message(
      {
        address: this.kind === 'out' ? checkedCounter : counter.address,
        bytes: () => countBytes,
        type: count.type,
      },
      () => show(count),
    );
    const bytes = bytesAt({ lengths: [elements, ...place.lengths.slice(1)] }, open);
    this.message({ address, bytes, type: open }, () => `[${show(array)} FOR ${show(count)}]`);
  }

  private message(payload: Payload, item: () => string): void {
    const { kind, site, channel, isFirst } = this;
    const { address, bytes, type, tags } = payload;
    const message: Message = { channel, address, bytes, type, tags, source: site.channel, isFirst };
    const text = (): string => `${show(site.channel)} ${kind === 'inp' ? '?' : '!'} ${item()}`;
    this.builder.emit(site.at, { kind, message }, text);
    this.isFirst = false;
  }
}

function transfer(
  builder: Builder,
  kind: 'inp' | 'out',
  site: Site,
  use: (transfer: Transfer) => void,
): void {
  if (site.channel.type.kind === 'port') return unsupported(builder, site, 'a PORT');
  builder.scope(site.at, () => {
    use(new Transfer(builder, kind, site));
    return 0;
  });
}

export function generateOutput(builder: Builder, output: occam.ProcessOf<'output'>): void {
  const { tag, items } = output;
  transfer(builder, 'out', output, (end) => {
    if (tag) {
      const address = builder.constant(Uint8Array.of(tag.value));
      end.tag(() => address, [tag], tag.name);
    }
    end.items(items, tag);
  });
}

function caseInput(builder: Builder, input: occam.ProcessOf<'caseInput'>, end: Transfer): void {
  const { store } = builder;
  const { channel, variants } = input;
  const protocol = protocolOf(channel);
  const tags =
    protocol.kind === 'variant' ? [...protocol.tags.values()] : variants.map(({ tag }) => tag);
  const received = builder.frame.allocate(1);
  end.tag((env) => env + received, tags, 'CASE');
  const options = variants.map(({ at, tag, specifications, items, body }): Option => ({
    values: [tag.value],
    label: tag.name,
    generate: () =>
      under(builder, at, specifications, () => {
        end.items(items, tag);
        generate(builder, body);
      }),
  }));
  const selector = { value: (env: number) => store.data[env + received], text: () => 'tag' };
  select(builder, input, selector, options, `the tag on ${show(channel)} has no variant here`);
}

export function generateInput(builder: Builder, input: occam.Input): void {
  const { at, channel } = input;
  switch (input.kind) {
    case 'input':
      return transfer(builder, 'inp', input, (end) => end.items(input.items));
    case 'caseInput':
      return transfer(builder, 'inp', input, (end) => caseInput(builder, input, end));
    case 'readTimer': {
      const target = builder.tidy(() => locate(builder, input.target).address);
      builder.emit(at, { kind: 'time', target }, () => `${show(channel)} ? ${show(input.target)}`);
      return;
    }
    case 'delay': {
      const time = builder.tidy(() => evaluate(builder, input.time) as Word);
      const text = (): string => `${show(channel)} ? AFTER ${show(input.time)}`;
      builder.emit(at, { kind: 'delay', time }, text);
    }
  }
}
