import type { Location } from '../../source/index.js';
import type { Known } from '../constants/fold.js';
import type { Token } from '../lexer/token.js';
import type { Problems } from '../problems.js';
import { fail, failSilently } from '../problems.js';
import type { AssemblyLabel, ForeignProgram, Routine, Variable } from '../tree.js';
import type { Protocol, Tag, Type } from '../types.js';
import { holds } from '../types.js';

/** What a name can mean. */
export type Entity =
  | Variable
  | Routine
  | ForeignProgram
  | { readonly kind: 'known'; readonly value: Known }
  | { readonly kind: 'type'; readonly type: Type }
  | { readonly kind: 'protocol'; readonly protocol: Protocol }
  | { readonly kind: 'tag'; readonly tag: Tag }
  /** Its specification had an error, so that its uses need none. */
  | { readonly kind: 'invalid' };

/** What the checker needs from outside its unit. */
export interface Surroundings {
  readonly problems: Problems;
  /** What `#USE` of a file makes known. */
  use(name: string, at: Location): readonly (Routine | ForeignProgram)[];
  predefined(name: string): Entity | undefined;
}

/** The routine whose body is being checked, or the outermost level. */
export class Frame {
  readonly callees = new Set<Routine>();
  readonly labels = new Map<string, { label: AssemblyLabel; at: Token; isDefined: boolean }>();
  /** The level of the outermost variable that it uses. */
  reach: number;

  constructor(
    readonly level: number,
    readonly name?: string,
    readonly outer?: Frame,
  ) {
    this.reach = level;
  }
}

export function describeEntity(entity: Entity): string {
  switch (entity.kind) {
    case 'routine':
      return entity.results.length > 0 ? 'a FUNCTION' : 'a PROC';
    case 'foreignProgram':
      return 'a program';
    case 'known':
      return 'a constant';
    case 'variable':
      return holds(entity.type, 'channel') ? 'a channel' : 'a variable';
    default:
      return `a ${entity.kind}`;
  }
}

/** The names in scope, and where in the program the checker is. */
export class Checker {
  readonly problems: Problems;
  frame = new Frame(0);
  private readonly meanings = new Map<string, Entity[]>();
  private readonly declared: string[] = [];
  /** For a variable the level of its frame; for a routine, its reach. */
  private readonly levels = new Map<Variable | Routine, number>();

  constructor(
    readonly surroundings: Surroundings,
    readonly unit: number,
    readonly isPredefined: boolean,
    readonly options: string,
  ) {
    this.problems = surroundings.problems;
  }

  declare(name: string, entity: Entity): void {
    const earlier = this.meanings.get(name);
    if (earlier) earlier.push(entity);
    else this.meanings.set(name, [entity]);
    this.declared.push(name);
  }

  declareVariable(variable: Variable): Variable {
    this.declare(variable.name, variable);
    // A timer has no state of its own, so it ties nothing to this frame.
    if (!holds(variable.type, 'timer')) this.levels.set(variable, this.frame.level);
    return variable;
  }

  declareRoutine(routine: Routine, reach: number): void {
    this.declare(routine.name, routine);
    if (routine.hasFreeVariables) this.levels.set(routine, reach);
  }

  /** Runs `action`, and then forgets the names that it declared. */
  scoped<T>(action: () => T): T {
    const mark = this.declared.length;
    try {
      return action();
    } finally {
      for (const name of this.declared.splice(mark)) this.meanings.get(name)?.pop();
    }
  }

  find(name: string): Entity | undefined {
    return this.meanings.get(name)?.at(-1) ?? this.surroundings.predefined(name);
  }

  lookup(name: Token): Entity {
    const entity = this.find(name.text) ?? fail(name, this.explainUnknown(name.text));
    return entity.kind === 'invalid' ? failSilently() : entity;
  }

  /** Records that the current routine uses a variable or calls a routine. */
  note(used: Variable | Routine): void {
    const { frame } = this;
    frame.reach = Math.min(frame.reach, this.levels.get(used) ?? frame.level);
    if (used.kind === 'routine') frame.callees.add(used);
  }

  private explainUnknown(name: string): string {
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.outer) {
      if (frame.name === name) return `'${name}' cannot call itself: occam has no recursion`;
    }
    const library = /^(so|ss|ks)\./.exec(name)?.[1];
    if (!library) return `'${name}' is not declared`;
    const file = library === 'so' ? 'hostio.lib' : 'streamio.lib';
    return `'${name}' is not declared (it may need #USE "${file}")`;
  }
}
