{{/* The gateway's file: .Values.config, what the chart sets, and paths in place of references. */}}
{{- define "mms-gateway.config" -}}
{{- $name := include "mms-gateway.fullname" . -}}
{{- $config := deepCopy .Values.config -}}
{{- $_ := set $config "instance" ($config.instance | default $name) -}}
{{- $_ = set $config "data-dir" "/var/lib/mms-gateway" -}}
{{- $_ = set $config.http "host" "0.0.0.0" -}}

{{- if include "mms-gateway.clustered" . -}}
  {{- $_ = set $config "cluster" (dict
        "name" (.Values.cluster.name | default (include "mms-gateway.shorten" (list 40 $name)))
        "shards" .Values.cluster.shards
        "lease-duration" .Values.cluster.leaseDuration
        "replica" "${POD_NAME}"
        "address" "${POD_IP}") -}}
{{- end -}}

{{- if not $config.auth -}}
  {{- $key := dict "existingSecret" (printf "%s-api-key" $name) "key" "key" -}}
  {{- $_ = set $config "auth" (dict "api-keys" (list (merge (dict "key" $key) .Values.generatedKey))) -}}
{{- end -}}

{{- if kindIs "map" $config.auth -}}
  {{- range index $config.auth "api-keys" -}}
    {{- include "mms-gateway.resolveText" (list . "key") -}}
  {{- end -}}
  {{- include "mms-gateway.resolveFile" (list ($config.auth.oidc | default dict) "ca") -}}
{{- else -}}
  {{/* Without auth the gateway answers only to names that it knows. */}}
  {{- $service := printf "%s.%s" $name .Release.Namespace -}}
  {{- $hosts := list $name $service (printf "%s.svc" $service) (printf "%s.svc.cluster.local" $service) -}}
  {{- if .Values.ingress.enabled -}}
    {{- range .Values.ingress.hosts -}}
      {{- if not (hasPrefix "*" .) }}{{ $hosts = append $hosts . }}{{ end -}}
    {{- end -}}
  {{- end -}}
  {{- $_ = set $config.http "allowed-hosts" (concat $hosts (index $config.http "allowed-hosts" | default list) | uniq) -}}
{{- end -}}

{{- range concat (list $config.http $config.mqtt) (values ($config.devices | default dict)) | compact -}}
  {{- include "mms-gateway.resolveText" (list . "password") -}}
  {{- if kindIs "map" .tls -}}
    {{- include "mms-gateway.resolveTls" .tls -}}
  {{- end -}}
{{- end -}}

{{- toYaml $config -}}
{{- end -}}

{{/* Takes the parsed file. The gateway applies every other key while it runs. */}}
{{- define "mms-gateway.restartChecksum" -}}
{{- list (pick . "instance" "data-dir" "audit" "log" "cluster") (pick .http "host" "port") (hasKey .http "tls") | toJson | sha256sum -}}
{{- end -}}

{{- define "mms-gateway.clustered" -}}
{{- if gt (int .Values.replicaCount) 1 }}true{{ end -}}
{{- end -}}

{{- define "mms-gateway.scheme" -}}
{{- if .Values.config.http.tls }}https{{ else }}http{{ end -}}
{{- end -}}
