package io.swmi.emergency;

import io.swmi.common.platform.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the emergency routing service. Each replica routes from its own cache, so any number of them can serve. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public final class EmergencyApplication {
    private EmergencyApplication() {}

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.of(EmergencyApplication.class, "emergency");
    }

    public static void main(String[] arguments) {
        builder().run(arguments);
    }
}
