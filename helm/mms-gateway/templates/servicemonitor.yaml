{{- if .Values.serviceMonitor.enabled }}
{{- $monitor := .Values.serviceMonitor }}
{{- if and .Values.config.http.tls (not $monitor.tlsConfig) }}
{{- fail "with HTTPS, serviceMonitor.tlsConfig must say how Prometheus verifies the gateway: give a ca and a serverName" }}
{{- end }}
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ include "mms-gateway.fullname" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- merge dict ($monitor.labels | default dict) (include "mms-gateway.labels" . | fromYaml) | toYaml | nindent 4 }}
spec:
  selector:
    matchLabels:
      {{- include "mms-gateway.selectorLabels" . | nindent 6 }}
    {{- /* Through both Services, each pod would count twice. */}}
    matchExpressions:
      - {key: mms-gateway/headless, operator: DoesNotExist}
  endpoints:
    - port: http
      path: /q/metrics
      scheme: {{ include "mms-gateway.scheme" . }}
      {{- range $key := list "interval" "scrapeTimeout" "tlsConfig" "relabelings" "metricRelabelings" }}
      {{- with get $monitor $key }}
      {{- dict $key . | toYaml | nindent 6 }}
      {{- end }}
      {{- end }}
{{- end }}
