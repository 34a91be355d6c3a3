server:
  port: 8083
  # LoST trusts by the peer's own address, which no header may replace.
  forward-headers-strategy: none
swmi:
  schema: emergency
  emergency:
    trusted-sources: 127.0.0.0/8, ::1
    incident-buffer: 50000
    lost-source: lost.swmi.invalid
  sip:
    address: ${server.address:0.0.0.0}
    port: 8085
    identity: sip:lrf.swmi.invalid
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
