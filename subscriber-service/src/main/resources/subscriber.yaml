server:
  port: 8081
swmi:
  schema: subscriber
spring:
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: none
