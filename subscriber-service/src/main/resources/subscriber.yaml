server:
  port: 8081
swmi:
  schema: subscriber
spring:
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: none
  kafka:
    producer:
      # A fleet's messages are much alike.
      compression-type: lz4
