const MOST_CHARACTERS = 200_000;
const ESCAPE = '\x1b';
/** The rest of a control sequence, after its escape character. */
const SEQUENCE = /^\[[0-?]*[ -/]*([@-~]?)/;
const LONGEST_SEQUENCE = 32;
const CONTROLS = /(\r\n|[^\t -~\u0080-\uffff])/;

/** The latest output as a dumb terminal would show it. Of escape sequences, only "clear" acts. */
export class TerminalText {
  /** Whether the beginning has been let go. */
  trimmed = false;
  private finished = '';
  private line = '';
  private column = 0;
  /** The start of an escape sequence that was cut short. */
  private held = '';

  get text(): string {
    return this.finished + this.line;
  }

  write(text: string): void {
    const [plain, ...escaped] = (this.held + text).split(ESCAPE);
    this.held = '';
    this.print(plain);
    escaped.forEach((piece, place) => {
      const [sequence, command] = SEQUENCE.exec(piece) ?? ['', ''];
      const unfinished = command === '' && sequence === piece && piece.length < LONGEST_SEQUENCE;
      if (unfinished && place === escaped.length - 1) this.held = ESCAPE + piece;
      if (sequence === '[2J') this.clear();
      this.print(piece.slice(sequence.length));
    });
    this.trim();
  }

  private clear(): void {
    this.finished = this.line = '';
    this.column = 0;
  }

  private print(text: string): void {
    text.split(CONTROLS).forEach((piece, place) => {
      if (place % 2 === 1) return this.control(piece);
      const { line, column } = this;
      this.line = line.slice(0, column) + piece + line.slice(column + piece.length);
      this.column += piece.length;
    });
  }

  private control(characters: string): void {
    if (characters.endsWith('\n')) {
      this.finished += `${this.line}\n`;
      this.line = '';
    }
    if (characters === '\b') this.column = Math.max(0, this.column - 1);
    else if (/[\r\n]/.test(characters)) this.column = 0;
  }

  private trim(): void {
    if (this.finished.length + this.line.length <= MOST_CHARACTERS) return;
    this.trimmed = true;
    const tail = this.finished.slice(-MOST_CHARACTERS / 2);
    this.finished = tail.slice(tail.indexOf('\n') + 1);
    this.line = this.line.slice(-MOST_CHARACTERS / 4);
    this.column = Math.min(this.column, this.line.length);
  }
}
