/** What runs around a program to join it to the host. The processes are in `harness.occ`. */
import { LINK_COUNT, MOST_NEG } from '#isa';
import type * as IR from '../../ir/index.js';
import { NodeWord, WORD_BYTES, ir } from '../../ir/index.js';
import type { HostInterface } from '../entry.js';
import type { Variable } from '../tree.js';
import { calleeName } from './calls.js';
import { nodeWord } from './intrinsics.js';
import type { Lowering } from './lowering.js';
import { resetChannels } from './specifications.js';

const HARNESS_FILE = 'harness.occ';

const word = (index: number): IR.Expression => nodeWord(ir.int(index));

function invoke(lowering: Lowering, name: string, ...operands: IR.Expression[]): IR.Statement {
  const routine = lowering.units.coreRoutine(HARNESS_FILE, name);
  if (!routine) throw new Error(`${HARNESS_FILE} has no ${name}`);
  return ir.invoke(calleeName(lowering, routine), operands);
}

function newChannel(lowering: Lowering, name: string): IR.Expression {
  const address = ir.addressOf(lowering.local(name, { bytes: WORD_BYTES }));
  lowering.emit(resetChannels(address, WORD_BYTES));
  return address;
}

function bind(lowering: Lowering, formal: Variable | undefined, channel: IR.Expression): void {
  if (formal) lowering.places.set(formal, { kind: 'value', value: channel });
}

/** Binds the parameter for the free memory, which is whatever the loader left on this node. */
export function bindFreeMemory(lowering: Lowering, host: HostInterface): void {
  if (host.kind !== 'server' || !host.memory) return;
  const bytes = ir.binary('sub', word(NodeWord.freeEnd), word(NodeWord.freeStart));
  const length = lowering.pin(ir.binary('udiv', bytes, ir.int(WORD_BYTES)));
  const address = lowering.pin(word(NodeWord.freeStart));
  lowering.places.set(host.memory, { kind: 'memory', address, lengths: [length] });
}

/** The channels from and to the host. They mean nothing off the root. */
function hostLink(lowering: Lowering): [IR.Expression, IR.Expression] {
  const to = lowering.pin(ir.element(ir.int(MOST_NEG), word(NodeWord.hostLink), WORD_BYTES), 'ts');
  return [ir.offset(to, LINK_COUNT * WORD_BYTES), to];
}

export function exitToHost(lowering: Lowering): void {
  lowering.emit(invoke(lowering, 'exit', ...hostLink(lowering)));
}

/** Runs `program` beside a `server`, and tells the server when the program has ended. */
function beside(
  lowering: Lowering,
  program: () => void,
  server: (stop: IR.Expression) => IR.Statement,
): void {
  const stop = newChannel(lowering, 'stop');
  const finish = invoke(lowering, 'finish', stop);
  lowering.emit({
    kind: 'par',
    branches: [[server(stop)], [...lowering.statements(program), finish]],
  });
}

export function withConsole(
  lowering: Lowering,
  host: HostInterface & { kind: 'console' },
  program: () => void,
): void {
  const [keyboard, screen, error] = ['keyboard', 'screen', 'error'].map((name) =>
    newChannel(lowering, name),
  );
  bind(lowering, host.keyboard, keyboard);
  bind(lowering, host.screen, screen);
  bind(lowering, host.error, error);
  const link = hostLink(lowering);
  const isRoot = ir.compare('ge', word(NodeWord.hostLink), ir.int(0));
  beside(lowering, program, (stop) => {
    const server = host.readsKeys
      ? invoke(lowering, 'console', ...link, keyboard, screen, error, stop)
      : invoke(lowering, 'display', ...link, screen, error, stop);
    return ir.when(isRoot, [server], [invoke(lowering, 'discard', screen, error, stop)]);
  });
}

/** A program without a configuration, which runs on each of `nodeCount` nodes. */
export function withHost(
  lowering: Lowering,
  host: HostInterface,
  nodeCount: number,
  program: () => void,
): void {
  if (host.kind === 'console') return withConsole(lowering, host, program);
  bindFreeMemory(lowering, host);
  const [from, to] = hostLink(lowering);
  const formals = host.kind === 'server' ? host : undefined;
  if (nodeCount === 1) {
    bind(lowering, formals?.from, from);
    bind(lowering, formals?.to, to);
    program();
    return exitToHost(lowering);
  }
  if (!formals) return program();
  const [replies, requests] = [newChannel(lowering, 'replies'), newChannel(lowering, 'requests')];
  const isRoot = ir.compare('ge', word(NodeWord.hostLink), ir.int(0));
  bind(lowering, formals.from, lowering.pin(ir.conditional(isRoot, from, replies)));
  bind(lowering, formals.to, lowering.pin(ir.conditional(isRoot, to, requests)));
  beside(lowering, program, (stop) => invoke(lowering, 'absent.host', requests, replies, stop));
}
