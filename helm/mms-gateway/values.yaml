# With more than one, the devices are divided among the replicas by Leases.
# Change it here: `kubectl scale` on a single replica starts a second gateway for the same devices.
replicaCount: 1

image:
  # No image is published: build deploy/Dockerfile, and name the result here.
  repository: mms-gateway
  # Default: the chart's appVersion.
  tag: ""
  # Like sha256:…; takes the place of the tag.
  digest: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []

nameOverride: ""
fullnameOverride: ""
commonLabels: {}

# The gateway's own file; see docs/configuration.md. The chart sets data-dir, http.host and cluster.
#
# Put quotes around selectors, AP titles and names made of digits: Helm reads 0001 as 1.
#
# A password, an API key or a PEM file comes from a Secret, which the chart mounts:
#   {existingSecret: NAME, key: KEY}
# A CA may also be {existingConfigMap: NAME, key: KEY}. In a `tls` section, `existingSecret: NAME`
# stands for that Secret's tls.crt and tls.key.
config:
  # Default: the full name of the release.
  # instance: plant-a
  http:
    port: 8080
    # tls: {existingSecret: gateway-tls}

  # Without `auth`, the chart generates one key; see generatedKey.
  # auth:
  #   api-keys:
  #     - {name: mes, role: operator, key: {existingSecret: api-keys, key: mes}}
  #   oidc: {issuer: "https://login.example/realms/plant", audience: mms-gateway}

  # Without a url, each pod runs a trial broker that only `kubectl port-forward` reaches.
  mqtt: {}
  #   url: ssl://broker.example:8883
  #   user: gateway
  #   password: {existingSecret: broker, key: password}
  #   tls: {ca: {existingConfigMap: plant-ca, key: ca.crt}}

  outbox:
    # Keep it well below persistence.size; the audit log shares the volume.
    max-size: 1GB
  log:
    format: text

  devices: {}
  #   relay-1:
  #     host: relay-1.example
  #     remote: {tsel: "0001"}
  #     password: {existingSecret: devices, key: relay-1}
  #     tls: {existingSecret: client-tls, ca: {existingSecret: client-tls, key: ca.crt}}
  #     reports: auto

# The API key of an installation without config.auth. Upgrades keep it.
generatedKey:
  # The caller's name in the audit log.
  name: admin
  role: engineer

# Only for more than one replica; see docs/replicas.md.
cluster:
  # The start of the Leases' names. Default: the full name of the release.
  name: ""
  # At least as many as there will ever be replicas.
  shards: 8
  leaseDuration: 15s

# Kubernetes lets no upgrade change this section, except for retentionPolicy.
persistence:
  # Without a volume, messages that wait for the broker and the audit log go with the pod.
  enabled: true
  size: 2Gi
  # Default: the cluster's. "-" asks for a volume of no class. SQLite needs a block device, not NFS.
  storageClass: ""
  accessModes: [ReadWriteOnce]
  annotations: {}
  # Like {whenDeleted: Delete, whenScaled: Retain}. Default: volumes stay.
  retentionPolicy: {}

# Enough for 100 devices or 5,000 reports a second; see docs/performance.md.
resources:
  requests:
    cpu: 250m
    memory: 512Mi
  limits:
    cpu: "2"
    memory: 512Mi
javaOptions: -XX:MaxRAMPercentage=50 -XX:+ExitOnOutOfMemoryError

service:
  type: ClusterIP
  port: 8080
  # For NodePort and LoadBalancer, which also expose /q/metrics and /q/health.
  # nodePort: 30080
  # externalTrafficPolicy: Local
  loadBalancerSourceRanges: []
  annotations: {}

ingress:
  enabled: false
  className: ""
  hosts: []
  # Not /q: metrics and health need no credential.
  paths:
    - {path: /api, pathType: Prefix}
    - {path: /console, pathType: Prefix}
    - {path: /, pathType: Exact}
  # Like [{secretName: public-tls, hosts: [gateway.example]}].
  tls: []
  # Give another controller the same settings in its own terms.
  annotations:
    # The stream is server-sent events.
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    # Transfers are large, and the gateway bounds each body itself.
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    # A PUT that is sent again would write twice.
    nginx.ingress.kubernetes.io/proxy-next-upstream: "off"

networkPolicy:
  enabled: false
  # Who may call, besides the replicas. Add the ingress controller and Prometheus.
  from:
    - podSelector: {}
  egress:
    # Allows only DNS, the other replicas, the Kubernetes API and `rules`.
    enabled: false
    # The devices, the broker and the OIDC issuer, as NetworkPolicy egress rules.
    rules: []
    # Used with more than one replica. Without `to`, these ports are open to any address.
    kubernetesApi:
      ports:
        - {port: 443, protocol: TCP}
        - {port: 6443, protocol: TCP}

podDisruptionBudget:
  enabled: false
  maxUnavailable: 1
  # Takes the place of maxUnavailable.
  # minAvailable: 2

# Needs the Prometheus Operator.
serviceMonitor:
  enabled: false
  labels: {}
  interval: 30s
  scrapeTimeout: 10s
  # Required with HTTPS. Pods are scraped by address, so give a serverName with the ca.
  tlsConfig: {}
  relabelings: []
  metricRelabelings: []

serviceAccount:
  create: true
  name: ""
  annotations: {}
rbac:
  # A Role on Leases, for more than one replica.
  create: true

# The chart supplies each probe's httpGet. The store is checked at the start, so that may take long.
startupProbe: {periodSeconds: 2, timeoutSeconds: 2, failureThreshold: 150}
livenessProbe: {periodSeconds: 10, timeoutSeconds: 5, failureThreshold: 3}
readinessProbe: {periodSeconds: 5, timeoutSeconds: 3, failureThreshold: 2}
# A clean stop takes up to 15 s.
terminationGracePeriodSeconds: 30

podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile:
    type: RuntimeDefault
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]

podAnnotations: {}
podLabels: {}
priorityClassName: ""
nodeSelector: {}
tolerations: []
# Default: several replicas prefer different nodes.
affinity: {}
topologySpreadConstraints: []
hostAliases: []

# For ${NAME} in the configuration. Unlike a file, a variable changes only with a restart.
extraEnv: []
extraEnvFrom: []
extraVolumes: []
extraVolumeMounts: []
