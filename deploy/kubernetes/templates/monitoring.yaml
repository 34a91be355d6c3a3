{{- $labels := merge (dict) .Values.monitoring.labels (include "swmi.labels" . | fromYaml) }}
{{- if .Values.monitoring.prometheus }}
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: {{ .Release.Name }}
  labels: {{ toJson $labels }}
spec:
  selector:
    matchLabels: {{- include "swmi.selector" . | nindent 6 }}
  podMetricsEndpoints:
    - port: http
      path: /actuator/prometheus
      interval: 15s
      authorization:
        credentials: {name: {{ include "swmi.tokens" . }}, key: monitoring-token}
      relabelings:
        - {targetLabel: job, replacement: swmi}
        - {targetLabel: swmi, replacement: {{ .Release.Namespace }}/{{ .Release.Name }}}
        - {targetLabel: component, sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_component]}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: {{ .Release.Name }}
  labels: {{ toJson $labels }}
spec: {{- .Files.Get "files/alerts.yml" | nindent 2 }}
{{- end }}
{{- if .Values.monitoring.dashboards }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ .Release.Name }}-dashboards
  labels: {{ merge (dict "grafana_dashboard" "1") $labels | toJson }}
data:
  {{- range $path, $_ := .Files.Glob "files/dashboards/*.json" }}
  swmi-{{ base $path }}: {{ $.Files.Get $path | quote }}
  {{- end }}
{{- end }}
