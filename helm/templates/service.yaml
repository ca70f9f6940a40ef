apiVersion: v1
kind: Service
metadata:
  {{- include "watcher.metadata" (list $ "results") | nindent 2 }}
spec:
  selector:
    {{- include "watcher.selector" (list $ "results") | nindent 4 }}
  ports:
    - {name: http, port: 80, targetPort: http}
