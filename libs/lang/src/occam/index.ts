import type { FrontEnd, FrontEndContext } from '../driver/front-end.js';
import type { Compilation } from '../ir/index.js';
import type { SourceFile } from '../source/index.js';
import { importName } from './lower/calls.js';
import { lowerLibrary, lowerProgram } from './lower/program.js';
import { Stopped } from './problems.js';
import { Units, routinesOf } from './units.js';

/** What a program that asks for the free memory gets, when nobody says how much a node has. */
const FREE_BYTES = 1 << 20;

async function compileProgram(
  files: readonly SourceFile[],
  context: FrontEndContext,
): Promise<Compilation | undefined> {
  const { options, diagnostics, cpu } = context;
  const units = new Units(context.sources, diagnostics, options);
  const checked = units.loadProgram(files);
  if (diagnostics.hasErrors) return undefined;
  const { unit, entry, usesFreeMemory } = lowerProgram(units, checked, {
    cpu,
    network: options.network,
  });
  const imports = new Map<string, Compilation>();
  for (const program of units.foreignPrograms.values()) {
    const compiled = await context.compilePlaced(program.file, program.at);
    if (compiled) imports.set(importName(program), compiled);
  }
  if (units.problems.count > 0 || imports.size < units.foreignPrograms.size) return undefined;
  const wishes = [...imports.values()].flatMap(({ wantsFreeBytes }) => wantsFreeBytes ?? []);
  if (usesFreeMemory) wishes.push(FREE_BYTES);
  const wantsFreeBytes = wishes.length > 0 ? Math.max(...wishes) : undefined;
  return { module: { units: [unit], imports }, entry, wantsFreeBytes };
}

export const frontEnd: FrontEnd = {
  async compile(files, context) {
    try {
      return await compileProgram(files, context);
    } catch (error) {
      if (error instanceof Stopped) return undefined;
      throw error;
    }
  },
  compileUnits(files, context) {
    const units = new Units(context.sources, context.diagnostics, context.options);
    try {
      const exported = files.map((file) => routinesOf(units.load(file)));
      if (context.diagnostics.hasErrors) return [];
      return files.map(({ name }, index) => lowerLibrary(units, name, exported[index]));
    } catch (error) {
      if (error instanceof Stopped) return [];
      throw error;
    }
  },
};
