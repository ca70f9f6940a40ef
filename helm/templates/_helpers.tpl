{{/* Short enough that the longest service's name still fits in 63 characters. */}}
{{- define "watcher.fullname" -}}
{{- $name := ternary .Release.Name (printf "%s-%s" .Release.Name .Chart.Name) (contains .Chart.Name .Release.Name) -}}
{{- .Values.fullnameOverride | default $name | trunc 45 | trimSuffix "-" -}}
{{- end }}

{{/* What differs between the services. "values" names each one's block in values.yaml. */}}
{{- define "watcher.services" -}}
scheduler: {values: scheduler, image: scheduler-service, port: 8081, database: true}
query-worker: {values: queryWorker, image: query-worker, port: 8082, database: true}
extraction-worker: {values: extractionWorker, image: extraction-worker, port: 8083, database: false}
results: {values: results, image: results-service, port: 8080, database: true}
{{- end }}

{{- define "watcher.releaseLabels" -}}
app.kubernetes.io/name: {{ .Chart.Name }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "watcher.labels" -}}
{{ include "watcher.releaseLabels" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ .Chart.Name }}-{{ .Chart.Version }}
{{- end }}

{{/* These two take the list (root, service's name). */}}
{{- define "watcher.selector" -}}
{{ include "watcher.releaseLabels" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "watcher.metadata" -}}
name: {{ include "watcher.fullname" (first .) }}-{{ last . }}
namespace: {{ (first .).Release.Namespace | default "default" | quote }}
labels:
  {{- include "watcher.labels" (first .) | nindent 2 }}
  app.kubernetes.io/component: {{ last . }}
{{- end }}

{{/* The Secrets that are mounted as files, by their folder under /etc/watcher. Takes the list (root, uses database). */}}
{{- define "watcher.certificates" -}}
{{- $values := (first .).Values -}}
{{- if and (last .) $values.database.ca.existingSecret }}
database-ca: {secret: {{ $values.database.ca.existingSecret | quote }}, keys: [{{ $values.database.ca.key | quote }}]}
{{- end }}
{{- with $values.kafka.tls }}
{{- if .ca.existingSecret }}
kafka-ca: {secret: {{ .ca.existingSecret | quote }}, keys: [{{ .ca.key | quote }}]}
{{- end }}
{{- if .client.existingSecret }}
kafka-client: {secret: {{ .client.existingSecret | quote }}, keys: [{{ .client.certificateKey | quote }}, {{ .client.privateKeyKey | quote }}]}
{{- end }}
{{- end }}
{{- end }}
