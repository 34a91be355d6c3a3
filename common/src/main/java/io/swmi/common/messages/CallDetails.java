package io.swmi.common.messages;

/** What is retained of a call that met a busy user, and what its completion repeats (ETS 300 392-10-13, 4.2.2.2). */
public record CallDetails(
        Tsi calling, Tsi called, BasicService service, boolean duplex, boolean broadcast, Priority priority, Crv crv) {
    public CallDetails {
        Refusal.required("calling", calling);
        Refusal.required("called", called);
        Refusal.required("service", service);
        Refusal.required("priority", priority);
        Refusal.required("crv", crv);
    }
}
