import { Gauge, type Registry } from 'prom-client';

export type Series = readonly [labels: Record<string, string | number>, value: number];

/** Adds a gauge whose series are made afresh at each scrape, so that none outlives its subject. */
export function addGauge(
  registry: Registry,
  about: { readonly name: string; readonly help: string; readonly labelNames?: readonly string[] },
  read: () => number | readonly Series[],
): void {
  const gauge: Gauge = new Gauge({
    ...about,
    registers: [registry],
    collect: () => {
      const value = read();
      gauge.reset();
      if (typeof value === 'number') gauge.set(value);
      else for (const [labels, each] of value) gauge.set(labels, each);
    },
  });
}
