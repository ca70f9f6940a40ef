package io.answerwatcher.extraction.words;

import java.util.Set;

/** What the dictionary says of a word. */
public record Entry(Frequency frequency, Set<Part> parts) {
    static final Entry NONE = new Entry(Frequency.UNKNOWN, Set.of());

    /** How often the word is used in lower case. */
    public enum Frequency {
        UNKNOWN,
        RARE,
        FAMILIAR,
        COMMON
    }

    /** A part of speech that the word can be. */
    public enum Part {
        NOUN,
        PLURAL,
        VERB,
        /** A verb as it follows a name: "offers". */
        THIRD_PERSON,
        ADJECTIVE,
        ADVERB,
        OTHER
    }

    public boolean known() {
        return frequency != Frequency.UNKNOWN;
    }

    public boolean rare() {
        return frequency == Frequency.RARE;
    }

    public boolean common() {
        return frequency == Frequency.COMMON;
    }

    public boolean canBe(Part part) {
        return parts.contains(part);
    }
}
