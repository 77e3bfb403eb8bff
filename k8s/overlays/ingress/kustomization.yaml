# The base, behind TLS and a path prefix.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
bases:
  - ../../base
  - ../../addons/ingress
patchesStrategicMerge:
  - behind-proxy.yaml
