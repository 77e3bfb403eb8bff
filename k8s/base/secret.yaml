# Empty on purpose: no pod starts until you add the key `token`, and applying this again keeps it.
#   kubectl -n tramway patch secret tramway -p '{"stringData":{"token":"…"}}'
apiVersion: v1
kind: Secret
metadata:
  name: tramway
type: Opaque
