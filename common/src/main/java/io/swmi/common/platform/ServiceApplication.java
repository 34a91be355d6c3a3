package io.swmi.common.platform;

import org.springframework.boot.builder.SpringApplicationBuilder;

/** Starts a service the same way alone and beside others on one class path, where each must find its own settings. */
public final class ServiceApplication {
    private ServiceApplication() {}

    public static SpringApplicationBuilder of(Class<?> application, String name) {
        return new SpringApplicationBuilder(application)
                .main(application)
                .properties(
                        "spring.application.name=" + name, "spring.config.name=swmi-platform," + name + ",application");
    }
}
