# Change the host, the class and the namespace of the ingress controller to your own, and put a
# certificate in the secret tramway-tls. The path needs no rewriting: see TRAMWAY_BASE_PATH.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: tramway
  annotations:
    # Above TRAMWAY_MAX_UPLOAD, so that the refusal comes from the controller and names the limit.
    nginx.ingress.kubernetes.io/proxy-body-size: 65m
    nginx.ingress.kubernetes.io/proxy-read-timeout: '300'
spec:
  ingressClassName: nginx
  tls:
    - hosts: [tramway.example.com]
      secretName: tramway-tls
  rules:
    - host: tramway.example.com
      http:
        paths:
          - path: /tramway
            pathType: Prefix
            backend:
              service:
                name: tramway-controller
                port:
                  name: http
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: tramway-controller-from-ingress
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: tramway-controller
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: ingress-nginx
      ports:
        - port: 8805
