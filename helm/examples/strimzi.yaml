# For a Strimzi cluster named "kafka" with a TLS listener on 9093, and a KafkaUser named "watcher" that signs in with
# scram-sha-512. Strimzi makes both Secrets; they must be in the release's namespace.
kafka:
  bootstrapServers: kafka-kafka-bootstrap:9093
  topics:
    prefix: watcher.
    replicas: 3
  sasl:
    mechanism: SCRAM-SHA-512
    existingSecret: watcher
  tls:
    enabled: true
    ca:
      existingSecret: kafka-cluster-ca-cert
