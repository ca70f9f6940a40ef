{{- if .Values.podDisruptionBudget.enabled }}
{{- range $name, $_ := include "watcher.services" . | fromYaml }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "watcher.metadata" (list $ $name) | nindent 2 }}
spec:
  # Unlike minAvailable, this still lets a node drain when there is one replica.
  maxUnavailable: 1
  selector:
    matchLabels:
      {{- include "watcher.selector" (list $ $name) | nindent 6 }}
{{- end }}
{{- end }}
