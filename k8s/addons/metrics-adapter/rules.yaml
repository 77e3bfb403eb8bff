externalRules:
  - seriesQuery: tramway_workers_wanted
    metricsQuery: max(<<.Series>>)
    resources:
      namespaced: false
