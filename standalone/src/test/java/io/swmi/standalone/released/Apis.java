package io.swmi.standalone.released;

import io.swmi.embedded.Ports;
import io.swmi.testing.Http;
import java.util.List;

/** The ports of a {@code swmi run --port}, and its REST APIs as its administrator sees them. */
record Apis(int port) {
    /** In the order of their ports. */
    static final List<String> SERVICES = List.of("call-control", "subscriber", "ccbs", "emergency", "isi");

    static final int PORTS = 9;

    Http of(String service) {
        return Http.admin(port + SERVICES.indexOf(service));
    }

    Http calls() {
        return of("call-control");
    }

    Http subscribers() {
        return of("subscriber");
    }

    Http ccbs() {
        return of("ccbs");
    }

    Http emergency() {
        return of("emergency");
    }

    Http isi() {
        return of("isi");
    }

    int postgresPort() {
        return port + 6;
    }

    int kafkaPort() {
        return port + 7;
    }

    String kafka() {
        return Ports.LOOPBACK + ":" + kafkaPort();
    }
}
