# One image for each service: docker build --build-arg MODULE=query-worker -t llm-answer-watcher/query-worker:1.0.0 .

# This stage does not depend on MODULE, so the images share one build.
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B -ntp package -DskipLint -Dmaven.test.skip \
        -pl scheduler-service,query-worker,extraction-worker,results-service,simulator -am

FROM build AS layers
ARG MODULE=results-service
# The tool that splits a jar into layers needs Spring, which the simulator does without.
RUN cp "$MODULE"/target/*-app.jar application.jar \
    && if [ "$MODULE" = simulator ]; then \
        mkdir -p /layers/dependencies /layers/application && cp application.jar /layers/application/; \
    else \
        java -Djarmode=tools -jar application.jar extract --layers --destination /layers; \
    fi

FROM eclipse-temurin:25-jre
WORKDIR /app
# The libraries come first, so that a new version is a small download.
COPY --from=layers /layers/dependencies/ ./
COPY --from=layers /layers/application/ ./
USER 10001:10001
ENV JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
ENTRYPOINT ["java", "-jar", "application.jar"]
