import type { SourcePosition } from '#isa';
import { channelNameOf, messageAt, showMessage, userPosition } from '../listings/daemons.js';
import { Field, NIL } from '../rules/daemons.js';
import type { GroundModel } from '../rules/ground-model.js';
import type { Move } from './stepper.js';

interface Line {
  readonly at: SourcePosition;
  text: string;
}

/** Writes a line for each communication of a model, and for each guard that is not an input. */
export class Trace {
  readonly lines: Line[] = [];
  /** The latest line for each channel, to which the later items of a protocol are added. */
  private readonly latest = new Map<number, Line>();

  constructor(private readonly model: GroundModel) {
    model.world.channelNames = new Map(model.flowchart.channelNames);
    model.onMessage = (sender, receiver, bytes) => this.noteMessage(sender, receiver, bytes);
  }

  noteMove({ guards, chosen }: Move): void {
    const guard = guards?.[chosen].guard;
    if (!guard || guard.kind === 'channel') return;
    this.lines.push({ at: guard.at, text: `ALT takes ${guard.text()}` });
  }

  private noteMessage(sender: number, receiver: number, bytes: number): void {
    const { model } = this;
    const x = sender === NIL ? receiver : sender;
    const node = model.sleepsAt(x);
    const message = messageAt(node);
    const channel = model.get(x, Field.channel);
    const value = showMessage(message, model.store.read(model.get(x, Field.place), bytes));
    const earlier = this.latest.get(channel);
    if (earlier && !message.isFirst) {
      earlier.text += `; ${value}`;
      return;
    }
    const text = `${channelNameOf(model, channel, node)} ${sender === NIL ? '?' : '!'} ${value}`;
    const line = { at: userPosition(model, x, node), text };
    this.lines.push(line);
    this.latest.set(channel, line);
  }
}
