package io.swmi.emergency.domain.place;

import io.swmi.common.messages.Refusal;
import io.swmi.emergency.domain.number.Countries;
import io.swmi.emergency.domain.number.Mcc;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One item of a {@code P-AccessNetworkInfo-Network-Info} header (RFC 7315).
 *
 * @param antenna null if the item names none, or none that can be read
 * @param country the visited country, if the item names it
 */
public record AccessNetworkInfo(
        boolean wlan,
        boolean networkProvided,
        @Nullable AntennaId antenna,
        @Nullable Mcc country) {
    private static final Pattern CELL = Pattern.compile("\\d{5}\\p{XDigit}{8,27}");
    private static final int NID_LENGTH = 11;

    /** The hex digits of the area code and of the cell. The remaining length gives that of the MNC. */
    private record Layout(int area, int cell, int trailing) {}

    private static final List<Layout> GERAN = List.of(new Layout(4, 4, 0));
    private static final List<Layout> UTRAN = List.of(new Layout(4, 7, 0), new Layout(4, 4, 0));
    private static final List<Layout> E_UTRAN = List.of(new Layout(4, 7, 0), new Layout(6, 7, 0));
    private static final List<Layout> NR = List.of(new Layout(6, 9, 0), new Layout(6, 9, NID_LENGTH));

    /** Parses a header's value, and never fails. Network-provided items come first. */
    public static List<AccessNetworkInfo> parse(String header) {
        return split(header, ',').stream()
                .filter(item -> !item.isEmpty())
                .map(AccessNetworkInfo::item)
                .sorted(Comparator.comparing(access -> !access.networkProvided))
                .toList();
    }

    private static AccessNetworkInfo item(String text) {
        List<String> parts = split(text.toLowerCase(Locale.ROOT), ';');
        String type = parts.get(0);
        Map<String, String> parameters = new HashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            String[] pair = part.split("=", 2);
            parameters.putIfAbsent(
                    pair[0].strip(),
                    pair.length < 2 ? "" : pair[1].replace("\"", "").strip());
        }
        boolean wlan = type.startsWith("ieee-802.11") || type.contains("wlan") || type.contains("non-3gpp");
        AntennaId antenna = wlan ? wlanNode(parameters.getOrDefault("i-wlan-node-id", "")) : cell(type, parameters);
        String country = parameters.get("country");
        return new AccessNetworkInfo(
                wlan,
                parameters.containsKey("network-provided"),
                antenna,
                antenna instanceof MobileCellId cell
                        ? cell.mcc()
                        : country == null ? null : Countries.mccOf(country).orElse(null));
    }

    private static @Nullable AntennaId wlanNode(String address) {
        try {
            return new WlanNodeId(address);
        } catch (Refusal invalid) {
            return null;
        }
    }

    private static @Nullable AntennaId cell(String type, Map<String, String> parameters) {
        String id = parameters.getOrDefault("utran-cell-id-3gpp", "");
        if (type.startsWith("3gpp-geran")) {
            return cell(parameters.getOrDefault("cgi-3gpp", ""), GERAN);
        }
        if (type.startsWith("3gpp-utran")) {
            return cell(id.isEmpty() ? parameters.getOrDefault("utran-sai-3gpp", "") : id, UTRAN);
        }
        return cell(id, type.startsWith("3gpp-e-utran") ? E_UTRAN : type.startsWith("3gpp-nr") ? NR : List.of());
    }

    private static @Nullable AntennaId cell(String id, List<Layout> layouts) {
        if (!CELL.matcher(id).matches()) {
            return null;
        }
        for (Layout layout : layouts) {
            int cellStart = id.length() - layout.trailing - layout.cell;
            int areaStart = cellStart - layout.area;
            if (areaStart == 5 || (areaStart == 6 && Character.isDigit(id.charAt(5)))) {
                return new MobileCellId(
                        new Mcc(Integer.parseInt(id, 0, 3, 10)),
                        Integer.parseInt(id, 3, areaStart, 10),
                        Integer.parseInt(id, areaStart, cellStart, 16),
                        Long.parseLong(id, cellStart, cellStart + layout.cell, 16));
            }
        }
        return null;
    }

    /** Splits outside quoted strings. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        boolean escaped = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '"' && !escaped) {
                quoted = !quoted;
            } else if (next == separator && !quoted) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
            escaped = quoted && !escaped && next == '\\';
        }
        parts.add(text.substring(start).strip());
        return parts;
    }
}
