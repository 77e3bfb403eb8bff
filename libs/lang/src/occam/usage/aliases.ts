/** The alias rules: while a variable has another name, it is used by that name alone. */
import { rootOf, show } from '../elements.js';
import type { Problems } from '../problems.js';
import type { Expression, Replicator } from '../tree.js';
import type { Access, Site } from './access.js';
import { areAlwaysApart, overlapOf } from './overlap.js';

/** Pairs of elements that only a run can show to be apart, by where to check them. */
export type OverlapChecks = Map<Site, [Expression, Expression][]>;

function mayClash(a: Access, b: Access): boolean {
  const isData = (access: Access): boolean => access.mode === 'read' || access.mode === 'write';
  return (
    a.root === b.root &&
    !a.root.permitsAliases &&
    isData(a) &&
    isData(b) &&
    (a.mode === 'write' || b.mode === 'write')
  );
}

export class AliasRules {
  constructor(
    private readonly problems: Problems,
    private readonly checks: OverlapChecks,
    /** The replicators around the place that is being checked. */
    private readonly enclosing: readonly Replicator[],
  ) {}

  /** `held` is what an abbreviation uses, and `later` is what happens in its scope. */
  checkScope(name: string, held: readonly Access[], later: readonly Access[]): void {
    this.checkPairs(held, later, (holder, use) => {
      const element = `'${show(use.element)}'`;
      return holder.mode === 'write'
        ? `${element} cannot be used here, since '${name}' abbreviates '${show(holder.element)}'`
        : `${element} cannot be changed here, since the abbreviation '${name}' depends on '${show(holder.element)}'`;
    });
  }

  /** The uses made by each parameter of a call, or by each target of an assignment. */
  checkApart(groups: readonly (readonly Access[])[], what: string): void {
    const earlier: Access[] = [];
    for (const group of groups) {
      this.checkPairs(earlier, group, (holder, use) => {
        const changed = holder.mode === 'write' ? holder : use;
        return `'${show(changed.element)}' can be changed through one ${what}, so no other may use it`;
      });
      for (const access of group) earlier.push(access);
    }
  }

  /** One part of an array may be copied to another only if the two do not overlap. */
  checkCopy(site: Site, target: Expression, value: Expression): void {
    if (target.kind !== 'slice' && value.kind !== 'slice') return;
    const root = rootOf(target);
    if (!root || root !== rootOf(value) || show(target) === show(value)) return;
    const use = { root, loops: [], site };
    this.checkPairs(
      [{ ...use, element: value, mode: 'read', at: value.at }],
      [{ ...use, element: target, mode: 'write', at: target.at }],
      () => `'${show(target)}' overlaps '${show(value)}', which is assigned to it`,
    );
  }

  checkFree(routine: string, actuals: readonly Access[], free: readonly Access[]): void {
    this.checkPairs(free, actuals, (own) => {
      const use = own.mode === 'write' ? 'changes' : 'uses';
      return `'${own.root.name}' cannot be used in this parameter, since '${routine}' ${use} it as a free variable`;
    });
  }

  private checkPairs(
    held: readonly Access[],
    uses: readonly Access[],
    describe: (holder: Access, use: Access) => string,
  ): void {
    for (const holder of held) {
      const clash = uses.find((use) => mayClash(holder, use) && !this.keepApart(holder, use));
      if (clash) this.problems.breach(clash.at, describe(holder, clash));
    }
  }

  /** Whether the two are apart, or can be checked to be when the program runs. */
  private keepApart(holder: Access, use: Access): boolean {
    const overlap = overlapOf(holder.element, use.element);
    if (overlap !== 'maybe') return overlap === 'no';
    const { site } = use;
    if (!site) return areAlwaysApart(holder, use, this.enclosing);
    // What a called routine or a VALOF uses may name things that are not in scope at the site.
    if (site === 'elsewhere' || !holder.site || holder.site === 'elsewhere') return true;
    const pairs = this.checks.get(site) ?? [];
    pairs.push([holder.element, use.element]);
    this.checks.set(site, pairs);
    return true;
  }
}
