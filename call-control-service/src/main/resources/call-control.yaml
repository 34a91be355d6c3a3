server:
  tomcat:
    # The last answer on a connection says "Connection: close", which spoils a WebSocket handshake.
    max-keep-alive-requests: -1
  port: 8080
swmi:
  schema: call_control
  http:
    priority-routes: POST /api/v1/calls/**, POST /api/v1/messages, PUT /api/v1/registrations/*, GET /site, GET /brew/**
  writer:
    lease: 3s
    backlog: 4096
  site:
    ping-interval: 5s
  brew:
    service-number: 16777000
spring:
  datasource:
    hikari:
      # Planning would cost more than the call path's statements do. The live tables are tiny but full of dead rows, so a
      # plan that is kept must not be a scan.
      connection-init-sql: SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off
  task:
    scheduling:
      pool:
        # A long purge must not delay the supervision of the site links.
        size: 2
  autoconfigure:
    # The call path writes with JDBC. In the standalone, JPA is on the class path for another service.
    exclude:
      - org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration
      - org.springframework.boot.data.jpa.autoconfigure.DataJpaRepositoriesAutoConfiguration
