package io.swmi.common.platform;

import org.springframework.boot.builder.SpringApplicationBuilder;

/** Builds a service's Spring application. Each reads its own settings file, so several can share one class path. */
public final class ServiceApplication {
    private ServiceApplication() {}

    public static SpringApplicationBuilder of(Class<?> application, String name) {
        return new SpringApplicationBuilder(application)
                .main(application)
                .properties(
                        "spring.application.name=" + name, "spring.config.name=swmi-platform," + name + ",application");
    }
}
