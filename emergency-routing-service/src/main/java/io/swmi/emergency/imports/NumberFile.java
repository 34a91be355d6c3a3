package io.swmi.emergency.imports;

import io.swmi.common.messages.Refusal;
import io.swmi.common.table.Column;
import io.swmi.common.table.Row;
import io.swmi.common.table.TableReader;
import io.swmi.common.table.Upload;
import io.swmi.emergency.domain.number.Category;
import io.swmi.emergency.domain.number.EmergencyNumber;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.NumberTable;
import io.swmi.emergency.domain.number.ServiceUrn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a CSV file of numbers that are not UE-detectable, in the columns of GSMA NG.119, annex F. */
public final class NumberFile {
    private static final int ROWS_MAX = 200_000;
    private static final Column MCC = Column.required("mcc");
    private static final Column NUMBER = Column.required("number", "emergency number");
    private static final Column TYPE = Column.optional("type");
    private static final Column URN = Column.optional("urn");
    private static final Pattern LIST = Pattern.compile("(?i)\\s*(?:[,;/&+\\n]|\\band\\b)\\s*");
    private static final Pattern SUB_SERVICES = Pattern.compile(
            "(ambulance|animal-control|country-specific|ecall|fire|gas|marine|mountain|physician|poison|police)(\\..+)?");
    private static final Map<String, Category> TYPES = Map.of(
            "police", Category.POLICE,
            "ambulance", Category.AMBULANCE,
            "fire", Category.FIRE,
            "fire brigade", Category.FIRE,
            "marine", Category.MARINE,
            "marine guard", Category.MARINE,
            "mountain", Category.MOUNTAIN,
            "mountain rescue", Category.MOUNTAIN);

    private NumberFile() {}

    /** A number that has a row for each of several services reaches them all. */
    public static Map<Mcc, List<EmergencyNumber>> read(Upload file) {
        Map<Mcc, Map<String, EmergencyNumber>> countries = new TreeMap<>();
        try (TableReader table = TableReader.open(file, List.of(MCC, NUMBER, TYPE, URN), ROWS_MAX)) {
            table.forEach(row -> add(row, countries));
            table.faults().refuseIfAny();
        }
        if (countries.isEmpty()) {
            throw Refusal.invalid("the file has a header and no numbers");
        }
        Map<Mcc, List<EmergencyNumber>> lists = new TreeMap<>();
        countries.forEach((mcc, numbers) -> lists.put(mcc, List.copyOf(numbers.values())));
        return lists;
    }

    private static void add(Row row, Map<Mcc, Map<String, EmergencyNumber>> countries) {
        EmergencyNumber number = number(row);
        for (String mcc : LIST.split(digits(row, MCC), -1)) {
            // Fewer digits usually mean that a spreadsheet has read a list as a number.
            if (mcc.length() != 3) {
                throw Refusal.invalid("mcc", "must have three digits, not " + Refusal.quote(row.text(MCC)));
            }
            Map<String, EmergencyNumber> numbers =
                    countries.computeIfAbsent(MCC.attributeFaults(() -> Mcc.of(mcc)), any -> new LinkedHashMap<>());
            numbers.merge(number.number(), number, NumberFile::merge);
            if (numbers.size() > NumberTable.NUMBERS_MAX) {
                numbers.remove(number.number());
                throw Refusal.invalid("a country may have at most " + NumberTable.NUMBERS_MAX + " numbers");
            }
        }
    }

    /** Kept as text, because leading zeros are significant. */
    private static String digits(Row row, Column column) {
        return row.text(column).replaceFirst("^'?(\\d+)(?:[.,]00?)?$", "$1");
    }

    /** The URN decides. It may be given whole, or as the sub-services that the extended list holds. */
    private static EmergencyNumber number(Row row) {
        String urn = row.text(URN).toLowerCase(Locale.ROOT);
        if (!urn.isEmpty()) {
            // Otherwise any word, such as "none", would pass for a sub-service.
            ServiceUrn service = SUB_SERVICES.matcher(urn).matches()
                    ? ServiceUrn.below(urn)
                    : new ServiceUrn(urn.startsWith("sos") ? "urn:service:" + urn : urn);
            return new EmergencyNumber(digits(row, NUMBER), service, false, List.of());
        }
        if (row.text(TYPE).isEmpty()) {
            throw Refusal.invalid("needs a type or a URN; urn:service:sos is the general service");
        }
        return withCategories(
                digits(row, NUMBER),
                Category.bitsOf(Stream.of(LIST.split(row.text(TYPE), -1))
                        .map(NumberFile::category)
                        .toList()));
    }

    private static Category category(String type) {
        Category category = TYPES.get(type.toLowerCase(Locale.ROOT));
        if (category == null) {
            throw Refusal.invalid(
                    "type",
                    "must be Police, Ambulance, Fire, Marine or Mountain, not " + Refusal.quote(type)
                            + "; or give a URN");
        }
        return category;
    }

    private static EmergencyNumber merge(EmergencyNumber one, EmergencyNumber other) {
        if (one.equals(other)) {
            return one;
        }
        return withCategories(
                one.number(),
                one.categoryBits() == 0 || other.categoryBits() == 0 ? 0 : one.categoryBits() | other.categoryBits());
    }

    private static EmergencyNumber withCategories(String number, int bits) {
        return new EmergencyNumber(
                number, Category.serviceOf(bits), false, Integer.bitCount(bits) > 1 ? Category.in(bits) : List.of());
    }
}
