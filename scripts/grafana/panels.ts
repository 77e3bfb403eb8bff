import * as common from '@grafana/grafana-foundation-sdk/common';
import * as dashboard from '@grafana/grafana-foundation-sdk/dashboard';
import * as heatmap from '@grafana/grafana-foundation-sdk/heatmap';
import * as prometheus from '@grafana/grafana-foundation-sdk/prometheus';
import * as stat from '@grafana/grafana-foundation-sdk/stat';
import * as timeseries from '@grafana/grafana-foundation-sdk/timeseries';

/** The uid is the one in deploy/grafana/provisioning/datasources. */
const DATASOURCE = { type: 'prometheus', uid: 'tramway-prometheus' };
const GRID_COLUMNS = 24;

export type Panel = stat.PanelBuilder | timeseries.PanelBuilder | heatmap.PanelBuilder;

function query(expression: string, legend: string, place = 0): prometheus.DataqueryBuilder {
  const refId = String.fromCharCode('A'.charCodeAt(0) + place);
  return new prometheus.DataqueryBuilder().refId(refId).expr(expression).legendFormat(legend);
}

/** How fast a counter rises, for each second of wall time. */
export function rate(metric: string, by?: string): string {
  return `sum${by ? ` by (${by}) ` : ''}(rate(${metric}[$__rate_interval]))`;
}

/** A present value, a quarter of a row wide. */
export function figure(title: string, unit: string, expression: string): Panel {
  return new stat.PanelBuilder()
    .title(title)
    .unit(unit)
    .datasource(DATASOURCE)
    .span(GRID_COLUMNS / 4)
    .height(4)
    .colorMode(common.BigValueColorMode.None)
    .reduceOptions(new common.ReduceDataOptionsBuilder().calcs(['lastNotNull']))
    .withTarget(query(expression, title));
}

/** Lines over time, half a row wide. `lines` gives the query for each legend. */
export function chart(title: string, unit: string, lines: Record<string, string>): Panel {
  const panel = new timeseries.PanelBuilder()
    .title(title)
    .unit(unit)
    .min(0)
    .datasource(DATASOURCE)
    .span(GRID_COLUMNS / 2)
    .height(8)
    .fillOpacity(8)
    .legend(
      new common.VizLegendOptionsBuilder()
        .showLegend(true)
        .displayMode(common.LegendDisplayMode.List)
        .placement(common.LegendPlacement.Bottom),
    );
  Object.entries(lines).forEach(([legend, expression], place) =>
    panel.withTarget(query(expression, legend, place)),
  );
  return panel;
}

/** The buckets of a histogram of seconds, over time. */
export function distribution(title: string, histogram: string): Panel {
  const buckets = query(rate(`${histogram}_bucket`, 'le'), '{{le}}');
  return new heatmap.PanelBuilder()
    .title(title)
    .datasource(DATASOURCE)
    .span(GRID_COLUMNS / 2)
    .height(8)
    .yAxis(new heatmap.YAxisConfigBuilder().unit('s'))
    .withTarget(buckets.format(prometheus.PromQueryFormat.Heatmap));
}

export function board(name: string, title: string, panels: readonly Panel[]): dashboard.Dashboard {
  const builder = new dashboard.DashboardBuilder(`Tramway: ${title}`)
    .uid(`tramway-${name}`)
    .tags(['tramway'])
    .refresh('10s')
    .time({ from: 'now-30m', to: 'now' })
    .tooltip(dashboard.DashboardCursorSync.Crosshair);
  panels.forEach((panel, place) => builder.withPanel(panel.id(place + 1)));
  return builder.build();
}
