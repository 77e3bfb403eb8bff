/** The usage rules: what the branches of a PAR may share. */
import type { Problems } from '../problems.js';
import type { ProcessOf, Replicator, Variable } from '../tree.js';
import type { Access, Mode, Region } from './access.js';
import { dependsOn, everyTurn, isSelected, loopsBehind, regionOf, tryNumber } from './access.js';

/** Turns of replicators that the check of one variable in one PAR may try. */
const MOST_TURNS = 300_000;

const RIVALS: Readonly<Record<Mode, readonly Mode[]>> = {
  read: ['write'],
  write: ['read', 'write'],
  input: ['input'],
  output: ['output'],
  pass: [],
  place: [],
};

interface Use {
  readonly access: Access;
  readonly branch: number;
}

type Claim = Use & Region;

export function checkParallel(
  par: ProcessOf<'par'>,
  branches: readonly (readonly Access[])[],
  enclosing: readonly Replicator[],
  problems: Problems,
): void {
  const byRoot = new Map<Variable, Use[]>();
  branches.forEach((accesses, branch) => {
    for (const access of accesses) {
      if (access.root.shared || RIVALS[access.mode].length === 0) continue;
      const uses = byRoot.get(access.root) ?? [];
      byRoot.set(access.root, uses);
      uses.push({ access, branch });
    }
  });
  for (const [root, uses] of byRoot) {
    const isInOneBranch = !par.replicator && uses[0].branch === uses[uses.length - 1].branch;
    if (isInOneBranch || uses.every(({ access }) => access.mode === 'read')) continue;
    let clash = findClash(uses.map(unconditional), par.replicator, enclosing);
    if (clash && uses.some(({ access }) => access.selectors?.length)) {
      const closer = findClash(uses, par.replicator, enclosing);
      if (closer !== 'unknown') clash = closer;
    }
    if (clash === 'unknown') {
      problems.warn(par.at, `the uses of '${root.name}' in this PAR are too many to check`);
    } else if (clash) {
      problems.breach(clash[1].access.at, describeClash(root, clash));
    }
  }
}

/** Conditions are costly to try, so they are left out until there seems to be a clash. */
function unconditional(use: Use): Use {
  if (!use.access.selectors?.length) return use;
  const bare = { ...use.access, selectors: undefined, loops: [] };
  return { ...use, access: { ...bare, loops: loopsBehind([bare], use.access.loops) } };
}

function findClash(
  uses: readonly Use[],
  replicator: Replicator | undefined,
  enclosing: readonly Replicator[],
): [Claim, Claim] | 'unknown' | undefined {
  const accesses = uses.map(({ access }) => access);
  const varies =
    replicator !== undefined && accesses.some((access) => dependsOn(access, replicator.index));
  const outer = loopsBehind(accesses, replicator ? [...enclosing, replicator] : enclosing);
  const indices = new Map<Variable, number>();
  const budget = { turns: MOST_TURNS };
  let clash: [Claim, Claim] | undefined;

  const claimAll = (claims: Claim[], turn?: number): boolean =>
    uses.every(({ access, branch }) =>
      everyTurn(access.loops, indices, budget, () => {
        const region = regionOf(access.element, indices);
        if (region.end > region.start && isSelected(access, indices)) {
          claims.push({ access, branch: turn ?? branch, ...region });
        }
        return true;
      }),
    );
  const claimReplicated = (claims: Claim[], loop: Replicator): boolean => {
    if (varies && tryNumber(loop.base, indices) !== undefined) {
      return everyTurn([loop], indices, budget, () => claimAll(claims, indices.get(loop.index)));
    }
    // Every branch makes the same claims, so two of them tell all.
    return (
      (tryNumber(loop.count, indices) ?? 0) < 2 || (claimAll(claims, 0) && claimAll(claims, 1))
    );
  };

  const isComplete = everyTurn(varies ? outer.slice(0, -1) : outer, indices, budget, () => {
    const claims: Claim[] = [];
    const isWhole = replicator ? claimReplicated(claims, replicator) : claimAll(claims);
    clash = sweep(claims);
    return isWhole && !clash;
  });
  return clash ?? (isComplete ? undefined : 'unknown');
}

/** Keeps, for each mode, the two claims from different branches that reach furthest. */
function sweep(claims: Claim[]): [Claim, Claim] | undefined {
  const furthest = new Map<Mode, Claim[]>();
  for (const claim of claims.sort((a, b) => a.start - b.start)) {
    const { mode } = claim.access;
    for (const rivalMode of RIVALS[mode]) {
      const rival = furthest
        .get(rivalMode)
        ?.find(({ branch, end }) => branch !== claim.branch && end > claim.start);
      if (rival) return rival.branch < claim.branch ? [rival, claim] : [claim, rival];
    }
    const ranked = [...(furthest.get(mode) ?? []), claim].sort((a, b) => b.end - a.end);
    const runnerUp = ranked.find(({ branch }) => branch !== ranked[0].branch);
    furthest.set(mode, runnerUp ? [ranked[0], runnerUp] : [ranked[0]]);
  }
  return undefined;
}

function describeClash(root: Variable, [first, second]: [Claim, Claim]): string {
  const { mode } = second.access;
  let use = mode === first.access.mode ? 'assigned to' : 'read and assigned to';
  if (mode === 'input' || mode === 'output') use = `used for ${mode}`;
  const other =
    first.access === second.access ? 'by each branch' : `here and at line ${first.access.at.line}`;
  const doubt =
    first.isExact && second.isExact
      ? ''
      : '; a subscript that is not constant counts as the whole array';
  return `'${root.name}' is ${use} in parallel, ${other}${doubt}`;
}
