// IR for what only the linker can settle. Each request is a call or a symbol with a special name,
// so that code which holds requests can be stored in a library like any other.
import {
  type Call,
  type Expression,
  type Relocation,
  type Statement,
  WORD_BYTES,
  ir,
} from '../ir/index.js';
import { ELEMENTS_OFFSET, LENGTH_OFFSET } from './model.js';

const PREFIX = 'managed:';
const SEPARATOR = '\n';

export type RequestKind =
  'type' | 'instance' | 'string' | 'root' | 'global' | 'method' | 'is' | 'accepts';

export interface Request {
  readonly kind: RequestKind;
  readonly subject: string;
  readonly detail: string;
}

export function requestName(kind: RequestKind, subject: string, detail = ''): string {
  return [PREFIX + kind, subject, detail].join(SEPARATOR);
}

export function parseRequest(name: string): Request | undefined {
  if (!name.startsWith(PREFIX)) return undefined;
  const [kind, subject, ...detail] = name.slice(PREFIX.length).split(SEPARATOR);
  return { kind: kind as RequestKind, subject, detail: detail.join(SEPARATOR) };
}

/** The address of a type's descriptor. */
export function typeAddress(type: string): Expression {
  return ir.symbol(requestName('type', type));
}

/** The same, where objects of the type will be made. Only such types have their methods linked. */
export function instanceType(type: string): Expression {
  return ir.symbol(requestName('instance', type));
}

/** The header of an object in static data. */
export function staticHeader(type: string): Relocation {
  return { offset: 0, symbol: requestName('instance', type) };
}

/** Equal texts give one object. */
export function stringLiteral(text: string): Expression {
  return ir.symbol(requestName('string', '', text));
}

/** The address of a variable that starts as zero. One that holds a reference is a root. */
export function globalAddress(name: string, holds: 'reference' | number): Expression {
  return ir.symbol(
    holds === 'reference' ? requestName('root', name) : requestName('global', name, String(holds)),
  );
}

/** The first operand is the receiver: not null, of the type `owner`, and safe to evaluate twice. */
export function methodCall(owner: string, selector: string, operands: readonly Expression[]): Call {
  return { callee: requestName('method', owner, selector), operands };
}

/** The object must not be null. */
export function isInstance(object: Expression, type: string): Expression {
  return ir.call('i32', requestName('is', type), [object]);
}

/** Whether a value may be stored in an array that is known as an `arrayType`. Both are read twice. */
export function accepts(array: Expression, value: Expression, arrayType: string): Expression {
  return ir.call('i32', requestName('accepts', arrayType), [array, value]);
}

export function newObject(type: string): Expression {
  return ir.call('i32', 'managed_new', [instanceType(type)]);
}

/** The length must not be negative. */
export function newArray(type: string, length: Expression): Expression {
  return ir.call('i32', 'managed_new_array', [instanceType(type), length]);
}

export function typeOf(object: Expression): Expression {
  return ir.load('i32', object);
}

export function typeWordAddress(descriptor: Expression, word: number): Expression {
  return ir.offset(descriptor, word * WORD_BYTES);
}

export function lengthOf(array: Expression): Expression {
  return ir.load('i32', ir.offset(array, LENGTH_OFFSET));
}

export function elementAddress(array: Expression, index: Expression, bytes: number): Expression {
  return ir.offset(ir.element(array, index, bytes), ELEMENTS_OFFSET);
}

/** Tells the back end that the call before it does not return. */
export const NO_RETURN: Statement = { kind: 'stop' };

export function raise(exception: Expression): Statement {
  return ir.block([], [ir.invoke('managed_throw', [exception]), NO_RETURN]);
}

/** In a handler: takes the exception that led there. */
export function caught(): Expression {
  return ir.call('i32', 'managed_caught', []);
}
