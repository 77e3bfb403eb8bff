# Everything: the ingress, monitoring and autoscaling.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
bases:
  - ../ingress
  - ../../addons/monitoring
  - ../../addons/metrics-adapter
