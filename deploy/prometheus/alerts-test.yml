# For promtool test rules. In each case the SwMI "bad" has the fault, and "good" comes close to it.
rule_files: [alerts.yml]
evaluation_interval: 30s
tests:
  - interval: 1m
    input_series:
      - {series: 'up{swmi="bad", job="swmi", component="ccbs"}', values: 1x20}
      - {series: 'up{swmi="good", job="swmi", component="ccbs"}', values: 1x20}
      - {series: 'swmi_writer_active{swmi="bad"}', values: 0x20}
      - {series: 'swmi_writer_active{swmi="good"}', values: 1x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiNoActiveCallControl", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'up{swmi="bad", job="swmi", component="ccbs", instance="a"}', values: 0x20}
      - {series: 'up{swmi="good", job="swmi", component="ccbs", instance="a"}', values: 0x20}
      - {series: 'up{swmi="bad", job="swmi", component="ccbs", instance="b"}', values: 0x20}
      - {series: 'up{swmi="good", job="swmi", component="ccbs", instance="b"}', values: 1x20}
    promql_expr_test:
      - expr: count by (swmi, component) (ALERTS{alertname="SwmiServiceDown", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad", component="ccbs"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'up{swmi="bad", job="swmi", component="a"}', values: 1x20}
      - {series: 'up{swmi="good", job="swmi", component="a"}', values: 1x20}
      - {series: 'up{swmi="bad", job="swmi", component="b"}', values: 1x20}
      - {series: 'up{swmi="good", job="swmi", component="b"}', values: 1x20}
      - {series: 'up{swmi="bad", job="swmi", component="c"}', values: 1x20}
      - {series: 'up{swmi="good", job="swmi", component="c"}', values: 1x20}
      - {series: 'up{swmi="bad", job="swmi", component="d"}', values: 1x20}
      - {series: 'up{swmi="good", job="swmi", component="d"}', values: 1x20}
      - {series: 'up{swmi="bad", job="swmi", component="e"}', values: 1x3 stale}
      - {series: 'up{swmi="good", job="swmi", component="e"}', values: 1x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiServiceMissing", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'up{swmi="bad", job="swmi", component="ccbs"}', values: 0x20}
      - {series: 'up{swmi="good", job="swmi", component="ccbs"}', values: 0x7 1x13}
    promql_expr_test:
      - expr: count by (swmi, component, job) (ALERTS{alertname="SwmiReplicaDown", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad", component="ccbs", job="swmi"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_alarms_unacknowledged_age_seconds{swmi="bad", instance="active"}', values: 0x10 30+60x9}
      - {series: 'swmi_alarms_unacknowledged_age_seconds{swmi="bad", instance="standby"}', values: 0x20}
      - {series: 'swmi_alarms_unacknowledged_age_seconds{swmi="good"}', values: 45x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiAlarmNotAcknowledged", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_radio_emergency_calls_total{swmi="bad", outcome="no_destination"}', values: 0x7 1x13}
      - {series: 'swmi_radio_emergency_calls_total{swmi="good", outcome="no_destination"}', values: 3x20}
      - {series: 'swmi_emergency_routes_total{swmi="bad", outcome="no_psap"}', values: 0x20}
      - {series: 'swmi_emergency_routes_total{swmi="good", outcome="no_psap"}', values: 0x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiEmergencyCallWithoutDestination", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_cells_without_emergency_destination{swmi="bad"}', values: 0x7 2x13}
      - {series: 'swmi_cells_without_emergency_destination{swmi="good"}', values: 0x11 1 0x8}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiCellWithoutEmergencyDestination", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_emergency_psaps_default{swmi="bad"}', values: 0x20}
      - {series: 'swmi_emergency_psaps_default{swmi="good"}', values: 0x20}
      - {series: 'swmi_emergency_psaps{swmi="bad"}', values: 4x20}
      - {series: 'swmi_emergency_psaps{swmi="good"}', values: 0x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiNoDefaultPsap", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_emergency_incidents_lost_total{swmi="bad"}', values: 0x7 5x13}
      - {series: 'swmi_emergency_incidents_lost_total{swmi="good"}', values: 5x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiIncidentsLost", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_webhook_age_seconds{swmi="bad"}', values: 0+60x20}
      - {series: 'swmi_webhook_age_seconds{swmi="good"}', values: 2x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiPsapNotTakingPushes", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_writer_shed_total{swmi="bad"}', values: 0+100x20}
      - {series: 'swmi_writer_shed_total{swmi="good"}', values: 7x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiOverload", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_call_setup_seconds_bucket{swmi="bad", le="0.1"}', values: 0+90x20}
      - {series: 'swmi_call_setup_seconds_bucket{swmi="good", le="0.1"}', values: 0+100x20}
      - {series: 'swmi_call_setup_seconds_bucket{swmi="bad", le="1.0"}', values: 0+100x20}
      - {series: 'swmi_call_setup_seconds_bucket{swmi="good", le="1.0"}', values: 0+100x20}
      - {series: 'swmi_call_setup_seconds_bucket{swmi="bad", le="+Inf"}', values: 0+100x20}
      - {series: 'swmi_call_setup_seconds_bucket{swmi="good", le="+Inf"}', values: 0+100x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiSlowSetUps", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_call_releases_total{swmi="bad", cause="congestion"}', values: 0+10x20}
      - {series: 'swmi_call_releases_total{swmi="good", cause="congestion"}', values: 0+2x20}
      - {series: 'swmi_call_setups_total{swmi="bad"}', values: 0+100x20}
      - {series: 'swmi_call_setups_total{swmi="good"}', values: 0+100x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiCongestion", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_site_link_ends_total{swmi="bad", reason="silent"}', values: 0x7 1x13}
      - {series: 'swmi_site_link_ends_total{swmi="good", reason="silent"}', values: 0x20}
      - {series: 'swmi_site_link_ends_total{swmi="bad", reason="closed"}', values: 0x20}
      - {series: 'swmi_site_link_ends_total{swmi="good", reason="closed"}', values: 0+1x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiSiteLinksFailing", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_isi_link_up{swmi="bad", peer="901-2"}', values: 0x20}
      - {series: 'swmi_isi_link_up{swmi="good", peer="901-2"}', values: 1x20}
    promql_expr_test:
      - expr: count by (swmi, peer) (ALERTS{alertname="SwmiIsiLinkDown", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad", peer="901-2"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_outbox_age_seconds{swmi="bad", component="ccbs"}', values: 0+60x20}
      - {series: 'swmi_outbox_age_seconds{swmi="good", component="ccbs"}', values: 90x20}
    promql_expr_test:
      - expr: count by (swmi, component) (ALERTS{alertname="SwmiOutboxStuck", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad", component="ccbs"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_inbox_lag{swmi="bad", component="ccbs", topic="t"}', values: 5000x20}
      - {series: 'swmi_inbox_lag{swmi="good", component="ccbs", topic="t"}', values: 5000x3 0x17}
    promql_expr_test:
      - expr: count by (swmi, component, topic) (ALERTS{alertname="SwmiConsumerLag", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad", component="ccbs", topic="t"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_inbox_dead_letters_total{swmi="bad", component="ccbs"}', values: 0x7 1x13}
      - {series: 'swmi_inbox_dead_letters_total{swmi="good", component="ccbs"}', values: 1x20}
    promql_expr_test:
      - expr: count by (swmi, component) (ALERTS{alertname="SwmiDeadLetters", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad", component="ccbs"}', value: 1}]
  - interval: 1m
    input_series:
      - {series: 'swmi_access_denied_total{swmi="bad", reason="locked_out"}', values: 0x7 4x13}
      - {series: 'swmi_access_denied_total{swmi="good", reason="locked_out"}', values: 0x20}
    promql_expr_test:
      - expr: count by (swmi) (ALERTS{alertname="SwmiTokensGuessed", alertstate="firing"})
        eval_time: 12m
        exp_samples: [{labels: '{swmi="bad"}', value: 1}]
