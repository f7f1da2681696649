apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: trackledger
  labels:
    app.kubernetes.io/name: trackledger
spec:
  serviceName: trackledger-nodes
  replicas: 3
  # Nodes are equals, so none waits for another's replay.
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: trackledger
  template:
    metadata:
      labels:
        app.kubernetes.io/name: trackledger
    spec:
      # Service links would set TRACKLEDGER_PORT to a URL.
      enableServiceLinks: false
      automountServiceAccountToken: false
      # The pause before stopping, up to 30 s of draining, and a margin.
      terminationGracePeriodSeconds: 50
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: trackledger
      containers:
        - name: trackledger
          image: trackledger:local
          ports:
            - name: http
              containerPort: 8080
          env:
            # Required: without a store, each node would keep a ledger of its own.
            - name: TRACKLEDGER_STORE
              valueFrom:
                secretKeyRef: {name: trackledger, key: store}
            - name: TRACKLEDGER_SECRET
              valueFrom:
                secretKeyRef: {name: trackledger, key: secret}
            - name: TRACKLEDGER_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: trackledger, key: admin-token, optional: true}
          # The script follows SERVER_SSL_*, which httpGet cannot.
          # The port opens only after replay. This allows it 30 minutes.
          startupProbe:
            exec: {command: [/opt/trackledger/probe, liveness]}
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 360
          # A node that loses its store stays alive, since it recovers by itself.
          livenessProbe:
            exec: {command: [/opt/trackledger/probe, liveness]}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            exec: {command: [/opt/trackledger/probe, readiness]}
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 2
          lifecycle:
            # Lets the Service stop sending requests before the port closes.
            preStop:
              exec:
                command: [sleep, "5"]
          # The heap is half of the limit.
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: data, mountPath: /var/lib/trackledger}
            # SQLite's driver loads a native library from here.
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {}
  # A node's read models can be rebuilt. The checkpoints that it signed cannot.
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 10Gi
