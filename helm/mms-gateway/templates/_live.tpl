{{/*
Takes the root, an apiVersion, a kind and a name, and gives that object as JSON, or {}.
Only an upgrade has objects to find, so rendering and installing ask the cluster nothing.
*/}}
{{- define "mms-gateway.live" -}}
{{- $root := first . -}}
{{- if $root.Release.IsUpgrade -}}
{{- lookup (index . 1) (index . 2) $root.Release.Namespace (index . 3) | toJson -}}
{{- else -}}
{}
{{- end -}}
{{- end -}}
