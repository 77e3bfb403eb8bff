import type { Diagnostics } from '../../source/index.js';
import type { Scope } from '../check/scope.js';
import type { Definition } from '../tree/data.js';
import type { Paragraph, Program } from '../tree/program.js';
import type { Statement } from '../tree/statements.js';
import type { Cursor } from './cursor.js';

/** What the parser knows while it is in one program. */
export interface Context {
  readonly cursor: Cursor;
  readonly diagnostics: Diagnostics;
  readonly program: Program;
  readonly scope: Scope;
  /** The functions that the source has defined so far, by their names in capitals. */
  readonly functions: Map<string, Program>;
  /** Work that needs names from further on. It is done at the end of the data or the procedures. */
  readonly later: (() => void)[];
}

export interface ProcedureContext extends Context {
  paragraph: Paragraph;
  /** How many in-line PERFORMs are open. */
  loopDepth: number;
  /** One or more statements. */
  statements(): Statement[];
}

export function finishDeferredWork({ later, diagnostics }: Context): void {
  for (const work of later.splice(0)) diagnostics.recover(work);
}

/** Parses up to a period. After an error it goes on from the next one. */
export function recoverSentence({ cursor, diagnostics }: Context, parse: () => void): void {
  const parsed = diagnostics.recover(() => {
    parse();
    return true;
  });
  if (!parsed) cursor.skipSentence();
}

/** What the next word names, if it names something of this kind. */
export function seesDefinition<K extends Definition['kind']>(
  { cursor, scope }: Context,
  kind: K,
  ahead = 0,
): (Definition & { kind: K }) | undefined {
  if (!cursor.seesName(ahead)) return undefined;
  return scope
    .candidates([cursor.word(ahead)])
    .find((each): each is Definition & { kind: K } => each.kind === kind);
}

export function takeDefinition<K extends Definition['kind']>(
  context: Context,
  kind: K,
): Definition & { kind: K } {
  const { cursor } = context;
  const found = seesDefinition(context, kind);
  const { at } = cursor;
  const name = cursor.name(`the name of a ${kind}`);
  return (
    found ??
    cursor.fail(`${name} is not defined as ${kind === 'alphabet' ? 'an' : 'a'} ${kind}`, at)
  );
}
