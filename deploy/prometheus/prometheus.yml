# The dashboards and the alerts rely on three labels: job, swmi (which installation) and component (which service).
global:
  scrape_interval: 5s
  evaluation_interval: 5s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: swmi
    metrics_path: /actuator/prometheus
    authorization: {credentials_file: /run/secrets/monitoring-token}
    static_configs:
      - {targets: ["call-control:8080"], labels: {swmi: compose, component: call-control}}
      - {targets: ["subscriber:8081"], labels: {swmi: compose, component: subscriber}}
      - {targets: ["ccbs:8082"], labels: {swmi: compose, component: ccbs}}
      - {targets: ["emergency:8083"], labels: {swmi: compose, component: emergency}}
      - {targets: ["isi:8084"], labels: {swmi: compose, component: isi}}
