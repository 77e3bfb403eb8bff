// Small, valid concurrent occam programs. The processes of a PAR follow one order of messages, so
// most programs end; a few lose a message and deadlock, or halt on an error.
import type { Choices } from './choices.js';

type Lines = string[];

/** What a process may use: its two variables, and the indices around it. */
interface Scope {
  readonly variables: readonly [string, string];
  readonly indices: readonly string[];
  /** How many more constructs may nest in it. */
  readonly depth: number;
}

interface Channel {
  readonly name: string;
  readonly protocol: 'INT' | 'PAIR' | 'TAGGED';
}

const PROTOCOLS: Readonly<Record<Channel['protocol'], Lines>> = {
  INT: [],
  PAIR: ['PROTOCOL PAIR IS INT; INT :'],
  TAGGED: ['PROTOCOL TAGGED', '  CASE', '    none', '    some; INT', ':'],
};
const OPERATORS = ['PLUS', 'MINUS', 'TIMES', '><', '/\\', '\\/', '+', '-'];
const RISKY_OPERATORS = ['*', '/', '\\', '<<', '>>'];
const OFFSETS = ['PLUS 0', 'PLUS 1', 'PLUS 2', 'MINUS 1'];
const MOST_DEPTH = 3;
/** Enough turns for a short time slice to end in the loop. */
const BUSY_TURNS = 30;

const indent = (lines: Lines): Lines => lines.map((line) => `  ${line}`);
const construct = (head: string, ...parts: Lines[]): Lines => [head, ...indent(parts.flat())];
const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

function sequence(...parts: Lines[]): Lines {
  if (parts.length === 0) return ['SKIP'];
  return parts.length === 1 ? parts[0] : construct('SEQ', ...parts);
}

class Generator {
  private names = 0;

  constructor(private readonly choose: Choices) {}

  program(): string {
    const isPlaced = this.choose.oneIn(3);
    const body = this.network({ indices: [], depth: MOST_DEPTH - 1 }, isPlaced);
    const text = body.join('\n');
    const protocols = Object.entries(PROTOCOLS).filter(([name]) => text.includes(`OF ${name}`));
    return `${[...protocols.flatMap(([, lines]) => lines), text].join('\n')}\n`;
  }

  private name(stem: string): string {
    return `${stem}${this.names++}`;
  }

  private operand({ variables, indices }: Scope): string {
    if (this.choose.oneIn(3)) return `${this.choose.of([1, 2, 7, 100, 65537])}`;
    return this.choose.of([...variables, ...indices]);
  }

  private expression(scope: Scope): string {
    const variable = this.choose.of(scope.variables);
    if (this.choose.below(3) === 0) return variable;
    const operator = this.choose.of(this.choose.oneIn(16) ? RISKY_OPERATORS : OPERATORS);
    const right = operator.match(/<<|>>/) ? scope.variables[1] : this.operand(scope);
    return `${variable} ${operator} ${right}`;
  }

  private condition(scope: Scope): string {
    return `((${this.expression(scope)}) /\\ 3) ${this.choose.of(['<>', '=', '>'])} 1`;
  }

  private assignment(scope: Scope): Lines {
    return [`${this.choose.of(scope.variables)} := ${this.expression(scope)}`];
  }

  private process(outer: Scope): Lines {
    if (outer.depth === 0) return this.assignment(outer);
    const scope = { ...outer, depth: outer.depth - 1 };
    const [x, y] = scope.variables;
    const inner = (): Lines => this.process(scope);
    return this.choose.of<() => Lines>([
      () => this.assignment(scope),
      () => [`${x}, ${y} := ${y}, ${this.expression(scope)}`],
      () => {
        const otherwise = this.choose.oneIn(12) ? [] : construct('TRUE', inner());
        return construct('IF', construct(this.condition(scope), inner()), otherwise);
      },
      () => this.loop(scope, this.choose.below(3), (within) => this.process(within)),
      () => this.loop(scope, BUSY_TURNS, (within) => this.assignment(within)),
      () => this.timed((now) => [`TIME ? AFTER ${now} PLUS ${this.choose.below(3)}`]),
      () => [`TIME ? ${y}`],
      () => this.network(scope, false),
      () => this.farm(scope),
      () => (this.choose.oneIn(8) ? ['STOP'] : ['SKIP']),
    ])();
  }

  private timed(body: (now: string) => Lines): Lines {
    const now = this.name('t');
    return [`INT ${now} :`, ...sequence([`TIME ? ${now}`], body(now))];
  }

  private loop(scope: Scope, turns: number, body: (scope: Scope) => Lines): Lines {
    const index = this.name('i');
    const lines = body({ ...scope, indices: [...scope.indices, index] });
    if (!this.choose.oneIn(2)) return construct(`SEQ ${index} = 0 FOR ${turns}`, lines);
    const turn = sequence(lines, [`${index} := ${index} + 1`]);
    return [
      `INT ${index} :`,
      ...sequence([`${index} := 0`], construct(`WHILE ${index} < ${turns}`, turn)),
    ];
  }

  private output({ name, protocol }: Channel, scope: Scope): Lines {
    const value = this.expression(scope);
    if (protocol === 'INT') return [`${name} ! ${value}`];
    if (protocol === 'PAIR') return [`${name} ! ${value}; ${scope.variables[1]}`];
    return [this.choose.oneIn(3) ? `${name} ! none` : `${name} ! some; ${value}`];
  }

  /** An input and then `body`, as a process or as an alternative. */
  private input({ name, protocol }: Channel, scope: Scope, body: Lines, guard?: string): Lines {
    const [x, y] = this.choose.oneIn(2) ? scope.variables.toReversed() : scope.variables;
    const head = `${guard ?? ''}${name} ?`;
    if (protocol === 'TAGGED') {
      return construct(`${head} CASE`, construct('none', body), construct(`some; ${x}`, body));
    }
    const line = protocol === 'INT' ? `${head} ${x}` : `${head} ${x}; ${y}`;
    if (guard !== undefined) return construct(line, body);
    return body[0] === 'SKIP' ? [line] : sequence([line], body);
  }

  private alternation(...alternatives: Lines[]): Lines {
    const first = this.choose.below(alternatives.length);
    const ordered = [...alternatives.slice(first), ...alternatives.slice(0, first)];
    return construct(this.choose.of(['ALT', 'PRI ALT']), ...ordered);
  }

  /** Tries for a message in an ALT with all three kinds of guard, and then waits for it. */
  private poll(channel: Channel, scope: Scope): Lines {
    const got = this.name('got');
    const attempt = (within: Scope): Lines =>
      this.timed((now) =>
        this.alternation(
          this.input(channel, within, [`${got} := TRUE`], `(NOT ${got}) & `),
          construct(`TIME ? AFTER ${now} ${this.choose.of(OFFSETS)}`, this.assignment(within)),
          construct(`(${this.condition(within)}) & SKIP`, this.assignment(within)),
        ),
      );
    return [
      `BOOL ${got} :`,
      ...sequence(
        [`${got} := FALSE`],
        this.loop(scope, 1 + this.choose.below(3), attempt),
        construct(
          'IF',
          construct(got, ['SKIP']),
          construct('TRUE', this.input(channel, scope, ['SKIP'])),
        ),
      ),
    ];
  }

  /** Takes one message from each of two channels, in the order in which they come. */
  private merge(first: Channel, second: Channel, scope: Scope): Lines {
    const then = (one: Channel, other: Channel): Lines =>
      this.input(one, scope, this.input(other, scope, this.assignment(scope)), '');
    return this.alternation(then(first, second), then(second, first));
  }

  /** A process with two variables of its own. */
  private fresh(outer: Omit<Scope, 'variables'>): [Scope, (body: Lines[]) => Lines] {
    const variables = [this.name('v'), this.name('v')] as const;
    const start = `${variables.join(', ')} := ${outer.indices.at(-1) ?? this.names}, ${this.names + 5}`;
    const wrap = (body: Lines[]): Lines => [
      `INT ${variables.join(', ')} :`,
      ...sequence([start], ...body),
    ];
    return [{ ...outer, variables }, wrap];
  }

  /** Two or three processes that talk to one another. The first may have the outer variables. */
  private network(outer: Omit<Scope, 'variables'> | Scope, isPlaced: boolean): Lines {
    const count = 2 + Number(this.choose.oneIn(3));
    const members = times(count, (member): ReturnType<Generator['fresh']> =>
      member === 0 && 'variables' in outer
        ? [outer, (body) => sequence(...body)]
        : this.fresh(outer),
    );
    const bodies = times(count, (): Lines[] => []);
    const channels = new Map<number, Channel>();
    const send = (from: number, to: number): Channel => {
      const channel = channels.get(from * count + to) ?? {
        name: this.name('c'),
        protocol: this.choose.of(['INT', 'INT', 'PAIR', 'TAGGED'] as const),
      };
      channels.set(from * count + to, channel);
      if (!this.choose.oneIn(40)) bodies[from].push(this.output(channel, members[from][0]));
      return channel;
    };
    for (let steps = 1 + this.choose.below(outer.depth + 1); steps > 0; steps--) {
      const to = this.choose.below(count);
      const [from, third] = [(to + 1) % count, (to + 2) % count];
      const [scope] = members[to];
      const style = this.choose.below(3);
      if (style === 2 && third !== to)
        bodies[to].push(this.merge(send(from, to), send(third, to), scope));
      else if (style === 1) bodies[to].push(this.poll(send(from, to), scope));
      else bodies[to].push(this.input(send(from, to), scope, ['SKIP']));
      if (this.choose.below(3) > 0) bodies[to].push(this.process(scope));
      // What a process has made of its input must be seen, or a fault in it would go unnoticed.
      if (steps === 1) bodies[from].push(this.input(send(to, from), members[from][0], ['SKIP']));
    }
    const branches = members.map(([, wrap], member) => wrap(bodies[member]));
    const declarations = [...channels.values()].map(
      (own) => `CHAN OF ${own.protocol} ${own.name} :`,
    );
    if (!isPlaced)
      return [...declarations, ...construct(this.choose.oneIn(4) ? 'PRI PAR' : 'PAR', ...branches)];
    const processors = branches.map((branch, node) =>
      construct(`PROCESSOR ${node} ${this.choose.of(['T805', 'T414'])}`, branch),
    );
    return [...declarations, ...construct('PLACED PAR', ...processors)];
  }

  /** A replicated PAR whose results a replicated ALT gathers. */
  private farm(scope: Scope): Lines {
    const count = 1 + this.choose.below(3);
    const [results, worker, source, value] = ['c', 'i', 'i', 'v'].map((stem) => this.name(stem));
    const [own, wrap] = this.fresh({ ...scope, indices: [...scope.indices, worker] });
    const work = wrap([this.process(own), [`${results}[${worker}] ! ${this.expression(own)}`]]);
    const [x] = scope.variables;
    const gather = construct(
      `${this.choose.of(['ALT', 'PRI ALT'])} ${source} = 0 FOR ${count}`,
      [`INT ${value} :`],
      construct(`${results}[${source}] ? ${value}`, [
        `${x} := (${x} TIMES 3) PLUS (${value} >< ${source})`,
      ]),
    );
    return [
      `[${count}]CHAN OF INT ${results} :`,
      ...construct(
        'PAR',
        this.loop(scope, count, () => gather),
        construct(`${this.choose.oneIn(6) ? 'PRI PAR' : 'PAR'} ${worker} = 0 FOR ${count}`, work),
      ),
    ];
  }
}

export function generateProgram(choices: Choices): string {
  return new Generator(choices).program();
}
