package io.swmi.emergency.domain.number;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swmi.common.messages.Refusal;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The operator's numbers for one country. Each takes the place of the default for the same number.
 *
 * @param keepDefaults whether the country's other default numbers still count
 */
@JsonIgnoreProperties({"mcc", "version", "inForce"})
public record NumberTable(List<EmergencyNumber> numbers, Boolean keepDefaults) {
    public static final NumberTable NONE = new NumberTable(List.of(), true);
    public static final int NUMBERS_MAX = 200;

    public NumberTable {
        numbers = Refusal.listOf("numbers", numbers, NUMBERS_MAX);
        keepDefaults = requireNonNullElse(keepDefaults, true);
        Set<String> seen = new HashSet<>();
        for (EmergencyNumber entry : numbers) {
            if (!seen.add(entry.number())) {
                throw Refusal.invalid("numbers", "has " + entry.number() + " twice");
            }
        }
    }

    public Optional<EmergencyNumber> find(String number) {
        return numbers.stream().filter(entry -> entry.number().equals(number)).findFirst();
    }

    /** Adds numbers or changes their service. An existing number keeps its place and its {@code ueDetectable}. */
    public NumberTable with(Collection<EmergencyNumber> more) {
        Map<String, EmergencyNumber> all = new LinkedHashMap<>();
        numbers.forEach(entry -> all.put(entry.number(), entry));
        for (EmergencyNumber entry : more) {
            all.merge(
                    entry.number(),
                    entry,
                    (old, next) ->
                            new EmergencyNumber(next.number(), next.service(), old.ueDetectable(), next.categories()));
        }
        return new NumberTable(List.copyOf(all.values()), keepDefaults);
    }
}
