import { directionIndex, highest, type Endpoint, type Frame } from '#telemetry';
import type { Point } from '../common/canvas.js';
import { blend, workerColour } from '../common/theme.js';
import { drawDeadlock } from './draw-deadlock.js';
import {
  SMALLEST_LABELLED,
  addSquare,
  drawPill,
  outline,
  type Context,
  type Scene,
} from './scene.js';

/** Shapes of one shade go in one path, which keeps thousands of them quick. */
const SHADES = 12;
const STUB_UNITS = 0.5;
/** An opacity, to follow a colour. */
const TINT = '22';
/** Traffic is drawn relative to the busiest link, unless even that is below this. */
const LEAST_FULL_SCALE = 0.1;

function pathsByShade(): Path2D[] {
  return Array.from({ length: SHADES + 1 }, () => new Path2D());
}

function addWire(path: Path2D, scene: Scene, from: Endpoint, to: Endpoint): void {
  const { layout, places, host, unit } = scene;
  const [a, b] = [from, to].map((end) => (end === 'host' ? host : places[end.node]));
  const [p, q] = [from, to].map((end) => (end === 'host' ? undefined : layout.places[end.node]));
  const wraps = layout.grid && p && q && Math.hypot(p.x - q.x, p.y - q.y) > 1;
  const segments: [Point, Point][] = [];
  if (wraps) {
    const share = (STUB_UNITS * (p.y === q.y ? unit.x : unit.y)) / Math.hypot(a.x - b.x, a.y - b.y);
    segments.push([a, between(a, b, -share)], [b, between(b, a, -share)]);
  } else {
    segments.push([a, b]);
  }
  for (const [start, end] of segments) {
    path.moveTo(start.x, start.y);
    path.lineTo(end.x, end.y);
  }
}

function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

function drawWires(context: Context, scene: Scene): void {
  const { plan, frame, theme, nodeSize } = scene;
  const used = (end: Endpoint): number =>
    frame?.utilisations[directionIndex(end, plan.nodes.length)] ?? 0;
  const fullScale = Math.max(LEAST_FULL_SCALE, frame?.busiestLinkUtilisation ?? 0);
  const widthOf = (shade: number): number =>
    Math.min(1.25, nodeSize / 8) + (shade / SHADES) * nodeSize * 0.15;
  const paths = pathsByShade();
  for (const { a, b } of [...plan.wires, { a: plan.host, b: 'host' as const }]) {
    const shade = Math.round(Math.sqrt(Math.max(used(a), used(b)) / fullScale) * SHADES);
    addWire(paths[shade], scene, a, b);
  }
  paths.forEach((path, shade) => {
    context.strokeStyle = blend(theme.faint, theme.muted, shade / SHADES);
    context.lineWidth = widthOf(shade);
    context.stroke(path);
  });
  if (frame?.bottleneck.kind !== 'link') return;
  const narrowest = new Path2D();
  addWire(narrowest, scene, frame.bottleneck.from, frame.bottleneck.to);
  context.strokeStyle = theme.warm;
  context.lineWidth = widthOf(SHADES) + 1;
  context.stroke(narrowest);
}

/** Each node has a dot for its worker. Where that would hide its load, it has a tinted ground. */
function drawWorkers(context: Context, { plan, places, theme, nodeSize, unit }: Scene): void {
  if (plan.partitions.length === 1) return;
  const marks = plan.partitions.map(() => new Path2D());
  const small = nodeSize < SMALLEST_LABELLED;
  const [width, height] = small ? [unit.x, unit.y] : [nodeSize * 0.28, nodeSize * 0.28];
  const offset = small ? 0 : nodeSize * 0.44;
  places.forEach(({ x, y }, node) => {
    const [left, top] = [x + offset - width / 2, y + offset - height / 2];
    marks[plan.nodes[node].partition].roundRect(left, top, width, height, small ? 0 : width);
  });
  context.strokeStyle = theme.panel;
  context.lineWidth = width * 0.3;
  context.globalCompositeOperation = small ? 'destination-over' : 'source-over';
  marks.forEach((path, partition) => {
    if (!small) context.stroke(path);
    context.fillStyle = workerColour(partition) + (small ? TINT : '');
    context.fill(path);
  });
}

function drawNodes(context: Context, { places, frame, theme, nodeSize }: Scene): void {
  const fills = pathsByShade();
  places.forEach((place, node) => {
    addSquare(fills[Math.round((frame?.loads[node] ?? 0) * SHADES)], place, nodeSize);
  });
  fills.forEach((path, shade) => {
    context.fillStyle = blend(theme.idle, theme.accent, shade / SHADES);
    context.fill(path);
  });
  if (nodeSize < SMALLEST_LABELLED) return;
  const digits = Math.max(2, String(places.length - 1).length);
  context.font = `600 ${Math.min(13, (nodeSize * 1.15) / digits)}px ${theme.font}`;
  places.forEach(({ x, y }, node) => {
    context.fillStyle = (frame?.loads[node] ?? 0) > 0.6 ? theme.panel : theme.text;
    context.fillText(String(node), x, y + 0.5);
  });
}

export function drawNetwork(context: Context, scene: Scene): void {
  const { frame, deadlock, halted, selected, theme } = scene;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  drawWires(context, scene);
  if (scene.places.length > 1) outline(context, scene, [selected], theme.text, 9);
  drawNodes(context, scene);
  drawPill(context, scene, scene.host, 'host', theme.faint);
  if (deadlock) drawDeadlock(context, scene, deadlock);
  else if (halted !== undefined) outline(context, scene, [halted], theme.danger, 1);
  else if (frame?.bottleneck.kind === 'node')
    outline(context, scene, [frame.bottleneck.node], theme.warm, 1);
  drawWorkers(context, scene);
}

/** The node that most deserves a look. */
export function nodeOfInterest(frame: Frame | undefined): number {
  return (frame && highest([...frame.loads.keys()], (node) => frame.loads[node])) ?? 0;
}
