import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { formatSeconds } from '#support';
import { TURN_ENDS, type NodeProfile } from '#telemetry';
import { useDrawing, useGestures, useSize, type Point } from '../common/canvas.js';
import { zoomByKey } from '../common/parts.js';
import { useTheme } from '../common/theme.js';
import { AXIS_HEIGHT, ROW_HEIGHT, TURN_STYLES, drawTimeline, type Span } from './draw-timeline.js';

interface Props {
  readonly profile: NodeProfile;
  readonly rows: readonly number[];
  readonly span: Span;
  readonly clockHz: number;
  /** Undefined asks for the latest turns again. */
  readonly onMove: (span: Span | undefined) => void;
}

const SHORTEST_SPAN = 20;
const STEP_OF_ARROW_KEY = 0.2;

/** Scales a span about the point a `share` of the way along, and keeps it among the turns. */
export function movedSpan(
  profile: NodeProfile,
  span: Span,
  zoom: number,
  share: number,
  shift = 0,
): Span {
  const [first, last] = [profile.turns.at(0)?.[2] ?? 0, profile.turns.at(-1)?.[3] ?? 0];
  const old = span.to - span.from;
  const length = Math.max(SHORTEST_SPAN, Math.min(last - first, old / zoom));
  const wanted = span.from + (old - length) * share + shift * old;
  const from = Math.max(first, Math.min(last - length, wanted));
  return { from, to: from + length };
}

export function Timeline({ profile, rows, span, clockHz, onMove }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const theme = useTheme();
  const { width } = size;
  useDrawing(
    canvas,
    size,
    (context) => drawTimeline(context, { profile, rows, span, clockHz, width, theme }),
    [profile, span.from, span.to, theme],
  );

  const describeTurnAt = ({ x, y }: Point): string => {
    const place = rows[Math.floor((y - AXIS_HEIGHT) / ROW_HEIGHT)];
    const perPixel = (span.to - span.from) / width;
    const cycle = span.from + x * perPixel;
    const turn = profile.turns.find(
      ([own, , start, end]) =>
        own === place && start - perPixel <= cycle && cycle <= end + perPixel,
    );
    if (!turn) return '';
    const [, ready, start, end, why] = turn;
    const ending = why < 0 ? 'still running' : `ended by ${TURN_STYLES[TURN_ENDS[why]].label}`;
    const [waited, ran] = [start - ready, end - start].map((cycles) =>
      formatSeconds(cycles / clockHz),
    );
    return `Ready for ${waited}, ran for ${ran}, ${ending}`;
  };
  const zoom = (factor: number, share = 0.5): void =>
    onMove(movedSpan(profile, span, factor, share));
  const shift = (share: number): void => onMove(movedSpan(profile, span, 1, 0, share));
  const gestures = useGestures({
    pan: ({ x }) => shift(-x / width),
    zoom: (factor, { x }) => zoom(factor, x / width),
    hover: (at) => canvas.current?.setAttribute('title', at ? describeTurnAt(at) : ''),
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'ArrowLeft') shift(-STEP_OF_ARROW_KEY);
    else if (event.key === 'ArrowRight') shift(STEP_OF_ARROW_KEY);
    else zoomByKey(event, { zoom, reset: () => onMove(undefined) });
  };
  return (
    <canvas
      ref={canvas}
      class="timeline"
      style={{ height: `${AXIS_HEIGHT + rows.length * ROW_HEIGHT}px` }}
      tabIndex={0}
      role="application"
      aria-label="Timeline of turns. Left and right arrows move, plus and minus zoom."
      onKeyDown={onKeyDown}
      {...gestures}
    />
  );
}
