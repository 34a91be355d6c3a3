# The home network, MCC-MNC. It must never change once there is data.
network: 901-1

image:
  # Each service's image is REPOSITORY/SERVICE:TAG.
  repository: swmi
  # The chart's appVersion if empty.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# A Secret with the keys admin-token and monitoring-token. If empty, the chart makes one with random values and keeps it.
existingSecret: ""

oidc:
  issuer: ""
  audience: ""

tracing:
  # An OTLP/HTTP collector, such as http://collector:4318/v1/traces. Add it to networkPolicy.egress.
  endpoint: ""
  sample: 1

# Further settings for all services, as in a container's env. Each service has the same field.
env: []

services:
  call-control:
    replicas: 2
    resources: {requests: {cpu: "1", memory: 1536Mi}, limits: {memory: 1536Mi}}
    env: []
  subscriber:
    replicas: 2
    resources: {requests: {cpu: 250m, memory: 1Gi}, limits: {memory: 1Gi}}
    env: []
  ccbs:
    replicas: 2
    resources: {requests: {cpu: 100m, memory: 640Mi}, limits: {memory: 640Mi}}
    env: []
  emergency:
    replicas: 2
    resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
    env: []
  isi:
    replicas: 2
    resources: {requests: {cpu: 250m, memory: 640Mi}, limits: {memory: 640Mi}}
    env: []

nodeSelector: {}
tolerations: []

ingress:
  enabled: true
  className: ""
  # Call control's, with the console and the site links. Each other service is SERVICE.HOST.
  host: swmi.example
  # A Secret with a certificate for HOST and *.HOST.
  tlsSecret: ""
  # Site links stay open, so the controller needs long time-outs, and an import needs a body of 256 MiB.
  annotations: {}
  # The controller's addresses as a CIDR range, so that the services see their clients' own.
  proxies: ""

sip:
  serviceType: ClusterIP
  annotations: {}
  # The mobile core's addresses, as CIDR ranges. SIP and LoST answer nobody else.
  trustedSources: []

kafka:
  # With false, the cluster is yours and is described under external.
  strimzi: true
  brokers: 3
  storage: {size: 50Gi, class: ""}
  resources: {requests: {cpu: 500m, memory: 2Gi}, limits: {memory: 2Gi}}
  external:
    bootstrapServers: ""
    securityProtocol: SASL_SSL
    saslMechanism: SCRAM-SHA-512
    # A Secret with the key ca.crt, unless the JVM's own authorities vouch for the brokers.
    caSecret: ""
    # With SASL, each service has a Secret PREFIX-SERVICE with the key sasl.jaas.config.
    secretPrefix: ""

postgres:
  # With false, the database is yours and is described under external.
  cloudNativePG: true
  # Not 2: with its one synchronous standby away, nothing could commit.
  instances: 3
  storage: {size: 50Gi, class: ""}
  resources: {requests: {cpu: "1", memory: 2Gi}, limits: {memory: 2Gi}}
  # Each service has a Secret PREFIX-SERVICE with the keys username and password. If empty, the chart makes them and keeps
  # them, which it can for CloudNativePG only.
  secretPrefix: ""
  external:
    # Such as jdbc:postgresql://db:5432/swmi?sslmode=verify-full
    url: ""
    # A Secret with the key ca.crt, for the URL's sslrootcert=/postgres/ca.crt
    caSecret: ""

monitoring:
  # A PodMonitor and a PrometheusRule, for the Prometheus Operator.
  prometheus: true
  # A ConfigMap for Grafana's sidecar.
  dashboards: true
  # What your Prometheus selects them by, such as release: kube-prometheus-stack
  labels: {}

networkPolicy:
  enabled: true
  # Where your Ingress controller and your Prometheus run. Nobody else reaches the APIs.
  ingressNamespace: ingress
  monitoringNamespace: monitoring
  # Further egress rules, for a collector, an SMSC, or peers' clusters. HTTPS is open where it is needed.
  egress: []
