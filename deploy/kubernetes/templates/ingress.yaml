{{- if .Values.ingress.enabled }}
{{- $host := .Values.ingress.host }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ .Release.Name }}
  labels: {{- include "swmi.labels" . | nindent 4 }}
  annotations: {{ toJson .Values.ingress.annotations }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ . }}
  {{- end }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - {secretName: {{ . }}, hosts: [{{ $host }}, "*.{{ $host }}"]}
  {{- end }}
  rules:
    {{- range $name, $service := include "swmi.catalogue" . | fromYaml }}
    - host: {{ eq $name "call-control" | ternary $host (printf "%s.%s" $name $host) }}
      http:
        paths:
          {{- /* Not /lost, which would take every client for the controller. */}}
          {{- range eq $name "emergency" | ternary (list "/api" "/aml" "/readyz" "/v3" "/swagger-ui") (list "/") }}
          - path: {{ . }}
            pathType: Prefix
            backend: {service: {name: {{ $.Release.Name }}-{{ $name }}, port: {name: http}}}
          {{- end }}
    {{- end }}
{{- end }}
