# Each alert has an entry in docs/runbook.md, and a case in alerts-test.yml.
groups:
  - name: swmi
    rules:
      - alert: SwmiNoActiveCallControl
        expr: count by (swmi) (up{job="swmi"}) unless on (swmi) swmi_writer_active == 1
        for: 30s
        labels: {severity: critical}
        annotations:
          summary: No call control is active, so no call can be set up.
          runbook: docs/runbook.md#swminoactivecallcontrol
      - alert: SwmiServiceDown
        expr: max by (swmi, component) (up{job="swmi"}) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No replica of a service answers.
          runbook: docs/runbook.md#swmiservicedown
      - alert: SwmiServiceMissing
        expr: count by (swmi) (count by (swmi, component) (up{job="swmi"})) < 5 or absent(up{job="swmi"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Prometheus finds no replica of one of the five services.
          runbook: docs/runbook.md#swmiservicemissing
      - alert: SwmiReplicaDown
        expr: up{job="swmi"} == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A replica does not answer.
          runbook: docs/runbook.md#swmireplicadown
      - alert: SwmiAlarmNotAcknowledged
        expr: max by (swmi) (swmi_alarms_unacknowledged_age_seconds) > 60
        labels: {severity: critical}
        annotations:
          summary: No dispatcher has acknowledged a radio's alarm for a minute.
          runbook: docs/runbook.md#swmialarmnotacknowledged
      - alert: SwmiEmergencyCallWithoutDestination
        expr: >-
          sum by (swmi) (increase(swmi_radio_emergency_calls_total{outcome="no_destination"}[10m])) > 0
          or sum by (swmi) (increase(swmi_emergency_routes_total{outcome="no_psap"}[10m])) > 0
        labels: {severity: critical}
        annotations:
          summary: An emergency call has found nobody to take it.
          runbook: docs/runbook.md#swmiemergencycallwithoutdestination
      - alert: SwmiCellWithoutEmergencyDestination
        expr: max by (swmi) (swmi_cells_without_emergency_destination) > 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: In some cell a radio's call to 112 would reach nobody.
          runbook: docs/runbook.md#swmicellwithoutemergencydestination
      - alert: SwmiNoDefaultPsap
        expr: min by (swmi) (swmi_emergency_psaps_default) == 0 and max by (swmi) (swmi_emergency_psaps) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No default PSAP is available.
          runbook: docs/runbook.md#swminodefaultpsap
      - alert: SwmiIncidentsLost
        expr: sum by (swmi) (increase(swmi_emergency_incidents_lost_total[10m])) > 0
        labels: {severity: critical}
        annotations:
          summary: Incidents could not be stored.
          runbook: docs/runbook.md#swmiincidentslost
      - alert: SwmiPsapNotTakingPushes
        expr: max by (swmi) (swmi_webhook_age_seconds) > 60
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: A PSAP has not taken its incidents for a minute.
          runbook: docs/runbook.md#swmipsapnottakingpushes
      - alert: SwmiOverload
        expr: sum by (swmi) (rate(swmi_writer_shed_total[2m])) > 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: Call control refuses ordinary set-ups for load.
          runbook: docs/runbook.md#swmioverload
      - alert: SwmiSlowSetUps
        expr: histogram_quantile(0.99, sum by (swmi, le) (rate(swmi_call_setup_seconds_bucket[2m]))) > 0.1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Set-ups take over 100 ms at p99.
          runbook: docs/runbook.md#swmislowsetups
      - alert: SwmiCongestion
        expr: >-
          sum by (swmi) (rate(swmi_call_releases_total{cause="congestion"}[2m]))
          / sum by (swmi) (rate(swmi_call_setups_total[2m])) > 0.05
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Over 5 % of set-ups find no channel.
          runbook: docs/runbook.md#swmicongestion
      - alert: SwmiSiteLinksFailing
        expr: sum by (swmi) (increase(swmi_site_link_ends_total{reason=~"silent|too_slow"}[10m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A site has gone silent or could not keep up.
          runbook: docs/runbook.md#swmisitelinksfailing
      - alert: SwmiIsiLinkDown
        expr: max by (swmi, peer) (swmi_isi_link_up) == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: The link to another SwMI is down.
          runbook: docs/runbook.md#swmiisilinkdown
      - alert: SwmiOutboxStuck
        expr: max by (swmi, component) (swmi_outbox_age_seconds) > 120
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: Messages have not reached Kafka for two minutes.
          runbook: docs/runbook.md#swmioutboxstuck
      - alert: SwmiConsumerLag
        expr: max by (swmi, component, topic) (swmi_inbox_lag) > 1000
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A service is behind with a topic.
          runbook: docs/runbook.md#swmiconsumerlag
      - alert: SwmiDeadLetters
        expr: sum by (swmi, component) (increase(swmi_inbox_dead_letters_total[10m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A record could not be read and was set aside.
          runbook: docs/runbook.md#swmideadletters
      - alert: SwmiTokensGuessed
        expr: sum by (swmi) (increase(swmi_access_denied_total{reason="locked_out"}[10m])) > 0
        labels: {severity: warning}
        annotations:
          summary: An address is locked out for wrong tokens.
          runbook: docs/runbook.md#swmitokensguessed
