import type { BlockedProcess, DeadlockReport } from '#network';
import type { Point } from '../common/canvas.js';
import { drawPill, outline, type Context, type Scene } from './scene.js';

const LONGEST_DRAWN_CYCLE = 14;
const LONGEST_NAME = 14;

/** With `aside` it keeps to the right, so that two nodes can each point at the other. */
function drawArrow(
  context: Context,
  from: Point,
  to: Point,
  nodeSize: number,
  aside: boolean,
): void {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const clearance = Math.min(nodeSize * 0.75, length * 0.35);
  const head = Math.min(9, Math.max(3, nodeSize * 0.25));
  context.save();
  context.translate(from.x, from.y);
  context.rotate(Math.atan2(to.y - from.y, to.x - from.x));
  if (aside) context.translate(0, head);
  const tip = length - clearance;
  context.stroke(new Path2D(`M${clearance} 0H${tip - head}`));
  context.fill(new Path2D(`M${tip} 0l${-head} ${-head * 0.55}v${head * 1.1}z`));
  context.restore();
}

/** A lone node leaves room to draw its processes round it, each pointing at the one it waits for. */
function drawCycleOfProcesses(
  context: Context,
  scene: Scene,
  cycle: readonly BlockedProcess[],
): void {
  const { places, host, width, height, nodeSize, theme } = scene;
  const seats = cycle.map((_, seat): Point => {
    const angle = (2 * Math.PI * seat) / cycle.length;
    return {
      x: (places[0].x + host.x) / 2 + Math.sin(angle) * width * 0.37,
      y: places[0].y - Math.cos(angle) * height * 0.42,
    };
  });
  context.lineWidth = 1.5;
  seats.forEach((at, seat) => {
    const next = seats[(seat + 1) % seats.length];
    // A name is wider than it is high.
    const level = Math.abs(next.x - at.x) > 2 * Math.abs(next.y - at.y);
    drawArrow(context, at, next, nodeSize * (level ? 1.4 : 0.7), seats.length === 2);
  });
  cycle.forEach(({ routine = 'process' }, seat) =>
    drawPill(context, scene, seats[seat], routine.slice(0, LONGEST_NAME), theme.danger),
  );
}

/** An arrow runs from each blocked node to the one that it waits for. The cycle's are bold. */
export function drawDeadlock(context: Context, scene: Scene, deadlock: DeadlockReport): void {
  const { places, theme, nodeSize } = scene;
  const { processes, cycle } = deadlock;
  const inCycle = new Set(cycle);
  context.fillStyle = context.strokeStyle = theme.danger;
  processes.forEach(({ node, peers }, place) => {
    const bold = inCycle.has(place) || cycle.length === 0;
    context.globalAlpha = bold ? 1 : 0.4;
    context.lineWidth = bold ? 2.5 : 1.5;
    for (const peer of peers) drawArrow(context, places[node], places[peer], nodeSize, true);
  });
  context.globalAlpha = 1;
  outline(context, scene, new Set(processes.map(({ node }) => node)), theme.danger, 1);
  if (places.length > 1 || cycle.length > LONGEST_DRAWN_CYCLE) return;
  drawCycleOfProcesses(
    context,
    scene,
    cycle.map((place) => processes[place]),
  );
}
