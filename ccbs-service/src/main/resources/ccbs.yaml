server:
  port: 8082
swmi:
  schema: ccbs
spring:
  autoconfigure:
    # In the standalone, JPA is on the class path for another service.
    exclude:
      - org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration
      - org.springframework.boot.data.jpa.autoconfigure.DataJpaRepositoriesAutoConfiguration
