server:
  port: 8080
swmi:
  schema: call_control
  writer:
    lease: 3s
    backlog: 4096
  site:
    ping-interval: 5s
spring:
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
