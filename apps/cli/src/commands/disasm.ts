import type { Command } from 'commander';
import { isBootFile } from '#host';
import { disassemble, findPrimary, formatLine, MODELS, type Program } from '#isa';
import { parseSize } from '#network';
import { quantity } from '../option-values.js';
import { addProgramOptions, compileOptions, load, type ProgramFlags } from '../program-options.js';
import { readUserFile } from '../user-files.js';

interface DisasmFlags extends ProgramFlags {
  readonly raw?: boolean;
  readonly origin?: number;
}

function listing(code: Uint8Array, origin: number): string {
  return disassemble(code, origin)
    .map((line) => `${formatLine(line)}\n`)
    .join('');
}

/** Only the bootstrap has a known address: what follows it goes wherever that code puts it. */
function bootListing({ boot, network }: Program): string {
  const primary = findPrimary(boot);
  if ('fault' in primary) return listing(boot, 0);
  const { start, end } = primary;
  const { memStart } = MODELS[network?.nodes[network.host.node].cpu ?? 't805'];
  const bootstrap = `-- The bootstrap: ${end - start} bytes, loaded at MemStart\n`;
  const rest = `\n-- The ${boot.length - end} bytes that it reads, code and data, by file offset\n`;
  return [
    bootstrap + listing(boot.subarray(start, end), memStart),
    end < boot.length ? rest + listing(boot.subarray(end), end) : '',
  ].join('');
}

async function disassembly(file: string, flags: DisasmFlags): Promise<string> {
  if (flags.raw) return listing(readUserFile(file), flags.origin ?? 0);
  const options = await compileOptions(flags);
  if (isBootFile(file)) return bootListing((await load([file], options)).program);
  return (await load([file], { ...options, emit: ['asm'] })).listings.asm;
}

export function addDisasmCommand(program: Command): void {
  const address = quantity(parseSize, { least: '0', most: '#FFFFFFFF' });
  const command = program
    .command('disasm')
    .description('list the instructions of a boot file, or those that a source compiles to')
    .argument('<file>', 'a boot file or a source')
    .option('--raw', 'take the file as bare code')
    .option('--origin <address>', 'the address of bare code, such as #80000070', address)
    .action(async (file: string, flags: DisasmFlags) => {
      process.stdout.write(await disassembly(file, flags));
    });
  addProgramOptions(command);
}
