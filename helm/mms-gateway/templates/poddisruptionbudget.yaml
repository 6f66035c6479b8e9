{{- if .Values.podDisruptionBudget.enabled }}
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ include "mms-gateway.fullname" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "mms-gateway.labels" . | nindent 4 }}
spec:
  {{- $budget := .Values.podDisruptionBudget }}
  {{- pick $budget (hasKey $budget "minAvailable" | ternary "minAvailable" "maxUnavailable") | toYaml | nindent 2 }}
  selector:
    matchLabels:
      {{- include "mms-gateway.selectorLabels" . | nindent 6 }}
{{- end }}
