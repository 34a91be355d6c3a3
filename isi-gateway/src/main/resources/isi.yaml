server:
  port: 8084
swmi:
  schema: isi
spring:
  autoconfigure:
    # In the standalone, JPA is on the class path for another service.
    exclude:
      - org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration
      - org.springframework.boot.data.jpa.autoconfigure.DataJpaRepositoriesAutoConfiguration
