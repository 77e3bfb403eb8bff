apiVersion: v1
kind: Namespace
metadata:
  name: tramway
  labels:
    pod-security.kubernetes.io/enforce: restricted
