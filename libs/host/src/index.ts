export { encodeSideFile, isBootFile, loadProgram, sideFilePath } from './boot/load-program.js';
export { DirectoryFileSystem } from './files/directory-file-system.js';
export { FileError } from './files/file-error.js';
export { MemoryFileSystem, type FileLimits } from './files/memory-file-system.js';
export { QueuedConsole } from './queued-console.js';
export { createHost } from './server.js';
export type * from './types.js';
