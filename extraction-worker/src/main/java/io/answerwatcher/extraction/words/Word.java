package io.answerwatcher.extraction.words;

/**
 * A word of the visible text. Hyphens, apostrophes and dots inside it belong to it.
 *
 * @param lower folded, and without a possessive ending
 * @param bracketed whether it stands in brackets
 */
public record Word(int start, int end, String text, String lower, Gap gap, boolean bracketed) {

    public boolean capitalised() {
        return Character.isUpperCase(text.charAt(0));
    }

    /** Whether it has nothing of a name about it: no capital, no digit and no dot. */
    public boolean allLower() {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isUpperCase(c) || Character.isDigit(c) || c == '.') {
                return false;
            }
        }
        return true;
    }

    public static boolean isAllCapitals(String text) {
        return text.length() > 1 && text.chars().allMatch(Character::isUpperCase);
    }

    public boolean numeric() {
        return Character.isDigit(text.charAt(0));
    }

    public boolean unspaced() {
        return Letters.isUnspaced(text.charAt(0));
    }

    public Entry entry() {
        return Lexicon.find(lower);
    }

    public boolean is(String word) {
        return lower.equals(word);
    }
}
