// Type inference (JLS 18). Bounds are checked against each other as they arrive, and every change
// goes on a trail, so that trying an overload leaves nothing behind.
import { leastUpperBound } from './joins.js';
import {
  asSuper,
  greatestLowerBound,
  isIdentical,
  isLooseSubtype,
  isSameType,
  isSubtype,
} from './subtyping.js';
import {
  type Type,
  type TypeVariable,
  erasure,
  mentions,
  partsOf,
  settled,
  solved,
  substitute,
} from './types.js';

type BoundKind = 'lower' | 'equal' | 'upper';

const MIRRORED = { lower: 'upper', equal: 'equal', upper: 'lower' } as const;
const BOUND_KINDS = ['equal', 'lower', 'upper'] as const;
/** Recursive bounds can breed new ones for ever. */
const MOST_BOUNDS = 40;

export function isProper(type: Type): boolean {
  return !mentions(type, ({ kind }) => kind === 'unknown');
}

export function unknownsIn(given: Type): InferenceVariable[] {
  const type = settled(given);
  return type.kind === 'unknown' ? [type] : partsOf(type).flatMap(unknownsIn);
}

/** Two upper bounds must agree on the arguments of any generic class that they share. */
function agree(a: Type, b: Type): boolean {
  if (a.kind !== 'class' || b.kind !== 'class') return true;
  const symbol = a.symbol.isSubclassOf(b.symbol) ? b.symbol : a.symbol;
  const [left, right] = [asSuper(a, symbol), asSuper(b, symbol)];
  if (!left || !right) return a.symbol.isInterface || b.symbol.isInterface;
  return left.args.every((arg, index) => {
    const other = right.args.at(index);
    return !other || arg.kind === 'wildcard' || other.kind === 'wildcard' || isSameType(arg, other);
  });
}

function areConsistent(kind: BoundKind, type: Type, otherKind: BoundKind, other: Type): boolean {
  if (kind === otherKind) {
    if (kind === 'equal') return isSameType(type, other);
    return kind === 'lower' || agree(settled(type), settled(other));
  }
  return kind === 'lower' || otherKind === 'upper'
    ? isLooseSubtype(type, other)
    : isLooseSubtype(other, type);
}

export class InferenceVariable {
  readonly kind = 'unknown';
  readonly bounds: Readonly<Record<BoundKind, Type[]>> = { lower: [], equal: [], upper: [] };
  value?: Type;
  /** It stands in a `throws` clause, and so is an unchecked exception unless something says more. */
  isThrown = false;

  constructor(
    readonly parameter: TypeVariable,
    private readonly trail: (() => void)[],
  ) {}

  restrict(kind: BoundKind, type: Type): boolean {
    if (type.kind === 'primitive' || type.kind === 'wildcard') return false;
    const own = this.bounds[kind];
    if (own.length > MOST_BOUNDS || own.some((bound) => isIdentical(bound, type))) return true;
    const earlier = BOUND_KINDS.map((each) => [...this.bounds[each]]);
    own.push(type);
    this.trail.push(() => own.pop());
    if (kind === 'equal' && isProper(type)) this.assign(type);
    if (type.kind === 'unknown' && !type.restrict(MIRRORED[kind], this)) return false;
    return BOUND_KINDS.every((otherKind, index) =>
      earlier[index].every((other) => areConsistent(kind, type, otherKind, other)),
    );
  }

  assign(type: Type): void {
    this.value = solved(type);
    this.trail.push(() => (this.value = undefined));
  }

  properBounds(kind: BoundKind): Type[] {
    return this.bounds[kind].filter(isProper).map(solved);
  }

  /** Whether its value should follow from a type, such as `List<T>`, that is not yet known. */
  get isWaiting(): boolean {
    return [...this.bounds.equal, ...this.bounds.lower].some(
      (bound) => settled(bound).kind !== 'unknown' && !isProper(bound),
    );
  }

  get hasCandidate(): boolean {
    return (
      this.bounds.equal.some(isProper) || (this.bounds.lower.some(isProper) && !this.isWaiting)
    );
  }
}

export class Solver {
  private readonly trail: (() => void)[] = [];
  /** Counts the unchecked conversions made, since one in a call erases its result. */
  uncheckedConversions = 0;

  constructor(
    private readonly object: () => Type,
    private readonly runtimeException: () => Type,
  ) {}

  /** Variables for some type parameters. `view` gives a bound as it is seen from the call. */
  fresh(
    parameters: readonly TypeVariable[],
    view: (type: Type) => Type = (type) => type,
  ): InferenceVariable[] {
    const variables = parameters.map((parameter) => new InferenceVariable(parameter, this.trail));
    for (const variable of variables) {
      isSubtype(variable, substitute(view(variable.parameter.bound), parameters, variables));
    }
    return variables;
  }

  /** Gives the result of `trial`, and undoes the bounds that it added. */
  probe<T>(trial: () => T): T {
    const mark = this.trail.length;
    try {
      return trial();
    } finally {
      this.undoTo(mark);
    }
  }

  /** Keeps the bounds that `trial` added only if it succeeds. */
  attempt(trial: () => boolean): boolean {
    const mark = this.trail.length;
    const succeeded = trial();
    if (!succeeded) this.undoTo(mark);
    return succeeded;
  }

  /** Gives values to the variables, and to others as far as that needs. Returns one that has none. */
  resolve(wanted: readonly InferenceVariable[]): InferenceVariable | undefined {
    for (;;) {
      const open = wanted.filter(({ value }) => !value);
      if (open.length === 0) return undefined;
      const next = open.find(({ hasCandidate }) => hasCandidate) ?? this.choose(open);
      if (!this.instantiate(next)) return next;
    }
  }

  private choose(open: readonly InferenceVariable[]): InferenceVariable {
    const related = new Set(open);
    for (const { bounds } of related) {
      for (const other of BOUND_KINDS.flatMap((kind) => bounds[kind]).flatMap(unknownsIn))
        related.add(other);
    }
    const all = [...related];
    const free = all.filter(({ isWaiting }) => !isWaiting);
    return (
      all.find(({ hasCandidate }) => hasCandidate) ??
      free.find(({ bounds }) => bounds.upper.some(isProper)) ??
      free.at(0) ??
      all[0]
    );
  }

  private instantiate(variable: InferenceVariable): boolean {
    const tryValue = (type: Type): boolean =>
      this.attempt(() => {
        variable.assign(type);
        return BOUND_KINDS.every((kind) =>
          [...variable.bounds[kind]].every((bound) => areConsistent('equal', type, kind, bound)),
        );
      });
    const [equal, lower, upper] = BOUND_KINDS.map((kind) => variable.properBounds(kind));
    if (equal.length > 0) return tryValue(equal[0]);
    const greatest = (): Type => greatestLowerBound([this.object(), ...upper]);
    if (lower.length > 0)
      return tryValue(leastUpperBound(lower, this.object())) || tryValue(greatest());
    if ((variable.isThrown && tryValue(this.runtimeException())) || tryValue(greatest()))
      return true;
    // A bound such as Comparable<T> is met by a fresh type variable, for which its erasure stands.
    const erased = variable.bounds.upper
      .filter((bound) => settled(bound).kind !== 'unknown')
      .map(erasure);
    const last = greatestLowerBound([this.object(), ...upper, ...erased]);
    if (!tryValue(last)) variable.assign(last);
    return true;
  }

  private undoTo(mark: number): void {
    while (this.trail.length > mark) this.trail.pop()?.();
  }
}
