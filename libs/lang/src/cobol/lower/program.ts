// A program becomes three routines: its body, the way in that CALL takes, and its CANCEL.
import {
  type Expression,
  type Local,
  type Routine,
  type Unit,
  WORD_BYTES,
  ir,
} from '../../ir/index.js';
import type { Diagnostics } from '../../source/index.js';
import type { Area, Item } from '../tree/data.js';
import type { Program } from '../tree/program.js';
import type { StatementKind } from '../tree/statements.js';
import { referenceTo } from '../tree/values.js';
import {
  type Code,
  type Context,
  type Needs,
  type RunUnit,
  callInt,
  halt,
  held,
  routineOf,
  run,
  scoped,
  temporary,
} from './context.js';
import { storeInteger } from './arithmetic.js';
import { returnCodeOf } from './control.js';
import { fieldOf } from './fields.js';
import { fileOf, performDeclarative, placeLinageCounter } from './files.js';
import { Flow } from './flow.js';
import { firstValues } from './initialize.js';
import { SPACE, fill } from './moves.js';
import { integerOf } from './numbers.js';
import { staticArea } from './places.js';
import { type Block, Pool, addressOf } from './pool.js';
import { lowerStatement } from './statements.js';

/** What the runtime calls once it is ready. */
const MAIN = 'cob_main';

function isRecursive(program: Program): boolean {
  return program.attributes.has('RECURSIVE');
}

/** The variables that the compiler adds to a program. */
function stateOf(
  { pool, programs }: RunUnit,
  program: Program,
  what: 'pointers' | 'slots' | 'altered' | 'flags',
): Block {
  return pool.block(`${what} of ${programs.indexOf(program)}`);
}

function areasOf({ records }: Program, kind: Area['kind']): Area[] {
  return [...new Set(records.map(({ area }) => area))].filter((area) => area.kind === kind);
}

/** LOCAL-STORAGE is static too, unless the program can be active more than once. */
function placeAreas(unit: RunUnit, program: Program): void {
  const pointers = stateOf(unit, program, 'pointers');
  for (const area of [
    ...areasOf(program, 'linked'),
    ...(isRecursive(program) ? areasOf(program, 'local') : []),
  ]) {
    const pointer = pointers.takeWord();
    unit.bases.set(area, { pointer, address: ir.load('i32', pointer) });
  }
  for (const record of program.records) {
    if (record.anyLength) unit.lengths.set(record, pointers.takeWord());
  }
  for (const file of program.files) placeLinageCounter(unit, file);
}

function routine(
  context: Context,
  part: 'call' | 'body' | 'cancel',
  parameters: Local[],
  body: Code[],
): Routine {
  const { name: displayName, at } = context.program;
  return {
    name: routineOf(context, context.program, part),
    displayName,
    at,
    parameters,
    results: part === 'call' ? ['i32'] : [],
    body,
  };
}

/** Its parameter is 0, or the number of a GLOBAL declarative that a contained program needs. */
function bodyRoutine(context: Context): Routine {
  const { program, flow } = context;
  const entry = ir.local('entry');
  const declaratives = program.declaratives.flatMap((declarative, index) =>
    declarative.global
      ? [
          ir.when(ir.compare('eq', ir.get(entry), ir.int(index + 1)), [
            ...performDeclarative(context, declarative),
            ir.returns(),
          ]),
        ]
      : [],
  );
  const bodies = program.paragraphs.map((paragraph) => {
    flow.paragraph = paragraph;
    return context.lower(paragraph.body);
  });
  const first = program.paragraphs.find(({ section }) => !section.declarative);
  const paragraphs = program.paragraphs.flatMap((paragraph, index) =>
    flow.wrap(paragraph, bodies[index]),
  );
  return routine(
    context,
    'body',
    [entry],
    [...declaratives, first ? ir.goto(flow.startOf(first)) : ir.returns(), ...paragraphs],
  );
}

function clear({ start, size }: Block): Code[] {
  return size === 0 ? [] : [fill(addressOf(start), 0, ir.int(size))];
}

function initialValues(context: Context, kind: Area['kind']): Code[] {
  const isOwn = ({ area, redefines, file }: Item): boolean =>
    area.kind === kind && !area.external && !redefines && !file;
  return context.program.records
    .filter(isOwn)
    .map((record) => scoped(context, () => firstValues(context, record)));
}

function firstCall(context: Context, started: Expression): Code {
  const areas = context.program.files.map(({ area }) => area).filter(({ external }) => !external);
  return ir.when(ir.isZero(ir.load('i32', started)), [
    ir.store('i32', started, ir.int(1)),
    ...clear(context.flow.altered),
    ...areas.map((area) => fill(addressOf(staticArea(context, area)), SPACE, ir.int(area.size))),
    ...initialValues(context, 'static'),
  ]);
}

function point(context: Context, area: Area, address: Expression): Code[] {
  const pointer = context.bases.get(area)?.pointer;
  return pointer ? [ir.store('i32', pointer, address)] : [];
}

function giveMemory(context: Context, area: Area): Code[] {
  return context.bases.has(area)
    ? point(context, area, ir.addressOf(temporary(context, { bytes: area.size })))
    : [];
}

function bindParameters(context: Context, fields: Expression, count: Expression): Code[] {
  const { parameters, returning } = context.program;
  const code = parameters.flatMap(({ item, byValue }, index) => {
    const steps: Code[] = [];
    const given = ir.conditional(
      ir.compare('gt', count, ir.int(index)),
      ir.load('i32', ir.offset(fields, index * WORD_BYTES)),
      ir.int(0),
    );
    const field = held(context, steps, given);
    const length = context.lengths.get(item);
    if (length)
      steps.push(
        ir.when(field, [ir.store('i32', length, ir.load('i32', ir.offset(field, WORD_BYTES)))]),
      );
    if (!byValue)
      return [
        ...steps,
        ...point(context, item.area, ir.conditional(field, ir.load('i32', field), ir.int(0))),
      ];
    return [
      ...steps,
      ...giveMemory(context, item.area),
      ir.when(field, [run('cob_move', field, fieldOf(context, referenceTo(item, item.at)))]),
    ];
  });
  if (
    returning?.area.kind !== 'linked' ||
    parameters.some(({ item }) => item.area === returning.area)
  )
    return code;
  return [...code, ...giveMemory(context, returning.area), ...firstValues(context, returning)];
}

/** Code for the start and the end of a call that keeps one activation from harming another. */
function guardActivation(context: Context): [enter: Code[], leave: Code[]] {
  const { program, flow } = context;
  if (!isRecursive(program)) {
    const active = stateOf(context, program, 'flags').takeWord();
    const refuse = ir.when(
      ir.load('i32', active),
      halt(`${program.name} is called while it is active, but is not RECURSIVE`),
    );
    return [[refuse, ir.store('i32', active, ir.int(1))], [ir.store('i32', active, ir.int(0))]];
  }
  const saved = [flow.slots, stateOf(context, program, 'pointers')]
    .filter(({ size }) => size > 0)
    .map(({ start, size }) => [
      addressOf(start),
      ir.addressOf(temporary(context, { bytes: size })),
      ir.int(size),
    ]);
  return [
    saved.map(([live, copy, size]) => ir.copy(copy, live, size)),
    saved.map(([live, copy, size]) => ir.copy(live, copy, size)),
  ];
}

function resultOf(context: Context): Expression {
  const { returning, isFunction } = context.program;
  if (!returning) return returnCodeOf(context);
  const item = referenceTo(returning, returning.at);
  return isFunction ? callInt('cob_result_copy', fieldOf(context, item)) : integerOf(context, item);
}

function callRoutine(context: Context, started: Expression): Routine {
  const { program } = context;
  const [fields, count] = [ir.local('fields'), ir.local('count')];
  const body = scoped(context, () => {
    const [enter, leave] = guardActivation(context);
    const code = [
      ...enter,
      ...clear(context.flow.slots),
      firstCall(context, started),
      ...areasOf(program, 'local').flatMap((area) => giveMemory(context, area)),
      ...initialValues(context, 'local'),
      ...storeInteger(context, referenceTo(program.argumentCount, program.at), ir.get(count)),
      ...bindParameters(context, ir.get(fields), ir.get(count)),
      run(routineOf(context, program, 'body'), ir.int(0)),
    ];
    const result = held(context, code, resultOf(context));
    const cancel = program.attributes.has('INITIAL')
      ? [run(routineOf(context, program, 'cancel'))]
      : [];
    return [...code, ...leave, ...cancel, ir.returns(result)];
  });
  return routine(context, 'call', [fields, count], [body]);
}

function cancelRoutine(context: Context, started: Expression): Routine {
  const { files, contained } = context.program;
  return routine(
    context,
    'cancel',
    [],
    [
      ir.store('i32', started, ir.int(0)),
      ...files
        .filter(({ external }) => !external)
        .map((file) => run('cob_cancel_file', fileOf(context, file))),
      ...contained.map((inner) => run(routineOf(context, inner, 'cancel'))),
    ],
  );
}

function lowerProgram(unit: RunUnit, program: Program): Routine[] {
  const context: Context = {
    ...unit,
    program,
    flow: new Flow(program, stateOf(unit, program, 'slots'), stateOf(unit, program, 'altered')),
    locals: [],
    lower: (statements = []) =>
      statements.map((statement) => lowerStatement<StatementKind>(context, statement)),
  };
  const started = stateOf(unit, program, 'flags').takeWord();
  return [bodyRoutine(context), callRoutine(context, started), cancelRoutine(context, started)];
}

/** `programs` has every program, each before those that it contains, and the main program first. */
export function lowerRunUnit(
  programs: readonly Program[],
  diagnostics: Diagnostics,
): { unit: Unit; needs: Needs } {
  const files = programs.flatMap((program) => program.files);
  const heap = files.some(
    ({ organization }) => organization !== 'sequential' && organization !== 'line',
  );
  const needs = { stackBytes: 0, heap };
  const unit: RunUnit = {
    pool: new Pool(),
    needs,
    diagnostics,
    programs,
    bases: new Map(),
    lengths: new Map(),
  };
  for (const program of programs) placeAreas(unit, program);
  const routines = programs.flatMap((program) => lowerProgram(unit, program));
  const start = callInt(routineOf(unit, programs[0], 'call'), ir.int(0), ir.int(0));
  const main: Routine = { name: MAIN, parameters: [], results: ['i32'], body: [ir.returns(start)] };
  return {
    unit: { name: 'cobol', routines: [main, ...routines], data: unit.pool.finish() },
    needs,
  };
}
