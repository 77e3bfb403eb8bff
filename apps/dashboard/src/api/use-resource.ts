import { useEffect, useState } from 'preact/hooks';
import { RequestError, useApi } from './api.js';

const RETRY_MS = 1500;

export interface Resource<T> {
  readonly value?: T;
  readonly error?: RequestError;
}

export interface Refresh {
  /** Fetches it again this long after each answer, while the page can be seen. */
  readonly everyMs?: number;
  /** Fetches it again when this changes. */
  readonly on?: unknown;
}

/** Fetches JSON, and keeps trying while the controller is out of reach. */
export function useResource<T>(path: string | undefined, refresh: Refresh = {}): Resource<T> {
  const api = useApi();
  const { everyMs, on } = refresh;
  const [held, hold] = useState<Resource<T> & { readonly path?: string }>({});

  useEffect(() => {
    if (path === undefined) return undefined;
    let timer: number | undefined;
    let wanted = true;
    const later = (delay: number | undefined): void => {
      if (!wanted || delay === undefined) return;
      timer = window.setTimeout(() => (document.hidden ? later(delay) : void load()), delay);
    };
    const load = async (): Promise<void> => {
      try {
        const value = await api.get<T>(path);
        if (wanted) hold({ path, value });
        later(everyMs);
      } catch (thrown) {
        const error = thrown instanceof RequestError ? thrown : new RequestError(String(thrown), 0);
        if (wanted) hold((old) => (old.path === path ? { ...old, error } : { path, error }));
        later(error.status === 0 ? RETRY_MS : everyMs);
      }
    };
    void load();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [api, path, everyMs, on]);

  return held.path === path ? held : {};
}
