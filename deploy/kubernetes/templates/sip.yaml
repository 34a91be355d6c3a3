apiVersion: v1
kind: Service
metadata:
  name: {{ .Release.Name }}-sip
  labels: {{- include "swmi.labels" . | nindent 4 }}
  annotations: {{ toJson .Values.sip.annotations }}
spec:
  type: {{ .Values.sip.serviceType }}
  {{- if ne .Values.sip.serviceType "ClusterIP" }}
  # Trust goes by the sender's address, which must not be replaced by a node's.
  externalTrafficPolicy: Local
  {{- end }}
  {{- if eq .Values.sip.serviceType "LoadBalancer" }}
  loadBalancerSourceRanges: {{ toJson .Values.sip.trustedSources }}
  {{- end }}
  # A repeated INVITE is recognised by the replica that has answered it.
  sessionAffinity: ClientIP
  selector: {{- include "swmi.selector" . | nindent 4 }}
    app.kubernetes.io/component: emergency
  ports:
    - {name: sip-udp, port: 5060, targetPort: sip-udp, protocol: UDP}
    - {name: sip-tcp, port: 5060, targetPort: sip-tcp, protocol: TCP}
    - {name: lost, port: 8083, targetPort: http, protocol: TCP}
