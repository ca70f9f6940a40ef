package io.answerwatcher.store.settings;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Has a service that lacks a setting say so in two lines, without a stack trace. */
class MissingSettingAnalyzer extends AbstractFailureAnalyzer<MissingSettingException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, MissingSettingException cause) {
        return new FailureAnalysis("A required setting is missing.", cause.getMessage(), cause);
    }
}
