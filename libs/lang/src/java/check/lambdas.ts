// Lambda expressions (JLS 15.27).
import { CompileError } from '../../source/index.js';
import { isSameType } from '../model/subtyping.js';
import type { Signature } from '../model/symbols.js';
import { type Type, VOID, isReference } from '../model/types.js';
import { type ExpressionOf, type Statement, isStatementExpression } from '../parser/ast.js';
import type { Env } from './env.js';
import { checkExpression, checkOperand } from './expressions.js';
import { type FunctionBody, FunctionOperand } from './function-types.js';
import type { Group } from './operands.js';
import { checkStatement, declareVariable } from './statements.js';
import { type Step, type StepOf, type Value, evaluate } from './tree.js';
import { checkType } from './well-formed.js';

function innerStatements(node: Statement): readonly (Statement | undefined)[] {
  switch (node.kind) {
    case 'block':
      return node.body;
    case 'if':
      return [node.then, node.otherwise];
    case 'loop':
    case 'forEach':
    case 'labelled':
    case 'synchronized':
      return [node.body];
    case 'switch':
      return node.groups.flatMap(({ body }) => body);
    case 'try':
      return [node.body, ...node.catches.map(({ body }) => body), node.finaliser];
    default:
      return [];
  }
}

function holds(node: Statement | undefined, test: (node: Statement) => boolean): boolean {
  return (
    node !== undefined && (test(node) || innerStatements(node).some((inner) => holds(inner, test)))
  );
}

/** A guess from the syntax, for choosing an overload. The flow analysis has the last word. */
function mayComplete(node: Statement | undefined): boolean {
  switch (node?.kind) {
    case 'throw':
      return false;
    case 'block':
    case 'synchronized':
      return innerStatements(node).every(mayComplete);
    case 'if':
    case 'try':
      return innerStatements(node)
        .slice(0, node.kind === 'try' ? -1 : undefined)
        .some(mayComplete);
    case 'loop': {
      const isEndless =
        !node.condition || (node.condition.kind === 'literal' && node.condition.value === true);
      return !isEndless || holds(node, ({ kind }) => kind === 'break');
    }
    default:
      return true;
  }
}

export class LambdaOperand extends FunctionOperand {
  readonly shown = 'lambda expression';
  private readonly results: (Type | undefined)[] = [];

  constructor(
    private readonly node: ExpressionOf<'lambda'>,
    env: Env,
  ) {
    super(node.at, env);
    const types = node.parameters.flatMap(({ type }) => (type ? [checkType(type, env.scope)] : []));
    if (types.length === node.parameters.length) this.declared = types;
  }

  protected get isExplicit(): boolean {
    return this.declared !== undefined;
  }

  protected misfit({ parameters, result, typeParameters }: Signature): string | undefined {
    const { body } = this.node;
    if (typeParameters.length > 0) return 'a lambda expression cannot implement a generic method';
    if (parameters.length !== this.node.parameters.length)
      return 'incompatible parameter types in lambda expression';
    if (body.kind !== 'block')
      return result !== VOID || isStatementExpression(body)
        ? undefined
        : 'bad return type in lambda expression: no value is expected';
    const givesValue = holds(body, (node) => node.kind === 'return' && node.value !== undefined);
    if (result === VOID)
      return givesValue
        ? 'bad return type in lambda expression: unexpected return value'
        : undefined;
    return givesValue || !mayComplete(body)
      ? undefined
      : 'bad return type in lambda expression: missing return value';
  }

  protected constrain({ parameters }: Signature): boolean {
    return this.declared?.every((type, index) => isSameType(type, parameters[index])) ?? true;
  }

  protected givesPrimitive(): boolean {
    return this.results.length > 0 && this.results.every((type) => type && !isReference(type));
  }

  protected build(lambda: Value): Value {
    return lambda;
  }

  protected checkBody(signature: Signature, group: Group): FunctionBody {
    const { node } = this;
    const finishers: (() => void)[] = [];
    const scope = this.env.scope.lambda();
    const checkReturn: Env['checkReturn'] = ({ at, value }, inner) => {
      const step: StepOf<'return'> = { kind: 'return', at };
      if (!value && signature.result !== VOID)
        throw new CompileError('incompatible types: missing return value', at);
      if (!value) return step;
      const operand = checkOperand(value, inner);
      this.results.push(operand.value?.type);
      const finish = operand.bind(signature.result, group);
      finishers.push(() => (step.value = finish()));
      return step;
    };
    const env: Env = { checker: this.env.checker, scope, enclosures: [], checkReturn };
    const parameters = node.parameters.map((parameter, index) =>
      declareVariable(parameter, signature.parameters[index], env),
    );
    let body: Step;
    if (node.body.kind === 'block') body = checkStatement(node.body, env);
    else if (signature.result === VOID) body = evaluate(checkExpression(node.body, env));
    else body = checkReturn({ kind: 'return', at: node.body.at, value: node.body }, env);
    return {
      parameters,
      body,
      finish: () => finishers.forEach((finish) => finish()),
      thrown: scope.setting.thrown ?? [],
    };
  }
}
