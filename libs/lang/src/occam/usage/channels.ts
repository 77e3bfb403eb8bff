/** Follows channels through abbreviations and tables to their declarations. */
import { numberOf } from '../constants/fold.js';
import type { Expression } from '../tree.js';
import type { Access } from './access.js';

export type ChannelTarget = Pick<Access, 'root' | 'element' | 'selectors'>;

/** `element`, with `base` in place of the name that it starts from. */
export function rebase(element: Expression, base: Expression): Expression {
  const isPart = element.kind === 'subscript' || element.kind === 'slice';
  return isPart ? { ...element, base: rebase(element.base, base) } : base;
}

/** The parts of named channels that an expression may stand for. */
export function channelsIn(expression: Expression): ChannelTarget[] {
  if (expression.kind === 'name') return [{ root: expression.variable, element: expression }];
  if (expression.kind === 'table') return expression.items.flatMap(channelsIn);
  if (expression.kind !== 'subscript' && expression.kind !== 'slice') return [];
  const steps: (typeof expression)[] = [];
  let base: Expression = expression;
  for (; base.kind === 'subscript' || base.kind === 'slice'; base = base.base) steps.unshift(base);
  if (base.kind === 'name') return [{ root: base.variable, element: expression }];
  const [first, ...rest] = steps;
  if (base.kind !== 'table' || first.kind !== 'subscript') return channelsIn(base);
  const { index } = first;
  return base.items.flatMap((item, position) => {
    if ((numberOf(index) ?? position) !== position) return [];
    const part = rest.reduce((inner: Expression, step) => ({ ...step, base: inner }), item);
    return channelsIn(part).map((target) => ({
      ...target,
      selectors: [...(target.selectors ?? []), { index, position }],
    }));
  });
}
