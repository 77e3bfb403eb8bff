// What `import … from 'tramway'` gives. All of it is released, so it must keep working.
export type { Program } from '#isa';
export { formatDiagnostics, type Diagnostic } from '#lang';
export type { Report } from '#network';
export { ApiError, ControllerClient } from '#protocol';
export type { Job, JobEvent, JobOptions, JobRequest, JobStream, WorkerInfo } from '#protocol';
export { ExitCode, TramwayError } from '#support';
export { compile, type Compilation, type CompileSetup } from './compile.js';
export { run, type RunResult, type RunSetup } from './run.js';
