import type { Problems } from '../problems.js';
import type {
  CheckedUnit,
  Process,
  Replicator,
  Routine,
  Specification,
  Variable,
} from '../tree.js';
import type { Access, Mode } from './access.js';
import type { OverlapChecks } from './aliases.js';
import type { Rules, Summaries, Summary } from './rules.js';
import { Walker } from './walker.js';

/** The `#OPTION` letters that switch off the alias rules, and the rules for PAR alone. */
const NO_ALIAS_RULES = 'A';
const NO_PARALLEL_RULES = 'N';

/** The alias and usage rules, and the knowledge of who uses which channel that they need. */
export class Usage implements Summaries {
  readonly overlapChecks: OverlapChecks = new Map();
  private readonly summaries = new Map<Routine, Summary>();

  constructor(private readonly problems: Problems) {}

  check(unit: CheckedUnit, isWanted: boolean): void {
    const aliases = isWanted && !unit.options.includes(NO_ALIAS_RULES);
    const parallel = aliases && !unit.options.includes(NO_PARALLEL_RULES);
    const { problems, overlapChecks } = this;
    const walker = new Walker(this, { problems, overlapChecks, aliases, parallel });
    walker.under(unit.specifications, () => unit.body && walker.process(unit.body));
  }

  /** What a process uses from outside itself and the given specifications. */
  accessesOf(specifications: readonly Specification[], body: Process): Access[] {
    const walker = new Walker(this);
    walker.under(specifications, () => walker.process(body));
    return walker.accesses;
  }

  of(routine: Routine): Summary {
    return this.summaries.get(routine) ?? this.declare(routine);
  }

  declare(routine: Routine, rules?: Rules, enclosing?: readonly Replicator[]): Summary {
    const { body, formals } = routine;
    const walker = new Walker(this, rules, enclosing);
    if (body?.kind === 'valof') walker.valof(body);
    else if (body) walker.process(body);
    const modes = new Map<Variable, Set<Mode>>(
      formals.map((formal) => [formal, new Set(formal.direction && [formal.direction])]),
    );
    const free: Access[] = [];
    for (const access of withoutRepeats(walker.accesses)) {
      const own = modes.get(access.root);
      if (!own) free.push(access.site ? { ...access, site: 'elsewhere' } : access);
      else if (access.mode !== 'read' && access.mode !== 'write' && access.mode !== 'place')
        own.add(access.mode);
    }
    if (rules?.parallel) this.forbidTwoWays(modes);
    const summary = { free, modes, isConcurrent: walker.concurrency !== undefined };
    this.summaries.set(routine, summary);
    return summary;
  }

  private forbidTwoWays(modes: ReadonlyMap<Variable, ReadonlySet<Mode>>): void {
    for (const [formal, used] of modes) {
      if (
        formal.type.kind === 'channel' &&
        !formal.shared &&
        used.has('input') &&
        used.has('output')
      ) {
        this.problems.breach(
          formal.at,
          `the channel '${formal.name}' is used for both input and output`,
        );
      }
    }
  }
}

function withoutRepeats(accesses: readonly Access[]): Access[] {
  const seen = new Map<object, Set<Mode>>();
  return accesses.filter(({ root, element, mode, selectors, allocation }) => {
    const whole = element.kind === 'name' ? root : element;
    const key = allocation ?? (selectors?.length ? selectors : whole);
    const modes = seen.get(key) ?? new Set();
    const isNew = !modes.has(mode);
    seen.set(key, modes.add(mode));
    return isNew;
  });
}
