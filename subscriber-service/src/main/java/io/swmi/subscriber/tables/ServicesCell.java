package io.swmi.subscriber.tables;

import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.Refusal;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parses and writes the cell with a subscriber's basic services: {@code GROUP_SPEECH+GROUP_DATA}, {@code all} or
 * {@code none}. The last two are words because an empty cell keeps what is stored.
 */
final class ServicesCell {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\p{Z}+,;|]+");

    private ServicesCell() {}

    static String write(Set<BasicService> services) {
        if (services.isEmpty()) {
            return "none";
        }
        return services.equals(BasicService.ALL)
                ? "all"
                : services.stream().map(BasicService::name).collect(Collectors.joining("+"));
    }

    static Set<BasicService> read(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Set.of();
        }
        return text.equalsIgnoreCase("all")
                ? BasicService.ALL
                : BasicService.setOf(Stream.of(SEPARATOR.split(text, -1))
                        .map(ServicesCell::service)
                        .toList());
    }

    static BasicService service(String word) {
        return Stream.of(BasicService.values())
                .filter(service -> service.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "the services are " + Arrays.toString(BasicService.values()) + ", not " + Refusal.quote(word)));
    }
}
