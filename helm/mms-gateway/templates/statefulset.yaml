{{- $config := include "mms-gateway.config" . | fromYaml }}
{{- $referenced := include "mms-gateway.referenced" $config | fromYaml }}
{{- $clustered := not (empty (include "mms-gateway.clustered" .)) }}
{{- $ownership := include "mms-gateway.ownership" $config }}
{{- include "mms-gateway.refuseTwoOwners" (list . $ownership) -}}
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: {{ include "mms-gateway.fullname" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "mms-gateway.labels" . | nindent 4 }}
  annotations:
    mms-gateway/ownership: {{ quote $ownership }}
spec:
  replicas: {{ int .Values.replicaCount }}
  serviceName: {{ include "mms-gateway.fullname" . }}-headless
  {{- /* A pod that is down must not keep the others from starting. */}}
  podManagementPolicy: Parallel
  {{- with .Values.persistence.retentionPolicy }}
  persistentVolumeClaimRetentionPolicy:
    {{- toYaml . | nindent 4 }}
  {{- end }}
  selector:
    matchLabels:
      {{- include "mms-gateway.selectorLabels" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "mms-gateway.podLabels" . | nindent 8 }}
      annotations:
        {{- merge (dict "checksum/restart" (include "mms-gateway.restartChecksum" $config)) (.Values.podAnnotations | default dict) | toYaml | nindent 8 }}
    spec:
      serviceAccountName: {{ include "mms-gateway.serviceAccountName" . | quote }}
      automountServiceAccountToken: {{ $clustered }}
      {{- /* A Service's name would become variables that Quarkus or the configuration may read. */}}
      enableServiceLinks: false
      terminationGracePeriodSeconds: {{ int .Values.terminationGracePeriodSeconds }}
      {{- with .Values.podSecurityContext }}
      securityContext:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- range $key := list "imagePullSecrets" "priorityClassName" "nodeSelector" "tolerations" "affinity" "topologySpreadConstraints" "hostAliases" }}
      {{- with get $.Values $key }}
      {{- dict $key . | toYaml | nindent 6 }}
      {{- end }}
      {{- end }}
      {{- if and $clustered (not .Values.affinity) }}
      affinity:
        podAntiAffinity:
          preferredDuringSchedulingIgnoredDuringExecution:
            - weight: 100
              podAffinityTerm:
                topologyKey: kubernetes.io/hostname
                labelSelector:
                  matchLabels:
                    {{- include "mms-gateway.selectorLabels" . | nindent 20 }}
      {{- end }}
      containers:
        - name: gateway
          image: {{ include "mms-gateway.image" . | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          args: [run, --config, /etc/mms-gateway/config/gateway.yaml]
          {{- /* A refused configuration then shows in `kubectl describe`. */}}
          terminationMessagePolicy: FallbackToLogsOnError
          env:
            - name: JAVA_OPTS
              value: {{ .Values.javaOptions | default "" | quote }}
            - name: POD_NAME
              valueFrom:
                fieldRef:
                  fieldPath: metadata.name
            - name: POD_IP
              valueFrom:
                fieldRef:
                  fieldPath: status.podIP
            {{- with .Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- with .Values.extraEnvFrom }}
          envFrom:
            {{- toYaml . | nindent 12 }}
          {{- end }}
          ports:
            - name: http
              containerPort: {{ int .Values.config.http.port }}
          {{- range $probe, $check := dict "startupProbe" "live" "livenessProbe" "live" "readinessProbe" "ready" }}
          {{ $probe }}:
            httpGet:
              path: /q/health/{{ $check }}
              port: http
              scheme: {{ include "mms-gateway.scheme" $ | upper }}
            {{- with get $.Values $probe }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- end }}
          {{- range $key := list "resources" "securityContext" }}
          {{- with get $.Values $key }}
          {{- dict $key . | toYaml | nindent 10 }}
          {{- end }}
          {{- end }}
          volumeMounts:
            - name: data
              mountPath: /var/lib/mms-gateway
            - name: tmp
              mountPath: /tmp
            - name: config
              mountPath: /etc/mms-gateway/config
              readOnly: true
            {{- with concat $referenced.mounts (.Values.extraVolumeMounts | default list) }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        {{- if not .Values.persistence.enabled }}
        - name: data
          emptyDir: {}
        {{- end }}
        {{- /* SQLite unpacks its native library here, and loads it. */}}
        - name: tmp
          emptyDir: {}
        - name: config
          configMap:
            name: {{ include "mms-gateway.fullname" . | quote }}
        {{- with concat $referenced.volumes (.Values.extraVolumes | default list) }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
  {{- if .Values.persistence.enabled }}
  volumeClaimTemplates:
    {{- /* No label with a version: an upgrade may not change a claim's template. */}}
    - apiVersion: v1
      kind: PersistentVolumeClaim
      metadata:
        name: data
        {{- with .Values.persistence.annotations }}
        annotations:
          {{- toYaml . | nindent 10 }}
        {{- end }}
      spec:
        accessModes:
          {{- toYaml .Values.persistence.accessModes | nindent 10 }}
        {{- with .Values.persistence.storageClass }}
        storageClassName: {{ eq . "-" | ternary "" . | quote }}
        {{- end }}
        resources:
          requests:
            storage: {{ quote .Values.persistence.size }}
  {{- end }}
