apiVersion: v2
name: mms-gateway
description: Pooled ISO 9506 (MMS) and IEC 61850 associations in, REST and MQTT out
type: application
version: 0.1.0
appVersion: "0.1.0"
keywords: [mms, iso-9506, iec-61850, mqtt, gateway]
annotations:
  licenses: Apache-2.0
