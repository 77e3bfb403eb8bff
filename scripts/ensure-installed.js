// Lets `npm start` and `npm test` work on a fresh clone: installs dependencies when they are
// missing or older than the lock file. Plain JavaScript, because nothing is installed yet.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const installed = statSync(new URL('node_modules/.package-lock.json', root), {
  throwIfNoEntry: false,
});

if (!installed || installed.mtimeMs < statSync(new URL('package-lock.json', root)).mtimeMs) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', {
    cwd: root,
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
