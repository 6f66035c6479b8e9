# HTTPS, OIDC, and every kind of secret.
config:
  instance: plant-a
  http:
    port: 8443
    tls: {existingSecret: gateway-tls}
    rate-limit: 1000000
  auth:
    api-keys:
      - {name: mes, role: operator, devices: ["oven-*"], key: {existingSecret: api-keys, key: mes}}
      - {name: historian, role: viewer, key: {existingSecret: api-keys, key: historian}}
    oidc:
      issuer: https://login.example/realms/plant
      audience: mms-gateway
      ca: {existingConfigMap: plant-ca, key: ca.crt}
      roles: {viewer: [staff], engineer: [protection]}
  audit: {max-size: 50MB, console: true}
  log: {format: json}
  mqtt:
    url: ssl://broker.example:8883
    version: 5
    user: gateway
    password: {existingSecret: broker.example, key: password}
    tls: {existingSecret: client-tls, ca: {existingConfigMap: plant-ca, key: ca.crt}}
  devices:
    oven-1:
      host: oven-1.example
      remote: {tsel: "0010", psel: "00000001", ap-title: "1.10"}
      password: {existingSecret: devices, key: oven-1}
      pdu-size: 16000000
      writable: [Oven/Setpoint, "Recipe/*"]
      polls:
        climate: {every: 1s, variables: [Oven/Temperature, "Oven/Zones[0]"], deadband: 0.0000005}
    relay-1:
      host: relay-1.example
      tls:
        ca: {existingSecret: relay-tls, key: ca.crt}
        certificate: {existingSecret: relay-tls, key: client.crt}
        key: {existingSecret: relay-tls, key: client.key}
      reports: auto
ingress:
  enabled: true
  className: nginx
  hosts: [gateway.example]
  tls:
    - {secretName: public-tls, hosts: [gateway.example]}
serviceMonitor:
  enabled: true
  tlsConfig:
    serverName: gateway.example
    ca:
      configMap: {name: plant-ca, key: ca.crt}
