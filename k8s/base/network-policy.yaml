# Workers, and pods in any namespace labelled tramway-client, reach the controller. It calls nobody.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: tramway-controller
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: tramway-controller
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: tramway-worker
        - namespaceSelector: {}
          podSelector:
            matchLabels:
              tramway-client: 'true'
      ports:
        - port: 8805
---
# Workers reach each other, the controller and DNS, and nothing else reaches them.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: tramway-worker
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: tramway-worker
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: tramway-worker
      ports:
        - port: 8806
  egress:
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: tramway-worker
      ports:
        - port: 8806
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: tramway-controller
      ports:
        - port: 8805
    - ports:
        - { port: 53, protocol: UDP }
        - { port: 53, protocol: TCP }
