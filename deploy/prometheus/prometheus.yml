global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  # The alerts and the dashboard select this name.
  - job_name: trackledger
    metrics_path: /actuator/prometheus
    authorization:
      # From: trackledger token create prometheus --scope read
      credentials_file: /etc/prometheus/trackledger.token
    # Each node, never a load balancer. These are the ports of compose.yaml.
    # On Kubernetes, list trackledger-0.trackledger-nodes:8080 and its peers.
    static_configs:
      - targets: ["127.0.0.1:8081", "127.0.0.1:8082"]
