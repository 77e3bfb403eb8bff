/** Declarations, abbreviations and allocations. */
import type { SourcePosition } from '#isa';
import type { occam } from '#lang';
import { decideWord, fill } from '../evaluation/expressions.js';
import { rangeFault } from '../evaluation/operators.js';
import { bytesAt, locate, locateAs } from '../evaluation/places.js';
import type { Place } from '../evaluation/places.js';
import { refuse } from '../faults.js';
import { show } from '../listings/text.js';
import {
  WORD_BYTES,
  alignmentOf,
  dimensionsOf,
  fixedBytesOf,
  holds,
  innermost,
  primitiveOf,
  rootOf,
} from '../occam.js';
import type { Binding, Builder } from './builder.js';
import { inTurn } from './builder.js';
import type { Action, Word } from './nodes.js';

/** Gives a name its meaning. `home` is the environment that holds the name. */
type Bind = (env: number, home: number) => void;

interface Step {
  readonly kind: 'decl_var' | 'decl_chan' | 'decl_abbr';
  readonly act: Action;
  readonly text?: () => string;
}

const NOTHING: Action = () => undefined;

/** A VAL scalar is copied, and so is a channel's address. Any other name is a reference. */
function isCopy({ type, isValue }: occam.Variable): boolean {
  return type.kind === 'channel' || (isValue && primitiveOf(type) !== undefined);
}

function describesHardware(type: occam.Type): boolean {
  return ['node', 'arc', 'edge'].includes(innermost(type).kind);
}

function bindName(
  builder: Builder,
  name: occam.Variable,
  bytes: number,
  isReference = false,
): Binding {
  const { frame } = builder;
  const binding = { frame, offset: frame.allocate(bytes), isReference };
  builder.bindings.set(name, binding);
  return binding;
}

/** For a formal parameter, an abbreviation or a replicator's index. */
export function allocateName(builder: Builder, variable: occam.Variable): Binding {
  if (variable.shared) builder.world.assume(variable.at, `the SHARED name '${variable.name}'`);
  if (isCopy(variable)) return bindName(builder, variable, fixedBytesOf(variable.type));
  const open = dimensionsOf(variable.type).filter((length) => length === undefined);
  return bindName(builder, variable, (1 + open.length) * WORD_BYTES, true);
}

function refer(builder: Builder, type: occam.Type, { offset }: Binding, place: Place): Bind {
  const { store } = builder;
  const declared = dimensionsOf(type);
  const words = [place.address, ...place.lengths.filter((_, at) => declared[at] === undefined)];
  return (env, home) => {
    for (let index = 0; index < words.length; index++) {
      store.setWord(home + offset + index * WORD_BYTES, words[index](env));
    }
  };
}

export function abbreviate(
  builder: Builder,
  { type }: occam.Variable,
  binding: Binding,
  value: occam.Expression,
): Bind {
  if (binding.isReference) return refer(builder, type, binding, locateAs(builder, value, type));
  const put = fill(builder, value, type);
  return (env, home) => put(env, home + binding.offset);
}

/** The same bytes under another type, with the length of its open dimension worked out. */
function reshaped(builder: Builder, retyping: occam.SpecificationOf<'retyping'>): Place {
  const { at, variable, value } = retyping;
  const source = locate(builder, value);
  const total = bytesAt(source, value.type);
  const stated = dimensionsOf(variable.type).map((known, dimension): Word | undefined => {
    const length = retyping.lengths.at(dimension);
    return known === undefined ? length && decideWord(builder, length) : (): number => known;
  });
  const unit = bytesAt({ lengths: stated.filter((length) => length !== undefined) }, variable.type);
  const alignment = isCopy(variable) ? 1 : alignmentOf(variable.type);
  const isOpen = stated.includes(undefined);
  const outOfRange = rangeFault(builder, at);
  const address: Word = (env) => {
    const start = source.address(env);
    const isNegative = stated.some((length) => length && length(env) < 0);
    if (isNegative || (isOpen ? total(env) % unit(env) !== 0 : total(env) !== unit(env))) {
      outOfRange(`the size of '${variable.name}' differs from that of what it retypes`);
    }
    if (start % alignment !== 0) outOfRange(`'${variable.name}' is not aligned for its type`);
    return start;
  };
  const open: Word = (env) => total(env) / unit(env);
  return { address, lengths: stated.map((length) => length ?? open) };
}

function retype(builder: Builder, retyping: occam.SpecificationOf<'retyping'>): Bind {
  const { at, variable, value } = retyping;
  const binding = allocateName(builder, variable);
  if (holds(variable.type, 'channel') !== holds(value.type, 'channel')) {
    return () => refuse(at, 'RETYPES between channels and data');
  }
  const place = reshaped(builder, retyping);
  if (binding.isReference) return refer(builder, variable.type, binding, place);
  const { store } = builder;
  const bytes = fixedBytesOf(variable.type);
  return (env, home) => store.copy(home + binding.offset, place.address(env), bytes);
}

/** The name of channel `index` of a variable, such as `grid[2][3]`. */
export function channelName({ name, type }: occam.Variable, index: number): string {
  let [rest, subscripts] = [index, ''];
  for (const length of dimensionsOf(type).toReversed()) {
    subscripts = `[${rest % (length ?? 1)}]${subscripts}`;
    rest = Math.floor(rest / (length ?? 1));
  }
  return name + subscripts;
}

/** The name holds the address of each channel. A channel is one word: the paper's `agent`. */
function declareChannels(builder: Builder, variable: occam.Variable): Action {
  const { store, world } = builder;
  const bytes = fixedBytesOf(variable.type);
  const { offset } = bindName(builder, variable, bytes);
  const agents = builder.frame.allocate(bytes);
  return (env) => {
    for (let at = 0; at < bytes; at += WORD_BYTES) {
      store.setWord(env + offset + at, env + agents + at);
      world.channelNames?.set(env + agents + at, channelName(variable, at / WORD_BYTES));
    }
  };
}

function declare(builder: Builder, variable: occam.Variable): Step | undefined {
  const { at, name, type } = variable;
  if (holds(type, 'timer') || describesHardware(type)) return undefined;
  if (variable.shared) builder.world.assume(at, `the SHARED name '${name}'`);
  if (holds(type, 'channel')) {
    const act = declareChannels(builder, variable);
    return { kind: 'decl_chan', act, text: () => `decl_chan(${name})` };
  }
  bindName(builder, variable, fixedBytesOf(type));
  return { kind: 'decl_var', act: NOTHING, text: () => `decl_var(${name})` };
}

function isConfigured(builder: Builder, element: occam.Expression): boolean {
  const root = rootOf(element);
  if (!root) return builder.configuredChannels.size > 0;
  return root.definition
    ? isConfigured(builder, root.definition)
    : builder.configuredChannels.has(root);
}

/** Only a channel's place matters, and only if it is on a link. */
function place(builder: Builder, allocation: occam.SpecificationOf<'placeAt'>): Step | undefined {
  const { store, world, surroundings } = builder;
  const { at, target } = allocation;
  if (!holds(target.type, 'channel')) {
    world.assume(at, `what else is at the address of '${rootOf(target)?.name}'`);
    return undefined;
  }
  if (isConfigured(builder, target)) return undefined;
  const channels = locate(builder, target);
  const size = bytesAt(channels, target.type);
  const first = decideWord(builder, allocation.address);
  const act: Action = (env) => {
    const start = channels.address(env);
    for (let index = 0; index < size(env) / WORD_BYTES; index++) {
      const channel = surroundings.hardwareChannel(world.processor, first(env) + index);
      if (channel !== undefined) store.setWord(start + index * WORD_BYTES, channel);
    }
  };
  const text = (): string => `PLACE ${show(target)} AT ${show(allocation.address)}`;
  return { kind: 'decl_abbr', act, text };
}

function stepOf(builder: Builder, specification: occam.Specification): Step | undefined {
  switch (specification.kind) {
    case 'declaration':
      return declare(builder, specification.variable);
    case 'abbreviation':
    case 'retyping': {
      const { variable, value } = specification;
      if (describesHardware(variable.type)) return undefined;
      const check = overlapCheck(builder, specification) ?? NOTHING;
      const bind =
        specification.kind === 'retyping'
          ? retype(builder, specification)
          : abbreviate(builder, variable, allocateName(builder, variable), value);
      const act: Action = (env) => {
        check(env);
        bind(env, env);
      };
      return { kind: 'decl_abbr', act, text: () => `decl_abbr(${variable.name}, ${show(value)})` };
    }
    case 'routine':
      if (specification.routine.hasFreeVariables) {
        builder.homes.set(specification.routine, builder.frame);
        builder.callees.delete(specification.routine);
      }
      return undefined;
    case 'placeAt':
      return place(builder, specification);
    default:
      return undefined;
  }
}

/** Adds a node for each specification that has an effect, and tells how many names they bind. */
export function specify(builder: Builder, specifications: readonly occam.Specification[]): number {
  let names = 0;
  for (const specification of specifications) {
    const step = stepOf(builder, specification);
    if (!step) continue;
    builder.emit(specification.at, { kind: step.kind, act: step.act }, step.text);
    if ('variable' in specification) names++;
  }
  return names;
}

/** The same as one action, for the specifications among the guards of an ALT. */
export function specifyAtOnce(
  builder: Builder,
  specifications: readonly occam.Specification[],
): Action {
  return inTurn(specifications.flatMap((entry) => stepOf(builder, entry)?.act ?? []));
}

export function under(
  builder: Builder,
  at: SourcePosition,
  specifications: readonly occam.Specification[],
  subject: () => void,
): void {
  builder.scope(at, () => {
    const names = specify(builder, specifications);
    subject();
    return names;
  });
}

function overlapCheck(
  builder: Builder,
  site: occam.Process | occam.Specification,
): Action | undefined {
  const pairs = builder.program.overlapChecks.get(site);
  if (!pairs || /[UK]/.test(builder.options)) return undefined;
  const outOfRange = rangeFault(builder, site.at);
  const extentOf = (element: occam.Expression): ((env: number) => [number, number]) => {
    const where = locate(builder, element);
    const bytes = bytesAt(where, element.type);
    return (env) => {
      const start = where.address(env);
      return [start, start + bytes(env)];
    };
  };
  const apart = ([a, b]: readonly occam.Expression[]): Action => {
    const [first, second] = [extentOf(a), extentOf(b)];
    return (env) => {
      const [[start, end], [otherStart, otherEnd]] = [first(env), second(env)];
      if (Math.max(start, otherStart) < Math.min(end, otherEnd)) {
        outOfRange(`${show(a)} and ${show(b)} overlap`);
      }
    };
  };
  return builder.tidy(() => inTurn(pairs.map(apart)));
}

/** The part of the alias rules that depends on the values of subscripts. */
export function checkOverlaps(builder: Builder, site: occam.Process): void {
  const act = overlapCheck(builder, site);
  if (act) builder.emit(site.at, { kind: 'ass', act });
}
