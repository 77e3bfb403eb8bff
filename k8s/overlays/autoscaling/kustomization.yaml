# Monitoring, and the adapter that lets the number of workers follow the queue.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
bases:
  - ../monitoring
  - ../../addons/metrics-adapter
