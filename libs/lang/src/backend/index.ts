export { entriesOf, libraryKey, libraryOf } from './link/names.js';
export { UndefinedNames } from './link/reach.js';
export { assemblyListing, workspaceListing } from './listings.js';
export { DEFAULT_CPU, buildProgram } from './program.js';
