apiVersion: 1
providers:
  - name: mms-gateway
    type: file
    options:
      path: /etc/grafana/dashboards
