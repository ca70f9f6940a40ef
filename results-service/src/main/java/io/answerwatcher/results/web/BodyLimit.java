package io.answerwatcher.results.web;

import io.answerwatcher.core.configfile.ConfigLimits;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The largest body that a route takes, in place of the default. A larger one gets 413. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface BodyLimit {
    int DEFAULT_MEGABYTES = ConfigLimits.MAX_BYTES / (1024 * 1024);

    /** For JSON that holds a config as a string, where escapes make it longer. */
    int QUOTED_CONFIG_MEGABYTES = 2 * DEFAULT_MEGABYTES;

    int megabytes();
}
