package io.swmi.subscriber.tables;

import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Refusal;
import io.swmi.common.table.ValueParsers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Parses and writes the cell with the grants that name basic services: {@code INDIVIDUAL_SPEECH+GROUP_SPEECH max=2
 * default=1 | GROUP_DATA default=1 backward=no}.
 */
final class ServiceGrantsCell {
    private static final Pattern WORDS = Pattern.compile("[\\s\\p{Z}+,:]+");
    private static final Pattern EQUALS = Pattern.compile("\\s?=\\s?");
    private static final Pattern GRANTS = Pattern.compile("[|;\\n]");
    private static final List<String> KEYS = List.of("min", "max", "default", "forward", "backward");

    private ServiceGrantsCell() {}

    static String write(List<CrtGrant> grants) {
        return grants.stream()
                .map(grant -> grant.services().stream().map(BasicService::name).collect(Collectors.joining("+"))
                        + " min=" + grant.min() + " max=" + grant.max() + " default=" + grant.byDefault()
                        + (grant.forward() ? "" : " forward=no") + (grant.backward() ? "" : " backward=no"))
                .collect(Collectors.joining(" | "));
    }

    static List<CrtGrant> read(String text) {
        return new CrtGrants(GRANTS.splitAsStream(text)
                        .filter(grant -> !grant.isBlank())
                        .map(ServiceGrantsCell::grant)
                        .toList())
                .all();
    }

    static Crv crv(String text) {
        return new Crv(ValueParsers.integer(text));
    }

    private static CrtGrant grant(String text) {
        List<BasicService> services = new ArrayList<>();
        Map<String, String> values = new HashMap<>();
        for (String word : WORDS.split(EQUALS.matcher(text.strip()).replaceAll("="), 0)) {
            String[] pair = word.split("=", 2);
            String key = pair[0].toLowerCase(Locale.ROOT);
            if (pair.length == 1) {
                services.add(ServicesCell.service(word));
            } else if (!KEYS.contains(key) || values.put(key, pair[1]) != null) {
                throw Refusal.invalid("a grant has each of " + KEYS + " at most once, so not " + Refusal.quote(word));
            }
        }
        if (services.isEmpty()) {
            throw Refusal.invalid("a grant here starts with its services, such as GROUP_SPEECH max=2 default=1");
        }
        Crv byDefault = crv(values.getOrDefault("default", "0"));
        try {
            return new CrtGrant(
                    services,
                    crv(values.getOrDefault("min", "0")),
                    crv(values.getOrDefault("max", byDefault.toString())),
                    byDefault,
                    ValueParsers.flag(values.getOrDefault("forward", "yes")),
                    ValueParsers.flag(values.getOrDefault("backward", "yes")));
        } catch (Refusal refusal) {
            throw Refusal.invalid(refusal.getMessage());
        }
    }
}
