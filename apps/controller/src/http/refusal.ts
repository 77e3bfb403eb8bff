import { STATUS_CODES } from 'node:http';
import type { Problem } from '#protocol';

export const PROBLEM_TYPE = 'application/problem+json';

/** A request that cannot be met, with the reason as the client will read it. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    detail: string,
  ) {
    super(detail);
  }

  get problem(): Problem {
    const title = STATUS_CODES[this.status] ?? 'Error';
    return { type: 'about:blank', title, status: this.status, detail: this.message };
  }
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

const MOST_ISSUES_SHOWN = 10;

export function invalid(issues: readonly Issue[]): Refusal {
  const lines = issues.slice(0, MOST_ISSUES_SHOWN).map(({ message, path = [] }) => {
    const keys = path.map((part) => String(typeof part === 'object' ? part.key : part));
    return keys.length === 0 ? message : `${keys.join('.')}: ${message}`;
  });
  return new Refusal(400, lines.join('; '));
}

export function internalError(): Refusal {
  return new Refusal(500, 'the controller failed; its log has the cause');
}
