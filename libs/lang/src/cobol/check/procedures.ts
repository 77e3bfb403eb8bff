// Procedure names, and what the PERFORMs of a program can do to each other.
import { CompileError } from '../../source/index.js';
import type { Paragraph, ProcedureName, Program, Range } from '../tree/program.js';

/** A paragraph of the same section comes before one of the same name elsewhere. */
export function resolveProcedure(use: ProcedureName, program: Program): void {
  const { name, qualifier, usedIn, at } = use;
  const named = program.paragraphs.filter((each) => each.name === name);
  const near = named.filter(({ section }) =>
    qualifier ? section.name === qualifier : section === usedIn,
  );
  const sections = program.paragraphs.filter(
    (each) => each.name === undefined && each.section.name === name,
  );
  const found = near.length > 0 || qualifier ? near : [...named, ...sections];
  const shown = qualifier ? `${name} OF ${qualifier}` : name;
  if (found.length === 0)
    throw new CompileError(`the paragraph or section ${shown} is not defined`, at);
  if (found.length > 1)
    throw new CompileError(`${shown} is ambiguous: more than one procedure has that name`, at);
  use.paragraphs = found[0].name === undefined ? found[0].section.paragraphs : found;
}

export function checkAlter({ name, paragraphs, at }: ProcedureName): void {
  const [first] = paragraphs[0].body;
  const statement = first?.kind === 'sentence' ? first.body[0] : undefined;
  if (paragraphs[0].name === undefined || statement?.kind !== 'goTo' || statement.dependingOn) {
    throw new CompileError(
      `${name} cannot be altered: it must be a paragraph with a single GO TO`,
      at,
    );
  }
  paragraphs[0].altered = true;
}

export function firstOf({ from }: Range): Paragraph {
  return from.paragraphs[0];
}

export function lastOf({ to }: Range): Paragraph {
  return to.paragraphs[to.paragraphs.length - 1];
}

/** The numbers of the first and the last paragraph of something that is performed. */
type Span = readonly [first: number, last: number];

function spanOf(range: Range): Span {
  return [firstOf(range).number, lastOf(range).number];
}

/**
 * The PERFORMs that can start while a PERFORM or USE that ends at the same paragraph is under way.
 */
export function reenteringPerforms({ paragraphs, declaratives }: Program): Set<Range> {
  const performsIn = ([first, last]: Span): Range[] =>
    paragraphs.slice(first, Math.max(first, last) + 1).flatMap(({ performs }) => performs);
  const spans = [
    ...performsIn([0, paragraphs.length]).map(spanOf),
    ...declaratives.map(({ section: { paragraphs: own } }): Span => [
      own[0].number,
      own[own.length - 1].number,
    ]),
  ];
  const reentering = new Set<Range>();
  for (const [key, outer] of new Map(spans.map((span) => [span.join(), span]))) {
    const reached = new Map([[key, outer]]);
    for (const span of reached.values()) {
      for (const inner of performsIn(span)) {
        if (lastOf(inner).number === outer[1]) reentering.add(inner);
        reached.set(spanOf(inner).join(), spanOf(inner));
      }
    }
  }
  return reentering;
}
