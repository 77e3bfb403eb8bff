import type { Point, Size } from '../common/canvas.js';
import type { Layout } from './layout.js';

/** How the user has moved away from the view of the whole network. */
export interface View extends Point {
  readonly zoom: number;
}

export const WHOLE: View = { x: 0, y: 0, zoom: 1 };

/** A layout in pixels. */
export interface Projection {
  readonly places: readonly Point[];
  readonly host: Point;
  /** The pixels in a unit of the layout, each way. */
  readonly unit: Point;
  readonly nodeSize: number;
}

const MARGIN_UNITS = 0.55;
const MARGIN_PIXELS = 14;
const LARGEST_UNIT = 120;
const LARGEST_NODE = 44;
const SMALLEST_NODE = 3;
const MOST_ZOOM = 64;
/** How far a layout may be widened to fill its panel. */
const MOST_STRETCH = 1.7;

function extent(values: readonly number[]): { middle: number; length: number } {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  return { middle: (least + most) / 2, length: most - least + 2 * MARGIN_UNITS };
}

export function project({ places, host }: Layout, { width, height }: Size, view: View): Projection {
  const across = extent([...places, host].map(({ x }) => x));
  const down = extent([...places, host].map(({ y }) => y));
  const widest = (width - 2 * MARGIN_PIXELS) / across.length;
  const fit = Math.min(widest, (height - 2 * MARGIN_PIXELS) / down.length, LARGEST_UNIT);
  const unit = fit * view.zoom;
  const unitAcross = Math.min(widest, fit * MOST_STRETCH, LARGEST_UNIT) * view.zoom;
  const toPixels = ({ x, y }: Point): Point => ({
    x: width / 2 + view.x + (x - across.middle) * unitAcross,
    y: height / 2 + view.y + (y - down.middle) * unit,
  });
  const nodeSize = Math.max(SMALLEST_NODE, Math.min(LARGEST_NODE, unit * 0.62));
  return {
    places: places.map(toPixels),
    host: toPixels(host),
    unit: { x: unitAcross, y: unit },
    nodeSize,
  };
}

/** Zooms so that what is at `about`, measured from the middle of the panel, stays there. */
export function zoomed(view: View, factor: number, about: Point): View {
  const zoom = Math.max(1, Math.min(MOST_ZOOM, view.zoom * factor));
  if (zoom === 1) return WHOLE;
  const change = zoom / view.zoom;
  return {
    zoom,
    x: about.x + (view.x - about.x) * change,
    y: about.y + (view.y - about.y) * change,
  };
}

/** The place that costs least, if any costs less than `limit`. */
function cheapest(
  places: readonly Point[],
  limit: number,
  cost: (place: Point) => number,
): number | undefined {
  let best: number | undefined;
  let least = limit;
  places.forEach((place, node) => {
    const own = cost(place);
    if (own < least) [best, least] = [node, own];
  });
  return best;
}

export function nodeAt({ places, nodeSize }: Projection, at: Point): number | undefined {
  return cheapest(places, Math.max(nodeSize, 8), ({ x, y }) => Math.hypot(x - at.x, y - at.y));
}

/** The nearest node in a direction, counting distance to the side double. */
export function nodeTowards({ places }: Projection, from: number, way: Point): number | undefined {
  return cheapest(places, Infinity, ({ x, y }) => {
    const [dx, dy] = [x - places[from].x, y - places[from].y];
    const ahead = dx * way.x + dy * way.y;
    return ahead < 1 ? Infinity : ahead + 2 * Math.abs(dx * way.y - dy * way.x);
  });
}
