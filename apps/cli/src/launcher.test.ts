import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { launch } from './launcher.js';

let folder;
const bundle = (name, body) =>
  writeFileSync(join(folder, name), `(function (require, module, bundleUrl) { ${body} })`);
const caches = () => readdirSync(folder).filter((name) => /\.js\.\d+$/.test(name));

function answer() {
  delete globalThis.launched;
  launch(folder, 'main.js');
  return globalThis.launched;
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'tramway-launcher-'));
  bundle('sum.js', 'module.exports = { sum: (a, b) => a + b };');
  bundle(
    'main.js',
    `const { basename } = require('node:path');
     const once = require('./sum.js') === require('./sum.js');
     globalThis.launched = [require('./sum.js').sum(2, 3), basename(bundleUrl), once];`,
  );
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a launch leaves a cache for each bundle, and the next one runs the same', () => {
  expect(answer()).toEqual([5, 'main.js', true]);
  expect(caches()).toHaveLength(2);
  expect(answer()).toEqual([5, 'main.js', true]);
});

test('a cache that is not byte code is ignored', () => {
  answer();
  for (const name of caches()) writeFileSync(join(folder, name), 'rubbish');
  expect(answer()).toEqual([5, 'main.js', true]);
});
