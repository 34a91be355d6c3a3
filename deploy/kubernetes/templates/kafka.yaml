{{- if .Values.kafka.strimzi }}
{{- $copies := min 3 .Values.kafka.brokers }}
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: {{ .Release.Name }}
  labels: {{- include "swmi.labels" . | nindent 4 }}
    strimzi.io/cluster: {{ .Release.Name }}
  annotations: {helm.sh/resource-policy: keep}
spec:
  replicas: {{ .Values.kafka.brokers }}
  roles: [controller, broker]
  resources: {{ toJson .Values.kafka.resources }}
  storage:
    type: persistent-claim
    size: {{ .Values.kafka.storage.size }}
    deleteClaim: false
    {{- with .Values.kafka.storage.class }}
    class: {{ . }}
    {{- end }}
  template:
    pod:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {matchLabels: {strimzi.io/name: {{ .Release.Name }}-kafka}}
---
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: {{ .Release.Name }}
  labels: {{- include "swmi.labels" . | nindent 4 }}
  # Its volumes stay, and a new cluster would not start on them.
  annotations: {helm.sh/resource-policy: keep}
spec:
  kafka:
    listeners:
      - name: services
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
    authorization: {type: simple}
    config:
      # The services create their topics, with these defaults.
      auto.create.topics.enable: false
      default.replication.factor: {{ $copies }}
      offsets.topic.replication.factor: {{ $copies }}
      min.insync.replicas: {{ max 1 (sub $copies 1) }}
  entityOperator:
    userOperator: {}
{{- range $name, $service := include "swmi.catalogue" . | fromYaml }}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: {{ $.Release.Name }}-kafka-{{ $name }}
  labels: {{- include "swmi.labels" $ | nindent 4 }}
    strimzi.io/cluster: {{ $.Release.Name }}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      {{- range $operation, $topics := dict "Read" $service.reads "Write" $service.writes }}
      {{- range $topics }}
      - resource: {type: topic, name: swmi.{{ $.Values.network }}.{{ . }}, patternType: literal}
        operations: [Create, Describe, {{ $operation }}]
      {{- end }}
      {{- end }}
      {{- if eq $name "isi" }}
      # A link's topic is isi.FROM.TO, so this proves the sender.
      - resource: {type: topic, name: isi., patternType: prefix}
        operations: [Create, Describe, Read]
      - resource: {type: topic, name: isi.{{ $.Values.network }}., patternType: prefix}
        operations: [Write]
      {{- end }}
{{- end }}
{{- end }}
