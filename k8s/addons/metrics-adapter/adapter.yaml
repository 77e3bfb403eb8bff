apiVersion: apps/v1
kind: Deployment
metadata:
  name: prometheus-adapter
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: prometheus-adapter
  template:
    metadata:
      labels:
        app.kubernetes.io/name: prometheus-adapter
    spec:
      serviceAccountName: prometheus-adapter
      automountServiceAccountToken: true
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: adapter
          image: registry.k8s.io/prometheus-adapter/prometheus-adapter:v0.12.0
          args:
            - --config=/etc/adapter/rules.yaml
            - --prometheus-url=http://prometheus:9090
            - --metrics-relist-interval=1m
            - --secure-port=6443
            - --cert-dir=/tmp/certificates
          ports:
            - name: https
              containerPort: 6443
          readinessProbe:
            httpGet: { path: /healthz, port: https, scheme: HTTPS }
          resources:
            requests: { cpu: 50m, memory: 128Mi }
            limits: { memory: 512Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: rules, mountPath: /etc/adapter }
            - { name: scratch, mountPath: /tmp }
      volumes:
        - name: rules
          configMap:
            name: prometheus-adapter
        - name: scratch
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: prometheus-adapter
spec:
  selector:
    app.kubernetes.io/name: prometheus-adapter
  ports:
    - name: https
      port: 443
      targetPort: https
---
apiVersion: apiregistration.k8s.io/v1
kind: APIService
metadata:
  name: v1beta1.external.metrics.k8s.io
spec:
  group: external.metrics.k8s.io
  version: v1beta1
  service:
    name: prometheus-adapter
    namespace: tramway
  # The adapter signs its own certificate when it starts.
  insecureSkipTLSVerify: true
  groupPriorityMinimum: 100
  versionPriority: 100
