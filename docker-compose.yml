# Needs a .env file with three secrets; see docs/deploying.md. Scale with: docker compose up -d --scale query-worker=4

# Docker's default driver never rotates its files.
x-logging: &logging {driver: local}

x-service: &service
  logging: *logging
  restart: unless-stopped
  read_only: true
  # Kafka's compression library is unpacked here and loaded.
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  stop_grace_period: 1m
  healthcheck:
    # The image has no curl.
    test:
      - CMD
      - bash
      - -c
      - >-
        exec 3<>/dev/tcp/127.0.0.1/$$SERVER_PORT
        && printf 'GET /actuator/health/readiness HTTP/1.0\r\n\r\n' >&3 && grep -q '"UP"' <&3
    interval: 10s
    timeout: 5s
    start_period: 2m
  depends_on:
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}

x-common: &common
  SERVER_PORT: "8080"
  SPRING_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  LOGGING_STRUCTURED_FORMAT_CONSOLE: ecs

x-database: &database
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/watcher
  SPRING_DATASOURCE_USERNAME: watcher
  SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}

x-secret-key: &secret-key
  LLM_ANSWER_WATCHER_SECRET_KEY: ${LLM_ANSWER_WATCHER_SECRET_KEY:?Set it in .env}
  LLM_ANSWER_WATCHER_OLD_SECRET_KEYS:

# A variable without a value is passed on from .env or the shell, if it is set there.
x-limits: &limits
  OPENAI_REQUESTS_PER_MINUTE:
  ANTHROPIC_REQUESTS_PER_MINUTE:
  GEMINI_REQUESTS_PER_MINUTE:
  MISTRAL_REQUESTS_PER_MINUTE:
  XAI_REQUESTS_PER_MINUTE:
  PERPLEXITY_REQUESTS_PER_MINUTE:
  OPENAI_COMPATIBLE_REQUESTS_PER_MINUTE:

services:
  results:
    <<: *service
    image: llm-answer-watcher/results-service:1.0.0
    build: {context: ., args: {MODULE: results-service}}
    ports: ["${WATCHER_LISTEN:-127.0.0.1:8080}:8080"]
    environment:
      <<: [*common, *database, *secret-key, *limits]
      LLM_ANSWER_WATCHER_ADMIN_TOKEN: ${LLM_ANSWER_WATCHER_ADMIN_TOKEN:?Set it in .env}
      LLM_ANSWER_WATCHER_PRICES_URL:
      SERVER_FORWARD_HEADERS_STRATEGY: native
      WATCHER_METRICS_PORT: "9090"
      WATCHER_RETENTION_PROVIDER_BODIES:

  scheduler:
    <<: *service
    image: llm-answer-watcher/scheduler-service:1.0.0
    build: {context: ., args: {MODULE: scheduler-service}}
    environment:
      <<: [*common, *database, *limits]

  query-worker:
    <<: *service
    image: llm-answer-watcher/query-worker:1.0.0
    build: {context: ., args: {MODULE: query-worker}}
    # Longer than a call, which has been paid for.
    stop_grace_period: 4m
    # Room for more calls than one tenant may have in flight.
    mem_limit: 1536m
    environment:
      <<: [*common, *database, *secret-key, *limits]
      OPENAI_API_KEY:
      OPENAI_BASE_URL:
      ANTHROPIC_API_KEY:
      ANTHROPIC_BASE_URL:
      GEMINI_API_KEY:
      GEMINI_BASE_URL:
      MISTRAL_API_KEY:
      MISTRAL_BASE_URL:
      XAI_API_KEY:
      XAI_BASE_URL:
      PERPLEXITY_API_KEY:
      PERPLEXITY_BASE_URL:
      OPENAI_COMPATIBLE_API_KEY:
      OPENAI_COMPATIBLE_BASE_URL:

  extraction-worker:
    <<: *service
    image: llm-answer-watcher/extraction-worker:1.0.0
    build: {context: ., args: {MODULE: extraction-worker}}
    environment: *common
    depends_on:
      kafka: {condition: service_healthy}

  simulator:
    profiles: [simulator]
    image: llm-answer-watcher/simulator:1.0.0
    build: {context: ., args: {MODULE: simulator}}
    command: [--host, 0.0.0.0, --port, "8089", --latency-ms, "500"]
    read_only: true
    cap_drop: [ALL]
    mem_limit: 512m

  kafka:
    image: apache/kafka:4.1.0
    logging: *logging
    restart: unless-stopped
    stop_grace_period: 1m
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # With no replica to fall back on, a message is on disk before it is confirmed.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/9092"]
      interval: 5s
      start_period: 1m

  postgres:
    image: postgres:17
    logging: *logging
    restart: unless-stopped
    stop_grace_period: 1m
    shm_size: 256m
    environment:
      POSTGRES_DB: watcher
      POSTGRES_USER: watcher
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    # Room for a dozen workers of each kind.
    command: [postgres, -c, max_connections=200, -c, shared_buffers=256MB]
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, watcher]
      interval: 5s
      start_period: 1m

volumes:
  kafka:
  postgres:
