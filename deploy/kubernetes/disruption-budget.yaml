apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: trackledger
  labels:
    app.kubernetes.io/name: trackledger
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: trackledger
