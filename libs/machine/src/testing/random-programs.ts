// Random programs for comparing the engines. They need not make sense: whatever one does, even
// overwriting itself, both engines must do alike.
import fc from 'fast-check';
import { INSTRUCTION_LIST, modelHas } from '#isa';

const WORDS = [
  ...[0, 1, -1, 2, 3, 4, 8, 31, 32, 33, 63, 64, 255, 0x8000, 0x7fffffff, -0x80000000, 0x40000000],
  ...[0x3f800000, 0x3fc00000, 0x40490fdb, 0x7f7fffff, 0x7f800000, 0x7fc00001, 0x00800000],
  ...[0x3ff00000, 0x40091eb8, 0x41dfffff, 0x7ff00000, 0xbff80000 | 0, 0xc0200000 | 0],
];
/** These stop the program or the clock, so that nothing more would be compared. */
const RARE =
  /^(start|stopp|endp|stoperr|sethalterr|st[hl][fb]|teststs|timerdis.*|setj0break|break)$/;
const ADDRESSED =
  /^(ret|gcall|gajw|lend|alt.*|talt.*|tin|in|out.*|runp|startp|move.*|resetch|dis.|enb.)$/;

const word = fc.oneof(fc.constantFrom(...WORDS), fc.integer(), fc.integer({ min: -9, max: 40 }));
const local = fc.integer({ min: 0, max: 11 });
const small = fc.integer({ min: 0, max: 6 });
const pick = (...choices) => fc.constantFrom(...choices);
const lines = (item, maxLength) =>
  fc.array(item, { maxLength, size: 'max' }).map((all) => all.join('\n'));

/** A template whose holes are arbitraries. */
const text = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => parts.map((part, i) => part + (values[i] ?? '')).join(''));

const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const pointer = weighted(
  [6, text`ldlp ${local}`],
  [4, text`ldc data + ${fc.integer({ min: 0, max: 48 })}`],
  [1, text`ldlp ${local}; ldc ${small}; bsub`],
  [1, text`ldc ${pick(0x8000fffc, 0x8000ffff, 0x80010010, 0x80013000, 0x80003ffe, 16)}`],
  [1, text`ldlp ${pick(250, 300, -300)}`],
);
const value = fc.oneof(text`ldc ${word}`, text`ldl ${local}`, text`ldl ${local}`);

function named(cpu, accept) {
  const usable = INSTRUCTION_LIST.filter((i) => i.kind !== 'function' && modelHas(cpu, i.name));
  return pick('rev', ...usable.map((i) => i.name).filter(accept));
}

function simpleStatements(cpu) {
  const shifts = /sh[lr]$|^bitrevnbits$/;
  const integer = named(
    cpu,
    (n) => !/^fp/.test(n) && ![RARE, ADDRESSED, shifts].some((r) => r.test(n)),
  );
  const places = fc.oneof(text`ldc ${fc.nat(70)}`, text`ldl ${local}; ldc 95; and`);
  const statements = [
    [4, text`${value}; stl ${local}`],
    [9, text`${value}; ${value}; ${integer}; stl ${local}`],
    [3, text`${value}; ${value}; ${value}; ${integer}; stl ${local}; stl ${local}`],
    [3, text`${value}; ${value}; ${places}; ${named(cpu, (n) => shifts.test(n))}; stl ${local}`],
    [3, fc.oneof(integer, value, text`${pick('adc', 'eqc', 'ldnlp', 'ldnl')} ${word}`)],
    [3, text`${pointer}; ${pick('lb', 'ldnl 0', 'ldnl 2')}; stl ${local}`],
    [3, text`${value}; ${pointer}; ${pick('sb', 'stnl 0', 'stnl 1')}`],
    [2, text`${pointer}; ${pointer}; ${fc.oneof(places, pick('ldc 4', 'ldc 8'))}; move`],
    [
      1,
      pick(
        'testerr',
        'call leaf',
        'call nested',
        'call branching',
        'call skipping; rev',
        'ajw -2; ldl 3; stl 0; ajw 2',
        'j 0',
      ),
    ],
    [1, pick('ajw -400; ldl 401; stl 402; call leaf; ajw 400', 'ldlp 0; gajw', 'ldc 0; ldpi')],
  ];
  if (modelHas(cpu, 'fpadd')) statements.push([12, realStatement(cpu)]);
  return weighted(...statements);
}

function realStatement(cpu) {
  const anyOperation = named(cpu, (name) => /^fp/.test(name) && !/^fp(st|entry)/.test(name));
  const ofLength = (suffix, convert) => {
    const operand = fc.oneof(
      text`${pointer}; fpldnl${pick(suffix)}`,
      text`ldlp ${local}; ${pick(convert)}`,
      text`ldc ${small}; ldc data; fpldnl${pick(suffix)}i`,
    );
    const mode = pick('', '', '', '', 'fpurz', 'fpurp', 'fpurm');
    const operation = fc.oneof(
      text`${operand}; ${mode}; ${pick('fpadd', 'fpsub', 'fpmul', 'fpdiv', 'fpremfirst')}`,
      text`${mode}; ${pointer}; ${anyOperation}`,
      text`${pointer}; fpldnl${pick('add', 'mul')}${pick(suffix)}`,
    );
    const end = fc.oneof(
      text`${pointer}; fpstnl${pick(suffix)}`,
      text`${mode}; fprtoi32; ${pointer}; fpstnli32`,
      text`${operand}; ${pick('fpgt', 'fpeq')}; stl ${local}`,
      pick('', 'call leaf; fpuabs', 'fptesterr'),
    );
    return text`${operand}\n${lines(operation, 3)}\n${end}`;
  };
  return fc.oneof(ofLength('sn', 'fpi32tor32'), ofLength('db', 'fpi32tor64'), anyOperation);
}

/** `@` in a label becomes a number of its own. */
let labels = 0;
const labelled = (arbitrary) =>
  arbitrary.map((source) => (labels++, source.replaceAll('@', `${labels}`)));

function statements(cpu, extra) {
  const simple = extra ? weighted([3, simpleStatements(cpu)], [1, extra]) : simpleStatements(cpu);
  const inner = lines(simple, 4);
  const count = fc.integer({ min: 1, max: 5 });
  const compound = fc.oneof(
    text`${value}; ${value}; gt; cj else@\n${inner}\nj end@\nelse@:\n${inner}\nend@:`,
    text`ldc 0; stl 20; ldc ${count}; stl 21; loop@:\n${inner}\nldlp 20; ldc end@ - loop@; lend; end@:`,
    text`ldc ${count}; stl 22; ${value}; cj test@; loop@:\n${inner}
      test@: ldl 22; adc -1; stl 22; ldc 1; ldl 22; gt; cj loop@`,
    text`${value}; ldc 1; and; ldc t@; bsub; gcall; t@: rev\n${inner}`,
  );
  return lines(weighted([4, simple], [1, labelled(compound)]), 14);
}

const SUPPORT = text`
  leaf: ldl 1; ldl 2; sum; ret
  nested: ajw -3; ldl 4; stl 1; call leaf; ajw 3; ret
  branching: ldl 1; ldc 3; and; stl 1; again: ldl 1; cj leaf; ldl 1; adc -1; stl 1; j again
  skipping: ldl 1; ldc 1; and; ldl 0; sum; stl 0; ret
  sending: ldl 2; ldl 1; outword; ret
  .align
  data: .word ${fc.array(word, { minLength: 24, maxLength: 24 }).map((all) => all.join(', '))}
  channels: .word #80000000, #80000000, #80000000`;

const seedLocals = 'ldc data; ldlp 0; ldc 48; move';

/** One process, in an endless loop. */
export function sequentialProgram(cpu) {
  const body = statements(cpu);
  return text`${pick('', '', '', 'sethalterr')}; ${pick(seedLocals)}; top:\n${body}\nj top\n${SUPPORT}`;
}

/** One process, which keeps writing over its own code. */
export function selfModifyingProgram(cpu) {
  const place = text`ldc patch + ${fc.nat(7)}`;
  const harmless = text`ldl 23; ldc ${fc.nat(5)}; shr; ldc 7; and; adc #40`;
  const overwrite = fc.oneof(
    text`${harmless}; ${place}; sb`,
    text`${harmless}; ldc #01010101; prod; ldc patch; stnl ${fc.nat(1)}`,
    text`${harmless}; ldc #01010101; prod; stl 24; ldlp 24; ${place}; ldc ${fc.nat(4)}; move`,
  );
  return text`top: ldl 23; adc 1; stl 23\n${statements(cpu, overwrite)}
    .align; patch: ldc 1; ldc 2; ldc 3; ldc 4; ldc 5; ldc 6; ldc 7; ldc 8; ldc 9; ldc 1; ldc 2; ldc 3
    sum; sum; ldl 25; sum; stl 25; j top\n${SUPPORT}`;
}

/** Processes at both priorities that talk, choose, fork and sleep, and never all stop. */
export function concurrentProgram(cpu) {
  const channel = text`ldc channels + ${pick(0, 4, 8)}`;
  const length = pick('ldc 4', 'ldc 4', 'ldc 1', 'ldc 8', 'ldc 40', 'ldl 26; adc 6', 'ldc 0');
  const guard = pick('ldc 1', 'ldc 1', 'ldc 0');
  const alt = fc.tuple(channel, channel, guard, guard, fc.boolean(), fc.nat(9)).map(
    ([first, second, open, skip, timed, delay]) => `
      ldtimer; adc ${delay}; stl 27; ${timed ? 'talt' : 'alt'}
      ${first}; ${open}; enbc; ${second}; ldc 1; enbc; ${skip}; eqc 0; enbs
      ${timed ? 'ldl 27; ldc 1; enbt; taltwt' : 'altwt'}
      ${first}; ${open}; ldc first@ - alt@; disc; ${second}; ldc 1; ldc second@ - alt@; disc
      ${timed ? 'ldl 27; ldc 1; ldc end@ - alt@; dist' : ''}
      ${skip}; eqc 0; ldc end@ - alt@; diss; altend
      alt@: first@: ldlp 1; ${first}; ldc 4; in; j end@
      second@: ldlp 2; ${second}; ldc 4; in; end@:`,
  );
  const action = weighted(
    [3, text`ldlp ${local}; ${channel}; ${length}; ${pick('in', 'out')}`],
    [2, text`${channel}; ${value}; ${pick('outword', 'outbyte')}`],
    [1, text`${value}; ${channel}; rev; call sending`],
    [2, labelled(alt)],
    [1, text`ldtimer; adc ${fc.nat(3)}; tin`],
    [1, pick('ldlp 0; ldpri; or; runp; stopp')],
    [
      1,
      labelled(
        pick(`ldc 2; stl 31; ldc join@; stl 30; ldc child@ - go@; ldlp -24; startp
        go@: ldlp 30; endp; child@: ldl 25; stl 26; ldlp 54; endp; join@: ajw -30`),
      ),
    ],
  );
  const body = lines(weighted([1, simpleStatements(cpu)], [2, action]), 5);
  const process = fc.tuple(body, pick(0, 1, 1, 1));
  return fc
    .tuple(fc.array(process, { minLength: 2, maxLength: 5 }), SUPPORT)
    .map(([processes, support]) => {
      const starts = processes.map(([, priority], i) => {
        const wptr = 0x80005000 + 0x1800 * i;
        return `ldc p${i}; ldc ${wptr}; stnl -1; ldc ${wptr + priority}; runp`;
      });
      const nap = 'ldtimer; adc 30; tin';
      const bodies = processes.map(
        ([code, low], i) => `p${i}:\n${code}\n${low ? '' : nap}; j p${i}`,
      );
      const drain = [0, 4, 8].map(
        (at) =>
          `ldc channels + ${at}; resetch; stl 1; ldl 1; mint; diff; cj skip${at}; ldl 1; runp; skip${at}:`,
      );
      return [...starts, 'top: ldtimer; adc 1; tin', ...drain, 'j top', ...bodies, support].join(
        '\n',
      );
    });
}

/** Any instructions at all. */
export function noise(cpu) {
  const anything = weighted(
    [3, value],
    [3, pointer],
    [4, named(cpu, (name) => !/^start$/.test(name))],
    [1, text`cj ${small}`],
  );
  return text`top:\n${lines(anything, 30)}\nj top\n${SUPPORT}`;
}
