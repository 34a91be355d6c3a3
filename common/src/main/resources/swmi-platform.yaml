# Defaults for every service. A service's own file, application.yaml and the environment override them.
swmi:
  history:
    keep: 7d
    purge-interval: 10s
  audit:
    keep: 400d
  tracing:
    sample: 1
server:
  # Logins are limited by the client's address, which no header may replace unless the operator says so.
  forward-headers-strategy: none
  tomcat:
    threads:
      # More than swmi.http.requests, twice swmi.http.slow-requests and 100 AML forms together. The rest is for calls.
      max: 640
    accept-count: 1024
    keep-alive-timeout: 60s
    # Only a backstop for the deadlines of swmi.http.
    connection-timeout: 5m

spring:
  main:
    banner-mode: off
  lifecycle:
    timeout-per-shutdown-phase: 10s
  mvc:
    servlet:
      load-on-startup: 1
    # This filter and the multipart parser would read a body before its sender is known. No route takes either kind.
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      enabled: false
  datasource:
    hikari:
      pool-name: ${spring.application.name}
      schema: ${swmi.schema}
      minimum-idle: 2
      maximum-pool-size: 8
      connection-timeout: 3000
      data-source-properties:
        ApplicationName: ${spring.application.name}
        socketTimeout: 60
  flyway:
    schemas: ${swmi.schema}
    locations: classpath:db/${swmi.schema}
    # The platform's tables are in the schema before the service's first migration.
    baseline-on-migrate: true
    baseline-version: 0
  jackson:
    factory:
      constraints:
        read:
          max-nesting-depth: 32
  kafka:
    client-id: ${spring.application.name}-${swmi.network}
    producer:
      acks: all
      value-serializer: org.apache.kafka.common.serialization.ByteArraySerializer
      batch-size: 256KB
      compression-type: lz4
      properties:
        # The relay flushes as soon as it has handed over its rows, so nothing waits this long.
        linger.ms: 100
        max.block.ms: 5000
        request.timeout.ms: 4000
        delivery.timeout.ms: 8000
    consumer:
      enable-auto-commit: false
      value-deserializer: org.apache.kafka.common.serialization.ByteArrayDeserializer
      auto-offset-reset: none
      max-poll-records: 2000
      properties:
        allow.auto.create.topics: false
        default.api.timeout.ms: 5000
        request.timeout.ms: 4000
    admin:
      properties:
        default.api.timeout.ms: 4000
        request.timeout.ms: 3000
management:
  endpoints:
    web:
      exposure:
        include: health, prometheus
  endpoint:
    health:
      probes:
        enabled: true
        add-additional-paths: true
      group:
        readiness:
          include: readinessState, db, parts
  metrics:
    use-global-registry: false
logging:
  level:
    # It warns at every fetch for as long as a topic is missing.
    org.apache.kafka.clients.consumer.internals.FetchCollector: error

springdoc:
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
  default-produces-media-type: application/json
  writer-with-order-by-keys: true
