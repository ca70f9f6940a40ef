package io.answerwatcher.store.settings;

/** Its message tells the operator what to set. */
public final class MissingSettingException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public MissingSettingException(String variable, String what) {
        super("Set " + variable + " to " + what + ", for instance from `openssl rand -base64 32`.");
    }
}
