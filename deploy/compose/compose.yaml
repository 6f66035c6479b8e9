# A gateway, a simulated oven, a broker and monitoring. docs/deployment.md shows how to write .env.
name: mms-gateway

x-confined: &confined
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

x-image: &image
  build:
    context: ../..
    dockerfile: deploy/Dockerfile
  # SQLite unpacks its native library here, and loads it.
  tmpfs: ["/tmp:exec,mode=1777,size=64m"]

services:
  gateway:
    <<: [*confined, *image]
    environment:
      MMS_API_KEY: ${MMS_API_KEY:?put a random MMS_API_KEY in .env}
    ports: ["127.0.0.1:8080:8080"]
    volumes:
      # The directory, since a mounted file does not follow an editor that replaces it.
      - ./gateway:/etc/mms-gateway/config:ro
      - gateway:/var/lib/mms-gateway
    mem_limit: 512m
    stop_grace_period: 30s
    depends_on: [mosquitto]
    healthcheck:
      # The image need not have an HTTP client.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\r\nHost:localhost\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200 '
      interval: 10s
      timeout: 5s
      start_period: 60s

  oven:
    <<: [*confined, *image]
    command: [simulate, --host, 0.0.0.0, --port, "10102"]
    mem_limit: 256m

  mosquitto:
    <<: *confined
    image: eclipse-mosquitto:2.0
    user: "1883:1883"
    ports: ["127.0.0.1:1883:1883"]
    volumes:
      - ./mosquitto:/mosquitto/config:ro
      - mosquitto:/mosquitto/data

  prometheus:
    <<: *confined
    image: prom/prometheus:v3.5.0
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ../monitoring/alerts.yaml:/etc/prometheus/alerts.yaml:ro
      - prometheus:/prometheus

  grafana:
    <<: *confined
    image: grafana/grafana:12.1.0
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?put a random GRAFANA_PASSWORD in .env}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/dashboard.json
      # Plants are offline.
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: "false"
      GF_PLUGINS_PREINSTALL_DISABLED: "true"
    ports: ["127.0.0.1:3000:3000"]
    tmpfs: ["/tmp:mode=1777"]
    volumes:
      - ./grafana/datasources.yaml:/etc/grafana/provisioning/datasources/mms-gateway.yaml:ro
      - ./grafana/dashboards.yaml:/etc/grafana/provisioning/dashboards/mms-gateway.yaml:ro
      - ../monitoring/dashboard.json:/etc/grafana/dashboards/dashboard.json:ro
      - grafana:/var/lib/grafana
    depends_on: [prometheus]

volumes:
  gateway: {}
  mosquitto: {}
  prometheus: {}
  grafana: {}
