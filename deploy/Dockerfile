# From the repository's root: docker build -f deploy/Dockerfile -t trackledger:local .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress -Dquick -DskipTests package

FROM eclipse-temurin:17-jre-noble
RUN groupadd --gid 10001 trackledger \
    && useradd --uid 10001 --gid 10001 --no-create-home --shell /usr/sbin/nologin trackledger \
    && install -d -o 10001 -g 10001 -m 0700 /var/lib/trackledger
COPY LICENSE deploy/probe /opt/trackledger/
# The archive of classes suits only the JVM that made it, so it is made in this stage.
RUN --mount=from=build,source=/src,target=/src /src/deploy/unpack /src/api/target/trackledger.jar /opt/trackledger

# Numeric, so that Kubernetes can tell that it is not root.
USER 10001:10001
WORKDIR /var/lib/trackledger
ENV TRACKLEDGER_DATA=/var/lib/trackledger \
    TRACKLEDGER_HOST=0.0.0.0 \
    TRACKLEDGER_PORT=8080
VOLUME /var/lib/trackledger
EXPOSE 8080

# The port opens only after replay, which can take minutes on an empty volume.
HEALTHCHECK --interval=10s --timeout=5s --start-period=30m \
    CMD ["/opt/trackledger/probe", "readiness"]

# SQLite's driver unpacks a native library into /tmp: with a read-only root, mount one that allows writing and exec.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", "-XX:SharedArchiveFile=/opt/trackledger/classes.jsa", \
    "-XX:CompileThresholdScaling=5", "-jar", "/opt/trackledger/trackledger.jar"]
CMD ["serve"]
