{{- if .Values.postgres.cloudNativePG }}
{{- $services := include "swmi.catalogue" . | fromYaml }}
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: {{ .Release.Name }}-postgres
  labels: {{- include "swmi.labels" . | nindent 4 }}
  # Its volumes would go with it.
  annotations: {helm.sh/resource-policy: keep}
spec:
  instances: {{ .Values.postgres.instances }}
  primaryUpdateMethod: switchover
  resources: {{ toJson .Values.postgres.resources }}
  storage:
    size: {{ .Values.postgres.storage.size }}
    {{- with .Values.postgres.storage.class }}
    storageClass: {{ . }}
    {{- end }}
  bootstrap:
    initdb: {database: swmi, owner: swmi, walSegmentSize: 2}
  postgresql:
    {{- if gt (int .Values.postgres.instances) 1 }}
    # A promoted server that lacked commits would lose acknowledged calls.
    synchronous: {method: any, number: 1, dataDurability: required, failoverQuorum: true}
    {{- end }}
    parameters:
      max_connections: "200"
      autovacuum_naptime: 10s
      backend_flush_after: 256kB
      min_wal_size: 1GB
      max_wal_size: 2GB
  managed:
    roles:
      {{- range $name, $_ := $services }}
      - name: {{ replace "-" "_" $name }}
        login: true
        passwordSecret: {name: {{ include "swmi.postgresSecrets" $ }}-{{ $name }}}
      {{- end }}
---
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata:
  name: {{ .Release.Name }}-postgres
  labels: {{- include "swmi.labels" . | nindent 4 }}
spec:
  cluster: {name: {{ .Release.Name }}-postgres}
  name: swmi
  owner: swmi
  databaseReclaimPolicy: retain
  schemas:
    {{- range $name, $_ := $services }}
    - {name: {{ replace "-" "_" $name }}, owner: {{ replace "-" "_" $name }}}
    {{- end }}
{{- end }}
