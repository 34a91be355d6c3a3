package io.swmi.emergency.domain.psap;

import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import org.jspecify.annotations.Nullable;

/**
 * A PSAP that is responsible for a location, whether or not it is available.
 *
 * @param service the one that was asked for, or the parent that the PSAP offers
 * @param meters how far its area is, for {@link Kind#NEAREST}
 * @param civicArea the one that holds the address, for {@link Kind#ADDRESS}
 */
public record Match(
        Psap psap,
        ServiceUrn service,
        Kind kind,
        double meters,
        @Nullable CivicAddress civicArea) {
    /** How it was found. */
    public enum Kind {
        POSITION,
        OVERLAP,
        ADDRESS,
        CELL,
        NEAREST,
        DEFAULT,
        DEFAULT_FOR_ECALL,
        TEST_CENTRE
    }

    static Match of(Psap psap, ServiceUrn service, Kind kind) {
        return new Match(psap, service, kind, 0, null);
    }

    public Basis basis() {
        return switch (kind) {
            case POSITION, OVERLAP, ADDRESS -> Basis.LOCATION;
            case CELL -> Basis.CELL;
            case NEAREST -> Basis.NEAREST;
            case DEFAULT, DEFAULT_FOR_ECALL, TEST_CENTRE -> Basis.DEFAULT;
        };
    }

    String describe() {
        return switch (kind) {
            case POSITION -> "the caller's position is in the area of " + psap.id();
            case OVERLAP ->
                "the caller's position is in no area, but its uncertainty reaches into that of " + psap.id();
            case ADDRESS -> "the caller's address is in a civic area of " + psap.id();
            case CELL -> "the caller's cell is in the area of " + psap.id();
            case NEAREST ->
                "no area holds the caller; the nearest is that of " + psap.id() + ", " + Math.round(meters) + " m away";
            case DEFAULT -> "the caller's place is unknown or in no area, and " + psap.id() + " is the default";
            case DEFAULT_FOR_ECALL ->
                "no PSAP of the caller's place takes a vehicle's data, and " + psap.id() + " is the default";
            case TEST_CENTRE -> "it is a test, and " + psap.id() + " takes test calls";
        };
    }
}
