import type { ComponentChildren, VNode } from 'preact';
import type { Job } from '#protocol';

interface PanelProps {
  readonly title: string;
  readonly class?: string;
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Panel({ title, class: kind = '', tools, children }: PanelProps): VNode {
  return (
    <section class={`panel ${kind}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        <div class="tools">{tools}</div>
      </header>
      {children}
    </section>
  );
}

export function Empty({ children }: { readonly children: ComponentChildren }): VNode {
  return <p class="empty">{children}</p>;
}

interface NoticeProps {
  readonly tone: 'error' | 'warning' | 'info';
  readonly children: ComponentChildren;
}

export function Notice({ tone, children }: NoticeProps): VNode {
  return (
    <div class={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

/** A job's state, in more detail where there is some. */
export function stateLabel({ state, paused, outcome }: Job): string {
  if (state === 'running' && paused) return 'paused';
  return state === 'failed' && (outcome === 'deadlock' || outcome === 'halted') ? outcome : state;
}

export function Meter({ share }: { readonly share: number }): VNode {
  return (
    <span class="meter" aria-hidden="true">
      <span style={{ width: `${Math.min(1, share) * 100}%` }} />
    </span>
  );
}

export function Key(props: {
  readonly colour: string;
  readonly children: ComponentChildren;
}): VNode {
  return (
    <span class="key">
      <i style={{ background: props.colour }} />
      {props.children}
    </span>
  );
}

interface ZoomProps {
  readonly zoom: (factor: number) => void;
  readonly reset: () => void;
}

const ZOOM_STEP = 1.6;

export function ZoomButtons({ zoom, reset }: ZoomProps): VNode {
  return (
    <span class="button-group">
      <button aria-label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)}>
        −
      </button>
      <button aria-label="Zoom in" onClick={() => zoom(ZOOM_STEP)}>
        +
      </button>
      <button onClick={reset}>Reset</button>
    </span>
  );
}

/** Does for the keys `+`, `-` and `0` what the buttons do. */
export function zoomByKey(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  { zoom, reset }: ZoomProps,
): void {
  if (ctrlKey || metaKey) return;
  if (key === '+' || key === '=') zoom(ZOOM_STEP);
  if (key === '-') zoom(1 / ZOOM_STEP);
  if (key === '0') reset();
}

/** The controller's messages are clauses. */
export function sentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}${/[.?]$/.test(message) ? '' : '.'}`;
}
