# Rendered from helm/mms-gateway with deploy/kubernetes/values.yaml; see docs/deployment.md.
---
# Source: mms-gateway/templates/serviceaccount.yaml
apiVersion: v1
kind: ServiceAccount
metadata:
  name: "mms-gateway"
  namespace: "mms-gateway"
  labels:
    app.kubernetes.io/instance: mms-gateway
    app.kubernetes.io/managed-by: Helm
    app.kubernetes.io/name: mms-gateway
    app.kubernetes.io/version: 0.1.0
    helm.sh/chart: mms-gateway-0.1.0
automountServiceAccountToken: false
---
# Source: mms-gateway/templates/configmap.yaml
apiVersion: v1
kind: ConfigMap
metadata:
  name: "mms-gateway"
  namespace: "mms-gateway"
  labels:
    app.kubernetes.io/instance: mms-gateway
    app.kubernetes.io/managed-by: Helm
    app.kubernetes.io/name: mms-gateway
    app.kubernetes.io/version: 0.1.0
    helm.sh/chart: mms-gateway-0.1.0
data:
  gateway.yaml: |
    auth:
      api-keys:
      - key: ${file:/etc/mms-gateway/secrets/mms-gateway-api-keys/admin}
        name: admin
        role: engineer
    data-dir: /var/lib/mms-gateway
    devices: {}
    http:
      host: 0.0.0.0
      port: 8080
    instance: mms-gateway
    log:
      format: text
    mqtt: {}
    outbox:
      max-size: 1GB
---
# Source: mms-gateway/templates/service-headless.yaml
apiVersion: v1
kind: Service
metadata:
  name: "mms-gateway-headless"
  namespace: "mms-gateway"
  labels:
    app.kubernetes.io/instance: mms-gateway
    app.kubernetes.io/managed-by: Helm
    app.kubernetes.io/name: mms-gateway
    app.kubernetes.io/version: 0.1.0
    helm.sh/chart: mms-gateway-0.1.0
    mms-gateway/headless: "true"
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: "mms-gateway"
    app.kubernetes.io/instance: "mms-gateway"
  ports:
    - name: http
      port: 8080
      targetPort: http
      appProtocol: http
---
# Source: mms-gateway/templates/service.yaml
apiVersion: v1
kind: Service
metadata:
  name: "mms-gateway"
  namespace: "mms-gateway"
  labels:
    app.kubernetes.io/instance: mms-gateway
    app.kubernetes.io/managed-by: Helm
    app.kubernetes.io/name: mms-gateway
    app.kubernetes.io/version: 0.1.0
    helm.sh/chart: mms-gateway-0.1.0
spec:
  type: ClusterIP
  selector:
    app.kubernetes.io/name: "mms-gateway"
    app.kubernetes.io/instance: "mms-gateway"
  ports:
    - name: http
      port: 8080
      targetPort: http
      appProtocol: http
---
# Source: mms-gateway/templates/statefulset.yaml
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: "mms-gateway"
  namespace: "mms-gateway"
  labels:
    app.kubernetes.io/instance: mms-gateway
    app.kubernetes.io/managed-by: Helm
    app.kubernetes.io/name: mms-gateway
    app.kubernetes.io/version: 0.1.0
    helm.sh/chart: mms-gateway-0.1.0
  annotations:
    mms-gateway/ownership: "one replica"
spec:
  replicas: 1
  serviceName: mms-gateway-headless
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: "mms-gateway"
      app.kubernetes.io/instance: "mms-gateway"
  template:
    metadata:
      labels:
        app.kubernetes.io/instance: mms-gateway
        app.kubernetes.io/name: mms-gateway
      annotations:
        checksum/restart: 3a7afa6bf10b06fe936a7af84182cc8df2662fde035790d9f8fc94ee9d68aeb8
    spec:
      serviceAccountName: "mms-gateway"
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext:
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        runAsGroup: 10001
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: gateway
          image: "mms-gateway:0.1.0"
          imagePullPolicy: IfNotPresent
          args: [run, --config, /etc/mms-gateway/config/gateway.yaml]
          terminationMessagePolicy: FallbackToLogsOnError
          env:
            - name: JAVA_OPTS
              value: "-XX:MaxRAMPercentage=50 -XX:+ExitOnOutOfMemoryError"
            - name: POD_NAME
              valueFrom:
                fieldRef:
                  fieldPath: metadata.name
            - name: POD_IP
              valueFrom:
                fieldRef:
                  fieldPath: status.podIP
          ports:
            - name: http
              containerPort: 8080
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: http
              scheme: HTTP
            failureThreshold: 3
            periodSeconds: 10
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: http
              scheme: HTTP
            failureThreshold: 2
            periodSeconds: 5
            timeoutSeconds: 3
          startupProbe:
            httpGet:
              path: /q/health/live
              port: http
              scheme: HTTP
            failureThreshold: 150
            periodSeconds: 2
            timeoutSeconds: 2
          resources:
            limits:
              cpu: "2"
              memory: 512Mi
            requests:
              cpu: 250m
              memory: 512Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop:
              - ALL
            readOnlyRootFilesystem: true
          volumeMounts:
            - name: data
              mountPath: /var/lib/mms-gateway
            - name: tmp
              mountPath: /tmp
            - name: config
              mountPath: /etc/mms-gateway/config
              readOnly: true
            - mountPath: /etc/mms-gateway/secrets/mms-gateway-api-keys
              name: secret-29b40e70fd
              readOnly: true
      volumes:
        - name: tmp
          emptyDir: {}
        - name: config
          configMap:
            name: "mms-gateway"
        - name: secret-29b40e70fd
          secret:
            defaultMode: 288
            secretName: mms-gateway-api-keys
  volumeClaimTemplates:
    - apiVersion: v1
      kind: PersistentVolumeClaim
      metadata:
        name: data
      spec:
        accessModes:
          - ReadWriteOnce
        resources:
          requests:
            storage: "2Gi"
