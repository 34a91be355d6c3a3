package io.swmi.emergency.domain.place;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swmi.common.messages.Refusal;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The elements of a civic address, such as {@code country}, {@code A1} and {@code PC}. With few of them it is an area. */
public final class CivicAddress {
    /** In the order that an XML document must have them (RFC 5139). */
    public static final List<String> ELEMENTS = List.of(
            "country A1 A2 A3 A4 A5 A6 PRM PRD RD STS POD POM RDSEC RDBR RDSUBBR HNO HNS LMK LOC FLR NAM PC BLD UNIT ROOM SEAT PLC PCN POBOX ADDCODE"
                    .split(" ", -1));

    public static final int VALUE_LENGTH_MAX = 200;

    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}-]+");

    private final Map<String, String> elements = new LinkedHashMap<>();
    private final Map<String, String> folded = new HashMap<>();

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CivicAddress(Map<String, String> given) {
        given.forEach((name, value) -> {
            if (!ELEMENTS.contains(name)) {
                throw Refusal.invalid("an address has the elements " + ELEMENTS + ", not " + Refusal.quote(name));
            }
            if (value == null || value.isBlank() || value.length() > VALUE_LENGTH_MAX) {
                throw Refusal.invalid(name, "must have 1 to " + VALUE_LENGTH_MAX + " characters");
            }
            folded.put(name, fold(value));
        });
        if (given.isEmpty()) {
            throw Refusal.invalid("an address needs at least one element, such as country");
        }
        for (String name : ELEMENTS) {
            String value = given.get(name);
            if (value != null) {
                elements.put(name, value.strip());
            }
        }
    }

    @JsonValue
    public Map<String, String> elements() {
        return Collections.unmodifiableMap(elements);
    }

    /** Whether an address has all of this area's elements. */
    public boolean covers(CivicAddress address) {
        return address.folded.entrySet().containsAll(folded.entrySet());
    }

    /** Normalises for comparison: letter case, accents, hyphens and spacing are ignored. */
    private static String fold(String value) {
        String bare =
                MARKS.matcher(Normalizer.normalize(value, Normalizer.Form.NFKD)).replaceAll("");
        return GAPS.matcher(bare).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
    }
}
