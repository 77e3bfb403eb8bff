# The autoscaler below sets the number of replicas.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: tramway-worker
spec:
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: tramway-worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: tramway-worker
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise add TRAMWAY_… variables of its own, one set for each service.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        seccompProfile:
          type: RuntimeDefault
      # Longer than TRAMWAY_DRAIN_TIMEOUT.
      terminationGracePeriodSeconds: 330
      containers:
        - name: worker
          image: tramway
          args: [node-sim, --controller, 'http://tramway-controller:8805']
          env:
            - name: TRAMWAY_TOKEN
              valueFrom:
                secretKeyRef:
                  name: tramway
                  key: token
            - name: TRAMWAY_WORKER_NAME
              valueFrom:
                fieldRef:
                  fieldPath: metadata.name
            - name: TRAMWAY_WORKER_ADVERTISE
              valueFrom:
                fieldRef:
                  fieldPath: status.podIP
            - name: TRAMWAY_WORKER_MEMORY
              valueFrom:
                resourceFieldRef:
                  resource: limits.memory
            # A worker computes on one core, so further jobs are better off waiting for a new one.
            - name: TRAMWAY_WORKER_SLOTS
              value: '4'
            - name: TRAMWAY_DRAIN_TIMEOUT
              value: 5m
          ports:
            - name: links
              containerPort: 8806
          readinessProbe:
            httpGet: { path: /readyz, port: links }
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: { path: /healthz, port: links }
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: { cpu: '1', memory: 2Gi }
            limits: { memory: 2Gi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
---
# Workers reach each other by pod address. This only names them, for looking around.
apiVersion: v1
kind: Service
metadata:
  name: tramway-worker
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: tramway-worker
  ports:
    - name: links
      port: 8806
      targetPort: links
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tramway-worker
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: tramway-worker
---
# Until something serves the metric, as the autoscaling overlay does, this holds minReplicas.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: tramway-worker
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: tramway-worker
  minReplicas: 3
  maxReplicas: 32
  metrics:
    - type: External
      external:
        metric:
          name: tramway_workers_wanted
        target:
          type: AverageValue
          averageValue: '1'
  behavior:
    # Kubernetes does not know which workers are idle, so it takes them away slowly.
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - type: Pods
          value: 1
          periodSeconds: 60
