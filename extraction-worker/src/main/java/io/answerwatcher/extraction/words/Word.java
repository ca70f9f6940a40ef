package io.answerwatcher.extraction.words;

import org.jspecify.annotations.Nullable;

/** A word of the visible text. Hyphens, apostrophes and dots inside it belong to it. Not thread-safe. */
public final class Word {
    private final String source;
    private final int start;
    private final int end;
    private final Gap gap;
    private final boolean bracketed;

    // Most words are only stepped over, so these are worked out when first asked for.
    private @Nullable String lower;
    private @Nullable Entry entry;

    Word(String source, int start, int end, Gap gap, boolean bracketed) {
        this.source = source;
        this.start = start;
        this.end = end;
        this.gap = gap;
        this.bracketed = bracketed;
    }

    public static boolean isAllCapitals(String text) {
        return text.length() > 1 && text.chars().allMatch(Character::isUpperCase);
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public Gap gap() {
        return gap;
    }

    /** Whether it stands in brackets. */
    public boolean bracketed() {
        return bracketed;
    }

    public String text() {
        return source.substring(start, end);
    }

    /** Folded, and without a possessive ending. */
    public String lower() {
        if (lower == null) {
            boolean possessive =
                    end - start > 2 && source.charAt(end - 1) == 's' && "'’".indexOf(source.charAt(end - 2)) >= 0;
            lower = Letters.fold(source, start, possessive ? end - 2 : end);
        }
        return lower;
    }

    public Entry entry() {
        if (entry == null) {
            entry = Lexicon.find(lower());
        }
        return entry;
    }

    public boolean is(String word) {
        return Letters.fold(initial()) == word.charAt(0) && lower().equals(word);
    }

    public char initial() {
        return source.charAt(start);
    }

    public boolean capitalised() {
        return Character.isUpperCase(initial());
    }

    public boolean numeric() {
        return Character.isDigit(initial());
    }

    public boolean latin() {
        return initial() < 0x250;
    }

    public boolean unspaced() {
        return Letters.isUnspaced(initial());
    }

    /** Whether it has nothing of a name about it: no capital, no digit and no dot. */
    public boolean allLower() {
        for (int i = start; i < end; i++) {
            char c = source.charAt(i);
            if ((c < 'a' || c > 'z') && (Character.isUpperCase(c) || Character.isDigit(c) || c == '.')) {
                return false;
            }
        }
        return true;
    }
}
