# Every optional part, for a cluster with an ingress controller, the Prometheus operator and KEDA.
image:
  repository: registry.example.com/llm-answer-watcher

providers:
  existingSecret: provider-keys
  requestsPerMinute:
    OPENAI: 5000
    ANTHROPIC: 1000

ingress:
  enabled: true
  className: traefik
  host: watcher.example.com
  tlsSecret: watcher-tls

networkPolicy:
  enabled: true
  apiFrom:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: traefik}

serviceMonitor:
  enabled: true
  labels: {release: kube-prometheus-stack}

keda:
  prometheusUrl: http://prometheus-operated.monitoring:9090

queryWorker:
  autoscaling: {enabled: true}

extractionWorker:
  autoscaling: {enabled: true}
