import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { packagePath } from '#support';
import { Workshop } from '../testing/processes.js';

const INSTALL_MS = 600_000;
const USER_PROGRAM = `
import { ControllerClient, compile, run, type Job, type Report } from 'tramway';

export const submit = (url: string): Promise<Job> =>
  new ControllerClient({ url, token: '' }).submit({ files: { 'a.occ': '' } });

const { program } = await compile('node_modules/tramway/examples/mandelbrot.occ');
if (program) {
  const report: Report = (await run(program, { options: { timing: 'exact' } })).report;
  console.log(report.outcome);
}
// @ts-expect-error The types are real ones.
export const wrong = () => compile(5);
`;

const shop = new Workshop();
/** Packing builds, so it is done in a copy, lest it disturb the tests that run meanwhile. */
const repository = shop.folder();

async function succeed(command, args, cwd) {
  const { code, stdout, stderr } = await shop.start(command, args, { cwd, input: '' }).result();
  expect(code, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

beforeAll(async () => {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = execFileSync('git', listing, { cwd: packagePath(), encoding: 'utf8' }).split('\0');
  for (const file of files.filter((name) => name !== '' && existsSync(packagePath(name)))) {
    cpSync(packagePath(file), join(repository, file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  await succeed('git', ['init', '--quiet'], repository);
  await succeed('git', ['add', '--all'], repository);
  await succeed('git', [...author, 'commit', '--quiet', '--message', 'Test'], repository);
});
afterAll(() => shop.close());

async function tarball() {
  const folder = shop.folder();
  symlinkSync(packagePath('node_modules'), join(repository, 'node_modules'));
  await succeed('npm', ['pack', '--pack-destination', folder], repository);
  return join(folder, readdirSync(folder)[0]);
}

describe.each([
  ['the tarball', tarball],
  ['a git URL', () => `git+file://${repository}`],
])('installed from %s into an empty folder', (_name, source) => {
  const cwd = shop.folder();
  const tramway = join(cwd, 'node_modules', '.bin', 'tramway');

  beforeAll(async () => {
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    await succeed('npm', ['install', '--prefer-offline', '--no-audit', await source()], cwd);
  }, INSTALL_MS);

  it('tramway runs an example on two workers, as it does in one process', async () => {
    const run = ['run', 'node_modules/tramway/examples/mandelbrot.occ'];
    // Each row starts with the node that drew it, which depends on timing.
    const draw = async (args) => (await succeed(tramway, args, cwd)).replace(/^ *\d+ \|/gm, '');
    const picture = await draw([...run, '--workers', '2']);
    expect(picture.split('\n').length).toBeGreaterThan(10);
    expect(picture).toBe(await draw(run));
  });

  it('tramway up serves the dashboard', async () => {
    const up = shop.start(tramway, ['up', '--port', '0', '--workers', '1'], { cwd });
    const [, url] = await up.printed(/Dashboard: (\S+)\n/);
    const [, script] = /src="([^"]+)"/.exec(await (await fetch(url)).text());
    expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('javascript');
    expect(await up.kill('SIGTERM')).toBe(0);
  });

  it('a program that imports it passes a strict type check, and runs', async () => {
    writeFileSync(join(cwd, 'user.ts'), USER_PROGRAM);
    const options = [
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      '--lib',
      'es2022,dom',
    ];
    await succeed(packagePath('node_modules', '.bin', 'tsc'), [...options, 'user.ts'], cwd);
    expect(await succeed(process.execPath, ['user.js'], cwd)).toBe('exited\n');
  });
});
