package io.swmi.common.table;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses numbers, flags and identities as people and spreadsheets write them. An ambiguous value is refused. */
public final class ValueParsers {
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,18})(?:[.,]0*)?");
    private static final Pattern ONE_MARK = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,'\\u2019\\p{Zs}])\\d{3}(?:\\1\\d{3}){0,4}");
    private static final Pattern EXPONENT = Pattern.compile("\\d(?:[.,]\\d{1,17})?[eE]\\+?\\d{1,2}");
    private static final Pattern DEGREES = Pattern.compile("[+-]?\\d{0,3}\\.?\\d+([eE][+-]?\\d{1,2})?");
    private static final Pattern DASH = Pattern.compile("\\p{Zs}*[\\p{Pd}\\u2212]\\p{Zs}*");

    /** The ways to make a spreadsheet treat a number as text: {@code '007} or {@code ="007"}. */
    private static final Pattern AS_TEXT = Pattern.compile("'(.+)|=\"(.+)\"");

    /** A spreadsheet saves TRUE and FALSE in the language of its menus. */
    private static final Set<String> YES =
            Set.of("yes y true t on ja oui wahr vrai waar vero verdadero verdadeiro sant sand sann".split(" ", -1));

    private static final Set<String> NO =
            Set.of("no n false f off nein nee nej non falsch faux onwaar falso falskt falsk usann".split(" ", -1));

    private ValueParsers() {}

    public static long whole(String given) {
        if (given.length() <= 18 && !given.isEmpty() && given.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return Long.parseLong(given);
        }
        String text = unwrap(given);
        if (ONE_MARK.matcher(text).matches()) {
            throw Refusal.invalid(
                    Refusal.quote(text) + " may have a decimal mark or a thousands mark; write the digits alone");
        }
        Matcher whole = WHOLE.matcher(text);
        if (whole.matches()) {
            return Long.parseLong(whole.group(1));
        }
        if (GROUPED.matcher(text).matches()) {
            return Long.parseLong(text.replaceAll("\\D", ""));
        }
        if (EXPONENT.matcher(text).matches()) {
            BigDecimal number = new BigDecimal(text.replace(',', '.'));
            if (number.scale() < 0) {
                throw Refusal.invalid(Refusal.quote(text) + " may have lost digits; format the column as text");
            }
            if (number.stripTrailingZeros().scale() <= 0) {
                return number.longValue();
            }
        }
        throw Refusal.invalid("must be a whole number, 0 or more, not " + Refusal.quote(text));
    }

    public static int integer(String text) {
        long value = whole(text);
        if (value > Integer.MAX_VALUE) {
            throw Refusal.invalid(value + " is too large");
        }
        return (int) value;
    }

    /** No coordinate reaches a thousand, so a comma can only be the decimal mark. */
    public static double degrees(String given) {
        String text = unwrap(given).replace(',', '.').replace('\u2212', '-');
        if (!DEGREES.matcher(text).matches()) {
            throw Refusal.invalid("must be decimal degrees, not " + Refusal.quote(given));
        }
        return Double.parseDouble(text);
    }

    public static boolean flag(String text) {
        String word = unwrap(text).toLowerCase(Locale.ROOT);
        if (YES.contains(word) || NO.contains(word)) {
            return YES.contains(word);
        }
        if (word.startsWith("0") || word.startsWith("1")) {
            Matcher number = WHOLE.matcher(word);
            if (number.matches() && number.group(1).length() == 1) {
                return word.startsWith("1");
            }
        }
        throw Refusal.invalid("must be yes or no, true or false, 1 or 0, not " + Refusal.quote(text));
    }

    /** A bare SSI means the home network. */
    public static Tsi identity(String given, Mni home) {
        String text = DASH.matcher(unwrap(given)).replaceAll("-");
        return text.contains("-") || text.isEmpty() || !Character.isDigit(text.charAt(0))
                ? Tsi.parse(text, home)
                : Tsi.of(home, whole(text));
    }

    public static String of(boolean flag) {
        return flag ? "yes" : "no";
    }

    private static String unwrap(String text) {
        if (!text.startsWith("'") && !text.startsWith("=")) {
            return text;
        }
        Matcher asText = AS_TEXT.matcher(text);
        return asText.matches() ? requireNonNullElse(asText.group(1), asText.group(2)) : text;
    }
}
