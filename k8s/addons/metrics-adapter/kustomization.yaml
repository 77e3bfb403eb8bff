# A cluster has only one server of external metrics. If yours has one already, leave this out and
# give that one the rule in rules.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: tramway
resources:
  - adapter.yaml
  - access.yaml
configMapGenerator:
  - name: prometheus-adapter
    files:
      - rules.yaml
