# Three replicas behind a network policy, watched by Prometheus.
replicaCount: 3
cluster:
  shards: 12
config:
  mqtt:
    url: tcp://broker.example:1883
  devices:
    relay-1: {host: 192.0.2.11, reports: auto}
    relay-2: {host: 192.0.2.12, reports: auto}
commonLabels: {plant: a}
podLabels: {tier: edge}
persistence:
  size: 10Gi
  storageClass: local
  retentionPolicy: {whenDeleted: Delete, whenScaled: Retain}
podSecurityContext:
  runAsUser: 1000660000
nodeSelector: {kubernetes.io/os: linux}
podDisruptionBudget:
  enabled: true
serviceMonitor:
  enabled: true
  labels: {release: prometheus}
networkPolicy:
  enabled: true
  from:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: monitoring}
  egress:
    enabled: true
    rules:
      - to:
          - ipBlock: {cidr: 192.0.2.0/24}
        ports:
          - {port: 102, protocol: TCP}
          - {port: 1883, protocol: TCP}
