package io.swmi.standalone;

import io.swmi.embedded.Ports;
import io.swmi.standalone.run.Part;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;

/** The five services in this JVM, on a tenant of their own. */
public final class FiveServices implements AutoCloseable {
    private final Map<Part, ConfigurableApplicationContext> services = new EnumMap<>(Part.class);

    public FiveServices(Servers.Tenant tenant, Stream<String> settings) {
        String[] arguments =
                tenant.arguments(Stream.concat(settings, Stream.of("--swmi.sip.port=" + Ports.freeRange(1)))
                        .toArray(String[]::new));
        Stream.of(Part.values())
                .forEach(part -> services.put(part, part.builder().run(arguments)));
        Stream.of(Part.values()).forEach(part -> api(part).awaitReady());
    }

    ConfigurableApplicationContext context(Part part) {
        return services.get(part);
    }

    public Http api(Part part) {
        return Http.admin(services.get(part));
    }

    @Override
    public void close() {
        services.values().forEach(ConfigurableApplicationContext::close);
    }
}
