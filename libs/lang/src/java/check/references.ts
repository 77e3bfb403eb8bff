// Method references (JLS 15.13), which become lambdas that make the call.
import { CompileError } from '../../source/index.js';
import { isProper } from '../model/inference.js';
import { resolveReference } from '../model/resolve-types.js';
import { asSuper, capture, isErasedSubtype } from '../model/subtyping.js';
import { type Signature, Variable } from '../model/symbols.js';
import {
  type ClassType,
  INT,
  type Type,
  TypeVariable,
  VOID,
  erasure,
  isRaw,
  isReference,
  isReifiable,
  mentions,
  settled,
  show,
} from '../model/types.js';
import type { Expression, ExpressionOf } from '../parser/ast.js';
import { callChoice, callQualified, candidatesIn } from './calls.js';
import { isConvertible } from './conversions.js';
import { construct, constructorsOf } from './creation.js';
import type { Env } from './env.js';
import { type FunctionBody, FunctionOperand } from './function-types.js';
import { checkQualifier, dereference, missingMember } from './names.js';
import { type Group, type Operand, assignOperand, valueOperand } from './operands.js';
import { type CallSite, type Candidate, accessibleOnes, findApplicable } from './overloads.js';
import { type StepOf, type Value, evaluate, read } from './tree.js';

function lacksArguments(type: ClassType): boolean {
  return isRaw(type) && type.symbol.typeParameters.length > 0;
}

function typeVariableNamed(node: Expression | undefined, { scope }: Env): Type | undefined {
  const found =
    node?.kind === 'name'
      ? scope.chain.find(({ types }) => types.has(node.name))?.types.get(node.name)
      : undefined;
  return found instanceof TypeVariable ? found : undefined;
}

export class ReferenceOperand extends FunctionOperand {
  readonly shown = 'method reference';
  /** The type before `::`, or that of the expression there. */
  private readonly site: Type;
  /** That expression. Unless it is `super`, it is evaluated at once, into `receiver`. */
  private readonly bound?: { value: Value; isSuper?: boolean };
  private readonly receiver: Variable;
  private readonly candidates: readonly Candidate[];

  constructor(
    private readonly node: ExpressionOf<'reference'>,
    env: Env,
  ) {
    super(node.at, env);
    const variable = typeVariableNamed(node.target, env);
    const from = variable ? undefined : node.target && checkQualifier(node.target, env);
    if (from?.kind === 'value') {
      dereference(from.value);
      this.bound = from;
    }
    const written = node.type ? resolveReference(node.type, env.scope) : (variable ?? VOID);
    this.site = from ? (from.kind === 'value' ? from.value.type : from.symbol.rawType) : written;
    this.receiver = new Variable('receiver', this.site, node.at, true);
    const { site } = this;
    if (node.name !== 'new') this.candidates = candidatesIn(site, node.name, env);
    else this.candidates = site.kind === 'class' ? constructorsOf(site, lacksArguments(site)) : [];
    if (this.candidates.length === 0 && node.name !== 'new')
      throw missingMember(`method ${node.name}`, site, node.at);
  }

  private get makesArray(): boolean {
    return this.node.name === 'new' && this.site.kind === 'array';
  }

  /** The only method that it can mean. */
  private get exact(): Candidate | undefined {
    const [first, second] = this.candidates;
    return first &&
      !second &&
      !first.method.node.isVariadic &&
      first.signature.typeParameters.length === 0
      ? first
      : undefined;
  }

  protected get isExplicit(): boolean {
    return this.makesArray || this.exact !== undefined;
  }

  private takesReceiver({ method }: Candidate): boolean {
    return !this.bound && !method.isStatic && !method.isConstructor;
  }

  protected misfit({ parameters: { length } }: Signature): string | undefined {
    const accepts = (candidate: Candidate): boolean => {
      const wanted = candidate.signature.parameters.length + Number(this.takesReceiver(candidate));
      return candidate.method.node.isVariadic ? length >= wanted - 1 : length === wanted;
    };
    const suits = this.makesArray ? length === 1 : this.candidates.some(accepts);
    return suits
      ? undefined
      : `invalid method reference: no ${show(this.site)}::${this.node.name} suits ${length} parameters`;
  }

  protected constrain({ parameters, result }: Signature): boolean {
    const { exact, site } = this;
    const { table } = this.env.checker;
    if (!exact) return true;
    const wanted = [...(this.takesReceiver(exact) ? [site] : []), ...exact.signature.parameters];
    parameters.forEach((type, index) => {
      const target = settled(type).kind === 'unknown' ? table.boxed(wanted[index]) : wanted[index];
      table.solver.attempt(() => isConvertible(type, target, 'loose', table));
    });
    const given = exact.method.signature.result;
    const isPlain =
      !exact.method.isConstructor &&
      !mentions(given, ({ kind }) => kind === 'variable' || kind === 'wildcard');
    if (isPlain && !isProper(result))
      table.solver.attempt(() => isConvertible(given, result, 'loose', table));
    return true;
  }

  protected givesPrimitive(): boolean {
    return this.exact !== undefined && !isReference(this.exact.signature.result);
  }

  protected build(lambda: Value): Value {
    const { bound, receiver, at } = this;
    const body = lambda.kind === 'lambda' ? { ...lambda, isReference: true } : lambda;
    if (!bound || bound.isSuper) return body;
    const value: Value = { kind: 'nonNull', at, type: receiver.type, operand: bound.value };
    return { kind: 'let', at, type: lambda.type, variable: receiver, value, body };
  }

  protected checkBody(signature: Signature, group: Group): FunctionBody {
    const { at } = this;
    const env = { ...this.env, scope: this.env.scope.lambda() };
    const parameters = signature.parameters.map(
      (type, index) => new Variable(`argument${index}`, type, at, true),
    );
    const args = parameters.map((variable): Value => ({
      ...read(variable),
      type: capture(variable.type),
    }));
    const call = this.call(args, env);
    const thrown = env.scope.setting.thrown ?? [];
    if (signature.result === VOID)
      return { parameters, body: evaluate(call.alone()), finish: () => undefined, thrown };
    const body: StepOf<'return'> = { kind: 'return', at };
    const finish = call.bind(signature.result, group);
    return { parameters, body, finish: () => (body.value = finish()), thrown };
  }

  private call(args: readonly Value[], env: Env): Operand {
    const { node, at, site: type, bound } = this;
    const typeArguments = node.typeArguments.map((each) => resolveReference(each, env.scope));
    const site: CallSite = {
      at,
      operands: args.map((arg) => valueOperand(arg, env)),
      typeArguments,
    };
    if (this.makesArray) {
      if (!isReifiable(type)) throw new CompileError('generic array creation', at);
      return valueOperand(
        { kind: 'newArray', at, type, sizes: [assignOperand(site.operands[0], INT, env)] },
        env,
      );
    }
    if (node.name === 'new' && type.kind === 'class')
      return construct(type, lacksArguments(type), site, env);
    if (!bound) return this.callOnType(args, site, env);
    if (this.candidates.every(({ method }) => method.isStatic))
      this.refuse(`invalid method reference: ${node.name} is static`);
    return callQualified(
      {
        kind: 'value',
        value: bound.isSuper ? bound.value : read(this.receiver),
        isSuper: bound.isSuper,
      },
      node.name,
      site,
      env,
    );
  }

  /** `Type::name` is a static method, or an instance method of the first argument. */
  private callOnType(args: readonly Value[], site: CallSite, env: Env): Operand {
    const { name } = this.node;
    const direct = findApplicable(accessibleOnes(this.candidates, site, env), site, env);
    const first = args.at(0);
    const isReceiver = first && isReference(first.type) && this.isInstance(first.type);
    const rest = { ...site, operands: site.operands.slice(1) };
    const type =
      (isReceiver &&
        this.site.kind === 'class' &&
        isRaw(this.site) &&
        asSuper(first.type, this.site.symbol)) ||
      this.site;
    const receiver: Value | undefined = isReceiver
      ? { kind: 'cast', at: site.at, type: capture(type), operand: first }
      : undefined;
    if (receiver && type.kind === 'array')
      return callQualified({ kind: 'value', value: receiver }, name, rest, env);
    const unbound =
      receiver &&
      findApplicable(accessibleOnes(candidatesIn(receiver.type, name, env), rest, env), rest, env);
    if (direct?.method.isStatic && unbound && !unbound.method.isStatic) {
      this.refuse(
        `invalid method reference: both ${direct.method.shown} and ${unbound.method.shown} match`,
      );
    }
    if (direct?.method.isStatic) return callChoice(direct, undefined, false, site, env);
    if (unbound && !unbound.method.isStatic) return callChoice(unbound, receiver, true, rest, env);
    const given = args.map((arg) => show(arg.type)).join(',');
    return this.refuse(
      `invalid method reference: no suitable ${show(erasure(this.site))}::${name} for (${given})`,
    );
  }

  private isInstance(type: Type): boolean {
    return this.site.kind === 'class'
      ? asSuper(type, this.site.symbol) !== undefined
      : isErasedSubtype(type, this.site);
  }
}
