global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yaml]

scrape_configs:
  - job_name: mms-gateway
    metrics_path: /q/metrics
    static_configs:
      - targets: ["gateway:8080"]
