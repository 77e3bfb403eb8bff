// The expression of an `#if`, in which every number has 64 bits.
import { characterValue, integerLiteral, isFloatLiteral } from '../lexer/literals.js';
import { PRECEDENCE } from '../lexer/precedence.js';
import { type Token, fail } from '../lexer/token.js';

const BITS = 64;

interface Value {
  readonly bits: bigint;
  readonly unsigned: boolean;
}

function valueOf(bits: bigint, unsigned = false): Value {
  return { bits: unsigned ? BigInt.asUintN(BITS, bits) : BigInt.asIntN(BITS, bits), unsigned };
}

const OPERATIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean>> = {
  '||': (a, b) => a !== 0n || b !== 0n,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << BigInt.asIntN(8, b),
  '>>': (a, b) => a >> BigInt.asIntN(8, b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? 0n : a / b),
  '%': (a, b) => (b === 0n ? 0n : a % b),
};

/** Each method takes `live`, which is false in an operand that is not evaluated. */
class Condition {
  private position = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly directive: Token,
  ) {}

  whole(): boolean {
    const { bits } = this.conditional(true);
    const extra = this.tokens.at(this.position);
    if (extra) fail(extra, `expected an operator before ${extra.text}`);
    return bits !== 0n;
  }

  private accept(text: string): boolean {
    const found = this.tokens.at(this.position)?.text === text;
    if (found) this.position++;
    return found;
  }

  private expected(what: string): never {
    const at = this.tokens.at(this.position) ?? this.tokens.at(-1) ?? this.directive;
    return fail(at, `expected ${what} in #${this.directive.text}`);
  }

  private conditional(live: boolean): Value {
    const condition = this.binary(1, live);
    if (!this.accept('?')) return condition;
    const holds = condition.bits !== 0n;
    const then = this.conditional(live && holds);
    if (!this.accept(':')) this.expected("':'");
    const otherwise = this.conditional(live && !holds);
    return valueOf((holds ? then : otherwise).bits, then.unsigned || otherwise.unsigned);
  }

  private binary(least: number, live: boolean): Value {
    let left = this.unary(live);
    for (;;) {
      const operator = this.tokens.at(this.position);
      const level = PRECEDENCE.get(operator?.text ?? '') ?? 0;
      if (!operator || level < least) return left;
      this.position++;
      const { text } = operator;
      const decided = text === (left.bits === 0n ? '&&' : '||');
      const right = this.binary(level + 1, live && !decided);
      if (live && right.bits === 0n && (text === '/' || text === '%'))
        fail(operator, 'division by zero');
      const unsigned = left.unsigned || (right.unsigned && text !== '<<' && text !== '>>');
      const result = OPERATIONS[text](
        valueOf(left.bits, unsigned).bits,
        valueOf(right.bits, unsigned).bits,
      );
      left = valueOf(BigInt(result), unsigned && typeof result === 'bigint');
    }
  }

  private unary(live: boolean): Value {
    if (this.accept('+')) return this.unary(live);
    if (this.accept('!')) return valueOf(BigInt(this.unary(live).bits === 0n));
    const negates = this.accept('-');
    if (!negates && !this.accept('~')) return this.primary(live);
    const { bits, unsigned } = this.unary(live);
    return valueOf(negates ? -bits : ~bits, unsigned);
  }

  private primary(live: boolean): Value {
    if (this.accept('(')) {
      const inside = this.conditional(live);
      return this.accept(')') ? inside : this.expected("')'");
    }
    const token = this.tokens.at(this.position);
    const isInteger = token?.kind === 'number' && !isFloatLiteral(token);
    if (!token || !(isInteger || token.kind === 'name' || token.kind === 'character'))
      this.expected('an integer');
    this.position++;
    if (!isInteger) return valueOf(token.kind === 'name' ? 0n : characterValue(token));
    const { value, unsigned } = integerLiteral(token);
    return valueOf(value, unsigned || value !== BigInt.asIntN(BITS, value));
  }
}

/** Macros and `defined` have been replaced already. Any name that is left counts as 0. */
export function conditionHolds(tokens: readonly Token[], directive: Token): boolean {
  return new Condition(tokens, directive).whole();
}
