# A test bench: no credentials and no volume.
config:
  auth: none
  http:
    port: 9090
    allowed-hosts: [bench.example]
  devices:
    oven-1:
      host: oven-1.example
      writable: true
persistence:
  enabled: false
service:
  type: NodePort
  port: 80
  nodePort: 30080
ingress:
  enabled: true
  hosts: [gateway.example, "*.bench.example"]
serviceAccount:
  create: false
networkPolicy:
  enabled: true
  from: []
