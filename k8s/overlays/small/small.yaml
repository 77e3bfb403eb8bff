apiVersion: apps/v1
kind: Deployment
metadata:
  name: tramway-worker
  namespace: tramway
spec:
  template:
    spec:
      containers:
        - name: worker
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { memory: 1Gi }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: tramway-worker
  namespace: tramway
spec:
  minReplicas: 2
  maxReplicas: 2
