#!/usr/bin/env node
require('../dist/scripts/launcher.cjs').launch(`${__dirname}/../dist/scripts`, 'cli.js');
