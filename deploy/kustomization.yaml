# The configuration of Prometheus and Grafana, as ConfigMaps for k8s/addons/monitoring.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - name: prometheus
    files:
      - prometheus/prometheus.yml
  - name: grafana-datasources
    files:
      - grafana/provisioning/datasources/tramway.yaml
  - name: grafana-providers
    files:
      - grafana/provisioning/dashboards/tramway.yaml
  - name: grafana-dashboards
    files:
      - grafana/dashboards/cluster.json
      - grafana/dashboards/time-slicing.json
      - grafana/dashboards/link-throughput.json
