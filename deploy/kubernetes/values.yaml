# The chart's values for mms-gateway.yaml. A rendered file must hold no key, so it names a Secret.
config:
  auth:
    api-keys:
      - {name: admin, role: engineer, key: {existingSecret: mms-gateway-api-keys, key: admin}}
