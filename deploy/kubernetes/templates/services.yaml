{{- $kafkaCa := (include "swmi.kafka" . | fromYaml).caSecret }}
{{- $postgresCa := include "swmi.postgresCa" . }}
{{- range $name, $service := include "swmi.catalogue" . | fromYaml }}
{{- $values := index $.Values.services $name }}
{{- $selector := printf "%s\napp.kubernetes.io/component: %s" (include "swmi.selector" $) $name }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ $.Release.Name }}-{{ $name }}
  labels: {{- include "swmi.labels" $ | nindent 4 }}
spec:
  replicas: {{ $values.replicas }}
  # A new call control is ready once its copies are warm, so there is always a standby to hand over to.
  strategy: {type: RollingUpdate, rollingUpdate: {maxUnavailable: 0, maxSurge: 1}}
  minReadySeconds: 5
  selector:
    matchLabels: {{- $selector | nindent 6 }}
  template:
    metadata:
      labels: {{- $selector | nindent 8 }}
    spec:
      automountServiceAccountToken: false
      # They would put variables named SWMI_* into the environment.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      imagePullSecrets: {{ toJson $.Values.image.pullSecrets }}
      nodeSelector: {{ toJson $.Values.nodeSelector }}
      tolerations: {{ toJson $.Values.tolerations }}
      topologySpreadConstraints:
        {{- range list "kubernetes.io/hostname" "topology.kubernetes.io/zone" }}
        - topologyKey: {{ . }}
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels: {{- $selector | nindent 14 }}
        {{- end }}
      containers:
        - name: {{ $name }}
          image: {{ $.Values.image.repository }}/{{ $name }}:{{ $.Values.image.tag | default $.Chart.AppVersion }}
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          env: {{- include "swmi.env" (dict "root" $ "name" $name "port" $service.port) | nindent 12 }}
          ports:
            - {name: http, containerPort: {{ $service.port }}}
            {{- if eq $name "emergency" }}
            - {name: sip-udp, containerPort: 8085, protocol: UDP}
            - {name: sip-tcp, containerPort: 8085, protocol: TCP}
            {{- end }}
          startupProbe: {httpGet: {path: /livez, port: http}, periodSeconds: 2, failureThreshold: 150}
          livenessProbe: {httpGet: {path: /livez, port: http}, periodSeconds: 10, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /readyz, port: http}, periodSeconds: 5, timeoutSeconds: 4}
          # It serves until the load balancers have let go of it. The signal that follows hands the lease over.
          lifecycle: {preStop: {sleep: {seconds: 5}}}
          resources: {{ toJson $values.resources }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- if $kafkaCa }}
            - {name: kafka, mountPath: /kafka, readOnly: true}
            {{- end }}
            {{- if $postgresCa }}
            - {name: postgres, mountPath: /postgres, readOnly: true}
            {{- end }}
      volumes:
        - {name: tmp, emptyDir: {sizeLimit: 2Gi}}
        {{- /* The certificate alone: CloudNativePG keeps its authority's key in the same Secret. */}}
        {{- range $volume, $secret := dict "kafka" $kafkaCa "postgres" $postgresCa }}
        {{- if $secret }}
        - name: {{ $volume }}
          secret: {secretName: {{ $secret }}, items: [{key: ca.crt, path: ca.crt}]}
        {{- end }}
        {{- end }}
---
apiVersion: v1
kind: Service
metadata:
  name: {{ $.Release.Name }}-{{ $name }}
  labels: {{- include "swmi.labels" $ | nindent 4 }}
spec:
  selector: {{- $selector | nindent 4 }}
  ports:
    - {name: http, port: {{ $service.port }}, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ $.Release.Name }}-{{ $name }}
  labels: {{- include "swmi.labels" $ | nindent 4 }}
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {{- $selector | nindent 6 }}
{{- end }}
