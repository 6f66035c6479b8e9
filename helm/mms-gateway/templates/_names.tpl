{{- define "mms-gateway.name" -}}
{{- .Values.nameOverride | default .Chart.Name -}}
{{- end -}}

{{/* A longer name overflows the revision label of a StatefulSet's pods. */}}
{{- define "mms-gateway.fullname" -}}
{{- $name := include "mms-gateway.name" . -}}
{{- $full := contains $name .Release.Name | ternary .Release.Name (printf "%s-%s" .Release.Name $name) -}}
{{- include "mms-gateway.shorten" (list 52 (.Values.fullnameOverride | default $full | replace "." "-")) -}}
{{- end -}}

{{/* Takes a length and a name. The hash keeps apart two names that start alike. */}}
{{- define "mms-gateway.shorten" -}}
{{- $length := first . -}}
{{- $name := last . -}}
{{- if gt (len $name) $length -}}
{{- printf "%s-%s" (trunc (sub $length 9 | int) $name | trimSuffix "-") (sha256sum $name | trunc 8) -}}
{{- else -}}
{{- $name -}}
{{- end -}}
{{- end -}}

{{- define "mms-gateway.serviceAccountName" -}}
{{- .Values.serviceAccount.name | default (.Values.serviceAccount.create | ternary (include "mms-gateway.fullname" .) "default") -}}
{{- end -}}

{{- define "mms-gateway.image" -}}
{{- with .Values.image -}}
{{- .repository }}{{ if .digest }}@{{ .digest }}{{ else }}:{{ .tag | default $.Chart.AppVersion }}{{ end -}}
{{- end -}}
{{- end -}}

{{- define "mms-gateway.selectorLabels" -}}
app.kubernetes.io/name: {{ include "mms-gateway.name" . | quote }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{/* Without the chart's version, which would restart the pods for nothing. */}}
{{- define "mms-gateway.podLabels" -}}
{{- merge (include "mms-gateway.selectorLabels" . | fromYaml) (.Values.podLabels | default dict) (.Values.commonLabels | default dict) | toYaml -}}
{{- end -}}

{{- define "mms-gateway.labels" -}}
{{- $labels := include "mms-gateway.selectorLabels" . | fromYaml -}}
{{- $_ := set $labels "app.kubernetes.io/version" .Chart.AppVersion -}}
{{- $_ = set $labels "app.kubernetes.io/managed-by" .Release.Service -}}
{{- $_ = set $labels "helm.sh/chart" (printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_") -}}
{{- merge $labels (.Values.commonLabels | default dict) | toYaml -}}
{{- end -}}
