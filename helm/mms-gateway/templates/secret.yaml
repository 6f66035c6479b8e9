{{- if not .Values.config.auth }}
{{- $name := printf "%s-api-key" (include "mms-gateway.fullname" .) }}
{{- $live := include "mms-gateway.live" (list . "v1" "Secret" $name) | fromJson }}
apiVersion: v1
kind: Secret
metadata:
  name: {{ $name | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "mms-gateway.labels" . | nindent 4 }}
type: Opaque
data:
  key: {{ dig "data" "key" "" $live | default (randAlphaNum 43 | b64enc) | quote }}
{{- end }}
