{{- if .Values.serviceMonitor.enabled }}
{{- range $name, $_ := include "watcher.services" . | fromYaml }}
---
apiVersion: v1
kind: Service
metadata:
  name: {{ include "watcher.fullname" $ | trunc 37 | trimSuffix "-" }}-{{ $name }}-metrics
  namespace: {{ $.Release.Namespace | default "default" | quote }}
  labels:
    {{- include "watcher.labels" $ | nindent 4 }}
    app.kubernetes.io/component: {{ $name }}
spec:
  clusterIP: None
  # A query worker that is stopping still has calls in flight.
  publishNotReadyAddresses: true
  selector:
    {{- include "watcher.selector" (list $ $name) | nindent 4 }}
  ports:
    - {name: metrics, port: 9090, targetPort: {{ ternary "metrics" "http" (eq $name "results") }}}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "watcher.metadata" (list $ $name) | nindent 2 }}
    {{- with $.Values.serviceMonitor.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  selector:
    matchLabels:
      {{- include "watcher.selector" (list $ $name) | nindent 6 }}
  endpoints:
    - port: metrics
      path: /actuator/prometheus
      interval: {{ $.Values.serviceMonitor.interval }}
      relabelings:
        - {action: replace, targetLabel: release, replacement: {{ $.Release.Name | quote }}}
{{- end }}
{{- end }}
