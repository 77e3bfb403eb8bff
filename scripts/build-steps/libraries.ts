// Compiles the languages' runtime libraries into dist/libraries, where they have changed.
import { buildLibraries } from '#lang';

await buildLibraries();
