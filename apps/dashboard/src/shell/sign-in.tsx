import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Notice } from '../common/parts.js';
import { Brand } from './sidebar.js';

interface Props {
  readonly refused: boolean;
  readonly onToken: (token: string) => void;
}

export function SignIn({ refused, onToken }: Props): VNode {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    onToken(field.current?.value.trim() ?? '');
  };
  return (
    <main class="sign-in">
      <form class="panel" onSubmit={submit}>
        <Brand />
        {refused && <Notice tone="error">The controller did not accept that token.</Notice>}
        <label>
          Token
          <input
            ref={field}
            type="password"
            required
            pattern="[ -~]+"
            autocomplete="current-password"
          />
        </label>
        <p class="muted">
          It is the controller's <code>TRAMWAY_TOKEN</code>, or else the one that it printed when it
          started.
        </p>
        <button class="primary">Sign in</button>
      </form>
    </main>
  );
}
