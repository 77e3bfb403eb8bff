import type { Command } from 'commander';
import { encodeSideFile, isBootFile, sideFilePath } from '#host';
import { ExitCode, TramwayError } from '#support';
import { addEmitOption, addProgramOptions, compileOptions, load } from '../program-options.js';
import type { ProgramFlags } from '../program-options.js';
import { checkOutputFile, writeUserFile } from '../user-files.js';

interface BuildFlags extends ProgramFlags {
  readonly output?: string;
}

/** These come from the ground model, not from the compiler. */
const MODEL_LISTINGS = ['flowchart', 'abstract'];

async function build(files: string[], flags: BuildFlags): Promise<void> {
  const { output, emit } = flags;
  if (output === undefined && !emit) {
    throw new TramwayError('build needs -o OUT.btl, or --emit for a listing', ExitCode.usage);
  }
  if (output !== undefined) {
    checkOutputFile(output, files);
    if (!isBootFile(output)) {
      throw new TramwayError(
        `${output} must be named as a boot file, such as .btl`,
        ExitCode.usage,
      );
    }
  }
  const options = await compileOptions(flags);
  const compiled = emit?.filter((kind) => !MODEL_LISTINGS.includes(kind));
  const { program, listings } = await load(files, { ...options, emit: compiled });
  const texts: string[] = [];
  for (const kind of new Set(emit)) {
    const model = MODEL_LISTINGS.includes(kind) && (await import('../verify/verify.js'));
    texts.push(model ? model.modelListing(kind, files, options, program) : listings[kind]);
  }
  if (output !== undefined) {
    writeUserFile(output, program.boot);
    writeUserFile(sideFilePath(output), await encodeSideFile(program));
  }
  for (const text of texts) process.stdout.write(text);
}

export function addBuildCommand(program: Command): void {
  const command = program
    .command('build')
    .description('compile sources to a boot file')
    .argument('<files...>', 'the sources of one program')
    .option('-o, --output <file>', 'the boot file; its network and debug information go beside it')
    .action(build);
  addEmitOption(
    addProgramOptions(command),
    'asm, workspace, or for occam flowchart or abstract, on standard output',
  );
}
