// Seeded random IR programs that always end, and that emit what they compute.
import { SIZE_OF, ir, isFloat, valueTypeOf } from '../../ir/index.js';
import type {
  Expression,
  Local,
  MemoryType,
  Routine,
  Statement,
  ValueType,
} from '../../ir/index.js';
import { Random } from './random.js';
import { emit, routine } from './run.js';

const VALUE_TYPES: ValueType[] = ['i32', 'i32', 'i32', 'i64', 'f32', 'f64'];
const MEMORY_TYPES: MemoryType[] = [...VALUE_TYPES, 'i8', 'u8', 'i16', 'u16'];
const AREA_BYTES = 64;
const { int, get, set, binary } = ir;

/** Emits a value, with every NaN alike. */
export function show(value: Expression): Statement {
  if (!isFloat(value.type)) return emit(value);
  const held = ir.local('held', value.type);
  const isNumber = ir.compare('eq', get(held), get(held));
  return ir.block(
    [held],
    [set(held, value), emit(ir.conditional(isNumber, get(held), ir.float(value.type, 77)))],
  );
}

interface Scope {
  readable: Local[];
  writable: Local[];
  /** The addresses of `AREA_BYTES` of memory. */
  areas: Expression[];
  routines: Routine[];
  /** In a PAR branch, nothing may be done that another branch could notice. */
  quiet?: boolean;
}

class Generator {
  private names = 0;

  constructor(private readonly random: Random) {}

  routine(scope: Scope, nested: boolean): Routine {
    const { random } = this;
    const parameters = random.list(0, 5, () => this.local());
    const results = random.list(0, random.pick([1, 1, 1, 3]), () => random.pick(VALUE_TYPES));
    const inner = this.seeing(scope, parameters);
    const leave = () => ir.returns(...results.map((type) => this.value(inner, type, 2)));
    const early = random.chance(3) ? [ir.when(this.value(inner, 'i32', 1), [leave()])] : [];
    const body = [
      ...early,
      ...(random.chance(3) ? [] : [this.block(inner, nested ? 0 : 1)]),
      leave(),
    ];
    const inline = random.pick([undefined, undefined, 'always', 'never'] as const);
    return routine(`r${this.names++}`, parameters, body, { results, inline });
  }

  block(outer: Scope, depth: number): Statement {
    const { random } = this;
    const locals = random.list(0, random.pick([2, 4, 18]), () => this.local());
    const setUp = locals.map((local) => set(local, this.valueFor(outer, local, 1)));
    const scope = this.seeing(outer, locals);
    const shown = locals
      .filter(() => !scope.quiet && random.chance(2))
      .map((local) => show(get(local)));
    if (random.chance(3) && !scope.quiet) {
      const area = ir.local('area', { bytes: AREA_BYTES * random.pick([1, 1, 30]) });
      locals.push(area);
      setUp.push(ir.copy(ir.addressOf(area), random.pick(scope.areas), int(AREA_BYTES)));
      scope.areas = [...scope.areas, ir.addressOf(area)];
    }
    const routines =
      depth > 0 && !scope.quiet && random.chance(3) ? [this.routine(scope, true)] : [];
    scope.routines = [...scope.routines, ...routines];
    return {
      kind: 'block',
      locals,
      routines,
      body: [...setUp, ...random.list(1, 5, () => this.statement(scope, depth)), ...shown],
    };
  }

  private local(): Local {
    return ir.local(`v${this.names++}`, this.random.pick(MEMORY_TYPES));
  }

  private seeing(scope: Scope, locals: Local[]): Scope {
    return {
      ...scope,
      readable: [...scope.readable, ...locals],
      writable: [...scope.writable, ...locals],
    };
  }

  private valueFor(scope: Scope, { type }, depth: number): Expression {
    const value = this.value(scope, valueTypeOf(type), depth);
    return value.type === type ? value : ir.convert(type, value);
  }

  private small(scope: Scope, mask: number, depth: number): Expression {
    return this.random.chance(2)
      ? int(this.random.below(mask + 1) & mask)
      : binary('and', this.value(scope, 'i32', depth), int(mask));
  }

  private address(scope: Scope, type: MemoryType, depth: number, unaligned: boolean): Expression {
    const { random } = this;
    const size = SIZE_OF[type];
    const index = this.small(scope, 3, depth - 1);
    const checked = random.chance(3)
      ? ir.checkIndex(index, int(random.chance(200) ? 3 : 4))
      : index;
    const base = ir.offset(
      random.pick(scope.areas),
      unaligned ? random.below(9) : size * random.below(3),
    );
    return ir.element(base, checked, size);
  }

  private callOf(scope: Scope, callee: Routine, depth: number) {
    const indirect = callee.name.startsWith('top') && this.random.chance(4);
    const pointer = () =>
      ir.conditional(this.value(scope, 'i32', 0), ir.symbol(callee.name), ir.symbol(callee.name));
    return {
      callee: indirect ? pointer() : callee.name,
      operands: callee.parameters.map((each) => this.valueFor(scope, each, depth)),
    };
  }

  private leaf(scope: Scope, type: ValueType): Expression {
    const locals = scope.readable.filter((local) => valueTypeOf(local.type as MemoryType) === type);
    return locals.length > 0 && !this.random.chance(3)
      ? get(this.random.pick(locals))
      : this.random.constant(type);
  }

  private arithmetic(scope: Scope, type: ValueType, depth: number): Expression {
    const { random } = this;
    const operand = () => this.value(scope, type, depth - 1 - random.below(2));
    const checked = random.chance(120);
    if (isFloat(type)) {
      if (random.chance(4))
        return ir.unary(
          random.pick(['neg', 'abs', 'sqrt', 'nearest', 'truncate']),
          operand(),
          checked,
        );
      return binary(
        random.pick(['add', 'add', 'sub', 'sub', 'mul', 'mul', 'div', 'rem']),
        operand(),
        operand(),
        checked,
      );
    }
    if (random.chance(10)) return ir.unary(random.pick(['neg', 'not']), operand());
    if (random.chance(5))
      return binary(
        random.pick(['shl', 'shr', 'sar']),
        operand(),
        this.small(scope, 8 * SIZE_OF[type] - 1, depth - 1),
      );
    if (random.chance(6)) {
      const fixed = (value: number) => (type === 'i32' ? int(value) : ir.long(BigInt(value)));
      const divisor = random.chance(2)
        ? fixed(random.pick([1, 2, 3, 8, 1024, -4]))
        : binary('or', operand(), fixed(1));
      return binary(random.pick(['div', 'rem', 'udiv', 'urem']), operand(), divisor);
    }
    if (random.chance(4)) return binary(random.pick(['and', 'or', 'xor']), operand(), operand());
    if (type === 'i32' && random.chance(4)) {
      return binary(
        random.pick(['add', 'sub', 'mul']),
        ir.convert('i16', operand()),
        this.small(scope, 7, depth - 1),
        true,
      );
    }
    return binary(random.pick(['add', 'sub', 'mul']), operand(), operand(), checked);
  }

  private conversion(scope: Scope, type: ValueType, depth: number): Expression {
    const { random } = this;
    const from = random.pick(VALUE_TYPES);
    const operand = this.value(scope, from, depth - 1);
    const rounding = random.pick(['nearest', 'truncate'] as const);
    if (isFloat(from) && !isFloat(type)) {
      const held = ir.local('held', from);
      const fits = ir.compare('lt', ir.unary('abs', get(held)), ir.float(from, 2e9));
      const whole = ir.convert(type, get(held), { rounding, checked: random.chance(2) });
      return ir.sequence(
        [held],
        [set(held, operand)],
        ir.conditional(fits, whole, random.constant(type)),
      );
    }
    if (isFloat(from)) return ir.convert(type, operand);
    if (isFloat(type) && from !== 'i64' && type === 'f32' && random.chance(3))
      return ir.bitcast(type, operand);
    const to = type === 'i32' ? random.pick(['i32', 'i8', 'u8', 'i16', 'u16'] as const) : type;
    return ir.convert(to, operand, { rounding, unsigned: random.chance(2) });
  }

  private truth(scope: Scope, depth: number): Expression {
    const { random } = this;
    const operand = (type: ValueType) => this.value(scope, type, depth - 1);
    if (random.chance(4))
      return ir.logical(random.pick(['and', 'or']), this.truth(scope, depth - 1), operand('i32'));
    if (random.chance(5)) return ir.isZero(this.truth(scope, depth - 1));
    if (random.chance(6)) {
      const narrow = () =>
        ir.convert(
          random.pick(['i8', 'i8', 'u8', 'i16']),
          ir.convert(random.pick(['i8', 'i16', 'i32']), operand('i32')),
        );
      return ir.compare(
        random.pick(['eq', 'ne']),
        narrow(),
        random.chance(2) ? narrow() : int(random.pick([0, -1, 255, -128, 128])),
      );
    }
    const type = random.pick(VALUE_TYPES);
    const signed = ['eq', 'ne', 'lt', 'le', 'gt', 'ge'] as const;
    const operator = random.pick(
      isFloat(type) ? signed : ([...signed, 'ult', 'ule', 'ugt', 'uge'] as const),
    );
    return ir.compare(operator, operand(type), operand(type));
  }

  private value(scope: Scope, type: ValueType, depth: number): Expression {
    const { random } = this;
    if (depth <= 0) return this.leaf(scope, type);
    const operand = () => this.value(scope, type, depth - 1);
    switch (random.below(14)) {
      case 0:
        return type === 'i32' ? this.truth(scope, depth) : this.leaf(scope, type);
      case 1:
      case 2:
        return this.conversion(scope, type, depth);
      case 3:
        return ir.conditional(this.truth(scope, depth - 1), operand(), operand());
      case 4:
      case 5: {
        const from =
          type === 'i32' ? random.pick(['i32', 'i32', 'i8', 'u8', 'i16', 'u16'] as const) : type;
        const unaligned = random.chance(6);
        return {
          ...ir.load(from, this.address(scope, from, depth, unaligned)),
          unaligned,
        } as Expression;
      }
      case 6:
      case 7: {
        const callees = scope.routines.filter(
          ({ results }) => results.length === 1 && results[0] === type,
        );
        return callees.length > 0
          ? { kind: 'call', type, ...this.callOf(scope, random.pick(callees), depth - 1) }
          : operand();
      }
      case 8:
        return random.chance(2)
          ? ir.sequence([], [this.assignment(scope, depth - 1)], operand())
          : operand();
      default:
        return this.arithmetic(scope, type, depth);
    }
  }

  private assignment(scope: Scope, depth: number): Statement {
    const { random } = this;
    if (scope.writable.length > 0 && (scope.quiet || !random.chance(3))) {
      const local = random.pick(scope.writable);
      const value = this.valueFor(scope, local, depth);
      return random.chance(10)
        ? ir.store(local.type as MemoryType, ir.addressOf(local), value)
        : set(local, value);
    }
    if (scope.quiet) return ir.evaluate(this.value(scope, 'i32', depth));
    const to = random.pick(MEMORY_TYPES);
    const unaligned = random.chance(6);
    const value = this.value(scope, valueTypeOf(to), depth);
    const stored = isFloat(to) ? this.withoutNaN(value) : value;
    return {
      kind: 'store',
      to,
      unaligned,
      address: this.address(scope, to, depth, unaligned),
      value: stored,
    };
  }

  private withoutNaN(value: Expression): Expression {
    if (value.kind === 'constant' && !Number.isNaN(value.value)) return value;
    const held = ir.local('held', value.type);
    return ir.sequence(
      [held],
      [
        set(held, value),
        ir.when(ir.compare('ne', get(held), get(held)), [
          set(held, this.random.finite(value.type)),
        ]),
      ],
      get(held),
    );
  }

  private loop(scope: Scope, depth: number): Statement {
    const index = ir.local('index');
    const [top, out] = [ir.label(), ir.label()];
    const inner = { ...scope, readable: [...scope.readable, index] };
    const body = [
      this.block(inner, depth - 1),
      ...(this.random.chance(3) ? [ir.when(this.truth(inner, 1), [ir.goto(out)])] : []),
    ];
    const count = ir.offset(this.small(scope, 3, 1), this.random.below(2) - 1);
    const down = set(index, binary('sub', get(index), int(1)));
    const more = ir.compare('gt', get(index), int(0));
    const forms: Statement[][] = [
      [
        {
          kind: 'for',
          index,
          base: int(1),
          count: int(this.random.below(5)),
          body: [this.assignment(inner, 1)],
        },
      ],
      [{ kind: 'for', index, base: this.small(scope, 7, 1), count, body }],
      [set(index, count), ir.loop(more, [...body, down])],
      [set(index, count), ir.place(top), ...body, down, ir.when(more, [ir.goto(top)])],
    ];
    return ir.block([index], [...this.random.pick(forms), ir.place(out)]);
  }

  private selection(scope: Scope): Statement {
    const { random } = this;
    const [spread, least] = [random.pick([1, 1, 100]), random.pick([0, -3, 2])];
    const values = new Set(random.list(1, 9, () => (least + random.below(10)) * spread));
    const cases = [...values].map((value) => ({ value: value | 0, target: ir.label() }));
    const out = ir.label();
    const value = binary('mul', ir.offset(this.small(scope, 15, 2), -4), int(spread));
    const arms = cases.flatMap(({ target }) => [
      ir.place(target),
      this.assignment(scope, 1),
      ...(random.chance(4) ? [] : [ir.goto(out)]),
    ]);
    return ir.block([], [{ kind: 'switch', value, cases, otherwise: out }, ...arms, ir.place(out)]);
  }

  /** Each branch may set some of the variables, and read those that no branch sets. */
  private parallel(scope: Scope, depth: number): Statement {
    const { random } = this;
    const shares: Local[][] = random.list(2, 4, () => []);
    for (const local of scope.writable) if (random.chance(2)) random.pick(shares).push(local);
    const shared = scope.readable.filter((local) => !shares.flat().includes(local));
    const branch = (own: Local[], more: Local[] = []) => [
      this.block(
        {
          ...scope,
          readable: [...shared, ...own, ...more],
          writable: own,
          routines: [],
          quiet: true,
        },
        depth - 1,
      ),
    ];
    const branches = shares.map((own): Statement[] => {
      const index = ir.local('copy');
      const inOneCopy = () => [ir.when(ir.compare('eq', get(index), int(2)), branch(own, [index]))];
      return random.chance(3)
        ? [{ kind: 'replicatedPar', index, base: int(1), count: 3, body: inOneCopy() }]
        : branch(own);
    });
    return { kind: 'par', branches, prioritised: random.chance(4) };
  }

  private statement(scope: Scope, depth: number): Statement {
    const { random } = this;
    const nested = () => [this.block(scope, depth - 1)];
    switch (random.below(depth > 0 ? 12 : 7)) {
      case 0:
      case 1:
        return scope.quiet
          ? this.assignment(scope, 2)
          : show(this.value(scope, random.pick(VALUE_TYPES), 4));
      case 2: {
        if (scope.routines.length === 0) return this.selection(scope);
        const callee = random.pick(scope.routines);
        const into = callee.results.map((type) => ir.local('result', type));
        return ir.block(into, [
          { kind: 'invoke', into, ...this.callOf(scope, callee, 2) },
          ...into.map((each) => show(get(each))),
        ]);
      }
      case 7:
        return ir.when(this.truth(scope, 2), nested(), random.chance(2) ? nested() : undefined);
      case 8:
      case 9:
        return this.loop(scope, depth);
      case 10:
        return this.selection(scope);
      case 11:
        return this.parallel(scope, depth);
      default:
        return this.assignment(scope, 3);
    }
  }
}

export function randomProgram(seed: number) {
  const random = new Random(seed);
  const generator = new Generator(random);
  const bytes = Uint8Array.from({ length: AREA_BYTES }, () => random.below(256));
  const scope: Scope = { readable: [], writable: [], areas: [ir.symbol('area')], routines: [] };
  for (let count = random.below(4); count > 0; count--) {
    scope.routines = [
      ...scope.routines,
      { ...generator.routine(scope, false), name: `top${count}` },
    ];
  }
  const dump = Array.from({ length: AREA_BYTES / 8 }, (_, n) =>
    emit(ir.load('i64', ir.offset(ir.symbol('area'), 8 * n))),
  );
  const main = routine('main', [], [generator.block(scope, 3), ...dump]);
  return { routines: [main, ...scope.routines], data: [{ name: 'area', size: AREA_BYTES, bytes }] };
}
