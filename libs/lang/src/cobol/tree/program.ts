import type { Location } from '../../source/index.js';
import type { DataFile, Item, OpenMode, Settings } from './data.js';
import type { Statement } from './statements.js';

/** The statements before the first paragraph of a section make a paragraph with no name. */
export interface Paragraph {
  readonly name?: string;
  readonly number: number;
  readonly section: Section;
  readonly body: Statement[];
  /** The PERFORMs that stand in it. */
  readonly performs: Range[];
  altered?: boolean;
}

export interface Section {
  readonly name?: string;
  readonly paragraphs: Paragraph[];
  readonly declarative: boolean;
}

/** A use of a procedure's name. It is looked up when the whole division has been read. */
export interface ProcedureName {
  readonly name: string;
  readonly qualifier?: string;
  readonly usedIn: Section;
  readonly at: Location;
  /** The paragraphs that it stands for: one, or those of a section. */
  paragraphs: readonly Paragraph[];
}

export interface Range {
  readonly from: ProcedureName;
  readonly to: ProcedureName;
}

/** USE AFTER ERROR PROCEDURE. */
export interface Declarative {
  readonly section: Section;
  readonly global: boolean;
  readonly files: readonly DataFile[];
  readonly mode?: OpenMode;
}

export interface Parameter {
  readonly item: Item;
  readonly byValue: boolean;
}

export interface Program {
  /** As it was written: CALL tells capitals from small letters where that makes a difference. */
  readonly name: string;
  readonly at: Location;
  readonly parent?: Program;
  readonly contained: Program[];
  readonly isFunction: boolean;
  readonly attributes: ReadonlySet<'COMMON' | 'INITIAL' | 'RECURSIVE'>;
  readonly settings: Settings;
  readonly files: DataFile[];
  /** Every item that is part of no other: records, index-names and registers. */
  readonly records: Item[];
  readonly returnCode: Item;
  readonly argumentCount: Item;
  readonly parameters: Parameter[];
  returning?: Item;
  readonly paragraphs: Paragraph[];
  readonly declaratives: Declarative[];
}
