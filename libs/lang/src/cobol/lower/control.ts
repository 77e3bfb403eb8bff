// Choices, loops, jumps and searches.
import { type Expression, type Label, ir } from '../../ir/index.js';
import { firstOf, lastOf } from '../check/procedures.js';
import type { Range } from '../tree/program.js';
import type { Branch, LoopLevel, Repetition, Statement } from '../tree/statements.js';
import { referenceTo } from '../tree/values.js';
import { storeInteger } from './arithmetic.js';
import { compare, lowerCondition } from './conditions.js';
import { type Code, type Context, type Lowerer, plus, run, scoped, temporary } from './context.js';
import type { Flow } from './flow.js';
import { integerOf } from './numbers.js';
import { countOf } from './places.js';

/** The first branch whose condition holds is run, and then control goes to `done`. */
function branchTo(context: Context, branches: readonly Branch[], done: Label): Code[] {
  return branches.map(({ condition, body, at }) =>
    ir.located(
      at,
      scoped(context, () => [
        ir.when(lowerCondition(context, condition), [...context.lower(body), ir.goto(done)]),
      ]),
    ),
  );
}

export const lowerChoice: Lowerer<'choice'> = (context, { branches, otherwise }) => {
  if (branches.length === 1) {
    return [
      ir.when(
        lowerCondition(context, branches[0].condition),
        context.lower(branches[0].body),
        context.lower(otherwise),
      ),
    ];
  }
  const done = ir.label();
  return [...branchTo(context, branches, done), ...context.lower(otherwise), ir.place(done)];
};

function withExits(context: Context, exits: Flow['exits'], body: readonly Statement[]): Code[] {
  const { flow } = context;
  const outer = flow.exits;
  flow.exits = { ...outer, ...exits };
  const code = context.lower(body);
  flow.exits = outer;
  return code;
}

/** Each level is stepped before the one inside it starts again, as COBOL-85 has it. */
function testingBefore(context: Context, levels: readonly LoopLevel[], body: Code[]): Code[] {
  const loops = levels.reduceRight(
    (inner, { until, step }, depth) => [
      ir.loop(ir.isZero(lowerCondition(context, until)), [
        ...inner,
        ...context.lower(step),
        ...context.lower(levels[depth + 1]?.start),
      ]),
    ],
    body,
  );
  return [...levels.flatMap(({ start }) => context.lower(start)), ...loops];
}

function testingAfter(context: Context, levels: readonly LoopLevel[], body: Code[]): Code[] {
  return levels.reduceRight((inner, { start, until, step }) => {
    const again = ir.label();
    const repeat = ir.when(ir.isZero(lowerCondition(context, until)), [
      ...context.lower(step),
      ir.goto(again),
    ]);
    return [...context.lower(start), ir.place(again), ...inner, repeat];
  }, body);
}

function repeated(context: Context, repetition: Repetition, body: Code[]): Code[] {
  if (repetition.kind === 'once') return body;
  if (repetition.kind === 'until')
    return (repetition.testAfter ? testingAfter : testingBefore)(context, repetition.levels, body);
  // The count outlives other paragraphs' statements, so it cannot be a temporary.
  const counter = context.flow.slots.takeWord();
  const left = ir.load('i32', counter);
  return [
    ir.store('i32', counter, integerOf(context, repetition.count)),
    ir.loop(ir.compare('gt', left, ir.int(0)), [
      ir.store('i32', counter, ir.offset(left, -1)),
      ...body,
    ]),
  ];
}

export const lowerLoop: Lowerer<'loop'> = (context, { repetition, body, inline }) => {
  if (!inline) return repeated(context, repetition, context.lower(body));
  const [loop, cycle] = [ir.label(), ir.label()];
  return [
    ...repeated(context, repetition, [
      ...withExits(context, { loop, cycle }, body),
      ir.place(cycle),
    ]),
    ir.place(loop),
  ];
};

export function perform({ flow }: Context, range: Range): Code[] {
  return flow.perform(firstOf(range), lastOf(range), flow.reentering.has(range));
}

export const lowerGoTo: Lowerer<'goTo'> = (context, { targets, dependingOn }) => {
  const paragraphs = targets.map((target) => target.paragraphs[0]);
  if (dependingOn) return context.flow.goToOneOf(integerOf(context, dependingOn), paragraphs);
  return paragraphs.map((paragraph) => ir.goto(context.flow.startOf(paragraph)));
};

export const lowerSentence: Lowerer<'sentence'> = (context, { body }) => {
  const sentence = ir.label();
  return [...withExits(context, { sentence }, body), ir.place(sentence)];
};

export function returnCodeOf(context: Context): Expression {
  const { returnCode, at } = context.program;
  return integerOf(context, referenceTo(returnCode, at));
}

export const lowerLeave: Lowerer<'leave'> = (context, { what }) => {
  const { flow, program, programs } = context;
  if (what === 'run') return [run('cob_stop_run', returnCodeOf(context))];
  if (what === 'program') return [ir.returns()];
  if (what === 'subprogram') return program === programs[0] ? [] : [ir.returns()];
  const paragraph = what === 'section' ? flow.paragraph?.section.paragraphs.at(-1) : flow.paragraph;
  const target =
    what === 'section' || what === 'paragraph'
      ? paragraph && flow.endOf(paragraph)
      : flow.exits[what];
  return target ? [ir.goto(target)] : [];
};

export const lowerSearch: Lowerer<'search'> = (
  context,
  { table, index, step, branches, atEnd },
) => {
  const done = ir.label();
  const inside = ir.compare('le', integerOf(context, index), countOf(context, table));
  return [
    ir.loop(inside, [...branchTo(context, branches, done), ...context.lower(step)]),
    ...context.lower(atEnd),
    ir.place(done),
  ];
};

/** The element is between `below` and `above`, if it is there at all. */
export const lowerSearchAll: Lowerer<'searchAll'> = (
  context,
  { table, index, tests, body, atEnd },
) => {
  const [below, above] = [temporary(context), temporary(context)];
  const done = ir.label();
  const middle = ir.binary('shr', plus(ir.get(below), ir.get(above)), ir.int(1));
  const probe = tests.reduceRight(
    (whenEqual, { key, value, descending }) => {
      const narrow = ir.when(
        compare(context, descending ? 'gt' : 'lt', key, value),
        [ir.set(below, middle)],
        [ir.set(above, middle)],
      );
      return [ir.when(compare(context, 'eq', key, value), whenEqual, [narrow])];
    },
    [...context.lower(body), ir.goto(done)],
  );
  return [
    ir.set(below, ir.int(0)),
    ir.set(above, ir.offset(countOf(context, table), 1)),
    ir.loop(ir.compare('lt', ir.offset(ir.get(below), 1), ir.get(above)), [
      ...storeInteger(context, index, middle),
      ...probe,
    ]),
    ...context.lower(atEnd),
    ir.place(done),
  ];
};
