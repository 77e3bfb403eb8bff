apiVersion: 1
providers:
  - name: tramway
    folder: Tramway
    type: file
    options:
      path: /etc/grafana/dashboards
