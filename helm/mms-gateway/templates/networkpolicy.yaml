{{- if .Values.networkPolicy.enabled }}
{{- $policy := .Values.networkPolicy }}
{{- $replicas := dict "podSelector" (dict "matchLabels" (include "mms-gateway.selectorLabels" . | fromYaml)) }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ include "mms-gateway.fullname" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "mms-gateway.labels" . | nindent 4 }}
spec:
  {{- toYaml $replicas | nindent 2 }}
  policyTypes: [Ingress{{ if $policy.egress.enabled }}, Egress{{ end }}]
  ingress:
    {{- /* The replicas are always listed, since an empty list would let everyone in. */}}
    - from:
        {{- prepend ($policy.from | default list) $replicas | toYaml | nindent 8 }}
      ports:
        - {port: {{ int .Values.config.http.port }}, protocol: TCP}
  {{- if $policy.egress.enabled }}
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
    {{- if include "mms-gateway.clustered" . }}
    - to:
        {{- list $replicas | toYaml | nindent 8 }}
      ports:
        - {port: {{ int .Values.config.http.port }}, protocol: TCP}
    {{- list $policy.egress.kubernetesApi | toYaml | nindent 4 }}
    {{- end }}
    {{- with $policy.egress.rules }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
  {{- end }}
{{- end }}
