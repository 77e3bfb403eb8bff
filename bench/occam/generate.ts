/** Makes an occam program of any length, all of which is reachable and goes into the boot file. */

const HEADER = `PROTOCOL MESSAGE
  CASE
    number; INT
    text; INT::[]BYTE
    finished
:
DATA TYPE POINT
  RECORD
    REAL32 x, y :
:
`;

/** Routines that a PROC of the next level calls. */
const GROUP_SIZE = 40;

function section(n: number): string {
  return `
INT FUNCTION mix.${n} (VAL []INT values, VAL INT seed)
  INT total :
  VALOF
    SEQ
      total := seed
      SEQ i = 0 FOR SIZE values
        IF
          (values[i] \\ ${n + 2}) = 0
            total := total PLUS (values[i] TIMES ${n})
          values[i] > total
            total := total >< (values[i] << 2)
          TRUE
            total := total MINUS i
    RESULT total
:

PROC stage.${n} (INT result)
  CHAN OF MESSAGE link :
  [8]INT table :
  POINT point :
  SEQ
    SEQ i = 0 FOR SIZE table
      table[i] := (i * ${n}) + 1
    point := [REAL32 ROUND table[1], 0.5]
    PAR
      SEQ
        link ! number; mix.${n} (table, ${n})
        link ! text; 5::"stage ${n}"
        link ! finished
      BOOL running :
      INT value :
      [16]BYTE buffer :
      SEQ
        running := TRUE
        WHILE running
          link ? CASE
            number; value
              result := result PLUS value
            text; value::buffer
              result := result PLUS (INT buffer[value - 1])
            finished
              running := FALSE
    result := result PLUS (INT TRUNC (point[x] * point[y]))
:
`;
}

function caller(name: string, callees: readonly string[]): string {
  const calls = callees.map((callee) => `    ${callee} (result)\n`).join('');
  return `\nPROC ${name} (INT result)\n  SEQ\n${calls}:\n`;
}

export function generateProgram(lines: number): string {
  const sections = Math.ceil(lines / section(0).split('\n').length);
  const parts = [HEADER];
  const groups: string[] = [];
  for (let first = 0; first < sections; first += GROUP_SIZE) {
    const members = Array.from(
      { length: Math.min(GROUP_SIZE, sections - first) },
      (_, i) => first + i,
    );
    groups.push(`group.${first}`);
    parts.push(...members.map(section));
    parts.push(
      caller(
        `group.${first}`,
        members.map((n) => `stage.${n}`),
      ),
    );
  }
  parts.push(caller('all', groups));
  parts.push('\nPROC main ()\n  INT result :\n  SEQ\n    result := 0\n    all (result)\n:\n');
  return parts.join('');
}
