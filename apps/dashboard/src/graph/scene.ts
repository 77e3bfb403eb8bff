import type { DeadlockReport, RunPlan } from '#network';
import type { Frame } from '#telemetry';
import type { Point, Size } from '../common/canvas.js';
import type { Theme } from '../common/theme.js';
import type { Projection } from './camera.js';
import type { Layout } from './layout.js';

export interface Scene extends Projection, Size {
  readonly plan: RunPlan;
  readonly layout: Layout;
  readonly theme: Theme;
  readonly frame: Frame | undefined;
  readonly deadlock: DeadlockReport | undefined;
  readonly halted: number | undefined;
  readonly selected: number;
}

export type Context = CanvasRenderingContext2D;

export const SMALLEST_LABELLED = 17;

export function addSquare(path: Path2D, { x, y }: Point, size: number): void {
  if (size < SMALLEST_LABELLED / 2) path.rect(x - size / 2, y - size / 2, size, size);
  else path.roundRect(x - size / 2, y - size / 2, size, size, size * 0.24);
}

export function outline(
  context: Context,
  scene: Scene,
  nodes: Iterable<number>,
  colour: string,
  gap: number,
): void {
  const path = new Path2D();
  const { places, nodeSize } = scene;
  for (const node of nodes)
    addSquare(path, places[node], nodeSize + gap * Math.min(1, nodeSize / 20));
  context.strokeStyle = colour;
  context.lineWidth = nodeSize < SMALLEST_LABELLED ? 1.5 : 2;
  context.stroke(path);
}

/** A word in a rounded box. */
export function drawPill(
  context: Context,
  { theme, nodeSize }: Scene,
  at: Point,
  text: string,
  edge: string,
): void {
  const height = Math.max(16, nodeSize * 0.55);
  context.font = `${Math.min(11.5, height * 0.6)}px ${theme.font}`;
  const width = context.measureText(text).width + height * 0.8;
  const shape = new Path2D();
  shape.roundRect(at.x - width / 2, at.y - height / 2, width, height, height / 2);
  context.fillStyle = theme.panel;
  context.fill(shape);
  context.strokeStyle = edge;
  context.lineWidth = 1;
  context.stroke(shape);
  context.fillStyle = theme.text;
  context.fillText(text, at.x, at.y + 0.5);
}
