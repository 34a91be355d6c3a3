package io.swmi.standalone.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.embedded.Ports;
import io.swmi.standalone.Launched;
import io.swmi.standalone.SwmiCommand;
import io.swmi.standalone.services.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.springframework.util.FileSystemUtils;

/** The five services as their images have them, each a process with only the environment that it is given. */
final class Containers implements AutoCloseable {
    final int port = Ports.freeRange(Service.PORT_COUNT);
    final Map<Service, Launched> running = new EnumMap<>(Service.class);

    private static final Path IMAGES = Path.of("target", "images").toAbsolutePath();
    private static final Set<Service> BUILT = EnumSet.noneOf(Service.class);

    private final Path folder;

    Containers(Path folder) {
        this.folder = folder;
    }

    void start(Service service, Map<String, String> given) throws IOException {
        assertThat(given.keySet()).allMatch(Settings::exists);
        Map<String, String> environment = new HashMap<>(given);
        assertThat(environment.put("SERVER_PORT", Integer.toString(service.port(port))))
                .isEqualTo(Integer.toString(service.port(8080)));
        environment.replace("SWMI_SIP_PORT", Integer.toString(port + Service.SIP_OFFSET));
        environment.put("SERVER_ADDRESS", Ports.LOOPBACK);
        running.put(
                service,
                new Launched(folder, environment, List.of("-jar", image(service).resolve("service.jar"))));
    }

    /** By the health check of the images. */
    void awaitReady() throws IOException {
        for (Service service : Service.values()) {
            Launched launched = running.get(service);
            ProcessBuilder check =
                    new ProcessBuilder(Project.ROOT.resolve("deploy/ready").toString());
            check.environment().put("SERVER_PORT", Integer.toString(service.port(port)));
            Awaitility.await()
                    .atMost(Duration.ofMinutes(4))
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> !launched.process.isAlive() || check.start().waitFor() == 0);
            assertThat(launched.process.isAlive()).as(launched.output()).isTrue();
        }
    }

    void playTheDemo(String adminToken, String kafka) throws IOException, InterruptedException {
        try (Launched demo = new Launched(
                folder,
                Map.of("SWMI_ADMIN_TOKEN", adminToken),
                Launched.onClassPath(
                        SwmiCommand.class, "demo", "--attach", "--exit", "--isi", "--port", port, "--kafka", kafka))) {
            assertThat(demo.exitStatus()).as(demo.output()).isZero();
        }
    }

    @Override
    public void close() {
        running.values()
                .forEach(launched -> launched.process.destroyForcibly().onExit().join());
    }

    /** The layers that the Dockerfile copies, of the module that the compose file names. */
    private static Path image(Service service) throws IOException {
        Path image = IMAGES.resolve(service.toString());
        if (BUILT.add(service)) {
            FileSystemUtils.deleteRecursively(image);
            Path target = Project.ROOT
                    .resolve(Project.compose()
                            .at("/services/" + service + "/build/args/MODULE")
                            .asString())
                    .resolve("target");
            try (Stream<Path> files = Files.list(target)) {
                Path jar = files.filter(file -> file.toString().endsWith("-exec.jar"))
                        .findFirst()
                        .orElseThrow();
                Project.run(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-Djarmode=tools",
                        "-jar",
                        jar,
                        "extract",
                        "--layers",
                        "--application-filename",
                        "service.jar",
                        "--destination",
                        image.resolve("layers"));
            }
            for (String layer : Project.matches("COPY --from=layers /(\\S+)", Project.text("deploy/Dockerfile"))) {
                FileSystemUtils.copyRecursively(image.resolve(layer), image);
            }
            FileSystemUtils.deleteRecursively(image.resolve("layers"));
            try (Stream<Path> libraries = Files.list(image.resolve("lib"))) {
                assertThat(libraries.map(library -> library.getFileName().toString()))
                        .noneMatch(name -> name.matches("embedded-.*|kafka_.*"));
            }
        }
        return image;
    }
}
