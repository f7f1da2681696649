groups:
  - name: trackledger
    rules:
      # Also fires when no node can be scraped.
      - alert: TrackledgerUnavailable
        expr: absent(trackledger_healthy{job="trackledger"} == 1)
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: No node is healthy
          description: Tell the control centre to work on paper. Check the store, then the nodes' logs.

      - alert: TrackledgerHistoryLost
        expr: trackledger_history_lost{job="trackledger"} == 1
        labels: {severity: critical}
        annotations:
          summary: The store has lost entries that {{ $labels.instance }} has seen
          description: Track that is held may show as clear. Tell the control centre to grant nothing, then reconcile.

      - alert: TrackledgerNodeDown
        expr: up{job="trackledger"} == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} cannot be scraped"
          description: It is stopped or still replaying, or the token of Prometheus has been revoked.

      # An election in the store should be over well within this.
      - alert: TrackledgerNodeUnhealthy
        expr: trackledger_healthy{job="trackledger"} == 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} is not healthy"
          description: It has lost its store, or a projection is failing. Read its log.

      # Against a minute ago, since nodes are scraped at different moments.
      - alert: TrackledgerNodeBehind
        expr: |
          trackledger_position{job="trackledger"}
            < on (job) group_left () max by (job) (trackledger_position{job="trackledger"} offset 1m)
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} is over a minute behind the journal"
          description: Check that it reaches the same store as the other nodes.

      - alert: TrackledgerProjectionsBehind
        expr: trackledger_projection_lag_entries{job="trackledger"} > 1000
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The read models of {{ $labels.instance }} are behind
          description: Reads wait for them. Check its log, its disk and its processor.

      # Half of the 8,192 at which commands get 503.
      - alert: TrackledgerQueueFilling
        expr: trackledger_queue_commands{job="trackledger"} > 4096
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: Commands are queueing on {{ $labels.instance }}
          description: Check the store's latency, and look for a client that floods it.

      # A 409 is a refusal, and a 429 is a limit that the operator set: neither is a fault.
      - alert: TrackledgerRequestsFailing
        expr: |
          sum by (job) (
            rate(http_server_requests_seconds_count{job="trackledger", uri!~"/actuator.*", status=~"5.."}[5m]))
            / sum by (job) (rate(http_server_requests_seconds_count{job="trackledger", uri!~"/actuator.*"}[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Over 5% of requests are failing
          description: Check the store, the queues and the nodes' logs.

      - alert: TrackledgerCommandsSlow
        expr: |
          histogram_quantile(0.99, sum by (job, instance, le) (
            rate(http_server_requests_seconds_bucket{job="trackledger", method="POST"}[5m]))) > 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Over 1% of commands take more than a second on {{ $labels.instance }}
          description: Check the store's latency, and the rate of lost races.

      - alert: TrackledgerDiskFilling
        expr: disk_free_bytes{job="trackledger"} / disk_total_bytes{job="trackledger"} < 0.1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The data folder of {{ $labels.instance }} is over 90% full
          description: Enlarge its volume.

      # A pool with no maximum of its own reports -1.
      - alert: TrackledgerHeapFull
        expr: |
          sum by (job, instance) (jvm_memory_used_bytes{job="trackledger", area="heap"})
            / sum by (job, instance) (jvm_memory_max_bytes{job="trackledger", area="heap"} > 0) > 0.9
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The heap of {{ $labels.instance }} stays over 90% full
          description: Give it more memory.

      # These last ones are for the control centre, behind the console. Every node reports the same railway.
      - alert: TrackledgerAuthorityOverdue
        expr: max by (job) (trackledger_authorities_overdue{job="trackledger"}) > 0
        for: 15m
        labels: {severity: safeworking}
        annotations:
          summary: An authority has been overdue for 15 minutes
          description: It still holds its limits. The Network Controller should contact its holder.

      - alert: TrackledgerAlarmOpen
        expr: max by (job) (trackledger_alarms_open{job="trackledger"}) > 0
        for: 15m
        labels: {severity: safeworking}
        annotations:
          summary: An alarm has been open for 15 minutes
          description: Find it in the console, and tell the affected desk.

      - alert: TrackledgerFeedSilent
        expr: max by (job) (trackledger_feeds_silent{job="trackledger"}) > 0
        for: 1m
        labels: {severity: safeworking}
        annotations:
          summary: A train feed has fallen silent
          description: Its trains are shown where they last were. Look at the feed's log, and tell the control centre.
