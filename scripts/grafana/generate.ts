// Writes the Grafana dashboards into deploy/grafana/dashboards.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { packagePath } from '#support';
import { DASHBOARDS } from './dashboards.js';

for (const [name, dashboard] of Object.entries(DASHBOARDS)) {
  const filepath = packagePath('deploy', 'grafana', 'dashboards', `${name}.json`);
  const style = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(JSON.stringify(dashboard), style));
}
