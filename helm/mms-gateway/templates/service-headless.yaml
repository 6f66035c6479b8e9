apiVersion: v1
kind: Service
metadata:
  name: {{ printf "%s-headless" (include "mms-gateway.fullname" .) | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "mms-gateway.labels" . | nindent 4 }}
    mms-gateway/headless: "true"
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    {{- include "mms-gateway.selectorLabels" . | nindent 4 }}
  ports:
    - name: http
      port: {{ int .Values.config.http.port }}
      targetPort: http
      appProtocol: {{ include "mms-gateway.scheme" . }}
