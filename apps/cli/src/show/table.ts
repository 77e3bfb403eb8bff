export interface Column<Row> {
  readonly title: string;
  readonly numeric?: boolean;
  cell(row: Row): string;
}

/** The lines of a table with a heading. A column that is empty in every row is left out. */
export function table<Row>(all: readonly Column<Row>[], rows: readonly Row[]): string[] {
  const used = all.filter((column) => rows.some((row) => column.cell(row) !== ''));
  const columns = used.map(({ title, numeric, cell }) => {
    const cells = [title, ...rows.map(cell)];
    const width = Math.max(...cells.map((text) => text.length));
    return cells.map((text) => (numeric ? text.padStart(width) : text.padEnd(width)));
  });
  return (columns[0] ?? []).map((_, row) =>
    columns
      .map((cells) => cells[row])
      .join('  ')
      .trimEnd(),
  );
}
