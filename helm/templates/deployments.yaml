{{- range $name, $service := include "watcher.services" . | fromYaml }}
{{- $own := index $.Values $service.values }}
{{- $certificates := include "watcher.certificates" (list $ $service.database) | fromYaml }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "watcher.metadata" (list $ $name) | nindent 2 }}
spec:
  {{- if not (dig "autoscaling" "enabled" false $own) }}
  replicas: {{ $own.replicas }}
  {{- end }}
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  selector:
    matchLabels:
      {{- include "watcher.selector" (list $ $name) | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "watcher.labels" $ | nindent 8 }}
        app.kubernetes.io/component: {{ $name }}
        {{- with $own.podLabels }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      {{- with $own.podAnnotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      serviceAccountName: {{ $.Values.serviceAccount.existingName | default (include "watcher.fullname" $) | quote }}
      automountServiceAccountToken: false
      # A Service named "server" or "watcher-metrics" would otherwise set SERVER_PORT or WATCHER_METRICS_PORT to a URL.
      enableServiceLinks: false
      {{- /* A call in flight has been paid for: the worker waits for it, and then for Kafka to take its outcome. */}}
      terminationGracePeriodSeconds: {{ ternary (add $.Values.providers.callTimeoutSeconds 60) 60 (eq $name "query-worker") }}
      securityContext:
        {{- toYaml $.Values.podSecurityContext | nindent 8 }}
      {{- with $.Values.image.pullSecrets }}
      imagePullSecrets:
        {{- range . }}
        - name: {{ . | quote }}
        {{- end }}
      {{- end }}
      containers:
        - name: {{ $name }}
          image: "{{ $.Values.image.repository }}/{{ $service.image }}:{{ $.Values.image.tag | default $.Chart.AppVersion }}"
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          ports:
            - {name: http, containerPort: {{ $service.port }}}
            {{- if eq $name "results" }}
            - {name: metrics, containerPort: {{ $own.metricsPort }}}
            {{- end }}
          env:
            {{- include "watcher.environment" (list $ $name $service) | trim | nindent 12 }}
          {{- $envFrom := $own.envFrom | default list }}
          {{- if and (eq $name "query-worker") $.Values.providers.existingSecret }}
          {{- $envFrom = append $envFrom (dict "secretRef" (dict "name" $.Values.providers.existingSecret)) }}
          {{- end }}
          {{- with $envFrom }}
          envFrom:
            {{- toYaml . | nindent 12 }}
          {{- end }}
          # Half an hour, for a long migration.
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 600
          # Neither looks at Kafka or PostgreSQL: a restart would not bring them back, and would lose paid calls.
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          {{- if eq $name "results" }}
          # Requests still arrive until every proxy has heard that the pod is going.
          lifecycle:
            preStop:
              exec: {command: [sleep, "5"]}
          {{- end }}
          resources:
            {{- toYaml $own.resources | nindent 12 }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- range $folder, $_ := $certificates }}
            - {name: {{ $folder }}, mountPath: /etc/watcher/{{ $folder }}, readOnly: true}
            {{- end }}
            {{- with $own.volumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir: {}
        {{- range $folder, $source := $certificates }}
        - name: {{ $folder }}
          secret:
            secretName: {{ $source.secret | quote }}
            {{- /* Only these keys: an authority's Secret may also hold its private key. */}}
            items:
              {{- range uniq $source.keys }}
              - {key: {{ . | quote }}, path: {{ . | quote }}}
              {{- end }}
        {{- end }}
        {{- with $own.volumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "watcher.selector" (list $ $name) | nindent 14 }}
      {{- with pick $own "nodeSelector" "tolerations" "affinity" }}
      {{- toYaml . | nindent 6 }}
      {{- end }}
{{- end }}
