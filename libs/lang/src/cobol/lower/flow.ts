// Paragraphs are labels in one routine. As in Vale's semantics, the end of each performed paragraph
// has a return slot: PERFORM sets it, and control that reaches the end goes where the slot says, or
// falls through if it is empty.
import { type Expression, type Label, type Statement as Code, ir } from '../../ir/index.js';
import { reenteringPerforms } from '../check/procedures.js';
import type { Paragraph, Program, Range } from '../tree/program.js';
import type { Block } from './pool.js';

interface Labels {
  readonly start: Label;
  readonly end: Label;
  /** The slot holds one more than an index into this. */
  readonly returns: Label[];
  /** Likewise, the paragraphs to which ALTER can send its GO TO. */
  readonly alterations: Label[];
  slot?: Expression;
}

function dispatch(value: Expression, targets: readonly Label[]): Code[] {
  if (targets.length === 0) return [];
  const otherwise = ir.label();
  return [
    {
      kind: 'switch',
      value,
      cases: targets.map((target, index) => ({ value: index + 1, target })),
      otherwise,
    },
    ir.place(otherwise),
  ];
}

export class Flow {
  readonly reentering: ReadonlySet<Range>;
  /** Where the statement in hand is, and where NEXT SENTENCE and EXIT PERFORM go from it. */
  paragraph?: Paragraph;
  exits: Readonly<Partial<Record<'sentence' | 'loop' | 'cycle', Label>>> = {};
  private readonly labels: readonly Labels[];
  private readonly alterWords = new Map<number, Expression>();

  /** `slots` is emptied at each call of the program, and `altered` when it is cancelled. */
  constructor(
    program: Program,
    readonly slots: Block,
    readonly altered: Block,
  ) {
    this.reentering = reenteringPerforms(program);
    this.labels = program.paragraphs.map(({ name }) => ({
      start: ir.label(name),
      end: ir.label(),
      returns: [],
      alterations: [],
    }));
    for (const { altered: isAltered, number } of program.paragraphs) {
      if (isAltered) this.alterWords.set(number, altered.takeWord());
    }
  }

  startOf({ number }: Paragraph): Label {
    return this.labels[number].start;
  }

  endOf({ number }: Paragraph): Label {
    return this.labels[number].end;
  }

  /** A PERFORM that may find the slot in use puts back what it found. Any other leaves it empty. */
  perform(first: Paragraph, last: Paragraph, reenters: boolean): Code[] {
    const exit = this.labels[last.number];
    const slot = (exit.slot ??= this.slots.takeWord());
    const back = ir.label();
    return [
      ...(reenters ? [ir.invoke('cob_save_slot', [slot])] : []),
      ir.store('i32', slot, ir.int(exit.returns.push(back))),
      ir.goto(this.startOf(first)),
      ir.place(back),
      reenters ? ir.invoke('cob_restore_slot', [slot]) : ir.store('i32', slot, ir.int(0)),
    ];
  }

  alter({ number }: Paragraph, target: Paragraph): Code[] {
    const word = this.alterWords.get(number);
    return word
      ? [ir.store('i32', word, ir.int(this.labels[number].alterations.push(this.startOf(target))))]
      : [];
  }

  goToOneOf(choice: Expression, targets: readonly Paragraph[]): Code[] {
    return dispatch(
      choice,
      targets.map((target) => this.startOf(target)),
    );
  }

  /** Call this once every PERFORM and ALTER of the program has been lowered. */
  wrap({ number }: Paragraph, body: readonly Code[]): Code[] {
    const { start, end, returns, alterations, slot } = this.labels[number];
    const by = (word: Expression | undefined, targets: readonly Label[]): Code[] =>
      word ? dispatch(ir.load('i32', word), targets) : [];
    return [
      ir.place(start),
      ...by(this.alterWords.get(number), alterations),
      ...body,
      ir.place(end),
      ...by(slot, returns),
    ];
  }
}
