package io.swmi.emergency.domain.number;

import com.google.i18n.phonenumbers.ShortNumberInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A country's emergency numbers by libphonenumber, which does not say what service each reaches. */
final class DefaultNumbers {
    private static final int DIGITS_MAX = 5;

    /** Only numbers with one long-standing meaning are listed. All others go to the general service. */
    private static final Map<Category, String> KNOWN = Map.of(
            Category.POLICE, "AT133 BE101 BR190 CH117 CN110 CZ158 DE110 FR17 IT113 JP110 LU113 PL997 SK158",
            Category.AMBULANCE, "AT144 BR192 CH144 CN120 CZ155 FR15 IT118 NO113 PL999 SK155",
            Category.FIRE, "AT122 BR193 CH118 CN119 CZ150 FR18 IT115 NO110 PL998 SK150",
            Category.MARINE, "JP118",
            Category.MOUNTAIN, "AT140");

    private static final Map<String, Category> CATEGORIES = KNOWN.entrySet().stream()
            .flatMap(known -> Stream.of(known.getValue().split(" ", -1)).map(key -> Map.entry(key, known.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Map<Mcc, List<EmergencyNumber>> LISTS = Collections.synchronizedMap(new HashMap<>());

    private DefaultNumbers() {}

    static Optional<EmergencyNumber> find(Mcc mcc, String number) {
        if (number.length() > DIGITS_MAX || !EmergencyNumber.isDigits(number)) {
            return Optional.empty();
        }
        return Countries.of(mcc).flatMap(country -> {
            Category category = CATEGORIES.get(country + number);
            return category != null || ShortNumberInfo.getInstance().isEmergencyNumber(number, country)
                    ? Optional.of(new EmergencyNumber(
                            number, category == null ? ServiceUrn.SOS : category.service(), false, List.of()))
                    : Optional.empty();
        });
    }

    /** The library has a pattern and no list, so every short number is tried, once for each country. */
    static List<EmergencyNumber> all(Mcc mcc) {
        if (Countries.of(mcc).isEmpty()) {
            return List.of();
        }
        List<EmergencyNumber> known = LISTS.get(mcc);
        if (known == null) {
            List<EmergencyNumber> found = new ArrayList<>();
            for (int digits = 2, count = 100; digits <= DIGITS_MAX; digits++, count *= 10) {
                for (int number = 0; number < count; number++) {
                    find(mcc, Integer.toString(count + number).substring(1)).ifPresent(found::add);
                }
            }
            known = List.copyOf(found);
            LISTS.put(mcc, known);
        }
        return known;
    }
}
