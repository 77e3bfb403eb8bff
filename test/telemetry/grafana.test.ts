import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '#support';
import { DASHBOARDS } from '../../scripts/grafana/dashboards.js';

it.each(Object.keys(DASHBOARDS))('%s.json is what scripts/grafana/generate.ts makes', (name) => {
  const text = readFileSync(packagePath('deploy', 'grafana', 'dashboards', `${name}.json`), 'utf8');
  expect(JSON.parse(text)).toEqual(JSON.parse(JSON.stringify(DASHBOARDS[name])));
});
