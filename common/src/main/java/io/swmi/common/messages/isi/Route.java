package io.swmi.common.messages.isi;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;

/**
 * Where a flow comes from and goes to, across any transit SwMIs.
 *
 * @param hops how many more links it may cross, which ends a loop
 */
public record Route(Mni origin, Mni destination, int hops) {
    public static final int HOPS_MAX = 8;

    public Route {
        Refusal.required("origin", origin);
        Refusal.required("destination", destination);
        Refusal.inRange("hops", hops, 0, HOPS_MAX);
    }

    public static Route between(Mni origin, Mni destination) {
        return new Route(origin, destination, HOPS_MAX);
    }

    /** As a transit SwMI passes it on. */
    public Route onward() {
        return new Route(origin, destination, Math.max(0, hops - 1));
    }

    public Route to(Mni other) {
        return new Route(origin, other, hops);
    }
}
