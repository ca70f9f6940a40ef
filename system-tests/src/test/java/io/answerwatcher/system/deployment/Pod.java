package io.answerwatcher.system.deployment;

import static java.util.Objects.requireNonNull;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.KeyToPath;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.api.model.SecretVolumeSource;
import io.fabric8.kubernetes.api.model.VolumeMount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A rendered pod, and what a kubelet would make of it. */
record Pod(PodSpec spec) {

    Container container() {
        return spec.getContainers().getFirst();
    }

    List<String> variableNames() {
        return container().getEnv().stream().map(EnvVar::getName).toList();
    }

    String value(String variable) {
        return container().getEnv().get(variableNames().indexOf(variable)).getValue();
    }

    List<String> probePaths() {
        return List.of(
                container().getStartupProbe().getHttpGet().getPath(),
                container().getLivenessProbe().getHttpGet().getPath(),
                container().getReadinessProbe().getHttpGet().getPath());
    }

    /** The container's variables, given the namespace's Secrets. Those that it mounts are written under the root. */
    Map<String, String> environment(Map<String, Map<String, String>> secrets, Path root) throws IOException {
        Map<String, String> variables = new HashMap<>();
        container()
                .getEnvFrom()
                .forEach(source ->
                        variables.putAll(secrets.get(source.getSecretRef().getName())));
        for (EnvVar variable : container().getEnv()) {
            if (variable.getValueFrom() == null) {
                variables.put(variable.getName(), variable.getValue().replace("file:/", "file:" + root + "/"));
                continue;
            }
            SecretKeySelector reference = variable.getValueFrom().getSecretKeyRef();
            String value = secrets.get(reference.getName()).get(reference.getKey());
            if (value != null || !Boolean.TRUE.equals(reference.getOptional())) {
                variables.put(variable.getName(), requireNonNull(value, reference.getKey()));
            }
        }
        for (VolumeMount mount : container().getVolumeMounts()) {
            mount(mount, secrets, Files.createDirectories(Path.of(root + mount.getMountPath())));
        }
        return variables;
    }

    private void mount(VolumeMount mount, Map<String, Map<String, String>> secrets, Path folder) throws IOException {
        SecretVolumeSource source = spec.getVolumes().stream()
                .filter(volume -> volume.getName().equals(mount.getName()))
                .findFirst()
                .orElseThrow()
                .getSecret();
        if (source != null) {
            for (KeyToPath item : source.getItems()) {
                Files.writeString(
                        folder.resolve(item.getPath()),
                        secrets.get(source.getSecretName()).get(item.getKey()));
            }
        }
    }
}
