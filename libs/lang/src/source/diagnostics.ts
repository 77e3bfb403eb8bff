import type { SourcePosition } from '#isa';
import type { Location, Sources } from './sources.js';

/** Plain JSON, complete in itself. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly location?: Location;
  /** The source line that `location` points into. */
  readonly lineText?: string;
  /** The directives that led to the file, innermost first. */
  readonly includedFrom?: readonly SourcePosition[];
}

/** Throw this to give up on a construct, or on the compilation; the driver reports it. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly location?: SourcePosition | Location,
  ) {
    super(message);
  }
}

/** Ends a compilation that has reported `MOST_ERRORS`. Only the driver catches it. */
export class TooManyErrors extends Error {}

const MOST_ERRORS = 50;
const MOST_WARNINGS = 100;
const WIDEST_EXCERPT = 160;

/** Collects the errors and warnings of one compilation. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];
  private readonly seen = new Set<string>();
  private errors = 0;

  constructor(private readonly sources: Sources) {}

  get hasErrors(): boolean {
    return this.errors > 0;
  }

  error(at: SourcePosition | Location | undefined, message: string): void {
    if (!this.add('error', at, message)) return;
    this.errors++;
    if (this.errors >= MOST_ERRORS) throw new TooManyErrors();
  }

  warning(at: SourcePosition | Location | undefined, message: string): void {
    if (this.all.length - this.errors < MOST_WARNINGS) this.add('warning', at, message);
  }

  /** Runs `action`. If it throws a `CompileError`, reports that and gives `undefined`. */
  recover<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.error(error.location, error.message);
      return undefined;
    }
  }

  private add(
    severity: Diagnostic['severity'],
    at: SourcePosition | Location | undefined,
    message: string,
  ): boolean {
    const diagnostic = { severity, message, ...(at && this.describe(at)) };
    const key = JSON.stringify([message, diagnostic.location]);
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    this.all.push(diagnostic);
    return true;
  }

  private describe(at: SourcePosition | Location): Partial<Diagnostic> {
    const lineText = this.sources.lineText(at);
    const firstVisible = Math.max(0, lineText?.search(/\S/) ?? 0) + 1;
    const { column, length } = 'column' in at ? at : { column: firstVisible, length: undefined };
    const includedFrom: SourcePosition[] = [];
    let directive = this.sources.get(at.file)?.includedFrom;
    while (directive) {
      const { file, line } = directive;
      if (includedFrom.some((outer) => outer.file === file)) break;
      includedFrom.push({ file, line });
      directive = this.sources.get(file)?.includedFrom;
    }
    return { location: { file: at.file, line: at.line, column, length }, lineText, includedFrom };
  }
}

function excerpt(lineText: string, { column, length = 1 }: Location): string[] {
  const start = column > WIDEST_EXCERPT ? column - WIDEST_EXCERPT / 2 : 0;
  // Control characters from a damaged file must not reach the terminal.
  const shown = lineText.slice(start, start + WIDEST_EXCERPT).replace(/[^\P{Cc}\t]/gu, '?');
  const before = column - 1 - start;
  const indent = shown.slice(0, before).padEnd(before).replace(/[^\t]/gu, ' ');
  const tail = Math.max(0, Math.min(length, shown.length - before) - 1);
  return [shown, `${indent}^${'~'.repeat(tail)}`];
}

function formatDiagnostic(diagnostic: Diagnostic): string[] {
  const { severity, message, location, lineText, includedFrom = [] } = diagnostic;
  if (!location) return [`${severity}: ${message}`];
  return [
    `${location.file}:${location.line}:${location.column}: ${severity}: ${message}`,
    ...(lineText === undefined ? [] : excerpt(lineText, location)),
    ...includedFrom.map(({ file, line }) => `  included from ${file}:${line}`),
  ];
}

/** Each as `file:line:column: error: message`, its line and a caret. Every line ends with `\n`. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  return diagnostics
    .flatMap(formatDiagnostic)
    .map((line) => `${line}\n`)
    .join('');
}
