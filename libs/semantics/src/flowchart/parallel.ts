/** PAR. Each son is a daemon, whose environment lies inside that of its father. */
import type { occam } from '#lang';
import { decideWord } from '../evaluation/expressions.js';
import { show } from '../listings/text.js';
import { integer, numberOf } from '../occam.js';
import { DAEMON_BYTES } from '../rules/daemons.js';
import type { Builder } from './builder.js';
import { Frame } from './builder.js';
import type { Son } from './nodes.js';
import { generate, unsupported } from './processes.js';
import { allocateName } from './specifications.js';

type Parallel = occam.ProcessOf<'par'>;

/** The first turn has priority over all the others. */
function splitByPriority(par: Parallel, replicator: occam.Replicator, count: number): Parallel {
  const { at } = par;
  const { base: left } = replicator;
  const right = integer(at, 1);
  const second: occam.Expression = {
    kind: 'dyadic',
    at,
    type: left.type,
    operator: 'PLUS',
    left,
    right,
  };
  const turns = (base: occam.Expression, many: number): Parallel => ({
    ...par,
    form: 'plain',
    replicator: { ...replicator, base, count: integer(at, many) },
  });
  return { ...par, replicator: undefined, body: [turns(left, 1), turns(second, count - 1)] };
}

export function generateParallel(builder: Builder, par: Parallel): void {
  const { at, form, replicator, body } = par;
  const prioritised = form === 'priority';
  const count = replicator ? numberOf(replicator.count) : 1;
  if (count === undefined) return unsupported(builder, par, 'a PAR whose count is not constant');
  if (count <= 0 || body.length === 0) return generate(builder, { kind: 'skip', at });
  if (replicator && prioritised) return generate(builder, splitByPriority(par, replicator, count));
  if (!replicator && !prioritised && body.length === 1) return generate(builder, body[0]);

  const { top } = builder.frame;
  const base = replicator && builder.tidy(() => decideWord(builder, replicator.base));
  const sons: Son[] = [];
  const name = prioritised ? 'pri_par' : 'par';
  const text = (): string =>
    replicator
      ? `${name}(${replicator.index.name} = ${show(replicator.base)} FOR ${count})`
      : `${name}(${body.length})`;
  const edges = ['all ended', ...body.map((_, place) => `${place + 1}`)];
  const node = builder.emit(at, { kind: 'par', sons, prioritised }, text, edges);
  body.forEach((branch, place) => {
    const frame = new Frame(builder.frame, DAEMON_BYTES);
    const index = builder.within(frame, () => {
      const own = replicator && allocateName(builder, replicator.index);
      builder.branch(node, place + 1, () => {
        generate(builder, branch);
        builder.emitLast(branch.at, { kind: 'end' }, () => 'end');
      });
      return own && base && { offset: own.offset, base };
    });
    const offset = builder.frame.allocate(frame.size * count);
    sons.push({ offset, stride: frame.size, count, index });
  });
  // A son that ends leaves nothing behind.
  builder.frame.top = top;
  builder.continueFrom([{ node, edge: 0 }]);
}
