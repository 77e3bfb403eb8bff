// A lambda is an object of a class of its own, with a field for each value that it captures.
import { type Expression, type Statement, ir } from '../../ir/index.js';
import { HEADER_BYTES, managed } from '../../managed/index.js';
import { type ValueOf, forEachNode } from '../check/tree.js';
import { classesOf } from '../model/joins.js';
import { isErasedSubtype } from '../model/subtyping.js';
import { OBJECT } from '../model/types.js';
import { Code, after } from './code.js';
import { methodTable, routineFor } from './dispatch.js';
import { Layout } from './layout.js';
import { HIDDEN_FRAME, valueType } from './representation.js';
import { lowerStep } from './statements.js';
import type { Variable } from '../model/symbols.js';

interface Closure {
  readonly name: string;
  readonly layout: Layout;
  readonly variables: readonly Variable[];
  /** It has a field for `this`, known by the class. */
  readonly usesThis: boolean;
}

function lowerBody(
  outer: Code,
  node: ValueOf<'lambda'>,
  { name, layout, variables, usesThis }: Closure,
): void {
  const { output, owner, method } = outer;
  const { parameters: erased, result } = node.method.signature;
  const code = new Code(output, owner, method, result);
  const closure = ir.get(code.parameter('closure'));
  code.at = node.at;
  const steps = node.parameters.flatMap((variable, index): Statement[] => {
    const local = code.declare(variable, code.parameter(variable.name, valueType(variable.type)));
    return isErasedSubtype(erased[index], variable.type)
      ? []
      : code.castCheck(ir.get(local), variable.type);
  });
  for (const variable of variables) {
    steps.push(
      ir.set(
        code.declare(variable),
        ir.load(valueType(variable.type), ir.offset(closure, layout.offsetOf(variable))),
      ),
    );
  }
  if (usesThis) {
    code.self = code.temporary('i32', 'this');
    steps.push(ir.set(code.self, ir.load('i32', ir.offset(closure, layout.offsetOf(owner)))));
  }
  const body = lowerStep(code, node.body);
  const displayName = node.isReference
    ? HIDDEN_FRAME
    : `${owner.binaryName}.lambda$${method}$${output.nextNumber(`lambda in ${owner.binaryName}`)}`;
  code.finish({ name, displayName, at: node.at }, [...steps, body]);
}

function closureOf({ output, owner }: Code, node: ValueOf<'lambda'>): Closure {
  const key = `${owner.binaryName}$$Lambda$`;
  const variables = output.captures.freeIn([node.body], node.parameters);
  const layout = new Layout();
  let usesThis = false;
  forEachNode(node.body, ({ kind }) => (usesThis ||= kind === 'this'));
  if (usesThis) layout.add(owner, owner.rawType);
  for (const variable of variables) layout.add(variable, variable.type);
  return { name: key + (output.nextNumber(key) + 1), layout, variables, usesThis };
}

export function lowerLambda(code: Code, node: ValueOf<'lambda'>): Expression {
  const { output, owner } = code;
  const closure = closureOf(code, node);
  const { name, layout, variables, usesThis } = closure;
  const { bytes, references } = layout;
  lowerBody(code, node, closure);
  const implemented = classesOf(node.type);
  const methods = implemented
    .flatMap((symbol) => [...methodTable(symbol)])
    .filter(([, { target }]) => target.owner.isInterface)
    .map(([selector, entry]) => [
      selector,
      entry.target.isAbstract ? name : routineFor(output, entry),
    ]);
  const interfaces = implemented
    .flatMap((symbol) => [symbol, ...symbol.supertypes.keys()])
    .map(({ binaryName }) => binaryName);
  output.types.push({
    name,
    parent: OBJECT,
    interfaces,
    bytes,
    references,
    methods: Object.fromEntries(methods),
  });
  if (bytes === HEADER_BYTES) {
    output.data.push({
      name: `${name} instance`,
      size: bytes,
      relocations: [managed.staticHeader(name)],
    });
    return ir.symbol(`${name} instance`);
  }
  const steps: Statement[] = [];
  const object = code.copy(managed.newObject(name), steps);
  const keep = (key: object, value: Expression): Statement =>
    ir.store(value.type, ir.offset(object, layout.offsetOf(key)), value);
  if (usesThis) steps.push(keep(owner, code.this));
  return after(
    [...steps, ...variables.map((variable) => keep(variable, code.read(variable)))],
    object,
  );
}
