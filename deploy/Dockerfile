# One image for each service. From the project's root:
#   docker build -f deploy/Dockerfile --build-arg MODULE=call-control-service -t swmi/call-control:0.1.0 .

# The same for all five, so it runs once.
FROM maven:3.9.11-eclipse-temurin-25 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -Dquick -Dmaven.test.skip -pl '!standalone' package

FROM build AS layers
ARG MODULE
RUN java -Djarmode=tools -jar "${MODULE:?give --build-arg MODULE}"/target/quick/*-exec.jar \
    extract --layers --application-filename service.jar --destination /layers

FROM eclipse-temurin:25.0.3_9-jre
WORKDIR /swmi
COPY deploy/ready /usr/local/bin/ready
COPY --from=layers /layers/dependencies/ ./
COPY --from=layers /layers/snapshot-dependencies/ ./
COPY --from=layers /layers/application/ ./
USER 10001:10001
# Kafka's client uses Unsafe and native code, and the warnings about that would not be JSON.
# With the trap limits, rare branches are compiled too, so the first emergency does not throw the compiled call path away.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", \
    "-XX:PerMethodTrapLimit=0", "-XX:PerBytecodeTrapLimit=0", \
    "--sun-misc-unsafe-memory-access=allow", "--enable-native-access=ALL-UNNAMED", "-jar", "service.jar"]
