apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: tramway-controller
  namespace: tramway
spec:
  template:
    spec:
      containers:
        - name: controller
          env:
            - name: TRAMWAY_BASE_PATH
              value: /tramway
            - name: TRAMWAY_TRUSTED_PROXIES
              value: '1'
