import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface Holder<T> {
  readonly current: T | null;
}

/** A pointer that moves less than this between down and up has clicked. */
const CLICK_PIXELS = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.004;

export function useSize(element: Holder<HTMLElement>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return size;
}

/** Draws in CSS pixels, whenever `inputs` or the size change. */
export function useDrawing(
  canvas: Holder<HTMLCanvasElement>,
  { width, height }: Size,
  draw: (context: CanvasRenderingContext2D) => void,
  inputs: readonly unknown[],
): void {
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || width === 0) return;
    context.canvas.width = Math.round(width * devicePixelRatio);
    context.canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    draw(context);
  }, [width, height, ...inputs]);
}

export interface Gestures {
  pan(by: Point): void;
  zoom(factor: number, about: Point): void;
  hover(at: Point | undefined): void;
  click?(at: Point): void;
}

export interface GestureHandlers {
  onPointerDown(event: PointerEvent): void;
  onPointerMove(event: PointerEvent): void;
  onPointerUp(event: PointerEvent): void;
  onPointerLeave(): void;
  onWheel(event: WheelEvent): void;
}

/** Dragging pans. The wheel zooms with Ctrl, as a pinch does, and otherwise scrolls the page. */
export function useGestures(gestures: Gestures): GestureHandlers {
  const drag = useRef<{ last: Point; distance: number } | undefined>(undefined);
  const at = (event: MouseEvent): Point => ({ x: event.offsetX, y: event.offsetY });
  return {
    onPointerDown: (event) => {
      (event.target as Element).setPointerCapture(event.pointerId);
      drag.current = { last: at(event), distance: 0 };
    },
    onPointerMove: (event) => {
      if (!drag.current) return gestures.hover(at(event));
      const { last, distance } = drag.current;
      const by = { x: event.offsetX - last.x, y: event.offsetY - last.y };
      drag.current = { last: at(event), distance: distance + Math.hypot(by.x, by.y) };
      if (drag.current.distance >= CLICK_PIXELS) gestures.pan(by);
    },
    onPointerUp: (event) => {
      if (drag.current && drag.current.distance < CLICK_PIXELS) gestures.click?.(at(event));
      drag.current = undefined;
    },
    onPointerLeave: () => gestures.hover(undefined),
    onWheel: (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      gestures.zoom(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PIXEL), at(event));
    },
  };
}
