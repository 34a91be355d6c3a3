# A SwMI on a Kafka and a PostgreSQL that you run, with Secrets that you have made.
network: 206-1
existingSecret: swmi-tokens
oidc: {issuer: "https://login.example/realms/radio", audience: swmi}
tracing: {endpoint: "http://collector.monitoring:4318/v1/traces", sample: 0.1}
ingress: {host: swmi.example, tlsSecret: swmi-tls, proxies: 10.42.0.0/16}
sip: {serviceType: LoadBalancer, trustedSources: [192.0.2.0/24]}
kafka:
  strimzi: false
  external: {bootstrapServers: "kafka.example:9094", caSecret: kafka-ca, secretPrefix: kafka-login}
postgres:
  cloudNativePG: false
  secretPrefix: postgres-login
  external: {url: "jdbc:postgresql://db.example:5433/swmi?sslmode=verify-full&sslrootcert=/postgres/ca.crt", caSecret: postgres-ca}
networkPolicy:
  egress:
    - ports: [{port: 4318}]
services:
  emergency:
    env:
      - {name: SWMI_AML_DESTINATIONS, value: "8112"}
