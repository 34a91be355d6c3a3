package io.swmi.isi;

import io.swmi.common.platform.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Starts the ISI gateway. Every replica serves the API, and the one that holds the lease also runs the links. */
@SpringBootApplication(proxyBeanMethods = false)
public final class IsiApplication {
    private IsiApplication() {}

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.of(IsiApplication.class, "isi");
    }

    public static void main(String[] arguments) {
        builder().run(arguments);
    }
}
