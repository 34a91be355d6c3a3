package io.swmi.common.table;

import java.util.regex.Pattern;

/** Prevents CSV injection: puts an apostrophe before text that would run as a formula. An import removes it. */
public final class FormulaEscaping {
    /** Text that has apostrophes there already gets one more, so that it too comes back as it was. */
    private static final String FORMULA = "(?=['\"\\s]*[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])";

    /** Where the list separator is a semicolon, a spreadsheet starts a new cell after each. */
    private static final Pattern UNESCAPED = Pattern.compile("(?:^|(?<=;))" + FORMULA);

    private static final Pattern ESCAPED = Pattern.compile("(?:^|(?<=;))'" + FORMULA);

    private FormulaEscaping() {}

    public static String escape(String text) {
        boolean harmless = text.isEmpty() || (Character.isLetterOrDigit(text.charAt(0)) && text.indexOf(';') < 0);
        return harmless ? text : UNESCAPED.matcher(text).replaceAll("'");
    }

    static String unescape(String text) {
        return text.indexOf('\'') < 0 ? text : ESCAPED.matcher(text).replaceAll("");
    }
}
