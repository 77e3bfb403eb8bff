/** The two sides of a mismatch, in words. */
import { counted } from '#support';
import type { Message, Node } from '../flowchart/nodes.js';
import { channelNameOf, showMessage, userPosition } from '../listings/daemons.js';
import type { Remark } from '../listings/daemons.js';
import { showBytes } from '../listings/text.js';
import { BYTE, INT, WORD_BYTES, arrayOf } from '../occam.js';
import type { GroundModel } from '../rules/ground-model.js';
import type { EnabledGuard, RunEvent } from './events.js';

export function describeGuards(guards: readonly EnabledGuard[]): string {
  const names = guards.map(({ kind, operand }) => {
    if (kind === 'time') return `AFTER ${operand}`;
    return kind === 'skip' ? 'SKIP' : 'an input';
  });
  return `enables ${names.join(', ') || 'no guard'} in an ALT`;
}

/** Data is shown as the model's `message`, if there is one to go by. */
function describeData(data: Uint8Array, message?: Message): string {
  if (message) return showMessage(message, { data });
  return showBytes(data.length === WORD_BYTES ? INT : arrayOf(BYTE), { data });
}

export function describeEvent(event: RunEvent, message?: Message): string {
  switch (event.kind) {
    case 'begin':
      return 'starts the program';
    case 'start':
      return 'starts a process';
    case 'end':
      return `ends a branch of a PAR, ${event.isLast ? 'as the last' : 'and leaves others running'}`;
    case 'finish':
      return 'ends the program';
    case 'output':
      return `outputs ${describeData(event.data, message)}`;
    case 'input':
      return `inputs ${counted(event.bytes, 'byte')}`;
    case 'time':
      return 'reads the timer';
    case 'delay':
      return `waits until after ${event.time}`;
    case 'resume':
      return event.data
        ? `receives ${describeData(event.data, message)}`
        : `goes on at time ${event.timer}`;
    case 'alt':
      return describeGuards(event.guards);
    case 'select':
      return event.chosen < 0
        ? 'leaves an ALT with no guard chosen'
        : `takes enabled guard ${event.chosen + 1} at time ${event.timer}`;
    case 'error':
      return `halts: ${event.cause}`;
    case 'stray':
      return event.action;
  }
}

function describeCommand(model: GroundModel, a: number, node: Node): string {
  const { cmd } = node;
  switch (cmd.kind) {
    case 'inp':
    case 'out': {
      const { channel, address, bytes } = model.offerOf(a, cmd.message);
      const name = channelNameOf(model, channel, node);
      if (cmd.kind === 'inp') return `inputs ${counted(bytes, 'byte')} from ${name}`;
      return `outputs ${showMessage(cmd.message, model.store.read(address, bytes))} on ${name}`;
    }
    case 'time':
      return 'reads the timer';
    case 'delay':
      return `waits until after ${cmd.time(model.env(a))}`;
    case 'alt_a':
      return describeGuards(
        model.enabled(a).map(({ guard, operand }) => ({ kind: guard.kind, operand })),
      );
    case 'par':
      return 'starts a PAR';
    default:
      return 'ends';
  }
}

/** What a daemon that has reached `node` does next. */
export function describeNext(model: GroundModel, a: number, node: Node): Remark {
  return { at: userPosition(model, a, node), text: describeCommand(model, a, node) };
}
