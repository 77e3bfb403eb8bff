// What lambdas and method references share: the function type that a target asks for (JLS 9.9),
// and the way in which they wait for inference to find their parameters.
import { CompileError, type Location } from '../../source/index.js';
import { isProper } from '../model/inference.js';
import { functionalMethodOf, signatureFrom } from '../model/members.js';
import { greatestLowerBound, isErasedSubtype, isSubtype } from '../model/subtyping.js';
import type { MethodSymbol, Signature, Variable } from '../model/symbols.js';
import {
  type ClassType,
  type Type,
  VOID,
  classType,
  erasure,
  isReference,
  mentions,
  settled,
  show,
  solved,
} from '../model/types.js';
import type { Env } from './env.js';
import { type Finish, Group, type Operand } from './operands.js';
import type { Step, Value } from './tree.js';

export interface FunctionType {
  /** The target without its wildcards. */
  readonly type: ClassType;
  readonly method: MethodSymbol;
  readonly signature: Signature;
}

/** The parameters that a lambda declares settle the wildcards that they correspond to. */
export function functionTypeOf(given: Type, declared?: readonly Type[]): FunctionType | undefined {
  const target = settled(given);
  if (target.kind === 'intersection')
    return target.parts.flatMap((part) => functionTypeOf(part, declared) ?? []).at(0);
  const method = target.kind === 'class' ? functionalMethodOf(target.symbol) : undefined;
  if (target.kind !== 'class' || !method) return undefined;
  const { symbol } = target;
  const general = signatureFrom(symbol.thisType, method).parameters;
  const args = target.args.map((arg, index) => {
    if (arg.kind !== 'wildcard') return arg;
    const parameter = symbol.allTypeParameters[index];
    const isRecursive = mentions(parameter.bound, ({ kind }) => kind === 'variable');
    const bound = isRecursive ? erasure(parameter) : parameter.bound;
    const written = declared?.[general.indexOf(parameter)];
    if (written || arg.lower) return written ?? arg.lower ?? bound;
    return arg.upper && isProper(arg.upper) && !isRecursive
      ? greatestLowerBound([solved(arg.upper), bound])
      : (arg.upper ?? bound);
  });
  const type = classType(symbol, args);
  return { type, method, signature: signatureFrom(type, method) };
}

export interface FunctionBody {
  readonly parameters: readonly Variable[];
  readonly body: Step;
  /** Completes the tree when inference has ended. */
  finish(): void;
  /** The exceptions that the body was seen to throw. */
  readonly thrown: readonly Type[];
}

export abstract class FunctionOperand implements Operand {
  abstract readonly shown: string;
  /** The types of its parameters, if they are written. */
  protected declared?: readonly Type[];

  constructor(
    readonly at: Location,
    protected readonly env: Env,
  ) {}

  /** Whether its types can be judged without knowing those of the target's parameters. */
  protected abstract get isExplicit(): boolean;
  /** Says what is wrong with its shape, whatever the types. */
  protected abstract misfit(signature: Signature): string | undefined;
  /** Adds the bounds that need no knowledge of the parameters. */
  protected abstract constrain(signature: Signature): boolean;
  protected abstract checkBody(signature: Signature, group: Group): FunctionBody;
  protected abstract build(lambda: Value): Value;
  /** Whether what it gives has a primitive type, if that is known. */
  protected abstract givesPrimitive(): boolean | undefined;

  prefers({ result: first }: Signature, { result: second }: Signature): boolean {
    if (!this.isExplicit || first === VOID) return this.isExplicit && second === VOID;
    if (second === VOID) return true;
    if (isReference(first) === isReference(second)) return isSubtype(first, second);
    return this.givesPrimitive() === !isReference(first);
  }

  fits(target: Type, _context: unknown, thorough: boolean): boolean {
    if (settled(target).kind === 'unknown') return true;
    const found = functionTypeOf(target, this.declared);
    if (!found || this.misfit(found.signature)) return false;
    if (!thorough || !this.isExplicit) return true;
    return this.env.checker.speculate(() => {
      const group = new Group();
      this.bind(target, group);
      if (group.deferred.every(({ inputs }) => inputs.every(isProper)))
        group.solve(this.env, this.at);
    });
  }

  bind(target: Type, group: Group): Finish {
    let finish: Finish = () => this.alone();
    if (settled(target).kind === 'unknown') {
      group.deferred.push({
        inputs: [target],
        run: (later) => (finish = this.bind(target, later)),
      });
      return () => finish();
    }
    const found =
      functionTypeOf(target, this.declared) ??
      this.refuse(`${show(target)} is not a functional interface`);
    const problem = this.misfit(found.signature);
    if (problem) this.refuse(problem);
    if (
      !this.constrain(found.signature) ||
      (this.declared && target.kind === 'class' && !isSubtype(found.type, target))
    ) {
      this.refuse(`incompatible parameter types in ${this.shown}`);
    }
    const run = (later: Group): void => {
      finish = this.bindBody(target, found, later);
    };
    const inputs = found.signature.parameters;
    if (this.isExplicit && inputs.every(isProper)) run(group);
    else group.deferred.push({ inputs, run });
    return () => finish();
  }

  alone(): Value {
    throw new CompileError(`${this.shown} not expected here`, this.at);
  }

  protected refuse(problem: string): never {
    throw new CompileError(`incompatible types: ${problem}`, this.at);
  }

  private bindBody(target: Type, { type, method, signature }: FunctionType, group: Group): Finish {
    const { parameters, body, finish, thrown } = this.checkBody(
      { ...signature, parameters: signature.parameters.map(solved) },
      group,
    );
    const { table } = this.env.checker;
    const open = signature.thrown.find((each) => !isProper(each));
    const unchecked = ['RuntimeException', 'Error'].map(
      (name) => table.get(`java.lang.${name}`).rawType,
    );
    for (const exception of open ? thrown : []) {
      if (open && !unchecked.some((each) => isErasedSubtype(exception, each)))
        isSubtype(exception, open);
    }
    return () => {
      finish();
      const whole = solved(settled(target).kind === 'intersection' ? target : type);
      return this.build({
        kind: 'lambda',
        at: this.at,
        type: whole,
        method,
        parameters,
        body,
        thrown: signature.thrown.map(solved),
        isReference: false,
      });
    };
  }
}
