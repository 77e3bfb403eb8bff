import { useEffect, useState } from 'preact/hooks';
import type { Diagnostic } from '#lang';
import type { CompileResponse, Job } from '#protocol';
import { useApi } from '../api/api.js';
import { goTo } from '../shell/route.js';
import { requestOf } from './draft.js';
import type { Draft } from './program.js';

export interface Runner {
  readonly busy: boolean;
  readonly problem?: string;
  readonly diagnostics: readonly Diagnostic[];
  run(): Promise<void>;
}

const NONE: readonly Diagnostic[] = [];

/** Compiles first, so that errors stay in the editor rather than making a failed job. */
export function useRunner(draft: Draft | undefined, opened: number): Runner {
  const api = useApi();
  const [state, setState] = useState<Omit<Runner, 'run'>>({ busy: false, diagnostics: NONE });
  useEffect(() => setState({ busy: false, diagnostics: NONE }), [opened]);

  const run = async (): Promise<void> => {
    if (!draft || state.busy) return;
    setState({ busy: true, diagnostics: NONE });
    try {
      if (draft.entry.length === 0)
        throw new Error('none of these files is a source or a boot file');
      const { entry, ...request } = requestOf(draft);
      const { files, options } = request;
      const built = await api.post<CompileResponse>('compile', { files, entry, options });
      setState({ busy: built.program !== undefined, diagnostics: built.diagnostics });
      if (!built.program) return;
      const { id } = await api.post<Job>('jobs', { ...request, entry });
      goTo({ page: 'job', id });
    } catch (error) {
      setState({ busy: false, diagnostics: NONE, problem: (error as Error).message });
    }
  };
  return { ...state, run };
}
