/** What daemons do and wait for, in words. */
import type { SourcePosition } from '#isa';
import { ENV_CALLER } from '../flowchart/nodes.js';
import type { CommandOf, Message, Node } from '../flowchart/nodes.js';
import { Field, Mode } from '../rules/daemons.js';
import type { GroundModel } from '../rules/ground-model.js';
import type { Bytes } from '../store.js';
import { show, showBytes } from './text.js';

/** One line of a report. */
export interface Remark {
  readonly at: SourcePosition;
  readonly text: string;
}

export function messageAt(node: Node): Message {
  return (node.cmd as CommandOf<'inp' | 'out'>).message;
}

export function showMessage(message: Message, bytes: Pick<Bytes, 'data'> & Partial<Bytes>): string {
  const tag = bytes.data.length === 1 && message.tags?.find(({ value }) => value === bytes.data[0]);
  return tag ? tag.name : showBytes(message.type, bytes);
}

export function channelNameOf(model: GroundModel, channel: number, node?: Node): string {
  return (
    model.world.channelNames?.get(channel) ?? (node ? show(messageAt(node).source) : 'a channel')
  );
}

/**
 * Where a daemon is in the user's text: at `node`, or else at the call of the library routine that
 * `node` is in.
 */
export function userPosition(model: GroundModel, x: number, node: Node): SourcePosition {
  const { nodes } = model.flowchart;
  let [daemon, env, { at }] = [x, model.get(x, Field.env), node];
  while (at.file.startsWith('<')) {
    if (env === daemon) {
      daemon = model.get(daemon, Field.father);
      if (daemon === 0) return node.at;
      env = model.get(daemon, Field.env);
    } else {
      const call = nodes[model.store.word(env + ENV_CALLER)];
      env -= (call.cmd as CommandOf<'call'>).offset;
      at = call.at;
    }
  }
  return at;
}

function describeGuards(model: GroundModel, x: number): string {
  const names = model
    .enabled(x)
    .map(({ guard, operand }) =>
      guard.kind === 'channel'
        ? (model.world.channelNames?.get(operand) ?? guard.text())
        : guard.text(),
    );
  return names.length === 0
    ? 'in an ALT with no guard enabled'
    : `in an ALT for ${names.join(', ')}`;
}

export function describeWait(model: GroundModel, x: number): Remark {
  const mode = model.mode(x);
  const node = mode === Mode.altRun ? model.loc(x) : model.sleepsAt(x);
  const at = userPosition(model, x, node);
  if (mode === Mode.delayed) return { at, text: `waits until after ${model.get(x, Field.tMin)}` };
  if (mode === Mode.par) return { at, text: 'waits for the end of a PAR' };
  if (mode !== Mode.input && mode !== Mode.output)
    return { at, text: `waits ${describeGuards(model, x)}` };
  const channel = channelNameOf(model, model.get(x, Field.channel), node);
  return { at, text: `waits to ${mode === Mode.input ? 'input from' : 'output on'} ${channel}` };
}
