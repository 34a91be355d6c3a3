server:
  port: 8083
  # LoST trusts by the peer's own address, which no header may replace.
  forward-headers-strategy: none
swmi:
  schema: emergency
  http:
    priority-routes: POST /api/v1/routes, POST /api/v1/aml/sms, POST /api/v1/ecall/msd, POST /aml, POST /lost
  emergency:
    trusted-sources: 127.0.0.0/8, ::1
    incident-buffer: 50000
    lost-source: lost.swmi.invalid
  sip:
    address: ${server.address:0.0.0.0}
    port: 8085
    identity: sip:lrf.swmi.invalid
  incidents:
    window: 30m
    keep: 30d
    keep-records: 365d
  aml:
    forms-per-second: 1500
    parts-wait: 1m
  smpp:
    port: 2775
    system-type: ''
    enquire-link: 30s
    timeout: 10s
    reconnect: 5s
logging:
  level:
    # It quotes whole messages, and logs a stack for each attempt to bind.
    org.jsmpp: 'off'
management:
  endpoint:
    health:
      group:
        readiness:
          # Not the database: a replica that has lost it still routes, and must stay in service.
          include: readinessState, parts
spring:
  autoconfigure:
    # In the standalone, JPA is on the class path for another service.
    exclude:
      - org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration
      - org.springframework.boot.data.jpa.autoconfigure.DataJpaRepositoriesAutoConfiguration
