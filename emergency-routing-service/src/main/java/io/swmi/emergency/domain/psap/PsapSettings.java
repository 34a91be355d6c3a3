package io.swmi.emergency.domain.psap;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.place.ServiceArea;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A PSAP's provisioned settings. Stored as JSON.
 *
 * @param civic the civic areas that it serves
 * @param isDefault whether it takes the calls that no area does
 * @param overflow who takes its calls while it is unavailable
 * @param tetra the dispatcher or group that takes radios' emergency calls
 */
@JsonIgnoreProperties({"id", "version", "warnings"})
public record PsapSettings(
        String name,
        String uri,
        List<ServiceUrn> services,
        @Nullable ServiceArea area,
        List<CivicAddress> civic,
        @JsonProperty("default") boolean isDefault,
        Boolean available,
        @Nullable PsapId overflow,
        @Nullable Tsi tetra,
        List<Capability> capabilities) {
    private static final Pattern NAME = Pattern.compile("[^\\p{Cc}\\p{Cs}]{1,200}");

    /** Excludes the characters that would end the angle brackets or the line of a SIP header. */
    private static final Pattern URI_TEXT =
            Pattern.compile("(sips?:[\\w+\\[%]|tel:[+\\d])[\\w.!~*'()&=+$,;?/:@%\\[\\]-]{0,250}");

    private static final int SERVICES_MAX = 32;
    private static final int CIVIC_AREAS_MAX = 1000;

    public PsapSettings {
        if (Refusal.required("name", name).isBlank() || !NAME.matcher(name).matches()) {
            throw Refusal.invalid("name", "must be 1 to 200 characters on one line");
        }
        if (!URI_TEXT.matcher(Refusal.required("uri", uri)).matches()) {
            throw Refusal.invalid(
                    "uri", "must be a sip:, sips: or tel: URI of at most 255 characters, not " + Refusal.quote(uri));
        }
        services =
                Refusal.listOf("services", requireNonNullElse(services, List.of(ServiceUrn.SOS)), SERVICES_MAX).stream()
                        .distinct()
                        .toList();
        if (services.isEmpty()) {
            throw Refusal.invalid("services", "must not be empty; leave it out for urn:service:sos");
        }
        civic = Refusal.listOf("civic", civic, CIVIC_AREAS_MAX);
        if (civic.stream().anyMatch(each -> !each.elements().containsKey("country"))) {
            throw Refusal.invalid("civic", "every civic area needs its country");
        }
        available = requireNonNullElse(available, true);
        if (tetra != null && tetra.isReserved()) {
            throw Refusal.invalid("tetra", tetra + " is reserved, and is no user or group");
        }
        capabilities = Refusal.listOf("capabilities", capabilities, Capability.values().length);
    }

    public PsapSettings withAvailable(boolean now) {
        return new PsapSettings(name, uri, services, area, civic, isDefault, now, overflow, tetra, capabilities);
    }

    public void checkFor(PsapId id) {
        if (id.equals(overflow)) {
            throw Refusal.invalid("overflow", "must be another PSAP");
        }
    }

    /** Problems that do not prevent storing the settings. */
    public List<String> warnings(Predicate<PsapId> exists) {
        List<String> warnings = new ArrayList<>();
        if (area != null) {
            area.repairs().forEach(repair -> warnings.add("the area was repaired: " + repair));
        }
        if (overflow != null && !exists.test(overflow)) {
            warnings.add("the overflow " + overflow + " does not exist, and is passed over until it does");
        }
        return warnings;
    }
}
