package io.swmi.emergency.domain.number;

import io.swmi.emergency.domain.number.Classification.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The emergency numbers in force in one country. Numbers match whole, never as prefixes. */
public record NumberPlan(Mcc mcc, NumberTable table) {
    // Both lists are from GSMA NG.119, 5.2.1.
    private static final List<String> STANDARD = List.of("112", "911");
    private static final Set<String> WITHOUT_SIM = Set.of("000", "08", "110", "999", "118", "119");

    /** Empty for an ordinary number. */
    public Optional<Classification> classify(Dialling dialling) {
        String dialled = dialling.dialled();
        if (dialled == null) {
            return Optional.of(new Classification(Source.RED_BUTTON, ServiceUrn.SOS, 0));
        }
        EmergencyNumber entry = table.find(dialled)
                .or(() -> table.keepDefaults() ? DefaultNumbers.find(mcc, dialled) : Optional.empty())
                .orElse(null);
        return Optional.ofNullable(source(dialling, dialled, entry))
                .map(source -> entry == null
                        ? new Classification(source, ServiceUrn.SOS, 0)
                        : new Classification(source, entry.service(), entry.categoryBits()));
    }

    /** The operator's numbers in their order, then the standard ones, then the defaults. */
    public List<EmergencyNumber> inForce() {
        Map<String, EmergencyNumber> all = new LinkedHashMap<>();
        table.numbers().forEach(entry -> all.put(entry.number(), entry));
        STANDARD.forEach(
                number -> all.putIfAbsent(number, new EmergencyNumber(number, ServiceUrn.SOS, true, List.of())));
        if (table.keepDefaults()) {
            DefaultNumbers.all(mcc).forEach(entry -> all.putIfAbsent(entry.number(), entry));
        }
        return List.copyOf(all.values());
    }

    /** The number to dial for a service: its own, or else 112. */
    public String numberFor(ServiceUrn service) {
        return inForce().stream()
                .filter(entry -> entry.service().equals(service))
                .map(EmergencyNumber::number)
                .findFirst()
                .orElse(STANDARD.get(0));
    }

    private static @Nullable Source source(Dialling dialling, String dialled, @Nullable EmergencyNumber entry) {
        List<String> downloaded = dialling.downloadedNumbers();
        if (STANDARD.contains(dialled)) {
            return Source.STANDARD;
        }
        if (!dialling.sim()) {
            if (WITHOUT_SIM.contains(dialled)) {
                return Source.NO_SIM_LIST;
            }
        } else if (dialling.simNumbers().contains(dialled)) {
            return Source.SIM_LIST;
        } else if (downloaded == null ? entry != null && entry.ueDetectable() : downloaded.contains(dialled)) {
            return Source.DOWNLOADED_LIST;
        }
        return entry == null ? null : Source.LOCAL;
    }
}
