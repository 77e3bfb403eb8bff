apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: tramway
resources:
  - namespace.yaml
  - secret.yaml
  - controller.yaml
  - workers.yaml
  - network-policy.yaml
# To use your own registry, add newName.
images:
  - name: tramway
    newTag: 0.1.0
