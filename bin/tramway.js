#!/usr/bin/env node
// The launcher loads packages with `require`, and some of them are ES modules.
if (process.features.require_module) {
  require('../dist/scripts/launcher.cjs').launch(`${__dirname}/../dist/scripts`, 'cli.js');
} else {
  import('../dist/cli.js');
}
