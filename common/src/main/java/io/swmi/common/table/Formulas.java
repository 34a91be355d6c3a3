package io.swmi.common.table;

import java.util.regex.Pattern;

/** Keeps text from running as a formula, by an apostrophe in front that an import takes away again. */
public final class Formulas {
    /** Text that has apostrophes there already gets one more, so that it too comes back as it was. */
    private static final String FORMULA = "(?=['\"\\s]*[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])";

    /** Where the list separator is a semicolon, a spreadsheet starts a new cell after each. */
    private static final Pattern BARE = Pattern.compile("(?:^|(?<=;))" + FORMULA);

    private static final Pattern GUARD = Pattern.compile("(?:^|(?<=;))'" + FORMULA);

    private Formulas() {}

    public static String guard(String text) {
        boolean harmless = text.isEmpty() || (Character.isLetterOrDigit(text.charAt(0)) && text.indexOf(';') < 0);
        return harmless ? text : BARE.matcher(text).replaceAll("'");
    }

    static String unguard(String text) {
        return text.indexOf('\'') < 0 ? text : GUARD.matcher(text).replaceAll("");
    }
}
