import { formatSeconds } from '#support';
import { TURN_ENDS, type NodeProfile, type TurnEnd } from '#telemetry';
import type { Theme } from '../common/theme.js';

/** A stretch of a node's time, in cycles. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface TimelineScene {
  readonly profile: NodeProfile;
  /** The place in `profile.processes` of the process on each row. */
  readonly rows: readonly number[];
  readonly span: Span;
  readonly clockHz: number;
  readonly width: number;
  readonly theme: Theme;
}

/** These match the rows of the table beside it. */
export const ROW_HEIGHT = 28;
export const AXIS_HEIGHT = 30;
const BAR_HEIGHT = 14;
const PIXELS_PER_TICK = 110;
/** At first, show few enough turns to tell them apart. */
const TURNS_AT_FIRST = 240;

export const TURN_STYLES: Readonly<Record<TurnEnd, { label: string; colour: keyof Theme }>> = {
  channel: { label: 'channel', colour: 'accent' },
  timeSlice: { label: 'time slice', colour: 'warm' },
  preempted: { label: 'preemption', colour: 'violet' },
  timer: { label: 'timer', colour: 'green' },
  finished: { label: 'finishing', colour: 'muted' },
};

/** The latest turns, back to the last gap at most. */
export function latestSpan({ turns, gaps }: NodeProfile): Span {
  const to = turns.at(-1)?.[3] ?? 1;
  const watchedFrom = gaps.findLast(([, end]) => end < to)?.[1] ?? 0;
  const from = Math.max(watchedFrom, turns.at(-TURNS_AT_FIRST)?.[2] ?? turns.at(0)?.[2] ?? 0);
  return { from: Math.min(from, to - 1), to };
}

/** 1, 2 or 5 times a power of ten. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => power * factor >= least) ?? 10);
}

function drawAxis(context: CanvasRenderingContext2D, scene: TimelineScene): void {
  const { span, clockHz, width, theme, rows } = scene;
  const [from, length] = [span.from / clockHz, (span.to - span.from) / clockHz];
  const step = roundStep((length * PIXELS_PER_TICK) / width);
  context.font = `11px ${theme.font}`;
  for (let tick = 0; tick * step < length; tick++) {
    const x = Math.round(((tick * step) / length) * width);
    const label =
      tick === 0 ? formatSeconds(from) : `+${formatSeconds(tick * step).replace(/\.?0+ /, ' ')}`;
    context.fillStyle = theme.line;
    context.fillRect(x, 8, 1, AXIS_HEIGHT - 8 + rows.length * ROW_HEIGHT);
    context.fillStyle = theme.muted;
    if (x + context.measureText(label).width + 5 < width) context.fillText(label, x + 5, 19);
  }
}

export function drawTimeline(context: CanvasRenderingContext2D, scene: TimelineScene): void {
  const { profile, rows, span, width, theme } = scene;
  const stripe = (from: number, to: number, middle: number, height: number): void => {
    if (to < span.from || from > span.to) return;
    const [left, right] = [from, to].map((cycle) =>
      Math.max(-1, Math.min(width, ((cycle - span.from) / (span.to - span.from)) * width)),
    );
    // A sliver is left between long turns, so that back-to-back time slices can be counted.
    const length = right - left;
    context.fillRect(
      left,
      middle - height / 2,
      length > 3 ? length - 1 : Math.max(1, length),
      height,
    );
  };
  drawAxis(context, scene);
  const height = rows.length * ROW_HEIGHT;
  context.fillStyle = `${theme.faint}55`;
  for (const [from, to] of profile.gaps) stripe(from, to, AXIS_HEIGHT + height / 2, height);

  for (const [place, ready, start, end, why] of profile.turns) {
    const row = rows.indexOf(place);
    if (row < 0) continue;
    const middle = AXIS_HEIGHT + (row + 0.5) * ROW_HEIGHT;
    context.fillStyle = theme.faint;
    if (ready < start) stripe(ready, start, middle, 2);
    context.fillStyle = theme[why < 0 ? 'faint' : TURN_STYLES[TURN_ENDS[why]].colour];
    stripe(start, end, middle, BAR_HEIGHT);
  }
}
