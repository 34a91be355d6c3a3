package io.swmi.standalone;

import io.swmi.embedded.Ports;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;

/** The five services in this JVM, on a tenant of their own. */
public final class FiveServices implements AutoCloseable {
    private final Map<Service, ConfigurableApplicationContext> services = new EnumMap<>(Service.class);

    public FiveServices(Servers.Tenant tenant, Stream<String> settings) {
        String[] arguments =
                tenant.arguments(Stream.concat(settings, Stream.of("--swmi.sip.port=" + Ports.freeRange(1)))
                        .toArray(String[]::new));
        Stream.of(Service.values())
                .forEach(service -> services.put(service, service.builder().run(arguments)));
        Stream.of(Service.values()).forEach(service -> api(service).awaitReady());
    }

    ConfigurableApplicationContext context(Service service) {
        return services.get(service);
    }

    public Http api(Service service) {
        return Http.admin(services.get(service));
    }

    @Override
    public void close() {
        services.values().forEach(ConfigurableApplicationContext::close);
    }
}
