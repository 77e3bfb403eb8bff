// INITIALIZE, and the first values of a program's records.
import { type Expression, ir } from '../../ir/index.js';
import { descendantsOf } from '../check/items.js';
import { extentOf } from '../check/layout.js';
import { isNumeric } from '../check/operands.js';
import type { Item } from '../tree/data.js';
import type { StatementOf } from '../tree/statements.js';
import { type Literal, type Value, isLiteral, referenceTo } from '../tree/values.js';
import { type Code, type Context, type Lowerer, held, run, temporary } from './context.js';
import { fitText } from './encoding.js';
import { LONGEST_CONSTANT_RUN, moveTo, movedBytes, storeBytes } from './moves.js';
import { placeOf, viewAt } from './places.js';

type Choices = Pick<
  StatementOf<'initialize'>,
  'replacing' | 'withFiller' | 'toValue' | 'toDefault'
>;

const FIRST_VALUES: Choices = {
  replacing: new Map(),
  withFiller: true,
  toValue: true,
  toDefault: true,
};
/** A piece this long stands alone, so that the run of padding at its end need not be kept. */
const LONGEST_MERGED_PIECE = LONGEST_CONSTANT_RUN * 8;

function defaultOf({ picture: { category }, at }: Item): Literal {
  if (category === 'numeric' || category === 'numeric-edited')
    return { kind: 'figurative', bytes: '0', is: 'zero', at };
  return { kind: 'figurative', bytes: ' ', at };
}

/** Sets the items under one address. Constant neighbours are set by a single copy. */
class Initializer {
  private readonly code: Code[] = [];
  private pending = { offset: 0, bytes: '' };

  /** `origin` is the offset, in its area, of the byte at `base`. */
  constructor(
    private readonly context: Context,
    private readonly choices: Choices,
    private readonly base: Expression,
    private readonly origin: number,
  ) {}

  finish(): Code[] {
    this.flush();
    return this.code;
  }

  /** One occurrence of an item. */
  element(item: Item): void {
    const { toValue, toDefault, replacing, withFiller } = this.choices;
    const value = toValue ? item.value : undefined;
    const { category } = item.picture;
    // A VALUE is neither justified nor edited, unless it is a number. ZERO is characters.
    const isEdited =
      category === 'numeric-edited' &&
      (value?.kind === 'number' || (item.blankWhenZero && value && isNumeric(value)));
    if (
      value &&
      !isEdited &&
      !(isNumeric(value) && category === 'numeric') &&
      category !== 'pointer'
    ) {
      return this.constant(item, fitText(value, item.size));
    }
    if (category !== 'group' || item.children.length === 0) {
      const source = value ?? replacing.get(category) ?? (toDefault ? defaultOf(item) : undefined);
      return source && this.move(source, item);
    }
    for (const child of item.children) {
      const isFiller = child.name === undefined && child.children.length === 0;
      if (!child.redefines && (withFiller || !isFiller)) this.item(child);
    }
  }

  item(item: Item): void {
    if (!item.occurs) return this.element(item);
    const { toDefault, withFiller } = this.choices;
    const keepsNothing =
      toDefault && (withFiller || descendantsOf(item).every(({ name }) => name !== undefined));
    if (keepsNothing) {
      this.element(item);
      this.flush();
      this.code.push(
        run('cob_repeat', this.addressOf(item.offset), ir.int(item.size), ir.int(extentOf(item))),
      );
      return;
    }
    const index = temporary(this.context);
    const inner = new Initializer(
      this.context,
      this.choices,
      ir.element(this.addressOf(item.offset), ir.get(index), item.size),
      item.offset,
    );
    inner.element(item);
    this.code.push({
      kind: 'for',
      index,
      base: ir.int(0),
      count: ir.int(item.occurs.most),
      body: inner.finish(),
    });
  }

  private addressOf(offset: number): Expression {
    return ir.offset(this.base, offset - this.origin);
  }

  private move(source: Value, item: Item): void {
    const bytes = isLiteral(source)
      ? movedBytes(source, referenceTo(item, item.at), item.size)
      : undefined;
    if (bytes !== undefined) this.constant(item, bytes);
    else
      this.code.push(
        ...moveTo(this.context, source, viewAt(this.context, item, this.addressOf(item.offset))),
      );
  }

  private constant({ offset }: Item, bytes: string): void {
    if (offset !== this.pending.offset + this.pending.bytes.length) this.flush();
    if (this.pending.bytes === '') this.pending.offset = offset;
    this.pending.bytes += bytes;
    if (bytes.length > LONGEST_MERGED_PIECE) this.flush();
  }

  private flush(): void {
    const { offset, bytes } = this.pending;
    if (bytes !== '') this.code.push(...storeBytes(this.context, this.addressOf(offset), bytes));
    this.pending = { offset: 0, bytes: '' };
  }
}

export const lowerInitialize: Lowerer<'initialize'> = (context, statement) => {
  const { target } = statement;
  if (target.slice)
    return moveTo(
      context,
      statement.replacing.get('alphanumeric') ?? { kind: 'figurative', bytes: ' ', at: target.at },
      target,
    );
  const code: Code[] = [];
  const initializer = new Initializer(
    context,
    statement,
    held(context, code, placeOf(context, target).address),
    target.item.offset,
  );
  initializer.element(target.item);
  return [...code, ...initializer.finish()];
};

export function firstValues(context: Context, record: Item): Code[] {
  const initializer = new Initializer(
    context,
    FIRST_VALUES,
    placeOf(context, referenceTo(record, record.at)).address,
    0,
  );
  initializer.item(record);
  return initializer.finish();
}
