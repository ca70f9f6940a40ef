{{- $scope := printf "{namespace=%q, release=%q}" (.Release.Namespace | default "default") .Release.Name }}
{{- /* Every scheduler reports the whole fleet's backlog, hence max. ">= 0" drops the NaN of a database outage. */}}
{{- $queries := dict
  "query-worker" (printf "sum(max by (provider, state) (watcher_backlog_jobs%s >= 0))" $scope)
  "extraction-worker" (printf "max(watcher_backlog_answers%s >= 0)" $scope) }}
{{- range $name, $query := $queries }}
{{- $block := index (include "watcher.services" $ | fromYaml) $name "values" }}
{{- with (index $.Values $block).autoscaling }}
{{- if .enabled }}
{{- if gt (int .maxReplicas) (int $.Values.kafka.topics.partitions) }}
{{- fail (print $block ".autoscaling.maxReplicas is above kafka.topics.partitions, and the extra workers would be idle") }}
{{- end }}
{{- if gt (int .minReplicas) (int .maxReplicas) }}
{{- fail (print $block ".autoscaling.minReplicas is above maxReplicas") }}
{{- end }}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "watcher.metadata" (list $ $name) | nindent 2 }}
spec:
  scaleTargetRef:
    name: {{ include "watcher.fullname" $ }}-{{ $name }}
  minReplicaCount: {{ .minReplicas }}
  maxReplicaCount: {{ .maxReplicas }}
  triggers:
    - type: prometheus
      metadata:
        serverAddress: {{ required "Autoscaling needs keda.prometheusUrl" $.Values.keda.prometheusUrl | quote }}
        query: {{ $query | quote }}
        threshold: {{ int .backlogPerReplica | quote }}
        # An unknown backlog is an error, which leaves the replicas as they are.
        ignoreNullValues: "false"
      {{- with $.Values.keda.authenticationRef }}
      authenticationRef:
        name: {{ . | quote }}
      {{- end }}
{{- end }}
{{- end }}
{{- end }}
