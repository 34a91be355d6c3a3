# One SwMI with Prometheus and Grafana, on this machine's loopback. See docs/deploy.md.
#   deploy/new-secrets && docker compose up --build --wait
name: swmi

x-service: &service
  restart: unless-stopped
  read_only: true
  # Kafka's client unpacks native code here.
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  stop_grace_period: 30s
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_healthy}
  healthcheck:
    test: [CMD, ready]
    interval: 5s
    start_period: 3m

x-environment: &environment
  SWMI_NETWORK: ${SWMI_NETWORK:-901-1}
  SWMI_ADMIN_TOKEN: ${SWMI_ADMIN_TOKEN:?run deploy/new-secrets}
  SWMI_TOKENS_PROMETHEUS_SECRET: ${MONITORING_TOKEN:?run deploy/new-secrets}
  SWMI_TOKENS_PROMETHEUS_ROLES: monitoring
  SWMI_TRACING_ENDPOINT: ${SWMI_TRACING_ENDPOINT:-}
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/swmi
  SPRING_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  LOGGING_STRUCTURED_FORMAT_CONSOLE: logstash

services:
  call-control:
    <<: *service
    image: swmi/call-control:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {MODULE: call-control-service}}
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *environment
      SERVER_PORT: "8080"
      SPRING_DATASOURCE_USERNAME: call_control
      SPRING_DATASOURCE_PASSWORD: ${CALL_CONTROL_PASSWORD:?run deploy/new-secrets}

  subscriber:
    <<: *service
    image: swmi/subscriber:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {MODULE: subscriber-service}}
    ports: ["127.0.0.1:8081:8081"]
    environment:
      <<: *environment
      SERVER_PORT: "8081"
      SPRING_DATASOURCE_USERNAME: subscriber
      SPRING_DATASOURCE_PASSWORD: ${SUBSCRIBER_PASSWORD:?run deploy/new-secrets}

  ccbs:
    <<: *service
    image: swmi/ccbs:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {MODULE: ccbs-service}}
    ports: ["127.0.0.1:8082:8082"]
    environment:
      <<: *environment
      SERVER_PORT: "8082"
      SPRING_DATASOURCE_USERNAME: ccbs
      SPRING_DATASOURCE_PASSWORD: ${CCBS_PASSWORD:?run deploy/new-secrets}

  emergency:
    <<: *service
    image: swmi/emergency:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {MODULE: emergency-routing-service}}
    ports: ["127.0.0.1:8083:8083", "127.0.0.1:8085:8085", "127.0.0.1:8085:8085/udp"]
    environment:
      <<: *environment
      SERVER_PORT: "8083"
      SWMI_SIP_PORT: "8085"
      # What comes in on a published port has the address of Docker's bridge.
      SWMI_EMERGENCY_TRUSTED_SOURCES: 127.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16
      SPRING_DATASOURCE_USERNAME: emergency
      SPRING_DATASOURCE_PASSWORD: ${EMERGENCY_PASSWORD:?run deploy/new-secrets}

  isi:
    <<: *service
    image: swmi/isi:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {MODULE: isi-gateway}}
    ports: ["127.0.0.1:8084:8084"]
    environment:
      <<: *environment
      SERVER_PORT: "8084"
      SPRING_DATASOURCE_USERNAME: isi
      SPRING_DATASOURCE_PASSWORD: ${ISI_PASSWORD:?run deploy/new-secrets}

  postgres:
    image: postgres:18.4
    restart: unless-stopped
    command: [postgres, -c, autovacuum_naptime=10s, -c, backend_flush_after=256kB, -c, min_wal_size=1GB]
    environment:
      POSTGRES_DB: swmi
      POSTGRES_INITDB_ARGS: --wal-segsize=2
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/new-secrets}
      CALL_CONTROL_PASSWORD: ${CALL_CONTROL_PASSWORD:?run deploy/new-secrets}
      SUBSCRIBER_PASSWORD: ${SUBSCRIBER_PASSWORD:?run deploy/new-secrets}
      CCBS_PASSWORD: ${CCBS_PASSWORD:?run deploy/new-secrets}
      EMERGENCY_PASSWORD: ${EMERGENCY_PASSWORD:?run deploy/new-secrets}
      ISI_PASSWORD: ${ISI_PASSWORD:?run deploy/new-secrets}
    volumes:
      - postgres:/var/lib/postgresql
      - ./deploy/postgres/roles.sql:/docker-entrypoint-initdb.d/roles.sql:ro
    healthcheck:
      # Over TCP, on which it does not listen until the roles are made.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 3s
      start_period: 1m

  kafka:
    image: apache/kafka:4.3.1
    restart: unless-stopped
    # For a neighbouring SwMI on this machine, as in the demo. It has no login.
    ports: ["127.0.0.1:8087:8087"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_LISTENERS: SERVICES://:9092,CONTROLLER://localhost:9093,HOST://:8087
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:9092,HOST://127.0.0.1:8087
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:9092"]
      interval: 15s
      timeout: 20s
      start_period: 2m

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    secrets: [monitoring-token]
    volumes:
      - prometheus:/prometheus
      - ./deploy/prometheus/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./deploy/prometheus/alerts.yml:/etc/prometheus/alerts.yml:ro
    healthcheck:
      test: [CMD, wget, -qO-, "http://127.0.0.1:9090/-/ready"]
      interval: 5s

  grafana:
    image: grafana/grafana:12.2.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?run deploy/new-secrets}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/swmi/dashboards/overview.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    volumes:
      - grafana:/var/lib/grafana
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/swmi/dashboards:ro
    healthcheck:
      test: [CMD, wget, -qO-, "http://127.0.0.1:3000/api/health"]
      interval: 5s
      start_period: 1m

secrets:
  monitoring-token: {environment: MONITORING_TOKEN}

volumes:
  postgres:
  kafka:
  prometheus:
  grafana:
