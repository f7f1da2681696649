# Each test lists every alert that is firing, so a false alarm fails it too. Samples are a minute apart.
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: one sick node warns, and only the loss of all is critical
    interval: 1m
    input_series:
      - series: trackledger_healthy{job="trackledger", instance="a"}
        values: 1x9 0x10
      - series: trackledger_healthy{job="trackledger", instance="b"}
        values: 0x20
    promql_expr_test:
      - expr: &firing count by (alertname, instance) (ALERTS{alertstate="firing"})
        eval_time: 1m
        exp_samples: []
      - expr: *firing
        eval_time: 5m
        exp_samples:
          - {labels: '{alertname="TrackledgerNodeUnhealthy", instance="b"}', value: 1}
      - expr: *firing
        eval_time: 11m
        exp_samples:
          - {labels: '{alertname="TrackledgerUnavailable"}', value: 1}
          - {labels: '{alertname="TrackledgerNodeUnhealthy", instance="b"}', value: 1}

  - name: lost history is critical at once
    interval: 1m
    input_series:
      - series: trackledger_healthy{job="trackledger", instance="a"}
        values: 1x5
      - series: trackledger_history_lost{job="trackledger", instance="b"}
        values: 0 0 1 1
    promql_expr_test:
      - expr: *firing
        eval_time: 1m
        exp_samples: []
      - expr: *firing
        eval_time: 2m
        exp_samples:
          - {labels: '{alertname="TrackledgerHistoryLost", instance="b"}', value: 1}

  - name: silence is an outage
    interval: 1m
    input_series:
      - series: up{job="trackledger", instance="a"}
        values: 0x10
    promql_expr_test:
      - expr: *firing
        eval_time: 2m
        exp_samples:
          - {labels: '{alertname="TrackledgerUnavailable"}', value: 1}
      - expr: *firing
        eval_time: 6m
        exp_samples:
          - {labels: '{alertname="TrackledgerUnavailable"}', value: 1}
          - {labels: '{alertname="TrackledgerNodeDown", instance="a"}', value: 1}

  - name: a stuck node is behind, and one scraped a moment earlier is not
    interval: 1m
    input_series:
      - series: trackledger_healthy{job="trackledger", instance="a"}
        values: 1x30
      - series: trackledger_position{job="trackledger", instance="a"}
        values: 100+100x10
      - series: trackledger_position{job="trackledger", instance="b"}
        values: 80+100x10
      - series: trackledger_position{job="trackledger", instance="c"}
        values: 100x10
    promql_expr_test:
      - expr: *firing
        eval_time: 6m
        exp_samples:
          - {labels: '{alertname="TrackledgerNodeBehind", instance="c"}', value: 1}

  - name: backlogs alert only past their limits
    interval: 1m
    input_series:
      - series: trackledger_healthy{job="trackledger", instance="a"}
        values: 1x30
      - series: trackledger_projection_lag_entries{job="trackledger", instance="a"}
        values: 1000x10
      - series: trackledger_projection_lag_entries{job="trackledger", instance="b"}
        values: 1001x10
      - series: trackledger_queue_commands{job="trackledger", instance="a"}
        values: 4096x10
      - series: trackledger_queue_commands{job="trackledger", instance="b"}
        values: 4097x10
    promql_expr_test:
      - expr: *firing
        eval_time: 6m
        exp_samples:
          - {labels: '{alertname="TrackledgerProjectionsBehind", instance="b"}', value: 1}
          - {labels: '{alertname="TrackledgerQueueFilling", instance="b"}', value: 1}

  - name: refusals, rate limits and failed probes are not failed requests
    interval: 1m
    input_series:
      - series: trackledger_healthy{job="trackledger", instance="a"}
        values: 1x30
      - series: http_server_requests_seconds_count{job="trackledger", instance="a", status="409", uri="/api"}
        values: 0+60x30
      - series: http_server_requests_seconds_count{job="trackledger", instance="a", status="429", uri="/api"}
        values: 0+60x30
      - series: http_server_requests_seconds_count{job="trackledger", instance="a", status="503", uri="/actuator"}
        values: 0+60x30
      - series: http_server_requests_seconds_count{job="trackledger", instance="a", status="503", uri="/api"}
        values: 0x10 60+60x19
    promql_expr_test:
      - expr: *firing
        eval_time: 10m
        exp_samples: []
      - expr: *firing
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="TrackledgerRequestsFailing"}', value: 1}

  - name: slow commands alert, and long reads do not
    interval: 1m
    input_series:
      - series: trackledger_healthy{job="trackledger", instance="a"}
        values: 1x30
      - series: http_server_requests_seconds_bucket{job="trackledger", instance="a", method="GET", le="1"}
        values: 0+90x20
      - series: http_server_requests_seconds_bucket{job="trackledger", instance="a", method="GET", le="5"}
        values: 0+100x20
      - series: http_server_requests_seconds_bucket{job="trackledger", instance="a", method="GET", le="+Inf"}
        values: 0+100x20
      - series: http_server_requests_seconds_bucket{job="trackledger", instance="b", method="POST", le="1"}
        values: 0+90x20
      - series: http_server_requests_seconds_bucket{job="trackledger", instance="b", method="POST", le="5"}
        values: 0+100x20
      - series: http_server_requests_seconds_bucket{job="trackledger", instance="b", method="POST", le="+Inf"}
        values: 0+100x20
    promql_expr_test:
      - expr: *firing
        eval_time: 15m
        exp_samples:
          - {labels: '{alertname="TrackledgerCommandsSlow", instance="b"}', value: 1}

  - name: a full disk and a full heap
    interval: 1m
    input_series:
      - series: trackledger_healthy{job="trackledger", instance="a"}
        values: 1x30
      - series: disk_total_bytes{job="trackledger", instance="a"}
        values: 100x20
      - series: disk_free_bytes{job="trackledger", instance="a"}
        values: 10x5 9x14
      - series: jvm_memory_max_bytes{job="trackledger", instance="a", area="heap", id="eden"}
        values: -1x20
      - series: jvm_memory_max_bytes{job="trackledger", instance="a", area="heap", id="old"}
        values: 100x20
      - series: jvm_memory_used_bytes{job="trackledger", instance="a", area="heap", id="old"}
        values: 90x5 91x14
    promql_expr_test:
      - expr: *firing
        eval_time: 10m
        exp_samples: []
      - expr: *firing
        eval_time: 17m
        exp_samples:
          - {labels: '{alertname="TrackledgerDiskFilling", instance="a"}', value: 1}
          - {labels: '{alertname="TrackledgerHeapFull", instance="a"}', value: 1}

  - name: the railway alerts once, however many nodes report it
    interval: 1m
    input_series:
      - series: trackledger_healthy{job="trackledger", instance="a"}
        values: 1x30
      - series: trackledger_authorities_overdue{job="trackledger", instance="a"}
        values: 1x20
      - series: trackledger_authorities_overdue{job="trackledger", instance="b"}
        values: 1x20
      - series: trackledger_alarms_open{job="trackledger", instance="a"}
        values: 1x20
      - series: trackledger_alarms_open{job="trackledger", instance="b"}
        values: 1x20
      - series: trackledger_feeds_silent{job="trackledger", instance="a"}
        values: 0x14 1x5
    promql_expr_test:
      - expr: *firing
        eval_time: 14m
        exp_samples: []
      - expr: *firing
        eval_time: 16m
        exp_samples:
          - {labels: '{alertname="TrackledgerAuthorityOverdue"}', value: 1}
          - {labels: '{alertname="TrackledgerAlarmOpen"}', value: 1}
          - {labels: '{alertname="TrackledgerFeedSilent"}', value: 1}
