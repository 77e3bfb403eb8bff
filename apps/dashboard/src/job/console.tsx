import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { Panel } from '../common/parts.js';
import type { JobFollower } from './job-follower.js';

interface Props {
  readonly follower: JobFollower;
  readonly ended: boolean;
}

/** A reader this near the bottom is following the output. */
const FOLLOWING_PIXELS = 24;
const CONTROL_KEYS: Readonly<Record<string, string | undefined>> = {
  Enter: '\r',
  Backspace: '\b',
  Escape: '\x1b',
};

/** Like a terminal, it sends each key as it is pressed or a line at a time, as the program asks. */
function Keyboard({ follower }: Pick<Props, 'follower'>): VNode {
  const field = useRef<HTMLInputElement>(null);
  const { inputMode, awaitsInput, reconnecting } = follower;
  useEffect(() => {
    const nothingFocused = !document.activeElement?.matches('input, button, canvas, select');
    if (awaitsInput && nothingFocused) field.current?.focus({ preventScroll: true });
  }, [awaitsInput]);

  const take = (input: HTMLInputElement, ending: string): string => {
    const text = input.value + ending;
    input.value = '';
    follower.send({ type: 'input', text });
    return text;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const control = CONTROL_KEYS[event.key];
    if (!field.current || event.isComposing) return;
    if (inputMode === 'key' && control) take(field.current, control);
    else if (event.key === 'Enter') follower.terminal.write(take(field.current, '\n'));
  };
  const wanted =
    inputMode === 'key' ? 'The program is waiting for a key' : 'The program is waiting for a line';
  return (
    <footer class={awaitsInput ? 'keyboard wanted' : 'keyboard'}>
      <input
        ref={field}
        aria-label="Keyboard"
        placeholder={awaitsInput ? wanted : 'Type to the program'}
        autocomplete="off"
        spellcheck={false}
        disabled={reconnecting}
        onKeyDown={onKeyDown}
        onInput={(event) => inputMode === 'key' && take(event.currentTarget, '')}
      />
      <button disabled={reconnecting} onClick={() => follower.send({ type: 'input', end: true })}>
        End input
      </button>
    </footer>
  );
}

export function Console({ follower, ended }: Props): VNode {
  const screen = useRef<HTMLPreElement>(null);
  const following = useRef(true);
  const { text, trimmed } = follower.terminal;
  useLayoutEffect(() => {
    if (following.current) screen.current?.scrollTo({ top: screen.current.scrollHeight });
  }, [text]);
  const onScroll = ({ target }: Event): void => {
    const { scrollHeight, scrollTop, clientHeight } = target as HTMLElement;
    following.current = scrollHeight - scrollTop - clientHeight < FOLLOWING_PIXELS;
  };
  return (
    <Panel
      title="Console"
      class="console"
      tools={trimmed && <span class="muted">the latest output only</span>}
    >
      <pre ref={screen} tabIndex={0} role="log" aria-label="Output" onScroll={onScroll}>
        {text || <span class="muted">{ended ? 'It printed nothing.' : 'No output yet.'}</span>}
      </pre>
      {!ended && <Keyboard follower={follower} />}
    </Panel>
  );
}
