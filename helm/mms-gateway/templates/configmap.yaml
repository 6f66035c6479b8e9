apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "mms-gateway.fullname" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "mms-gateway.labels" . | nindent 4 }}
data:
  gateway.yaml: |
    {{- include "mms-gateway.config" . | nindent 4 }}
