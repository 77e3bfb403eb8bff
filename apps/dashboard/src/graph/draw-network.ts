import type { DeadlockReport, RunPlan } from '#network';
import { directionIndex, highest, type Endpoint, type Frame } from '#telemetry';
import type { Point } from '../common/canvas.js';
import { blend, workerColour, type Theme } from '../common/theme.js';
import type { Projection } from './camera.js';
import type { Layout } from './layout.js';

export interface Scene extends Projection {
  readonly plan: RunPlan;
  readonly layout: Layout;
  readonly theme: Theme;
  readonly frame: Frame | undefined;
  readonly deadlock: DeadlockReport | undefined;
  readonly halted: number | undefined;
  readonly selected: number;
}

type Context = CanvasRenderingContext2D;

/** Shapes of one shade go in one path, which keeps thousands of them quick. */
const SHADES = 12;
const SMALLEST_LABELLED = 17;
const STUB_UNITS = 0.55;
/** Traffic is drawn relative to the busiest link, unless even that is below this. */
const LEAST_FULL_SCALE = 0.01;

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
    const share = (STUB_UNITS * unit) / Math.hypot(a.x - b.x, a.y - b.y);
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
    Math.min(1, nodeSize / 8) + (shade / SHADES) * nodeSize * 0.17;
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

function addSquare(path: Path2D, { x, y }: Point, size: number): void {
  if (size < SMALLEST_LABELLED / 2) path.rect(x - size / 2, y - size / 2, size, size);
  else path.roundRect(x - size / 2, y - size / 2, size, size, size * 0.24);
}

function drawNodes(context: Context, scene: Scene): void {
  const { plan, places, frame, theme, nodeSize } = scene;
  const fills = pathsByShade();
  const marks = plan.partitions.length > 1 ? plan.partitions.map(() => new Path2D()) : [];
  const markHeight = Math.max(1.5, nodeSize * 0.1);
  places.forEach((place, node) => {
    addSquare(fills[Math.round((frame?.loads[node] ?? 0) * SHADES)], place, nodeSize);
    const top = place.y + nodeSize / 2 + markHeight * 0.5;
    const width = nodeSize * (nodeSize < SMALLEST_LABELLED ? 1 : 0.7);
    marks.at(plan.nodes[node].partition)?.rect(place.x - width / 2, top, width, markHeight);
  });
  fills.forEach((path, shade) => {
    context.fillStyle = blend(theme.idle, theme.accent, shade / SHADES);
    context.fill(path);
  });
  marks.forEach((path, partition) => {
    context.fillStyle = workerColour(partition);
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

function drawHost(context: Context, { host, theme, nodeSize }: Scene): void {
  const height = Math.max(16, nodeSize * 0.6);
  const shape = new Path2D();
  shape.roundRect(host.x - height, host.y - height / 2, 2 * height, height, height / 2);
  context.fillStyle = theme.panel;
  context.fill(shape);
  context.strokeStyle = theme.faint;
  context.lineWidth = 1;
  context.stroke(shape);
  context.fillStyle = theme.muted;
  context.font = `${Math.min(12, height * 0.6)}px ${theme.font}`;
  context.fillText('host', host.x, host.y + 0.5);
}

function outline(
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

/** It keeps to the right of its wire, so that two nodes can each point at the other. */
function drawArrow(context: Context, from: Point, to: Point, nodeSize: number): void {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const clearance = Math.min(nodeSize * 0.8, length * 0.35);
  const head = Math.min(9, Math.max(3, nodeSize * 0.25));
  context.save();
  context.translate(from.x, from.y);
  context.rotate(Math.atan2(to.y - from.y, to.x - from.x));
  context.translate(0, head);
  const tip = length - clearance;
  context.stroke(new Path2D(`M${clearance} 0H${tip - head}`));
  context.fill(new Path2D(`M${tip} 0l${-head} ${-head * 0.55}v${head * 1.1}z`));
  context.restore();
}

/** An arrow runs from each blocked node to the one that it waits for. The cycle's are bold. */
function drawDeadlock(context: Context, scene: Scene, { processes, cycle }: DeadlockReport): void {
  const { places, theme, nodeSize } = scene;
  const inCycle = new Set(cycle);
  context.fillStyle = context.strokeStyle = theme.danger;
  processes.forEach(({ node, peers }, place) => {
    const bold = inCycle.has(place) || cycle.length === 0;
    context.globalAlpha = bold ? 1 : 0.4;
    context.lineWidth = bold ? 2.5 : 1.5;
    for (const peer of peers) drawArrow(context, places[node], places[peer], nodeSize);
  });
  context.globalAlpha = 1;
  outline(context, scene, new Set(processes.map(({ node }) => node)), theme.danger, 1);
}

export function drawNetwork(context: Context, scene: Scene): void {
  const { frame, deadlock, halted, selected, theme } = scene;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  drawWires(context, scene);
  drawNodes(context, scene);
  drawHost(context, scene);
  if (deadlock) drawDeadlock(context, scene, deadlock);
  else if (halted !== undefined) outline(context, scene, [halted], theme.danger, 1);
  else if (frame?.bottleneck.kind === 'node')
    outline(context, scene, [frame.bottleneck.node], theme.warm, 1);
  outline(context, scene, [selected], theme.text, 9);
}

/** The node that most deserves a look. */
export function nodeOfInterest(frame: Frame | undefined): number {
  return (frame && highest([...frame.loads.keys()], (node) => frame.loads[node])) ?? 0;
}
