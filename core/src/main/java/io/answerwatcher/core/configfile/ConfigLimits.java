package io.answerwatcher.core.configfile;

/** How large a config may be. The limits on its syntax tree are with the parsers. */
public final class ConfigLimits {
    public static final int MAX_BYTES = 16 * 1024 * 1024;
    static final String TOO_LARGE = "The file is too large: the size limit is 16 MB.";

    static final int MAX_QUERIES_PER_RUN = 1_000_000;
    static final int MAX_SAMPLES = 10_000;
    static final int MAX_CONCURRENT_REQUESTS = 5000;
    static final int MAX_OPERATIONS_PER_LIST = 100;
    static final int MAX_NAME_LENGTH = 200;

    private ConfigLimits() {}
}
