# promtool test rules alerts-test.yaml
rule_files: [alerts.yaml]
evaluation_interval: 1m

tests:
  - name: Only a gateway that stays away is down
    interval: 1m
    input_series:
      - {series: 'up{job="mms-gateway", instance="a"}', values: 1 0x9}
      - {series: 'up{job="mms-gateway", instance="b"}', values: 1 0 1x8}
      - {series: 'up{job="other", instance="c"}', values: 0x10}
    alert_rule_test:
      - {eval_time: 2m, alertname: MmsGatewayDown, exp_alerts: []}
      - eval_time: 3m
        alertname: MmsGatewayDown
        exp_alerts:
          - exp_labels: {severity: critical, job: mms-gateway, instance: a}
            exp_annotations:
              summary: a does not answer
              description: Its devices are not read unless another replica has taken them.

  - name: A gateway whose target goes is absent
    interval: 1m
    input_series:
      - {series: 'up{job="mms-gateway", instance="a"}', values: 1x5 stale}
      - {series: 'up{job="other", instance="c"}', values: 1x20}
    alert_rule_test:
      - {eval_time: 10m, alertname: MmsGatewayAbsent, exp_alerts: []}
      - eval_time: 11m
        alertname: MmsGatewayAbsent
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: Prometheus knows no gateway
              description: No pod runs, or no job has mms-gateway in its name.

  - name: Three restarts of a gateway, and not of another program
    interval: 1m
    input_series:
      - {series: 'process_start_time_seconds{job="mms-gateway", instance="a"}', values: 1 2 3 4x5}
      - {series: 'mms_mqtt_connected{job="mms-gateway", instance="a"}', values: 1x9}
      - {series: 'process_start_time_seconds{job="other", instance="c"}', values: 1 2 3 4x5}
    alert_rule_test:
      - {eval_time: 2m, alertname: MmsGatewayRestarting, exp_alerts: []}
      - eval_time: 3m
        alertname: MmsGatewayRestarting
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a}
            exp_annotations:
              summary: a keeps restarting
              description: Each restart is a gap. Look at its log and its memory limit.

  - name: A refusal that outlasts a rollout
    interval: 1m
    input_series:
      - {series: 'mms_config_refused{job="mms-gateway", instance="a"}', values: 1x9}
      - {series: 'mms_config_refused{job="mms-gateway", instance="b"}', values: 1 1 0x7}
    alert_rule_test:
      - {eval_time: 4m, alertname: MmsConfigRefused, exp_alerts: []}
      - eval_time: 5m
        alertname: MmsConfigRefused
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a}
            exp_annotations:
              summary: a refuses its changed configuration
              description: The one before stays in force, and a restart may fail. The log has the cause.

  - name: Shards count across replicas, and a single replica has none
    interval: 1m
    input_series:
      - {series: 'mms_cluster_shards{job="mms-gateway", instance="a"}', values: 4x15}
      - {series: 'mms_cluster_shards_owned{job="mms-gateway", instance="a"}', values: 2x15}
      - {series: 'mms_cluster_shards{job="mms-gateway", instance="b"}', values: 4x15}
      - {series: 'mms_cluster_shards_owned{job="mms-gateway", instance="b"}', values: 2x5 0x9}
      - {series: 'mms_cluster_shards{job="single", instance="c"}', values: 0x15}
      - {series: 'mms_cluster_shards_owned{job="single", instance="c"}', values: 0x15}
    alert_rule_test:
      - {eval_time: 7m, alertname: MmsShardsUnowned, exp_alerts: []}
      - eval_time: 8m
        alertname: MmsShardsUnowned
        exp_alerts:
          - exp_labels: {severity: critical, job: mms-gateway}
            exp_annotations:
              summary: mms-gateway has shards without an owner
              description: Their devices are not read. Check that the replicas reach the Kubernetes API.

  - name: A device that fails to connect, and not one that has recovered or is disabled
    interval: 1m
    input_series:
      - {series: 'mms_pool_associations{job="mms-gateway", instance="a", device="oven", state="idle"}', values: 0x9}
      - {series: 'mms_pool_associations{job="mms-gateway", instance="a", device="oven", state="connecting"}', values: 1x9}
      - {series: 'mms_connects_total{job="mms-gateway", instance="a", device="oven", outcome="failure"}', values: 1+2x9}
      - {series: 'mms_pool_associations{job="mms-gateway", instance="a", device="relay", state="idle"}', values: 0x9}
      - {series: 'mms_pool_associations{job="mms-gateway", instance="a", device="relay", state="busy"}', values: 1x9}
      - {series: 'mms_connects_total{job="mms-gateway", instance="a", device="relay", outcome="failure"}', values: 0+1x9}
      - {series: 'mms_pool_associations{job="mms-gateway", instance="a", device="spare", state="idle"}', values: 0x9}
      - {series: 'mms_connects_total{job="mms-gateway", instance="a", device="spare", outcome="failure"}', values: 7x9}
    alert_rule_test:
      - {eval_time: 5m, alertname: MmsDeviceDisconnected, exp_alerts: []}
      - eval_time: 6m
        alertname: MmsDeviceDisconnected
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a, device: oven}
            exp_annotations:
              summary: oven is not connected
              description: GET /api/v1/devices/oven names the layer that refused.

  - name: Timeouts count, and a device's own errors do not
    interval: 1m
    input_series:
      - {series: 'mms_request_seconds_count{job="mms-gateway", instance="a", device="oven", service="read", outcome="success"}', values: 0+90x20}
      - {series: 'mms_request_seconds_count{job="mms-gateway", instance="a", device="oven", service="read", outcome="timeout"}', values: 0+10x20}
      - {series: 'mms_request_seconds_count{job="mms-gateway", instance="a", device="relay", service="read", outcome="error"}', values: 0+99x20}
      - {series: 'mms_request_seconds_count{job="mms-gateway", instance="a", device="relay", service="read", outcome="lost"}', values: 0+1x20}
    alert_rule_test:
      - {eval_time: 9m, alertname: MmsRequestsUnanswered, exp_alerts: []}
      - eval_time: 12m
        alertname: MmsRequestsUnanswered
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a, device: oven}
            exp_annotations:
              summary: oven leaves 10% of requests unanswered
              description: Check the link, or lower its window.

  - name: A queue that never empties
    interval: 1m
    input_series:
      - {series: 'mms_pool_waiting{job="mms-gateway", instance="a", device="oven"}', values: 50x9}
      - {series: 'mms_pool_waiting{job="mms-gateway", instance="a", device="relay"}', values: 50 50 0 50 50 0 50}
    alert_rule_test:
      - {eval_time: 4m, alertname: MmsPoolSaturated, exp_alerts: []}
      - eval_time: 6m
        alertname: MmsPoolSaturated
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a, device: oven}
            exp_annotations:
              summary: Requests for oven keep waiting
              description: It is asked more than it answers. Poll less, or raise pool.max.

  - name: Overruns that go on
    interval: 1m
    input_series:
      - {series: 'mms_poll_overruns_total{job="mms-gateway", instance="a", device="oven"}', values: 0+1x20}
      - {series: 'mms_poll_overruns_total{job="mms-gateway", instance="a", device="relay"}', values: 0 9x19}
    alert_rule_test:
      - {eval_time: 14m, alertname: MmsPollsOverrun, exp_alerts: []}
      - eval_time: 17m
        alertname: MmsPollsOverrun
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a, device: oven}
            exp_annotations:
              summary: Polls of oven are skipped
              description: The device or the gateway is too slow for the period.

  - name: A broker that stays away
    interval: 1m
    input_series:
      - {series: 'mms_mqtt_connected{job="mms-gateway", instance="a"}', values: 0x5}
      - {series: 'mms_mqtt_connected{job="mms-gateway", instance="b"}', values: 0 1x4}
    alert_rule_test:
      - {eval_time: 1m, alertname: MmsBrokerDisconnected, exp_alerts: []}
      - eval_time: 2m
        alertname: MmsBrokerDisconnected
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a}
            exp_annotations:
              summary: a has no broker
              description: Messages wait in the outbox until it is full.

  - name: A backlog that grows, and not one that drains
    interval: 1m
    input_series:
      - {series: 'mms_outbox_messages{job="mms-gateway", instance="a"}', values: 2000+500x20}
      - {series: 'mms_outbox_messages{job="mms-gateway", instance="b"}', values: 90000-500x20}
      - {series: 'mms_outbox_messages{job="mms-gateway", instance="c"}', values: 0+1x20}
    alert_rule_test:
      - {eval_time: 14m, alertname: MmsOutboxGrowing, exp_alerts: []}
      - eval_time: 17m
        alertname: MmsOutboxGrowing
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a}
            exp_annotations:
              summary: The outbox of a keeps growing
              description: The broker takes less than the devices send.

  - name: One dropped message, for ten minutes
    interval: 1m
    input_series:
      - {series: 'mms_outbox_dropped_total{job="mms-gateway", instance="a"}', values: 0 0 1x20}
    alert_rule_test:
      - {eval_time: 1m, alertname: MmsOutboxDropping, exp_alerts: []}
      - eval_time: 2m
        alertname: MmsOutboxDropping
        exp_alerts:
          - exp_labels: {severity: critical, job: mms-gateway, instance: a}
            exp_annotations:
              summary: a drops messages
              description: The outbox or the disk is full, or the broker refuses them.
      - {eval_time: 15m, alertname: MmsOutboxDropping, exp_alerts: []}

  - name: Slow commits, and not an idle outbox
    interval: 1m
    input_series:
      - {series: 'mms_outbox_commit_seconds_bucket{job="mms-gateway", instance="a", le="0.1"}', values: 0+50x20}
      - {series: 'mms_outbox_commit_seconds_count{job="mms-gateway", instance="a"}', values: 0+100x20}
      - {series: 'mms_outbox_commit_seconds_bucket{job="mms-gateway", instance="b", le="0.1"}', values: 0+95x20}
      - {series: 'mms_outbox_commit_seconds_count{job="mms-gateway", instance="b"}', values: 0+100x20}
      - {series: 'mms_outbox_commit_seconds_bucket{job="mms-gateway", instance="c", le="0.1"}', values: 0x20}
      - {series: 'mms_outbox_commit_seconds_count{job="mms-gateway", instance="c"}', values: 0x20}
    alert_rule_test:
      - {eval_time: 14m, alertname: MmsOutboxSlow, exp_alerts: []}
      - eval_time: 17m
        alertname: MmsOutboxSlow
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a}
            exp_annotations:
              summary: The disk of a delays messages
              description: Over a tenth of commits take more than 100 ms.

  - name: One lost audit record, for ten minutes
    interval: 1m
    input_series:
      - {series: 'mms_audit_failures_total{job="mms-gateway", instance="a"}', values: 0 0 1x20}
    alert_rule_test:
      - {eval_time: 1m, alertname: MmsAuditFailing, exp_alerts: []}
      - eval_time: 2m
        alertname: MmsAuditFailing
        exp_alerts:
          - exp_labels: {severity: critical, job: mms-gateway, instance: a}
            exp_annotations:
              summary: a cannot write its audit log
              description: Check the space and the permissions of audit.file.
      - {eval_time: 15m, alertname: MmsAuditFailing, exp_alerts: []}

  - name: Steady refusals, and not a few
    interval: 1m
    input_series:
      - {series: 'mms_refusals_total{job="mms-gateway", instance="a", reason="unauthenticated"}', values: 0+60x20}
      - {series: 'mms_refusals_total{job="mms-gateway", instance="a", reason="forbidden"}', values: 0+1x20}
    alert_rule_test:
      - {eval_time: 9m, alertname: MmsCallersRefused, exp_alerts: []}
      - eval_time: 12m
        alertname: MmsCallersRefused
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a, reason: unauthenticated}
            exp_annotations:
              summary: "a keeps refusing callers: unauthenticated"
              description: The audit log says who and from where.

  - name: Ten days left, and a gateway without a certificate
    interval: 1m
    input_series:
      - {series: 'mms_certificate_expiry_timestamp_seconds{job="mms-gateway", instance="a"}', values: 864000x70}
      - {series: 'mms_certificate_expiry_timestamp_seconds{job="mms-gateway", instance="b"}', values: 8640000x70}
      - {series: 'mms_certificate_expiry_timestamp_seconds{job="mms-gateway", instance="c"}', values: Inf+0x70}
    alert_rule_test:
      - {eval_time: 59m, alertname: MmsCertificateExpiring, exp_alerts: []}
      - eval_time: 61m
        alertname: MmsCertificateExpiring
        exp_alerts:
          - exp_labels: {severity: warning, job: mms-gateway, instance: a}
            exp_annotations:
              summary: A certificate of a ends within 14 days
              description: Replace its file; that needs no restart.

  - name: One day left
    interval: 1m
    input_series:
      - {series: 'mms_certificate_expiry_timestamp_seconds{job="mms-gateway", instance="a"}', values: 86400x9}
    alert_rule_test:
      - {eval_time: 4m, alertname: MmsCertificateExpiring, exp_alerts: []}
      - eval_time: 6m
        alertname: MmsCertificateExpiring
        exp_alerts:
          - exp_labels: {severity: critical, job: mms-gateway, instance: a}
            exp_annotations:
              summary: A certificate of a ends within two days, or has ended
              description: Replace its file; that needs no restart.
