package io.swmi.emergency.domain.number;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The bits of 3GPP's emergency service category (TS 24.008), each with its service. */
public enum Category {
    POLICE(0x01, "police"),
    AMBULANCE(0x02, "ambulance"),
    FIRE(0x04, "fire"),
    MARINE(0x08, "marine"),
    MOUNTAIN(0x10, "mountain"),
    MANUAL_ECALL(0x20, "ecall.manual"),
    AUTOMATIC_ECALL(0x40, "ecall.automatic");

    private final int bit;
    private final String subServices;

    Category(int bit, String subServices) {
        this.bit = bit;
        this.subServices = subServices;
    }

    public ServiceUrn service() {
        return ServiceUrn.below(subServices);
    }

    public static int bitsOf(Collection<Category> categories) {
        return categories.stream().mapToInt(category -> category.bit).reduce(0, (a, b) -> a | b);
    }

    /** The bit of the service or of its nearest parent that has one; else 0. */
    public static int bitsOf(ServiceUrn service) {
        List<ServiceUrn> withParents = service.withParents();
        return bitsOf(Stream.of(values())
                .filter(category -> withParents.contains(category.service()))
                .toList());
    }

    public static List<Category> in(int bits) {
        return Stream.of(values())
                .filter(category -> (bits & category.bit) != 0)
                .toList();
    }

    /** An eCall bit takes precedence. Several other bits, or none, mean the general service. The spare bit is ignored. */
    public static ServiceUrn serviceOf(int bits) {
        List<Category> set = in(bits);
        if (set.contains(AUTOMATIC_ECALL)) {
            return AUTOMATIC_ECALL.service();
        }
        if (set.contains(MANUAL_ECALL)) {
            return MANUAL_ECALL.service();
        }
        return set.size() == 1 ? set.get(0).service() : ServiceUrn.SOS;
    }
}
