// Conditions, with the abbreviations that let a relation leave out its subject and operator.
import { comparison, refuse, requireCharacters, requireNumeric } from '../check/operands.js';
import type { ConditionName } from '../tree/data.js';
import {
  type Condition,
  type Reference,
  type Relation,
  type Value,
  integer,
  isLiteral,
  joined,
  negated,
  referenceTo,
} from '../tree/values.js';
import { type Context, seesDefinition, takeDefinition } from './context.js';
import { expression, qualifiedName, subscripts } from './operands.js';

const OPERATORS: ReadonlyMap<string, Relation> = new Map([
  ['GREATER THAN? OR EQUAL TO?', 'ge'],
  ['LESS THAN? OR EQUAL TO?', 'le'],
  ['GREATER THAN? OR EQUALS', 'ge'],
  ['LESS THAN? OR EQUALS', 'le'],
  ['GREATER THAN?', 'gt'],
  ['LESS THAN?', 'lt'],
  ['EQUAL TO?', 'eq'],
  ['EQUALS', 'eq'],
  ['>=', 'ge'],
  ['<=', 'le'],
  ['<>', 'ne'],
  ['> THAN?', 'gt'],
  ['< THAN?', 'lt'],
  ['= TO?', 'eq'],
]);
const OPERATOR_WORDS = [...OPERATORS.keys()].map((phrase) => phrase.split(' ')[0]);
const OPPOSITE: Readonly<Record<Relation, Relation>> = {
  eq: 'ne',
  ne: 'eq',
  lt: 'ge',
  ge: 'lt',
  gt: 'le',
  le: 'gt',
};
const SIGNS: Readonly<Record<string, Relation | undefined>> = {
  POSITIVE: 'gt',
  NEGATIVE: 'lt',
  ZERO: 'eq',
  ZEROS: 'eq',
  ZEROES: 'eq',
};
const LETTERS: Readonly<Record<string, RegExp | undefined>> = {
  ALPHABETIC: /[A-Za-z ]/,
  'ALPHABETIC-UPPER': /[A-Z ]/,
  'ALPHABETIC-LOWER': /[a-z ]/,
};
export const CHARACTER_COUNT = 256;

/** relational-operator = [IS] [NOT] operator */
export function relationalOperator({ cursor }: Context): Relation | undefined {
  const start = cursor.position;
  cursor.accept('IS');
  const not = cursor.accept('NOT');
  const relation = OPERATORS.get(cursor.oneOf(...OPERATORS.keys()) ?? '');
  if (!relation) cursor.position = start;
  return relation && not ? OPPOSITE[relation] : relation;
}

/** Whether a relational operator, a class or a sign stands that far ahead. */
export function seesPredicate(context: Context, ahead = 0, orZero = true): boolean {
  const { cursor } = context;
  if (cursor.word(ahead) === 'IS') return true;
  const next = ahead + Number(cursor.word(ahead) === 'NOT');
  const word = cursor.word(next);
  if (SIGNS[word] === 'eq') return orZero;
  const isClass =
    word === 'NUMERIC' ||
    word === 'OMITTED' ||
    word in LETTERS ||
    seesDefinition(context, 'class', next) !== undefined;
  return isClass || word in SIGNS || OPERATOR_WORDS.includes(word);
}

export function seesConditionName(context: Context): boolean {
  const { cursor, scope } = context;
  if (!seesDefinition(context, 'condition')) return false;
  const { names } = cursor.revisit(cursor.position, () => qualifiedName(context));
  return scope.candidates(names).some(({ kind }) => kind === 'condition');
}

/** condition-name = qualified-name [subscripts] */
export function conditionName(context: Context): {
  readonly definition: ConditionName;
  readonly variable: Reference;
} {
  const name = qualifiedName(context);
  const definition = context.scope.resolve(name);
  if (definition.kind !== 'condition')
    return context.cursor.fail(`${name.names[0]} is not a condition-name`, name.at);
  const { parent } = definition;
  return {
    definition,
    variable: referenceTo(parent, name.at, subscripts(context, parent, name.at)),
  };
}

export function within(value: Value, from: Value, to?: Value): Condition {
  return to
    ? joined('and', [comparison('ge', value, from), comparison('le', value, to)])
    : comparison('eq', value, from);
}

function classTest(context: Context, value: Value): Condition {
  const { cursor } = context;
  const word = cursor.word();
  const [sign, letters] = [SIGNS[word], LETTERS[word]];
  if (!sign && (isLiteral(value) || value.kind === 'operation'))
    refuse(value, 'has no class to test');
  if (seesDefinition(context, 'class'))
    return { kind: 'class', value, members: takeDefinition(context, 'class').members };
  if (cursor.accept('NUMERIC')) return { kind: 'numeric', value };
  const { at } = cursor;
  if (value.kind === 'reference' && cursor.accept('OMITTED')) {
    return comparison(
      'eq',
      { kind: 'address', of: value, at },
      { kind: 'figurative', bytes: '\0', is: 'null', at },
    );
  }
  if (!sign && !letters) cursor.expected('a relational operator, a class or a sign');
  cursor.take();
  if (sign === 'eq')
    return comparison(sign, value, { kind: 'figurative', bytes: '0', is: 'zero', at });
  if (sign) return comparison(sign, requireNumeric(value), integer(0, at));
  const members = Uint8Array.from({ length: CHARACTER_COUNT }, (_, code) =>
    Number(letters?.test(String.fromCharCode(code))),
  );
  return { kind: 'class', value: requireCharacters(value), members };
}

class ConditionParser {
  private relation?: Relation;

  constructor(
    private readonly context: Context,
    private subject?: Value,
  ) {}

  /** condition = conjunction { OR conjunction } */
  condition(): Condition {
    const { cursor } = this.context;
    return joined(
      'or',
      cursor.list(
        () => cursor.accept('OR'),
        () => this.conjunction(),
      ),
    );
  }

  /** conjunction = negation { AND negation } */
  private conjunction(): Condition {
    const { cursor } = this.context;
    return joined(
      'and',
      cursor.list(
        () => cursor.accept('AND'),
        () => this.negation(),
      ),
    );
  }

  /** negation = predicate | NOT negation | simple-condition */
  private negation(): Condition {
    const { context, subject } = this;
    if (subject && seesPredicate(context, 0, false)) return this.predicate(subject);
    return context.cursor.accept('NOT') ? negated(this.negation()) : this.simple();
  }

  /** Parentheses hold arithmetic if what follows them goes on with it or compares it. */
  private seesNestedCondition(): boolean {
    const { cursor } = this.context;
    if (!cursor.sees('(')) return false;
    const { after } = cursor.parenthesised();
    return (
      !['+', '-', '*', '/', '**', '^'].includes(cursor.word(after)) &&
      !seesPredicate(this.context, after)
    );
  }

  private nested(): Condition {
    const { cursor } = this.context;
    cursor.expect('(');
    const inner = this.condition();
    cursor.expect(')');
    return inner;
  }

  /**
   * simple-condition = "(" condition ")" | condition-name | switch-status | expression
   *   [predicate]
   */
  private simple(): Condition {
    const { context } = this;
    if (this.seesNestedCondition()) return this.nested();
    if (seesConditionName(context)) {
      const { definition, variable } = conditionName(context);
      return joined(
        'or',
        definition.ranges.map(({ from, to }) => within(variable, from, to)),
      );
    }
    if (seesDefinition(context, 'switch-status')) {
      const { number, on } = takeDefinition(context, 'switch-status');
      return negated({ kind: 'switch', number }, !on);
    }
    const value = expression(context);
    if (seesPredicate(context)) return this.predicate(value);
    if (this.subject && this.relation) return comparison(this.relation, this.subject, value);
    return refuse(value, 'is not a condition: compare it with something');
  }

  /** predicate = relational-operator expression | [IS] [NOT] (class | sign) */
  private predicate(subject: Value): Condition {
    const { context } = this;
    const { cursor } = context;
    const relation = relationalOperator(context);
    this.subject = subject;
    if (!relation) {
      cursor.accept('IS');
      const not = cursor.accept('NOT');
      return negated(classTest(context, subject), not);
    }
    this.relation = relation;
    const isList =
      cursor.sees('(') &&
      cursor.parenthesised().words.some((word) => word === 'OR' || word === 'AND');
    return isList ? this.nested() : comparison(relation, subject, expression(context));
  }
}

/** With a subject, as in a WHEN phrase, the condition may begin at its operator. */
export function condition(context: Context, subject?: Value): Condition {
  return new ConditionParser(context, subject).condition();
}
