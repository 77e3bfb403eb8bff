/** ALT: a node that announces the guards, one that selects among them, and their processes. */
import type { occam } from '#lang';
import { channelOf, decideWord, evaluate } from '../evaluation/expressions.js';
import { show, showGuard } from '../listings/text.js';
import type { Builder } from './builder.js';
import type { Guard, GuardKind, Guards, Word } from './nodes.js';
import { counterOf, generate, stop } from './processes.js';
import { specifyAtOnce } from './specifications.js';

type Alternation = occam.ProcessOf<'alt'>;
type Guarded = occam.Alternative & { kind: 'guarded' };

/** The guards that have been found so far. */
interface Found {
  readonly alternatives: Guarded[];
  readonly labels: (() => string)[];
  names: number;
}

function kindOf({ input }: Guarded): GuardKind {
  if (!input || input.kind === 'readTimer') return 'skip';
  return input.kind === 'delay' ? 'time' : 'channel';
}

function operandOf(builder: Builder, { input }: Guarded): Word {
  if (!input || input.kind === 'readTimer') return () => 0;
  if (input.kind === 'delay') return evaluate(builder, input.time) as Word;
  return channelOf(builder, input.channel);
}

function guarded(builder: Builder, alternative: Guarded, found: Found, yields: boolean): Guards {
  const { at, condition } = alternative;
  const text = (): string => showGuard(alternative);
  const guard: Guard = {
    kind: kindOf(alternative),
    at,
    text,
    edge: found.alternatives.length,
    yields,
  };
  found.alternatives.push(alternative);
  found.labels.push(text);
  const holds = condition && builder.tidy(() => decideWord(builder, condition));
  const operand = builder.tidy(() => operandOf(builder, alternative));
  return (env, visit) => holds?.(env) !== 0 && visit(guard, operand(env));
}

/** Priority counts only where this ALT and all those around it have it. */
function guardsOf(
  builder: Builder,
  alt: Alternation,
  found: Found,
  outerPriority: boolean,
): Guards {
  const { replicator } = alt;
  const yields = outerPriority && alt.priority;
  const counter = replicator && counterOf(builder, replicator);
  const first = found.labels.length;
  const parts = alt.alternatives.map((alternative) => {
    const prepare = specifyAtOnce(builder, alternative.specifications);
    found.names += alternative.specifications.filter((entry) => 'variable' in entry).length;
    const guards =
      alternative.kind === 'nested'
        ? guardsOf(builder, alternative.alternation, found, yields)
        : guarded(builder, alternative, found, yields);
    return { prepare, guards };
  });
  const once: Guards = (env, visit) => {
    for (const { prepare, guards } of parts) {
      prepare(env);
      if (guards(env, visit)) return true;
    }
    return false;
  };
  if (!replicator || !counter) return once;
  const { index, base, count } = replicator;
  found.names++;
  found.labels.slice(first).forEach((label, place) => {
    found.labels[first + place] = () =>
      `${index.name} = ${show(base)} FOR ${show(count)}: ${label()}`;
  });
  return (env, visit) => {
    for (counter.start(env); counter.goesOn(env) !== 0; counter.advance(env)) {
      if (once(env, visit)) return true;
    }
    return false;
  };
}

export function generateAlternation(builder: Builder, alt: Alternation): void {
  const { at } = alt;
  if (alt.alternatives.length === 0) return stop(builder, alt, 'an ALT with no alternatives');
  builder.scope(at, () => {
    const found: Found = { alternatives: [], labels: [], names: 0 };
    const guards = guardsOf(builder, alt, found, true);
    const labels = found.labels.map((label) => label());
    const prefix = alt.priority ? 'pri_' : '';
    builder.emit(at, { kind: 'alt_a', guards }, () => `${prefix}alt_a(${labels.join(', ')})`);
    const node = builder.emit(at, { kind: 'alt_s', guards }, () => `${prefix}alt_s`, labels);
    const exits = found.alternatives.flatMap(({ input, body }, edge) =>
      builder.branch(node, edge, () => {
        if (input && input.kind !== 'delay') generate(builder, input);
        generate(builder, body);
      }),
    );
    builder.continueFrom(exits);
    return found.names;
  });
}
