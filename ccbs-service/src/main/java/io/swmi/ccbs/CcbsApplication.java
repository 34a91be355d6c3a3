package io.swmi.ccbs;

import io.swmi.common.platform.ServiceApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Starts the CCBS service. All its state is in PostgreSQL, so any number of replicas can serve. */
@SpringBootApplication(proxyBeanMethods = false)
public final class CcbsApplication {
    private CcbsApplication() {}

    public static SpringApplicationBuilder builder() {
        return ServiceApplication.of(CcbsApplication.class, "ccbs");
    }

    public static void main(String[] arguments) {
        builder().run(arguments);
    }
}
