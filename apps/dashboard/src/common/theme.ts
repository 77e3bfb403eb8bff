import { useEffect, useState } from 'preact/hooks';

const NAMES = [
  'text',
  'muted',
  'faint',
  'line',
  'panel',
  'accent',
  'idle',
  'warm',
  'danger',
  'green',
  'violet',
  'font',
] as const;

/** The style sheet's variables, for what is drawn on a canvas. */
export type Theme = Readonly<Record<(typeof NAMES)[number], string>>;

/** These stand apart from one another, and from the blue of load, in both schemes. */
const WORKER_COLOURS = ['#2fa58b', '#c76bb4', '#d29a2f', '#7f8fa6', '#8f76e0', '#84a83a'];

export function workerColour(partition: number): string {
  return WORKER_COLOURS[partition % WORKER_COLOURS.length];
}

function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const entries = NAMES.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]);
  return Object.fromEntries(entries) as Theme;
}

export function useTheme(): Theme {
  const [theme, setTheme] = useState(readTheme);
  useEffect(() => {
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    const update = (): void => setTheme(readTheme());
    scheme.addEventListener('change', update);
    return () => scheme.removeEventListener('change', update);
  }, []);
  return theme;
}

/** The colour a share of the way from one `#rrggbb` to another. */
export function blend(from: string, to: string, share: number): string {
  const channel = (colour: string, at: number): number => parseInt(colour.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => channel(from, at) * (1 - share) + channel(to, at) * share);
  return `rgb(${mixed.map(Math.round).join(' ')})`;
}
