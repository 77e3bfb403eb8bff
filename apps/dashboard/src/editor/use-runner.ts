import { useLayoutEffect, useState } from 'preact/hooks';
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
  useLayoutEffect(() => setState({ busy: false, diagnostics: NONE }), [opened]);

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
      // With warnings it is built again, so that the job has them too.
      const ready = { program: built.program, options: { ...options, network: undefined } };
      const source = built.diagnostics.length > 0 ? { entry } : ready;
      const { id } = await api.post<Job>('jobs', { ...request, ...source });
      goTo({ page: 'job', id });
    } catch (error) {
      setState({ busy: false, diagnostics: NONE, problem: (error as Error).message });
    }
  };
  return { ...state, run };
}
