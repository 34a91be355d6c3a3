package io.swmi.callcontrol;

import io.swmi.common.platform.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** One replica is active and owns the live state. Any other stands by. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public final class CallControlApplication {
    private CallControlApplication() {}

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.of(CallControlApplication.class, "call-control");
    }

    public static void main(String[] arguments) {
        builder().run(arguments);
    }
}
