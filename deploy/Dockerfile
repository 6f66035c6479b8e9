# From the root of the checkout: docker build -f deploy/Dockerfile -t mms-gateway:0.1.0 .

# The jar is the same for amd64 and arm64, so it is built once, on the builder's own processor.
FROM --platform=$BUILDPLATFORM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml LICENSE ./
COPY bin/mms-gateway bin/
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -ntp -Dmaven.test.skip=true package \
    && install -D -m 644 -t /image/opt/mms-gateway target/mms-gateway.jar LICENSE \
    && install -m 755 bin/mms-gateway /image/opt/mms-gateway/ \
    && install -d /image/data

# Nothing runs in this stage, so building for another processor needs no emulator.
FROM eclipse-temurin:17-jre-noble
LABEL org.opencontainers.image.title="MMS Gateway" \
      org.opencontainers.image.description="Pooled ISO 9506 (MMS) associations in, REST and MQTT out" \
      org.opencontainers.image.licenses="Apache-2.0"
COPY --from=build /image/opt/ /opt/
# A new volume takes its owner from this directory.
COPY --from=build --chown=10001:10001 /image/data /var/lib/mms-gateway
ENV PATH="/opt/mms-gateway:$PATH" \
    JAVA_OPTS="-XX:MaxRAMPercentage=50 -XX:+ExitOnOutOfMemoryError"
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
WORKDIR /var/lib/mms-gateway
EXPOSE 8080
ENTRYPOINT ["/opt/mms-gateway/mms-gateway"]
CMD ["run", "--config", "/etc/mms-gateway/config/gateway.yaml"]
