{{/* A service's settings. Takes root, name and port. */}}
{{- define "swmi.env" -}}
{{- $values := .root.Values -}}
{{- $kafka := include "swmi.kafka" .root | fromYaml -}}
{{- $login := printf "%s-%s" (include "swmi.postgresSecrets" .root) .name -}}
- {name: SERVER_PORT, value: {{ .port | quote }}}
- {name: LOGGING_STRUCTURED_FORMAT_CONSOLE, value: logstash}
- {name: SWMI_NETWORK, value: {{ $values.network | quote }}}
- name: SWMI_ADMIN_TOKEN
  valueFrom: {secretKeyRef: {name: {{ include "swmi.tokens" .root }}, key: admin-token}}
- name: SWMI_TOKENS_PROMETHEUS_SECRET
  valueFrom: {secretKeyRef: {name: {{ include "swmi.tokens" .root }}, key: monitoring-token}}
- {name: SWMI_TOKENS_PROMETHEUS_ROLES, value: monitoring}
{{- if $values.oidc.issuer }}
- {name: SWMI_OIDC_ISSUER, value: {{ $values.oidc.issuer | quote }}}
- {name: SWMI_OIDC_AUDIENCE, value: {{ required "set oidc.audience" $values.oidc.audience | quote }}}
{{- end }}
{{- if $values.tracing.endpoint }}
- {name: SWMI_TRACING_ENDPOINT, value: {{ $values.tracing.endpoint | quote }}}
- {name: SWMI_TRACING_SAMPLE, value: {{ $values.tracing.sample | quote }}}
{{- end }}
{{- if $values.ingress.enabled }}
- {name: SWMI_CONSOLE_HOST, value: {{ $values.ingress.host | quote }}}
{{- end }}
{{- /* LoST trusts by the peer's own address, which no header may replace. */}}
{{- if and $values.ingress.proxies (ne .name "emergency") }}
- {name: SERVER_FORWARD_HEADERS_STRATEGY, value: native}
- {name: SERVER_TOMCAT_REMOTEIP_INTERNAL_PROXIES, value: {{ $values.ingress.proxies | quote }}}
{{- end }}
- {name: SPRING_DATASOURCE_URL, value: {{ include "swmi.postgresUrl" .root | quote }}}
- name: SPRING_DATASOURCE_USERNAME
  valueFrom: {secretKeyRef: {name: {{ $login }}, key: username}}
- name: SPRING_DATASOURCE_PASSWORD
  valueFrom: {secretKeyRef: {name: {{ $login }}, key: password}}
- {name: SPRING_KAFKA_BOOTSTRAP_SERVERS, value: {{ $kafka.bootstrapServers | quote }}}
- {name: SPRING_KAFKA_SECURITY_PROTOCOL, value: {{ $kafka.securityProtocol }}}
{{- if $kafka.caSecret }}
- {name: SPRING_KAFKA_SSL_TRUST_STORE_TYPE, value: PEM}
- {name: SPRING_KAFKA_SSL_TRUST_STORE_LOCATION, value: "file:/kafka/ca.crt"}
{{- end }}
{{- if hasPrefix "SASL" $kafka.securityProtocol }}
- {name: SPRING_KAFKA_PROPERTIES_SASL_MECHANISM, value: {{ $kafka.saslMechanism }}}
- name: SPRING_KAFKA_PROPERTIES_SASL_JAAS_CONFIG
  valueFrom:
    secretKeyRef: {name: {{ required "set kafka.external.secretPrefix" $kafka.secretPrefix }}-{{ .name }}, key: sasl.jaas.config}
{{- end }}
{{- if eq .name "emergency" }}
- {name: SWMI_SIP_PORT, value: "8085"}
- {name: SWMI_EMERGENCY_TRUSTED_SOURCES, value: {{ prepend $values.sip.trustedSources "127.0.0.0/8" | join "," | quote }}}
{{- end }}
{{- with concat $values.env (index $values.services .name).env }}
{{ toYaml . }}
{{- end }}
{{- end }}
