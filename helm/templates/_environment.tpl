{{/* Takes the list (name, value), and leaves out a variable whose value is empty. */}}
{{- define "watcher.variable" -}}
{{- if last . }}
- name: {{ first . }}
  {{- /* toJson keeps a large number out of scientific notation. */}}
  value: {{ ternary (last .) (toJson (last .)) (kindIs "string" (last .)) | quote }}
{{- end }}
{{- end }}

{{/* Takes the list (name, Secret, key). */}}
{{- define "watcher.secretVariable" }}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef:
      name: {{ index . 1 | quote }}
      key: {{ index . 2 | quote }}
{{- end }}

{{- define "watcher.kafkaVariables" -}}
{{- include "watcher.variable" (list "SPRING_KAFKA_BOOTSTRAP_SERVERS" .bootstrapServers) }}
{{- include "watcher.variable" (list "WATCHER_TOPICS_PREFIX" .topics.prefix) }}
{{- include "watcher.variable" (list "WATCHER_TOPICS_PARTITIONS" .topics.partitions) }}
{{- include "watcher.variable" (list "WATCHER_TOPICS_REPLICAS" .topics.replicas) }}
{{- include "watcher.variable" (list "WATCHER_TOPICS_RETENTION" .topics.retention) }}
{{- include "watcher.variable" (list "WATCHER_TOPICS_DEAD_LETTER_RETENTION" .topics.deadLetterRetention) }}
{{- $protocol := ternary "SSL" "PLAINTEXT" .tls.enabled }}
{{- if .sasl.mechanism }}
{{- $protocol = print "SASL_" $protocol }}
{{- $secret := required "kafka.sasl.mechanism needs kafka.sasl.existingSecret" .sasl.existingSecret }}
{{- include "watcher.variable" (list "SPRING_KAFKA_PROPERTIES_SASL_MECHANISM" .sasl.mechanism) }}
{{- include "watcher.secretVariable" (list "SPRING_KAFKA_PROPERTIES_SASL_JAAS_CONFIG" $secret .sasl.jaasConfigKey) }}
{{- else if .sasl.existingSecret }}
{{- fail "kafka.sasl.existingSecret needs kafka.sasl.mechanism" }}
{{- end }}
{{- include "watcher.variable" (list "SPRING_KAFKA_SECURITY_PROTOCOL" $protocol) }}
{{- with .tls }}
{{- if or .ca.existingSecret .client.existingSecret }}
{{- if not .enabled }}{{ fail "A certificate under kafka.tls needs kafka.tls.enabled" }}{{ end }}
{{- include "watcher.variable" (list "SPRING_KAFKA_SSL_BUNDLE" "kafka") }}
{{- end }}
{{- if .ca.existingSecret }}
{{- include "watcher.variable" (list "SPRING_SSL_BUNDLE_PEM_KAFKA_TRUSTSTORE_CERTIFICATE" (print "file:/etc/watcher/kafka-ca/" .ca.key)) }}
{{- end }}
{{- if .client.existingSecret }}
{{- include "watcher.variable" (list "SPRING_SSL_BUNDLE_PEM_KAFKA_KEYSTORE_CERTIFICATE" (print "file:/etc/watcher/kafka-client/" .client.certificateKey)) }}
{{- include "watcher.variable" (list "SPRING_SSL_BUNDLE_PEM_KAFKA_KEYSTORE_PRIVATEKEY" (print "file:/etc/watcher/kafka-client/" .client.privateKeyKey)) }}
{{- end }}
{{- end }}
{{- end }}

{{- define "watcher.databaseVariables" -}}
{{- $url := .url }}
{{- if .ca.existingSecret }}
{{- $url = print $url (ternary "&" "?" (contains "?" $url)) "sslmode=verify-full&sslrootcert=/etc/watcher/database-ca/" .ca.key }}
{{- end }}
{{- include "watcher.variable" (list "SPRING_DATASOURCE_URL" $url) }}
{{- include "watcher.secretVariable" (list "SPRING_DATASOURCE_USERNAME" .existingSecret .usernameKey) }}
{{- include "watcher.secretVariable" (list "SPRING_DATASOURCE_PASSWORD" .existingSecret .passwordKey) }}
{{- end }}

{{/* Each service gets only what it uses. Takes the list (root, service's name, its entry in watcher.services). */}}
{{- define "watcher.environment" -}}
{{- $values := (index . 0).Values }}
{{- $name := index . 1 }}
{{- $service := index . 2 }}
{{- $own := index $values $service.values }}
{{- $java := "-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow" }}
{{- include "watcher.variable" (list "JDK_JAVA_OPTIONS" (trim (print $java " " ($own.javaOptions | default "")))) }}
{{- include "watcher.variable" (list "SERVER_PORT" $service.port) }}
{{- if ne $values.logFormat "text" }}
{{- include "watcher.variable" (list "LOGGING_STRUCTURED_FORMAT_CONSOLE" $values.logFormat) }}
{{- end }}
{{- include "watcher.kafkaVariables" $values.kafka }}
{{- if $service.database }}
{{- include "watcher.databaseVariables" $values.database }}
{{- range $provider, $limit := $values.providers.requestsPerMinute }}
{{- include "watcher.variable" (list (print $provider "_REQUESTS_PER_MINUTE") $limit) }}
{{- end }}
{{- end }}
{{- if has $name (list "query-worker" "results") }}
{{- include "watcher.secretVariable" (list "LLM_ANSWER_WATCHER_SECRET_KEY" $values.existingSecret "secret-key") }}
{{- include "watcher.secretVariable" (list "LLM_ANSWER_WATCHER_OLD_SECRET_KEYS" $values.existingSecret "old-secret-keys") }}
      optional: true
{{- end }}
{{- if eq $name "query-worker" }}
{{- include "watcher.variable" (list "WATCHER_QUERY_CALL_TIMEOUT" (printf "%ds" (int $values.providers.callTimeoutSeconds))) }}
{{- range $provider, $url := $values.providers.baseUrls }}
{{- include "watcher.variable" (list (print $provider "_BASE_URL") $url) }}
{{- end }}
{{- end }}
{{- if eq $name "results" }}
{{- include "watcher.secretVariable" (list "LLM_ANSWER_WATCHER_ADMIN_TOKEN" $values.existingSecret "admin-token") }}
{{- include "watcher.variable" (list "LLM_ANSWER_WATCHER_PRICES_URL" $values.pricesUrl) }}
{{- include "watcher.variable" (list "WATCHER_METRICS_PORT" $own.metricsPort) }}
{{- include "watcher.variable" (list "WATCHER_RETENTION_PROVIDER_BODIES" $values.providerBodyRetention) }}
{{- include "watcher.variable" (list "SERVER_FORWARD_HEADERS_STRATEGY" "native") }}
{{- end }}
{{- with $own.env }}
{{ toYaml . }}
{{- end }}
{{- end }}
