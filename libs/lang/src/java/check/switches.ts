// Every switch becomes one on an int: an enum's ordinal, or the place of a string among the labels.
import { CompileError } from '../../source/index.js';
import { classesOf } from '../model/joins.js';
import { widens } from '../model/subtyping.js';
import { Variable } from '../model/symbols.js';
import { INT, STRING, erasedName, isNumeric, show, unboxed } from '../model/types.js';
import type { Constant, Expression, StatementOf } from '../parser/ast.js';
import { callByName } from './calls.js';
import { coerce } from './conversions.js';
import type { Env } from './env.js';
import { checkAssigned, checkValue } from './expressions.js';
import { checkStatements, within } from './statements.js';
import { type Step, type Value, constant, read } from './tree.js';

interface Selector {
  numberOf(label: Expression): number;
  /** To be called when all the labels have been seen. */
  finish(): Value;
}

function constantLabel(value: Value, what: string): Constant {
  if (value.kind !== 'constant') throw new CompileError(`${what} required`, value.at);
  return value.value;
}

function stringSelector(value: Value, env: Env): Selector {
  const { at } = value;
  const { string } = env.checker.table;
  const texts: Constant[] = [];
  return {
    numberOf(label) {
      const text = constantLabel(checkAssigned(label, string, env), 'constant string expression');
      return texts.includes(text) ? texts.indexOf(text) : texts.push(text) - 1;
    },
    finish() {
      const variable = new Variable('selector', string, at, true);
      const body = texts.reduceRight(
        (otherwise: Value, text, index): Value => {
          const condition = callByName(read(variable), 'equals', [constant(string, text, at)], env);
          return {
            kind: 'conditional',
            at,
            type: INT,
            condition,
            then: constant(INT, index, at),
            otherwise,
          };
        },
        constant(INT, -1, at),
      );
      return {
        kind: 'let',
        at,
        type: INT,
        variable,
        value: { kind: 'nonNull', at, type: string, operand: value },
        body,
      };
    },
  };
}

function selectorOf(value: Value, env: Env): Selector {
  if (erasedName(value.type) === STRING) return stringSelector(value, env);
  const symbol = classesOf(value.type).find(({ isEnum }) => isEnum);
  if (symbol) {
    const numberOf = (label: Expression): number => {
      const place = symbol.fields.find(({ name }) => label.kind === 'name' && name === label.name)
        ?.node.enumPlace;
      if (place) return place.ordinal;
      throw new CompileError(
        `an enum switch case label must be the unqualified name of a constant of ${symbol.name}`,
        label.at,
      );
    };
    return { numberOf, finish: () => callByName(value, 'ordinal', [], env) };
  }
  const primitive = unboxed(value.type);
  if (!isNumeric(primitive) || !widens(primitive, INT))
    throw new CompileError(`incompatible types: cannot switch on ${show(value.type)}`, value.at);
  return {
    numberOf: (label) =>
      Number(constantLabel(checkAssigned(label, primitive, env), 'constant expression')),
    finish: () => coerce(value, INT, env.checker.table),
  };
}

export function checkSwitch(node: StatementOf<'switch'>, env: Env): Step {
  const selector = selectorOf(checkValue(node.value, env), env);
  const exit = {};
  const seen = new Set<number | undefined>();
  const cases = node.groups.map((group) => {
    const numbers = group.labels.map(({ value, at }) => {
      const number = value && selector.numberOf(value);
      if (seen.has(number))
        throw new CompileError(`duplicate ${value ? 'case' : 'default'} label`, value?.at ?? at);
      seen.add(number);
      return number;
    });
    const values = numbers.filter((number) => number !== undefined);
    return {
      values,
      isDefault: values.length < numbers.length,
      body: checkStatements(group.body, within(env, { exit })),
    };
  });
  return { kind: 'switch', at: node.at, value: selector.finish(), cases, exit };
}
