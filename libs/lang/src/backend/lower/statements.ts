import type { Statement } from '../../ir/index.js';
import { SIZE_OF, WORD_BYTES, valueTypeOf } from '../../ir/index.js';
import { CodeLabel } from '../lir/code.js';
import { constant } from '../lir/values.js';
import { lowerAlt } from './alt.js';
import { lowerAssembly } from './assembly.js';
import type { Builder } from './builder.js';
import { lowerCall, lowerReturn } from './calls.js';
import { branchOn } from './expressions.js';
import { resume, stackLimit } from './intrinsics.js';
import { lowerFor } from './loops.js';
import { copy, inMemory, placesOf, store, toWords } from './memory.js';
import { lowerPar, lowerReplicatedPar } from './par.js';
import { lowerSwitch } from './switch.js';

type Node<Kind extends Statement['kind']> = Statement & { kind: Kind };

function invoke(builder: Builder, node: Node<'invoke'>): void {
  const { into = [] } = node;
  const types = into.map(({ type }) => (typeof type === 'string' ? valueTypeOf(type) : 'i32'));
  const results = lowerCall(builder, node, types);
  into.forEach((local, index) => builder.setAll(placesOf(builder, local), results[index]));
}

function lowerIf(builder: Builder, { condition, then, otherwise = [] }: Node<'if'>): void {
  const [skip, done] = [new CodeLabel(), new CodeLabel()];
  branchOn(builder, condition, false, skip);
  builder.inside(then);
  if (otherwise.length > 0) builder.jump(done);
  builder.mark(skip);
  builder.inside(otherwise);
  if (otherwise.length > 0) builder.mark(done);
}

function lowerWhile(builder: Builder, { condition, body }: Node<'while'>): void {
  const [top, done] = [new CodeLabel(), new CodeLabel()];
  builder.mark(top);
  branchOn(builder, condition, false, done);
  builder.inside(body);
  builder.jump(top);
  builder.mark(done);
}

function outputValue(builder: Builder, node: Node<'outputValue'>): void {
  const [[channel], parts] = builder.operands([node.channel, node.value]);
  const bytes = SIZE_OF[node.as];
  const waitsOn = builder.waitsOn ?? 'a channel';
  if (bytes === 1 || bytes === WORD_BYTES) {
    const code = [bytes === 1 ? 'outbyte' : 'outword'] as const;
    builder.apply([channel, ...toWords(builder, parts)], code, { waitsOn, usesWordZero: true });
  } else {
    builder.apply([inMemory(builder, node.as, parts), channel, constant(bytes)], ['out'], {
      waitsOn,
    });
  }
}

function transfer(builder: Builder, node: Node<'input' | 'output'>): void {
  const [channel, address, bytes] = builder.words([node.channel, node.address, node.bytes]);
  const code = [node.kind === 'input' ? 'in' : 'out'] as const;
  builder.apply([address, channel, bytes], code, { waitsOn: builder.waitsOn ?? 'a channel' });
}

function lowerProtected(builder: Builder, node: Node<'protected'>): void {
  const { handler } = builder;
  builder.handler = builder.environment.label(node.handler);
  builder.inside(node.body);
  builder.handler = handler;
}

export function lowerStatement(builder: Builder, node: Statement): void {
  switch (node.kind) {
    case 'block': {
      const scope = builder.open();
      builder.declareAll(node, scope);
      builder.statements(node.body);
      return builder.close(scope);
    }
    case 'set': {
      const parts = builder.expression(node.value);
      return builder.setAll(placesOf(builder, node.local), parts);
    }
    case 'store': {
      const [[address], parts] = builder.operands([node.address, node.value]);
      return store(builder, node.to, address, parts, node.unaligned);
    }
    case 'copy': {
      const [to, from, bytes] = builder.words([node.to, node.from, node.bytes]);
      return copy(builder, to, from, bytes);
    }
    case 'evaluate':
      return builder.expression(node.value).forEach((part) => builder.discard(part));
    case 'invoke':
      return invoke(builder, node);
    case 'return':
      return lowerReturn(builder, node.values);
    case 'if':
      return lowerIf(builder, node);
    case 'while':
      return lowerWhile(builder, node);
    case 'for':
      return lowerFor(builder, node);
    case 'label':
      return builder.mark(builder.environment.label(node.label));
    case 'goto':
      return builder.jump(builder.environment.label(node.target));
    case 'gotoAddress':
      builder.computedJumps.push(
        builder.apply([builder.word(node.address)], ['gcall'], { ends: true }),
      );
      return;
    case 'switch':
      return lowerSwitch(builder, node);
    case 'halt':
      return builder.halt(node.message);
    case 'stop':
      builder.apply([], ['stopp'], { ends: true, waitsOn: builder.waitsOn });
      return;
    case 'par':
      return lowerPar(builder, node);
    case 'replicatedPar':
      return lowerReplicatedPar(builder, node);
    case 'alt':
      return lowerAlt(builder, node);
    case 'input':
    case 'output':
      return transfer(builder, node);
    case 'outputValue':
      return outputValue(builder, node);
    case 'delay':
      builder.apply([builder.word(node.time)], ['tin'], { waitsOn: builder.waitsOn ?? 'a timer' });
      return;
    case 'releaseStack':
      return builder.set(stackLimit(builder), builder.word(node.mark));
    case 'protected':
      return lowerProtected(builder, node);
    case 'resume':
      return resume(builder, builder.words([node.workspace, node.address, node.value]));
    case 'assembly':
      return lowerAssembly(builder, node.steps);
  }
}
