# The first two rules expect mms-gateway in the name of the job.
groups:
  - name: mms-gateway
    rules:
      - alert: MmsGatewayDown
        expr: up{job=~".*mms-gateway.*"} == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} does not answer"
          description: Its devices are not read unless another replica has taken them.

      - alert: MmsGatewayAbsent
        expr: absent(up{job=~".*mms-gateway.*"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Prometheus knows no gateway
          description: No pod runs, or no job has mms-gateway in its name.

      - alert: MmsGatewayRestarting
        expr: changes(process_start_time_seconds[30m]) >= 3 and on (job, instance) mms_mqtt_connected
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} keeps restarting"
          description: Each restart is a gap. Look at its log and its memory limit.

      - alert: MmsConfigRefused
        expr: mms_config_refused == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} refuses its changed configuration"
          description: The one before stays in force, and a restart may fail. The log has the cause.

      - alert: MmsShardsUnowned
        expr: sum by (namespace, job) (mms_cluster_shards_owned) < max by (namespace, job) (mms_cluster_shards)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.job }} has shards without an owner"
          description: Their devices are not read. Check that the replicas reach the Kubernetes API.

      # A disabled device does not try to connect.
      - alert: MmsDeviceDisconnected
        expr: |-
          sum without (state) (mms_pool_associations{state=~"idle|busy"}) == 0
          and on (job, instance, device) increase(mms_connects_total{outcome="failure"}[5m]) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.device }} is not connected"
          description: GET /api/v1/devices/{{ $labels.device }} names the layer that refused.

      - alert: MmsRequestsUnanswered
        expr: |-
          sum without (service, outcome) (rate(mms_request_seconds_count{outcome=~"timeout|lost"}[5m]))
          / sum without (service, outcome) (rate(mms_request_seconds_count[5m])) > 0.05
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.device }} leaves {{ $value | humanizePercentage }} of requests unanswered"
          description: Check the link, or lower its window.

      - alert: MmsPoolSaturated
        expr: min_over_time(mms_pool_waiting[5m]) > 10
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Requests for {{ $labels.device }} keep waiting
          description: It is asked more than it answers. Poll less, or raise pool.max.

      - alert: MmsPollsOverrun
        expr: rate(mms_poll_overruns_total[5m]) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Polls of {{ $labels.device }} are skipped
          description: The device or the gateway is too slow for the period.

      - alert: MmsBrokerDisconnected
        expr: mms_mqtt_connected == 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} has no broker"
          description: Messages wait in the outbox until it is full.

      - alert: MmsOutboxGrowing
        expr: mms_outbox_messages > 1000 and deriv(mms_outbox_messages[10m]) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: The outbox of {{ $labels.instance }} keeps growing
          description: The broker takes less than the devices send.

      - alert: MmsOutboxDropping
        expr: increase(mms_outbox_dropped_total[10m]) > 0
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} drops messages"
          description: The outbox or the disk is full, or the broker refuses them.

      - alert: MmsOutboxSlow
        expr: |-
          sum without (le) (rate(mms_outbox_commit_seconds_bucket{le="0.1"}[5m]))
          / rate(mms_outbox_commit_seconds_count[5m]) < 0.9
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: The disk of {{ $labels.instance }} delays messages
          description: Over a tenth of commits take more than 100 ms.

      - alert: MmsAuditFailing
        expr: increase(mms_audit_failures_total[10m]) > 0
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot write its audit log"
          description: Check the space and the permissions of audit.file.

      - alert: MmsCallersRefused
        expr: rate(mms_refusals_total[5m]) > 0.2
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} keeps refusing callers: {{ $labels.reason }}"
          description: The audit log says who and from where.

      - alert: MmsCertificateExpiring
        expr: mms_certificate_expiry_timestamp_seconds - time() < 14 * 86400
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: A certificate of {{ $labels.instance }} ends within 14 days
          description: Replace its file; that needs no restart.

      - alert: MmsCertificateExpiring
        expr: mms_certificate_expiry_timestamp_seconds - time() < 2 * 86400
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: A certificate of {{ $labels.instance }} ends within two days, or has ended
          description: Replace its file; that needs no restart.
