# For clients: the nodes that are ready.
apiVersion: v1
kind: Service
metadata:
  name: trackledger
  labels:
    app.kubernetes.io/name: trackledger
spec:
  selector:
    app.kubernetes.io/name: trackledger
  ports:
    - {name: http, port: 8080, targetPort: http}
---
# For Prometheus: every node, since one that is not ready has the most to tell.
apiVersion: v1
kind: Service
metadata:
  name: trackledger-nodes
  labels:
    app.kubernetes.io/name: trackledger
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: trackledger
  ports:
    - {name: http, port: 8080, targetPort: http}
