package io.swmi.subscriber;

import io.swmi.common.platform.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Starts the subscriber service. All its state is in PostgreSQL, so any number of replicas can serve. */
@SpringBootApplication(proxyBeanMethods = false)
public final class SubscriberApplication {
    private SubscriberApplication() {}

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.of(SubscriberApplication.class, "subscriber");
    }

    public static void main(String[] arguments) {
        builder().run(arguments);
    }
}
