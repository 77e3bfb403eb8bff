/** ASM, and the older GUY, in which the operand of `LDL` and its kin may be a variable. */
import { INSTRUCTIONS, isMnemonic, isRelativeJump } from '#isa';
import { bytesOfKnown, isKnown } from '../constants/fold.js';
import type { Token } from '../lexer/token.js';
import { fail, plural } from '../problems.js';
import type * as syntax from '../syntax.js';
import type { AssemblyLabel, AssemblyStep, Expression, Process } from '../tree.js';
import { WORD_BYTES, asArray, bytesOf, describeType, isInteger, primitiveOf } from '../types.js';
import type { Checker } from './checker.js';
import { checkTarget } from './elements.js';
import { checkExpression } from './expressions.js';

type Line = syntax.AssemblyLine & { kind: 'instruction' };

/** The pseudo-instructions that load or store registers, with how many each takes. */
const REGISTER_COUNTS: Readonly<Record<string, number>> = {
  ld: 1,
  ldab: 2,
  ldabc: 3,
  st: 1,
  stab: 2,
  stabc: 3,
};

export function checkAssembly(checker: Checker, written: syntax.ProcessOf<'assembly'>): Process {
  const steps = checker.problems.attemptEach(written.lines, (line): AssemblyStep[] =>
    line.kind === 'label'
      ? [{ kind: 'label', label: labelFor(checker, line.at, true) }]
      : checkInstruction(checker, line),
  );
  return { kind: 'assembly', at: written.at, steps: steps.flat() };
}

/** A label is known throughout its routine. */
function labelFor(checker: Checker, at: Token, defines = false): AssemblyLabel {
  const { labels } = checker.frame;
  const entry = labels.get(at.text) ?? { label: { name: at.text }, at, isDefined: false };
  if (defines && entry.isDefined) fail(at, `the label '${at.text}' is defined already`);
  entry.isDefined ||= defines;
  labels.set(at.text, entry);
  return entry.label;
}

export function checkLabelsDefined(checker: Checker): void {
  for (const { at, isDefined } of checker.frame.labels.values()) {
    if (!isDefined)
      checker.problems.report(at, `the label '${at.text}' is not defined in this routine`);
  }
}

function requireOperands({ at, operands }: Line, count: number): void {
  if (operands.length !== count) fail(at, `${at.text} takes ${plural(count, 'operand')}`);
}

function expressionOf(operand: syntax.AssemblyOperand, at: Token): syntax.Expression {
  if (operand.kind === 'special') {
    fail(
      operand.name,
      `.${operand.name.text} is not supported: it depends on another compiler's workspaces`,
    );
  }
  return operand.kind === 'label' ? fail(at, `${at.text} cannot take a label`) : operand.value;
}

function requireWord(value: Expression): Expression {
  const isScalar = primitiveOf(value.type) !== undefined || value.type.kind === 'channel';
  if (isScalar && (bytesOf(value.type) ?? Infinity) <= WORD_BYTES) return value;
  return fail(value.at, `${describeType(value.type)} does not fit in a register`);
}

function checkInstruction(checker: Checker, line: Line): AssemblyStep[] {
  const { at, operands } = line;
  const name = at.text.toLowerCase();
  if (Object.hasOwn(REGISTER_COUNTS, name)) {
    requireOperands(line, REGISTER_COUNTS[name]);
    return [name.startsWith('ld') ? checkLoad(checker, line) : checkStore(checker, line)];
  }
  if (name === 'byte' || name === 'word') {
    return operands.map((operand) => checkData(checker, expressionOf(operand, at), name));
  }
  if (name === 'ldlabeldiff') {
    const [first] = operands;
    if (operands.length !== 1 || first.kind !== 'label' || !first.minus) {
      fail(at, `${at.text} takes two labels, as in ':a - :b'`);
    }
    const [label, from] = [labelFor(checker, first.label), labelFor(checker, first.minus)];
    return [{ kind: 'branch', name: 'ldc', label, from }];
  }
  if (!isMnemonic(name)) fail(at, `'${at.text}' is not an instruction that ASM supports`);
  const isFunction = INSTRUCTIONS[name].kind === 'function';
  requireOperands(line, isFunction ? 1 : 0);
  if (!isFunction) return [{ kind: 'instruction', name }];
  const [operand] = operands;
  if (operand.kind === 'label' && isRelativeJump(name)) {
    return [{ kind: 'branch', name, label: labelFor(checker, operand.label) }];
  }
  return [checkDirect(checker, name, expressionOf(operand, at))];
}

function checkLoad(checker: Checker, { at, operands }: Line): AssemblyStep {
  return {
    kind: 'load',
    operands: operands.map((operand) => {
      const value = checkExpression(checker, expressionOf(operand, at));
      const isAddress = operand.kind === 'address';
      return { value: isAddress ? value : requireWord(value), isAddress };
    }),
  };
}

function checkStore(checker: Checker, { at, operands }: Line): AssemblyStep {
  const targets = operands.map((operand) =>
    requireWord(checkTarget(checker, expressionOf(operand, at))),
  );
  return { kind: 'store', targets };
}

/** BYTE or WORD: constants, or constant arrays, laid into the code. */
function checkData(
  checker: Checker,
  written: syntax.Expression,
  unit: 'byte' | 'word',
): AssemblyStep {
  const value = checkExpression(checker, written);
  if (!isKnown(value)) fail(value.at, 'data in ASM must be constant');
  const bytes = bytesOfKnown(value);
  if (asArray(value.type)) return { kind: 'bytes', bytes };
  const sized = new Uint8Array(unit === 'byte' ? 1 : WORD_BYTES);
  sized.set(bytes.subarray(0, sized.length));
  return { kind: 'bytes', bytes: sized };
}

/** A direct function. Given a variable, those that address the workspace reach it wherever it is. */
function checkDirect(checker: Checker, name: string, written: syntax.Expression): AssemblyStep {
  if (name === 'call' && written.kind === 'name') {
    fail(
      written.at,
      "CALL of a routine is not supported: it depends on another compiler's calling convention",
    );
  }
  const value = checkExpression(checker, written);
  if (value.kind === 'constant' && (isInteger(value.type) || primitiveOf(value.type) === 'BOOL')) {
    return { kind: 'instruction', name, operand: Number(BigInt.asIntN(32, value.value)) };
  }
  switch (name) {
    case 'ldl':
      return { kind: 'load', operands: [{ value: requireWord(value), isAddress: false }] };
    case 'ldlp':
      // The address of a channel's word is the channel's own value.
      return { kind: 'load', operands: [{ value, isAddress: value.type.kind !== 'channel' }] };
    case 'stl':
      return { kind: 'store', targets: [requireWord(checkTarget(checker, written))] };
    default:
      return fail(value.at, `the operand of ${name.toUpperCase()} must be a constant integer`);
  }
}
