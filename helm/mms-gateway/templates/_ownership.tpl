{{/* Takes the parsed file. Pods that differ in this do not agree on who owns a device. */}}
{{- define "mms-gateway.ownership" -}}
{{- with .cluster }}the cluster {{ .name }}{{ else }}one replica{{ end -}}
{{- end -}}

{{/* Takes the root and the new ownership. A rolling update would run both kinds of pod at once. */}}
{{- define "mms-gateway.refuseTwoOwners" -}}
{{- $root := first . -}}
{{- $wanted := last . -}}
{{- $name := include "mms-gateway.fullname" $root -}}
{{- $live := include "mms-gateway.live" (list $root "apps/v1" "StatefulSet" $name) | fromJson -}}
{{- $running := dig "metadata" "annotations" "mms-gateway/ownership" $wanted $live -}}
{{- if and (ne $running $wanted) (or (dig "spec" "replicas" 0 $live) (dig "status" "replicas" 0 $live)) -}}
{{- fail (printf "going from %s to %s would give a device two owners. First run `kubectl --namespace %s scale statefulset %s --replicas=0`, and wait until the pods are gone" $running $wanted $root.Release.Namespace $name) -}}
{{- end -}}
{{- end -}}
