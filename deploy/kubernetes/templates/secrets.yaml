{{- if not .Values.existingSecret }}
{{- $secret := include "swmi.tokens" . }}
apiVersion: v1
kind: Secret
metadata:
  name: {{ $secret }}
  labels: {{- include "swmi.labels" . | nindent 4 }}
  annotations: {helm.sh/resource-policy: keep}
data:
  admin-token: {{ include "swmi.keptOrRandom" (list . $secret "admin-token") }}
  monitoring-token: {{ include "swmi.keptOrRandom" (list . $secret "monitoring-token") }}
{{- end }}
{{- if and .Values.postgres.cloudNativePG (not .Values.postgres.secretPrefix) }}
{{- range $name, $_ := include "swmi.catalogue" . | fromYaml }}
{{- $secret := printf "%s-%s" (include "swmi.postgresSecrets" $) $name }}
---
apiVersion: v1
kind: Secret
type: kubernetes.io/basic-auth
metadata:
  name: {{ $secret }}
  labels: {{- include "swmi.labels" $ | nindent 4 }}
    cnpg.io/reload: "true"
  annotations: {helm.sh/resource-policy: keep}
data:
  username: {{ replace "-" "_" $name | b64enc | quote }}
  password: {{ include "swmi.keptOrRandom" (list $ $secret "password") }}
{{- end }}
{{- end }}
