package io.swmi.common.messages;

/** Strips whitespace and other invisible characters from the ends of text. */
public final class Blanks {
    private static final char END_OF_FILE = 0x1A;

    private Blanks() {}

    /** Unlike {@link String#strip}, this also takes no-break spaces, byte-order marks and the like. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT
                || c == END_OF_FILE;
    }
}
