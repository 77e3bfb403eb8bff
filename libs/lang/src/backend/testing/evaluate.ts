// A plain reading of the sequential part of the IR, to check generated code against.
import {
  SIZE_OF,
  type Data,
  type Expression,
  type Local,
  type Routine,
  type Statement,
} from '../../ir/index.js';
import { Halt, binary, compare, convert, unary, type Scalar } from './arithmetic.js';

class Jump {
  constructor(readonly target) {}
}

class Return {
  constructor(readonly values: Scalar[]) {}
}

const VIEW_NAMES = {
  i8: 'Int8',
  u8: 'Uint8',
  i16: 'Int16',
  u16: 'Uint16',
  i32: 'Int32',
  i64: 'BigInt64',
  f32: 'Float32',
  f64: 'Float64',
};

const MEMORY = new DataView(new ArrayBuffer(1 << 20));

class Evaluator {
  readonly output: number[] = [];
  private readonly memory = MEMORY;
  private readonly locals = new Map<Local, number>();
  private readonly symbols = new Map<string, number>();
  private readonly routines = new Map<string, Routine>();
  private top = 64;

  constructor(routines: readonly Routine[], data: readonly Data[]) {
    for (const routine of routines) {
      this.routines.set(routine.name, routine);
      this.symbols.set(routine.name, this.allocate(4));
    }
    for (const { name, size, bytes = [] } of data) {
      this.symbols.set(name, this.allocate(size));
      new Uint8Array(this.memory.buffer).set(bytes, this.symbols.get(name));
    }
  }

  call(callee, operands: readonly Expression[]): Scalar[] {
    const address = typeof callee === 'string' ? undefined : this.value(callee);
    const name =
      address === undefined ? callee : [...this.symbols].find(([, at]) => at === address)![0];
    const { parameters, body } = this.routines.get(name)!;
    const values = operands.map((operand) => this.value(operand));
    try {
      this.scoped({ locals: parameters }, () => {
        parameters.forEach((parameter, index) => this.set(parameter, values[index]));
        this.run(body);
      });
    } catch (signal) {
      if (signal instanceof Return) return signal.values;
      throw signal;
    }
    return [];
  }

  private allocate(bytes: number): number {
    const address = this.top;
    this.top += (bytes + 3) & ~3;
    return address;
  }

  private load(type, address): Scalar {
    return this.memory[`get${VIEW_NAMES[type]}`](address, true);
  }

  private store(type, address, value: Scalar): void {
    this.memory[`set${VIEW_NAMES[type]}`](address, value, true);
  }

  private set(local: Local, value: Scalar): void {
    this.store(local.type, this.locals.get(local), value);
  }

  private scoped<T>({ locals = [], routines = [] }: { locals?; routines? }, action: () => T): T {
    const { top } = this;
    const outer = locals.map((local) => this.locals.get(local));
    for (const local of locals)
      this.locals.set(local, this.allocate(local.type.bytes ?? SIZE_OF[local.type]));
    for (const routine of routines) this.routines.set(routine.name, routine);
    try {
      return action();
    } finally {
      locals.forEach((local, index) => this.locals.set(local, outer[index]));
      this.top = top;
    }
  }

  private value(node: Expression) {
    switch (node.kind) {
      case 'constant':
      case 'long':
        return node.value;
      case 'get':
        return this.load(node.local.type, this.locals.get(node.local));
      case 'localAddress':
        return this.locals.get(node.local);
      case 'symbol':
        return this.symbols.get(node.name);
      case 'load':
        return this.load(node.from, this.value(node.address));
      case 'unary':
        return unary(node, this.value(node.operand));
      case 'binary':
        return binary(node, this.value(node.left), this.value(node.right));
      case 'compare':
        return compare(node, this.value(node.left), this.value(node.right));
      case 'convert':
        return convert(node, this.value(node.operand));
      case 'bitcast':
        this.store(node.operand.type, 0, this.value(node.operand));
        return this.load(node.type, 0);
      case 'check': {
        const [value, limit] = [this.value(node.value), this.value(node.limit)];
        if ((node.test === 'index' ? value : value - 1) >>> 0 >= limit >>> 0) throw new Halt();
        return value;
      }
      case 'logical':
        return Number(
          Boolean(this.value(node.left)) === (node.operator === 'or')
            ? node.operator === 'or'
            : Boolean(this.value(node.right)),
        );
      case 'conditional':
        return this.value(this.value(node.condition) ? node.then : node.otherwise);
      case 'call':
        return this.call(node.callee, node.operands)[0];
      case 'sequence':
        return this.scoped(node, () => {
          this.run(node.body);
          return this.value(node.value);
        });
      default:
        throw new Error(`cannot evaluate ${node.kind}`);
    }
  }

  private run(statements: readonly Statement[]): void {
    for (let next = 0; next < statements.length; next++) {
      try {
        this.perform(statements[next]);
      } catch (signal) {
        next = statements.findIndex(
          (each) => signal instanceof Jump && each.kind === 'label' && each.label === signal.target,
        );
        if (next < 0) throw signal;
      }
    }
  }

  private perform(node: Statement): void {
    switch (node.kind) {
      case 'block':
        return this.scoped(node, () => this.run(node.body));
      case 'set':
        return this.set(node.local, this.value(node.value));
      case 'store':
        return this.store(node.to, this.value(node.address), this.value(node.value));
      case 'copy': {
        const [to, from, bytes] = [node.to, node.from, node.bytes].map((each) => this.value(each));
        return void new Uint8Array(this.memory.buffer).copyWithin(to, from, from + bytes);
      }
      case 'evaluate':
        return void this.value(node.value);
      case 'invoke':
        return this.call(node.callee, node.operands).forEach(
          (value, index) => node.into && this.set(node.into[index], value),
        );
      case 'return':
        throw new Return(node.values.map((value) => this.value(value)));
      case 'if':
        return this.run(this.value(node.condition) ? node.then : (node.otherwise ?? []));
      case 'while':
        while (this.value(node.condition)) this.run(node.body);
        return;
      case 'for':
      case 'replicatedPar': {
        const base = this.value(node.base);
        const count = node.kind === 'for' ? this.value(node.count) : node.count;
        return this.scoped({ locals: node.kind === 'for' ? [] : [node.index] }, () => {
          for (let turn = 0; turn < count; turn++) {
            this.set(node.index, base + turn);
            this.run(node.body);
          }
        });
      }
      case 'par':
        return node.branches.forEach((branch) => this.run(branch));
      case 'label':
        return;
      case 'goto':
        throw new Jump(node.target);
      case 'switch': {
        const value = this.value(node.value);
        throw new Jump(node.cases.find((each) => each.value === value)?.target ?? node.otherwise);
      }
      case 'outputValue':
        this.store(node.as, 0, this.value(node.value));
        for (let at = 0; at < SIZE_OF[node.as]; at += 4)
          this.output.push(this.memory.getInt32(at, true));
        return;
      default:
        throw new Error(`cannot perform ${node.kind}`);
    }
  }
}

/** Runs `main`. The branches of a PAR run one after another. */
export function evaluate(routines: readonly Routine[], data: readonly Data[]) {
  const evaluator = new Evaluator(routines, data);
  try {
    evaluator.call('main', []);
    return { words: evaluator.output, halted: false };
  } catch (signal) {
    if (signal instanceof Halt) return { words: evaluator.output, halted: true };
    throw signal;
  }
}
