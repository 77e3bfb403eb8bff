import type { VNode } from 'preact';
import type { Diagnostic } from '#lang';

interface Props {
  readonly diagnostics: readonly Diagnostic[];
  readonly onPick?: (diagnostic: Diagnostic) => void;
}

export function Diagnostics({ diagnostics, onPick }: Props): VNode | null {
  if (diagnostics.length === 0) return null;
  return (
    <ul class="diagnostics" aria-label="Compiler messages" aria-live="polite">
      {diagnostics.map((diagnostic, place) => {
        const { severity, message, location } = diagnostic;
        const where = location && [location.file, location.line, location.column].join(':');
        return (
          <li key={place}>
            <button
              class="plain"
              disabled={!onPick || !location}
              onClick={() => onPick?.(diagnostic)}
            >
              <b class={severity}>{severity}</b>
              <span class="muted">{where}</span>
              {message}
            </button>
          </li>
        );
      })}
    </ul>
  );
}
