{{- if .Values.networkPolicy.enabled }}
{{- $policy := .Values.networkPolicy }}
{{- range $name, $service := include "swmi.catalogue" . | fromYaml }}
{{- $selector := printf "%s\napp.kubernetes.io/component: %s" (include "swmi.selector" $) $name }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ $.Release.Name }}-{{ $name }}
  labels: {{- include "swmi.labels" $ | nindent 4 }}
spec:
  podSelector:
    matchLabels: {{- $selector | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: {{ $service.port }}}]
      from:
        - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: {{ $policy.ingressNamespace | quote }}}}
        - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: {{ $policy.monitoringNamespace | quote }}}}
        {{- if eq $name "call-control" }}
        # A standby forwards to the active replica.
        - podSelector:
            matchLabels: {{- $selector | nindent 14 }}
        {{- end }}
    {{- if and (eq $name "emergency") $.Values.sip.trustedSources }}
    - ports: [{port: 8085, protocol: UDP}, {port: 8085, protocol: TCP}, {port: {{ $service.port }}}]
      from:
        {{- range $.Values.sip.trustedSources }}
        - ipBlock: {cidr: {{ . | quote }}}
        {{- end }}
    {{- end }}
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    {{- if $.Values.kafka.strimzi }}
    - ports: [{port: 9093}]
      to: [{podSelector: {matchLabels: {strimzi.io/cluster: {{ $.Release.Name }}}}}]
    {{- else }}
    - ports:
        {{- range splitList "," $.Values.kafka.external.bootstrapServers }}
        - port: {{ regexFind "[0-9]+$" . }}
        {{- end }}
    {{- end }}
    {{- if $.Values.postgres.cloudNativePG }}
    - ports: [{port: 5432}]
      to: [{podSelector: {matchLabels: {cnpg.io/cluster: {{ $.Release.Name }}-postgres}}}]
    {{- else }}
    - ports: [{port: {{ regexFind ":[0-9]+/" $.Values.postgres.external.url | trimAll ":/" | default 5432 }}}]
    {{- end }}
    {{- if eq $name "call-control" }}
    - ports: [{port: {{ $service.port }}}]
      to:
        - podSelector:
            matchLabels: {{- $selector | nindent 14 }}
    {{- end }}
    {{- if or $.Values.oidc.issuer (eq $name "emergency") }}
    # The issuer's keys, and PSAPs' webhooks.
    - ports: [{port: 443}]
    {{- end }}
    {{- with $policy.egress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
{{- end }}
{{- if .Values.postgres.cloudNativePG }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ .Release.Name }}-postgres
  labels: {{- include "swmi.labels" . | nindent 4 }}
spec:
  podSelector: {matchLabels: {cnpg.io/cluster: {{ .Release.Name }}-postgres}}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: 5432}]
      from:
        - podSelector:
            matchLabels: {{- include "swmi.selector" . | nindent 14 }}
    - from: [{podSelector: {matchLabels: {cnpg.io/cluster: {{ .Release.Name }}-postgres}}}]
    # The operator's status port and the metrics, whichever namespaces ask.
    - ports: [{port: 8000}, {port: 9187}]
{{- end }}
{{- end }}
