// Calls, and the making of objects and arrays.
import type { SourcePosition } from '#isa';
import {
  type Call,
  type Expression,
  type MemoryType,
  SIZE_OF,
  type Statement,
  ir,
} from '../../ir/index.js';
import { ELEMENTS_OFFSET, managed } from '../../managed/index.js';
import type { Value, ValueOf } from '../check/tree.js';
import { findMethods } from '../model/members.js';
import type { ClassSymbol } from '../model/symbols.js';
import {
  OBJECT,
  type Type,
  VOID,
  erasedName,
  erasure,
  isReference,
  partsOf,
} from '../model/types.js';
import { type Code, after } from './code.js';
import { lowerEffect, lowerValue } from './expressions.js';
import { nativeCall } from './natives.js';
import { fieldAddress } from './places.js';
import {
  fieldsRoutine,
  helper,
  memoryType,
  routineName,
  selectorOf,
  valueType,
} from './representation.js';

/** A list of this many constants is copied from a table. */
const LEAST_TABLE_ELEMENTS = 4;

function invocation(call: Call, at: SourcePosition): Statement {
  return { kind: 'invoke', ...call, at };
}

function prepare(code: Code, node: ValueOf<'call'>, steps: Statement[]): Call | Expression {
  const { method, target, at } = node;
  if (target && method.isStatic) steps.push(...lowerEffect(code, target));
  const receiver = method.isStatic ? undefined : target;
  const given = [...(receiver ? [receiver] : []), ...node.args].map((value) =>
    lowerValue(code, value),
  );
  if (method.has('native')) return nativeCall(method, given);
  if (!receiver) {
    const initialising = code.initialise(method.owner);
    const operands = initialising.length > 0 ? code.hold(given, steps) : given;
    steps.push(...initialising);
    return { callee: routineName(method), operands };
  }
  const isDirect =
    !node.isVirtual || method.access === 'private' || method.has('final') || method.owner.isFinal;
  const operands = isDirect && code.isNonNull(receiver) ? given : code.hold(given, steps);
  steps.push(...code.nullCheck(receiver, operands[0], at));
  if (isDirect) return { callee: routineName(method), operands };
  const known = erasure(receiver.type);
  const owner =
    known.kind === 'class' && known.symbol.isSubclassOf(method.owner) ? known.symbol : method.owner;
  return managed.methodCall(owner.binaryName, selectorOf(method), operands);
}

export function lowerCall(code: Code, node: ValueOf<'call'>): Expression {
  const steps: Statement[] = [];
  const call = prepare(code, node, steps);
  if ('kind' in call) return after(steps, call);
  const type = valueType(node.method.signature.result);
  if (node.at.line === code.at?.line)
    return after(steps, ir.call(type, call.callee, call.operands));
  // A stack trace gives the line of the call, not that of its statement.
  const result = code.temporary(type);
  return after(
    [...steps, { kind: 'invoke', ...call, into: [result], at: node.at }],
    ir.get(result),
  );
}

export function lowerCallForEffect(code: Code, node: ValueOf<'call'>): Statement[] {
  if (node.method.signature.result !== VOID) return [ir.evaluate(lowerCall(code, node))];
  const steps: Statement[] = [];
  const call = prepare(code, node, steps);
  return [...steps, 'kind' in call ? ir.evaluate(call) : invocation(call, node.at)];
}

export function storeOuter(
  code: Code,
  object: Expression,
  symbol: ClassSymbol,
  outer: Expression,
): Statement {
  return ir.store('i32', ir.offset(object, code.output.layoutOf(symbol).offsetOf(symbol)), outer);
}

export function initialiseFields(
  { output }: Code,
  symbol: ClassSymbol,
  object: Expression,
): Statement[] {
  const hasSteps = output.checker.classes.get(symbol)?.instanceSteps.length;
  return hasSteps ? [ir.invoke(fieldsRoutine(symbol), [object])] : [];
}

/** All that an object holds for the compiler's sake is set before any constructor runs. */
function hiddenFields(
  code: Code,
  { symbol, enumPlace }: ValueOf<'new'>,
  object: Expression,
): Statement[] {
  const { output } = code;
  const captured = symbol.lineage.flatMap((owner) =>
    output.captures
      .of(owner)
      .map((variable) =>
        ir.store(
          valueType(variable.type),
          ir.offset(object, output.layoutOf(owner).offsetOf(variable)),
          code.read(variable),
        ),
      ),
  );
  if (!enumPlace) return captured;
  const [name, ordinal] = output.checker.table
    .get('java.lang.Enum')
    .fields.map((field) => fieldAddress(code, object, field));
  return [
    ir.store('i32', name, managed.stringLiteral(enumPlace.name)),
    ir.store('i32', ordinal, ir.int(enumPlace.ordinal)),
  ];
}

export function lowerNew(code: Code, node: ValueOf<'new'>): Expression {
  const { symbol, method, at } = node;
  const steps = code.initialise(symbol);
  const enclosing = [
    [symbol, node.outer],
    [method.owner, node.superOuter],
  ] as const;
  const outers = enclosing.flatMap(([owner, value]) => (value ? [{ owner, value }] : []));
  const held = code.hold(
    [...outers.map(({ value }) => value), ...node.args].map((value) => lowerValue(code, value)),
    steps,
  );
  const object = code.copy(managed.newObject(symbol.binaryName), steps);
  steps.push(
    ...outers.map(({ owner }, index) => storeOuter(code, object, owner, held[index])),
    ...hiddenFields(code, node, object),
  );
  if (
    findMethods(symbol, 'finalize').some(
      (each) => each.descriptor === 'finalize()' && each.owner.binaryName !== OBJECT,
    )
  ) {
    steps.push(ir.invoke(helper(`Finalizer.register(${OBJECT})`), [object]));
  }
  steps.push(
    invocation(
      { callee: routineName(method), operands: [object, ...held.slice(outers.length)] },
      at,
    ),
  );
  if (symbol.isAnonymous) steps.push(...initialiseFields(code, symbol, object));
  return after(steps, object);
}

function tableOf(code: Code, type: MemoryType, elements: readonly Value[]): Expression | undefined {
  const values = elements.flatMap((element) =>
    element.kind === 'constant' && !isReference(element.type) ? [element.value] : [],
  );
  if (values.length < Math.max(elements.length, LEAST_TABLE_ELEMENTS)) return undefined;
  const narrow = {
    i8: Int8Array,
    u8: Uint8Array,
    i16: Int16Array,
    u16: Uint16Array,
    i32: Int32Array,
    f32: Float32Array,
    f64: Float64Array,
  };
  const { buffer } =
    type === 'i64' ? new BigInt64Array(values.map(BigInt)) : new narrow[type](values.map(Number));
  const key = `${code.owner.binaryName}.table`;
  const name = `${key} ${code.output.nextNumber(key)}`;
  code.output.data.push({
    name,
    size: buffer.byteLength,
    bytes: new Uint8Array(buffer),
    readOnly: true,
  });
  return ir.symbol(name);
}

export function lowerArrayOf(code: Code, { type, elements }: ValueOf<'arrayOf'>): Expression {
  const steps: Statement[] = [];
  const as = memoryType(partsOf(type)[0]);
  const array = code.copy(managed.newArray(erasedName(type), ir.int(elements.length)), steps);
  const table = tableOf(code, as, elements);
  if (table)
    return after(
      [
        ...steps,
        ir.copy(ir.offset(array, ELEMENTS_OFFSET), table, ir.int(elements.length * SIZE_OF[as])),
      ],
      array,
    );
  elements.forEach((element, index) => {
    const [value] = code.hold([lowerValue(code, element)], steps);
    steps.push(ir.store(as, managed.elementAddress(array, ir.int(index), SIZE_OF[as]), value));
  });
  return after(steps, array);
}

export function lowerNewArray(code: Code, { type, sizes, at }: ValueOf<'newArray'>): Expression {
  const steps: Statement[] = [];
  const lengths = code.hold(
    sizes.map((size) => lowerValue(code, size)),
    steps,
  );
  for (const length of lengths)
    steps.push(
      ir.when(ir.compare('lt', length, ir.int(0)), [code.fault('negativeSize(int)', [length], at)]),
    );
  const make = (arrayType: Type, [length, ...inner]: readonly Expression[]): Expression => {
    const whole = managed.newArray(erasedName(arrayType), length);
    if (inner.length === 0) return whole;
    const filling: Statement[] = [];
    const [array, index] = [code.copy(whole, filling), code.temporary()];
    const body: Statement[] = [];
    const row = code.copy(make(partsOf(arrayType)[0], inner), body);
    body.push(
      ir.store('i32', managed.elementAddress(array, ir.get(index), SIZE_OF.i32), row),
      ir.set(index, ir.offset(ir.get(index), 1)),
    );
    return after(
      [
        ...filling,
        ir.set(index, ir.int(0)),
        ir.loop(ir.compare('lt', ir.get(index), length), body),
      ],
      array,
    );
  };
  return after(steps, make(type, lengths));
}
