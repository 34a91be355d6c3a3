package io.swmi.standalone.services;

import io.swmi.callcontrol.CallControlApplication;
import io.swmi.ccbs.CcbsApplication;
import io.swmi.common.messages.Refusal;
import io.swmi.emergency.EmergencyApplication;
import io.swmi.isi.IsiApplication;
import io.swmi.subscriber.SubscriberApplication;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** The five services, with their port offsets and Spring applications. */
public enum Service {
    CALL_CONTROL("call-control", 0, "cells", CallControlApplication::builder),
    SUBSCRIBER("subscriber", 1, "subscribers", SubscriberApplication::builder),
    CCBS("ccbs", 2, "ccbs-requests", CcbsApplication::builder),
    EMERGENCY("emergency", 3, "psaps", EmergencyApplication::builder),
    ISI("isi", 4, "peers", IsiApplication::builder);

    public static final int SIP_OFFSET = 5;
    public static final int POSTGRES_OFFSET = 6;
    public static final int KAFKA_OFFSET = 7;
    /** How many ports one SwMI may take. */
    public static final int PORT_COUNT = 9;

    private final String label;
    private final int offset;
    private final String example;

    @SuppressWarnings("ImmutableEnumChecker") // A method reference.
    private final Supplier<SpringApplicationBuilder> builder;

    Service(String label, int offset, String example, Supplier<SpringApplicationBuilder> builder) {
        this.example = example;
        this.label = label;
        this.offset = offset;
        this.builder = builder;
    }

    public static Service parse(String label) {
        return Stream.of(values())
                .filter(service -> service.label.equals(label))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "the services are " + Arrays.toString(values()) + ", not " + Refusal.quote(label)));
    }

    public int port(int first) {
        return first + offset;
    }

    /** A path that a newcomer can try. */
    public String example() {
        return "/api/v1/" + example;
    }

    public SpringApplicationBuilder builder() {
        return builder.get();
    }

    @Override
    public String toString() {
        return label;
    }
}
