{{- if .Values.ingress.enabled }}
{{- $annotations := deepCopy (.Values.ingress.annotations | default dict) }}
{{- if .Values.config.http.tls }}
{{- $annotations = merge $annotations (dict "nginx.ingress.kubernetes.io/backend-protocol" "HTTPS") }}
{{- end }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ include "mms-gateway.fullname" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "mms-gateway.labels" . | nindent 4 }}
  {{- with $annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- with .Values.ingress.tls }}
  tls:
    {{- toYaml . | nindent 4 }}
  {{- end }}
  rules:
    {{- range .Values.ingress.hosts }}
    - host: {{ quote . }}
      http:
        paths:
          {{- range $.Values.ingress.paths }}
          - path: {{ quote .path }}
            pathType: {{ .pathType }}
            backend:
              service:
                name: {{ include "mms-gateway.fullname" $ | quote }}
                port:
                  name: http
          {{- end }}
    {{- end }}
{{- end }}
