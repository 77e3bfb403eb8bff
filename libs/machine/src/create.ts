import { Arena, nodesPerArena } from './arena.js';
import { Chip } from './chip.js';
import type { Cpu } from './cpu.js';
import { Interpreter } from './interpreter/interpreter.js';
import { Memory } from './memory.js';
import { CodeCache, DEFAULT_HOTNESS } from './translator/code-cache.js';
import { Translator } from './translator/translator.js';
import type { Engine, Transputer, TransputerConfig } from './types.js';

/**
 * Makes the nodes of one partition. Like nodes share an arena, and with it their translations.
 * Code is translated once it has been jumped to `hotness` times.
 */
export function createTransputers(
  configs: readonly TransputerConfig[],
  engine: Engine,
  hotness = DEFAULT_HOTNESS,
): Transputer[] {
  const alike = new Map<string, number[]>();
  configs.forEach(({ cpu, memoryBytes, waitStates }, index) => {
    const kind = `${cpu} ${memoryBytes} ${waitStates ?? 0}`;
    const indices = alike.get(kind) ?? [];
    indices.push(index);
    alike.set(kind, indices);
  });

  const chips = new Array<Transputer>(configs.length);
  for (const indices of alike.values()) {
    const config = configs[indices[0]];
    const interpreter = new Interpreter(config.cpu);
    while (indices.length > 0) {
      const members = indices.splice(0, nodesPerArena(config));
      const arena = new Arena(config, members.length);
      const cache = engine === 'translate' ? new CodeCache(arena, hotness) : undefined;
      const translatorFor =
        cache && ((cpu: Cpu): Translator => new Translator(cpu, interpreter, cache));
      members.forEach((index, place) => {
        const memory = new Memory(arena, arena.baseOf(place));
        chips[index] = new Chip(configs[index], memory, interpreter, translatorFor);
      });
    }
  }
  return chips;
}
