# There is exactly one controller, since it owns the store.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: tramway-controller
spec:
  replicas: 1
  serviceName: tramway-controller
  selector:
    matchLabels:
      app.kubernetes.io/name: tramway-controller
  template:
    metadata:
      labels:
        app.kubernetes.io/name: tramway-controller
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
      containers:
        - name: controller
          image: tramway
          args: [controller]
          env:
            - name: TRAMWAY_TOKEN
              valueFrom:
                secretKeyRef:
                  name: tramway
                  key: token
            # Long enough for the cluster to add a machine for a new worker.
            - name: TRAMWAY_FIT_TIMEOUT
              value: 15m
          ports:
            - name: http
              containerPort: 8805
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: { cpu: 500m, memory: 1Gi }
            limits: { memory: 4Gi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: data
              mountPath: /data
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 20Gi
---
apiVersion: v1
kind: Service
metadata:
  name: tramway-controller
spec:
  selector:
    app.kubernetes.io/name: tramway-controller
  ports:
    - name: http
      port: 8805
      targetPort: http
