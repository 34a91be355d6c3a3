{{/* What the chart knows of each service. Its topics are all that its Kafka user may touch. */}}
{{- define "swmi.catalogue" -}}
call-control:
  port: 8080
  reads: [subscribers, service-profiles, emergency-routes, peers, isi-in, speech-in, ccbs-commands]
  writes: [calls, cells, policy, links, isi-out, speech-out, emergencies, locations, ccbs-events, dead-letters]
subscriber:
  port: 8081
  reads: [policy]
  writes: [subscribers, service-profiles, dead-letters]
ccbs:
  port: 8082
  reads: [ccbs-events]
  writes: [ccbs-commands, dead-letters]
emergency:
  port: 8083
  reads: [cells, emergencies, locations]
  writes: [emergency-routes, incidents, dead-letters]
isi:
  port: 8084
  reads: [links, isi-out, speech-out]
  writes: [peers, isi-in, speech-in, dead-letters]
{{- end }}

{{- define "swmi.selector" -}}
app.kubernetes.io/name: swmi
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "swmi.labels" -}}
{{ include "swmi.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}

{{- define "swmi.tokens" -}}
{{ .Values.existingSecret | default (printf "%s-tokens" .Release.Name) }}
{{- end }}

{{- define "swmi.postgresSecrets" -}}
{{- if .Values.postgres.cloudNativePG -}}
{{ .Values.postgres.secretPrefix | default (printf "%s-postgres" .Release.Name) }}
{{- else -}}
{{ required "set postgres.secretPrefix" .Values.postgres.secretPrefix }}
{{- end -}}
{{- end }}

{{- define "swmi.postgresUrl" -}}
{{- if .Values.postgres.cloudNativePG -}}
jdbc:postgresql://{{ .Release.Name }}-postgres-rw:5432/swmi?sslmode=verify-full&sslrootcert=/postgres/ca.crt
{{- else -}}
{{ required "set postgres.external.url" .Values.postgres.external.url }}
{{- end -}}
{{- end }}

{{- define "swmi.postgresCa" -}}
{{ ternary (printf "%s-postgres-ca" .Release.Name) .Values.postgres.external.caSecret .Values.postgres.cloudNativePG }}
{{- end }}

{{/* The fields of kafka.external, whoever makes the cluster. */}}
{{- define "swmi.kafka" -}}
{{- if .Values.kafka.strimzi -}}
bootstrapServers: {{ .Release.Name }}-kafka-bootstrap:9093
securityProtocol: SASL_SSL
saslMechanism: SCRAM-SHA-512
caSecret: {{ .Release.Name }}-cluster-ca-cert
secretPrefix: {{ .Release.Name }}-kafka
{{- else -}}
{{- $_ := required "set kafka.external.bootstrapServers" .Values.kafka.external.bootstrapServers -}}
{{ toYaml .Values.kafka.external }}
{{- end -}}
{{- end }}

{{/* Takes the root, a Secret's name and a key. What is there already stays, so that an upgrade changes no password. */}}
{{- define "swmi.keptOrRandom" -}}
{{- $old := lookup "v1" "Secret" (index . 0).Release.Namespace (index . 1) -}}
{{ dig "data" (index . 2) (randAlphaNum 40 | b64enc) $old | quote }}
{{- end }}
