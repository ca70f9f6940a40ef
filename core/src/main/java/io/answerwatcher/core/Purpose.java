package io.answerwatcher.core;

/** Why a model is called. Every paid call has one, in the job table and in the ledger. */
public enum Purpose implements Worded {
    QUESTION,
    EXTRACTION,
    CLASSIFICATION,
    OPERATION;

    public static Purpose of(String word) {
        return Worded.parse(Purpose.class, word);
    }
}
