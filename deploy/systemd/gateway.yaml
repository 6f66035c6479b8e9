# Changes apply while the gateway runs; see docs/configuration.md.
data-dir: /var/lib/mms-gateway
# Add http.tls before you listen on another address.
http: {host: 127.0.0.1, port: 8080}
auth:
  api-keys:
    - {name: admin, key: "${file:/etc/mms-gateway/admin.key}", role: engineer}
mqtt:
  url: tcp://127.0.0.1:1883
devices: {}
