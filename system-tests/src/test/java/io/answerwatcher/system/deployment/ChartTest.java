package io.answerwatcher.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class ChartTest {

    private static final Chart EVERYTHING = Chart.render("", "production.yaml", "strimzi.yaml", "cloudnative-pg.yaml");
    private static final String SERVICES = "io.answerwatcher.system.deployment.Chart#SERVICES";

    @Test
    void passesStrictLint() {
        LintResult lint = new Helm(Chart.FOLDER).lint().strict().call();

        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();
    }

    @Test
    void theDefaultsNeedNoOperatorAndOpenNothing() {
        assertThat(Chart.render("").objects())
                .extracting("kind")
                .containsOnly("Deployment", "Service", "ServiceAccount", "PodDisruptionBudget");
    }

    @ParameterizedTest
    @FieldSource(SERVICES)
    void everyPodIsLockedDownAndProbedOnThePortItListensOn(String service) {
        Pod pod = EVERYTHING.pod(service);

        assertThat(pod.spec().getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(pod.spec().getEnableServiceLinks()).isFalse();
        assertThat(pod.container().getSecurityContext().getReadOnlyRootFilesystem())
                .isTrue();
        assertThat(pod.container().getResources().getLimits()).containsKey("memory");
        assertThat(pod.value("JDK_JAVA_OPTIONS")).contains("-XX:+ExitOnOutOfMemoryError");
        ContainerPort port = pod.container().getPorts().getFirst();
        assertThat(pod.value("SERVER_PORT")).isEqualTo(port.getContainerPort().toString());
        assertThat(pod.container().getLivenessProbe().getHttpGet().getPort().getStrVal())
                .isEqualTo(port.getName());
    }

    @ParameterizedTest
    @FieldSource(SERVICES)
    void everySelectorAndPortFindsItsPods(String service) {
        Map<String, String> labels = EVERYTHING
                .of(service, Deployment.class)
                .getSpec()
                .getTemplate()
                .getMetadata()
                .getLabels();
        Service metrics = EVERYTHING.of(service + "-metrics", Service.class);
        String target = metrics.getSpec().getPorts().getFirst().getTargetPort().getStrVal();
        var policy = EVERYTHING.of(service, NetworkPolicy.class).getSpec();

        assertThat(labels)
                .containsAllEntriesOf(metrics.getSpec().getSelector())
                .containsAllEntriesOf(policy.getPodSelector().getMatchLabels())
                .containsAllEntriesOf(EVERYTHING
                        .of(service, PodDisruptionBudget.class)
                        .getSpec()
                        .getSelector()
                        .getMatchLabels());
        assertThat(metrics.getMetadata().getLabels())
                .containsAllEntriesOf(EVERYTHING
                        .of(service, ServiceMonitor.class)
                        .getSpec()
                        .getSelector()
                        .getMatchLabels());
        assertThat(EVERYTHING.pod(service).container().getPorts())
                .map(ContainerPort::getName)
                .contains(target);
        assertThat(policy.getIngress().getLast().getPorts().getFirst().getPort().getStrVal())
                .isEqualTo(target);
    }

    @Test
    void theIngressReachesTheApiButNotTheMetricsPort() {
        var backend = EVERYTHING
                .of("results", Ingress.class)
                .getSpec()
                .getRules()
                .getFirst()
                .getHttp()
                .getPaths()
                .getFirst()
                .getBackend();
        Service results = EVERYTHING.of("results", Service.class);

        assertThat(backend.getService().getName())
                .isEqualTo(results.getMetadata().getName());
        assertThat(results.getSpec().getPorts())
                .map(port -> port.getTargetPort().getStrVal())
                .containsExactly("http");
    }

    @Test
    void eachServiceGetsOnlyTheSecretsThatItUses() {
        assertThat(servicesWhere(pod -> !pod.container().getEnvFrom().isEmpty()))
                .containsExactly("query-worker");
        assertThat(servicesGiven("LLM_ANSWER_WATCHER_ADMIN_TOKEN")).containsExactly("results");
        assertThat(servicesGiven("LLM_ANSWER_WATCHER_SECRET_KEY")).containsExactly("query-worker", "results");
        assertThat(servicesGiven("SPRING_DATASOURCE_PASSWORD")).containsExactly("scheduler", "query-worker", "results");
    }

    @Test
    void theSchedulerAndTheWorkersGetTheSameRateLimitInPlainDigits() {
        Chart chart = Chart.render("providers: {requestsPerMinute: {XAI: 30000000}}");

        assertThat(chart.pod("scheduler").value("XAI_REQUESTS_PER_MINUTE")).isEqualTo("30000000");
        assertThat(chart.pod("query-worker").value("XAI_REQUESTS_PER_MINUTE")).isEqualTo("30000000");
    }

    @Test
    void aStoppingWorkerHasLongerThanACallTakes() {
        Pod worker = Chart.render("providers: {callTimeoutSeconds: 600}").pod("query-worker");

        assertThat(worker.value("WATCHER_QUERY_CALL_TIMEOUT")).isEqualTo("600s");
        assertThat(worker.spec().getTerminationGracePeriodSeconds()).isEqualTo(660);
    }

    @Test
    void aDatabaseAuthorityTurnsOnVerifiedTls() {
        assertThat(EVERYTHING.pod("results").value("SPRING_DATASOURCE_URL"))
                .endsWith("/app?sslmode=verify-full&sslrootcert=/etc/watcher/database-ca/ca.crt");
        assertThat(EVERYTHING.pod("results").container().getVolumeMounts())
                .extracting("mountPath")
                .contains("/etc/watcher/database-ca");
    }

    @Test
    void kedaAloneSetsTheReplicasOfWhatItScales() {
        assertThat(EVERYTHING.all(Chart.ScaledObject.class))
                .map(scaled -> scaled.spec().scaleTargetRef().name())
                .hasSize(2)
                .containsExactlyInAnyOrderElementsOf(EVERYTHING.all(Deployment.class).stream()
                        .filter(deployment -> deployment.getSpec().getReplicas() == null)
                        .map(deployment -> deployment.getMetadata().getName())
                        .toList());
    }

    @Test
    void aLongNameStillGivesValidAndDistinctNames() {
        Chart chart = Chart.render("fullnameOverride: " + "a".repeat(70), "production.yaml");

        assertThat(chart.all(HasMetadata.class))
                .allSatisfy(object -> assertThat(object.getMetadata().getName()).hasSizeLessThan(64))
                .map(object -> object.getKind() + object.getMetadata().getName())
                .doesNotHaveDuplicates();
    }

    @Test
    void aServicesOwnSettingsReachItsPod() {
        Pod pod = Chart.render("""
                results:
                  javaOptions: -Xss2m
                  env: [{name: TZ, value: UTC}]
                  envFrom: [{secretRef: {name: mail}}]
                  volumes: [{name: extra, configMap: {name: extra}}]
                  volumeMounts: [{name: extra, mountPath: /extra}]
                  podLabels: {team: growth}
                  podAnnotations: {note: "1"}
                  nodeSelector: {pool: web}
                  tolerations: [{key: spot, operator: Exists}]
                image: {pullSecrets: [registry]}
                podSecurityContext: {runAsUser: null}
                """).pod("results");

        assertThat(pod.value("JDK_JAVA_OPTIONS")).endsWith(" -Xss2m");
        assertThat(pod.value("TZ")).isEqualTo("UTC");
        assertThat(pod.spec().getNodeSelector()).containsEntry("pool", "web");
        assertThat(pod.spec().getVolumes()).extracting("name").contains("extra");
        assertThat(pod.spec().getSecurityContext().getRunAsUser()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            queryWorkers: {replicas: 3}                             | queryWorkers
            queryWorker: {replica: 3}                               | replica
            queryWorker: {replicas: three}                          | replicas
            scheduler: {autoscaling: {enabled: true}}               | autoscaling
            results: {resources: {limit: {memory: 2Gi}}}            | limit
            providers: {requestsPerMinute: {GROK: 60}}              | GROK
            providers: {requestsPerMinute: {OPENAI: 0}}             | OPENAI
            database: {password: secret}                            | password
            providerBodyRetention: a month                          | providerBodyRetention
            ingress: {enabled: true}                                | needs ingress.host
            kafka: {sasl: {mechanism: PLAIN}}                       | needs kafka.sasl.existingSecret
            kafka: {tls: {ca: {existingSecret: ca}}}                | needs kafka.tls.enabled
            queryWorker: {autoscaling: {enabled: true}}             | needs keda.prometheusUrl
            queryWorker: {autoscaling: {enabled: true, maxReplicas: 13}} | above kafka.topics.partitions
            """)
    void aMistakeInTheValuesIsRefusedByName(String values, String named) {
        assertThatThrownBy(() -> Chart.render(values)).hasMessageContaining(named);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spec: {replica: 1}                                               | replica
            spec: {template: {spec: {containers: [{env: [{value: 8080}]}]}}} | coerce
            spec: {replicas: 1, replicas: 2}                                 | duplicate
            """)
    void theseTestsWouldNoticeAMalformedManifest(String fields, String complaint) {
        assertThatThrownBy(() -> Chart.parse("apiVersion: apps/v1\nkind: Deployment\n" + fields))
                .hasMessageContaining(complaint);
    }

    private static List<String> servicesGiven(String variable) {
        return servicesWhere(pod -> pod.variableNames().contains(variable));
    }

    private static List<String> servicesWhere(Predicate<Pod> condition) {
        return Chart.SERVICES.stream()
                .filter(service -> condition.test(EVERYTHING.pod(service)))
                .toList();
    }
}
