instance: compose
data-dir: /var/lib/mms-gateway
http: {host: 0.0.0.0, port: 8080}
auth:
  api-keys:
    - {name: admin, key: "${MMS_API_KEY}", role: engineer}
mqtt:
  url: tcp://mosquitto:1883
devices:
  oven-1:
    host: oven
    port: 10102
    writable: [Oven/Setpoint]
    polls:
      climate: {every: 1s, variables: [Oven/Temperature, Oven/Setpoint], deadband: 0.5}
    events: [Oven/OverTemperature]
