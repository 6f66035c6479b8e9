{{/* References to Secrets and ConfigMaps. Each resolve… template changes its map in place. */}}

{{- define "mms-gateway.path" -}}
{{- if .existingSecret -}}
/etc/mms-gateway/secrets/{{ .existingSecret }}/{{ .key }}
{{- else -}}
/etc/mms-gateway/configmaps/{{ .existingConfigMap }}/{{ .key }}
{{- end -}}
{{- end -}}

{{/* Takes a map and the key of a file's name. */}}
{{- define "mms-gateway.resolveFile" -}}
{{- $value := get (first .) (last .) -}}
{{- if kindIs "map" $value -}}
{{- $_ := set (first .) (last .) (include "mms-gateway.path" $value) -}}
{{- end -}}
{{- end -}}

{{/* Takes a map and the key of a password. */}}
{{- define "mms-gateway.resolveText" -}}
{{- $value := get (first .) (last .) -}}
{{- if kindIs "map" $value -}}
{{- $_ := set (first .) (last .) (printf "${file:%s}" (include "mms-gateway.path" $value)) -}}
{{- end -}}
{{- end -}}

{{- define "mms-gateway.resolveTls" -}}
{{- if .existingSecret -}}
  {{- $_ := set . "certificate" (dict "existingSecret" .existingSecret "key" "tls.crt") -}}
  {{- $_ = set . "key" (dict "existingSecret" .existingSecret "key" "tls.key") -}}
  {{- $_ = unset . "existingSecret" -}}
{{- end -}}
{{- range list "ca" "certificate" "key" -}}
  {{- include "mms-gateway.resolveFile" (list $ .) -}}
{{- end -}}
{{- end -}}

{{/*
Takes the parsed file, and gives the volumes and mounts of all that it names. Each is mounted
whole and without subPath, so that a changed or added key reaches the running gateway.
*/}}
{{- define "mms-gateway.referenced" -}}
{{- $volumes := list -}}
{{- $mounts := list -}}
{{- range regexFindAll "/etc/mms-gateway/(secrets|configmaps)/[a-z0-9.-]+" (toJson .) -1 | uniq | sortAlpha -}}
  {{- $secret := hasPrefix "/etc/mms-gateway/secrets/" . -}}
  {{/* A volume's name is shorter than a Secret's, and has no dots. */}}
  {{- $volume := printf "%s-%s" (ternary "secret" "configmap" $secret) (sha256sum . | trunc 10) -}}
  {{- if $secret -}}
    {{- $volumes = append $volumes (dict "name" $volume "secret" (dict "secretName" (base .) "defaultMode" 0440)) -}}
  {{- else -}}
    {{- $volumes = append $volumes (dict "name" $volume "configMap" (dict "name" (base .))) -}}
  {{- end -}}
  {{- $mounts = append $mounts (dict "name" $volume "mountPath" . "readOnly" true) -}}
{{- end -}}
{{- dict "volumes" $volumes "mounts" $mounts | toYaml -}}
{{- end -}}
