package io.swmi.standalone.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Mni;
import io.swmi.common.platform.Readiness;
import io.swmi.common.platform.Secrets;
import io.swmi.common.platform.security.Credentials;
import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import io.swmi.embedded.StartFailure;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** One SwMI in this JVM: the servers, and the services unchanged, each in its own application context. */
public final class Node {
    /** What calls between SwMIs need. */
    public static final List<Part> NEIGHBOUR_PARTS = List.of(Part.CALL_CONTROL, Part.SUBSCRIBER, Part.ISI);

    private static final Mni USUAL_NETWORK = new Mni(901, 1);
    private static final Duration READY_PATIENCE = Duration.ofMinutes(5);

    private final Placement placement;
    private final Set<Part> parts;
    private final PrintStream out;
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final @Nullable String givenToken;
    private List<ConfigurableApplicationContext> services = List.of();
    private String kafka = "";
    private @Nullable DataFolder data;
    private String token = "";

    public Node(Placement placement, Set<Part> parts, PrintStream out) {
        this(placement, parts, System.getenv("SWMI_ADMIN_TOKEN"), out);
    }

    private Node(Placement placement, Set<Part> parts, @Nullable String givenToken, PrintStream out) {
        this.givenToken = givenToken;
        this.placement = placement;
        this.parts = parts;
        this.out = out;
    }

    /** Returns once every service is ready. All of it stops when the JVM exits, also if this fails half-way. */
    public Client start(@Nullable Path folder) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "swmi-stop"));
        return awaitReady(launch(folder));
    }

    /** Starts another SwMI in this JVM. It stops before this one, whose Kafka it uses. */
    public synchronized Client startNeighbour(Mni network, int port) {
        Node neighbour =
                new Node(placement.neighbour(network, port, kafka), EnumSet.copyOf(NEIGHBOUR_PARTS), token, out);
        keep(neighbour::stop);
        return neighbour.awaitReady(neighbour.launch(requireNonNull(data).resolve(network.toString())));
    }

    /** A SwMI that runs elsewhere, at this placement's ports. */
    public Client attach() {
        if (givenToken == null) {
            throw new StartFailure("set SWMI_ADMIN_TOKEN to the token of the SwMI that is running");
        }
        placement.check();
        token = givenToken;
        kafka = requireNonNullElse(placement.kafka, placement.host() + ":" + (placement.port + Part.KAFKA_OFFSET));
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "swmi-stop"));
        data = keep(DataFolder.open(null));
        Logs.writeTo(data.resolve("swmi.log"));
        Client client = new Client(placement.host(), placement.port, token);
        parts.forEach(part -> client.api(part).awaitReady(Api.PATIENCE, () -> true));
        return client;
    }

    private Client awaitReady(Client client) {
        // Not over HTTP, since this JVM need not trust the certificate that the services present.
        Api.await(
                "the services to be ready",
                READY_PATIENCE,
                () -> Optional.of(services)
                        .filter(all -> all.stream()
                                .flatMap(service -> service.getBeanProvider(Readiness.class).stream())
                                .allMatch(Readiness::isReady)));
        progress("Ready");
        return client;
    }

    /** Prints where everything is, and waits for Ctrl-C. */
    public void serve(Client client) throws InterruptedException {
        Directions.print(out, placement, parts, client, requireNonNull(data), givenToken == null ? token : null);
        Thread.currentThread().join();
    }

    /** Holds the lock, so that a stop during the start waits for it and then finds all that there is to stop. */
    private synchronized Client launch(@Nullable Path given) {
        placement.check();
        checkToken();
        DataFolder folder = keep(DataFolder.open(given));
        data = folder;
        Mni network = network(folder);
        checkPorts();
        Logs.writeTo(folder.resolve("swmi.log"));
        token = givenToken != null ? givenToken : folder.remember("admin.token", Secrets::generate);
        out.println("Starting SwMI " + network);

        List<Supplier<String>> servers = List.of(() -> postgres(folder), () -> kafka(folder));
        List<String> addresses = inParallel(servers, Supplier::get, folder);
        kafka = addresses.get(1);
        List<String> settings = List.of(
                "--server.address=" + placement.address,
                "--swmi.sip.port=" + (placement.port + Part.SIP_OFFSET),
                "--swmi.network=" + network,
                "--swmi.admin-token=" + token,
                "--spring.datasource.url=" + addresses.get(0),
                "--spring.kafka.bootstrap-servers=" + kafka);
        services = inParallel(parts, part -> service(part, settings), folder);
        boolean tls =
                Ssl.isEnabled(services.get(0).getBean(ServerProperties.class).getSsl());
        return new Client(tls, placement.host(), placement.port, token);
    }

    private void checkToken() {
        try {
            if (givenToken != null) {
                Credentials.checkSecret("SWMI_ADMIN_TOKEN", givenToken);
            }
        } catch (IllegalArgumentException e) {
            throw new StartFailure(String.valueOf(e.getMessage()), e);
        }
    }

    /** PostgreSQL's port is checked when it starts, since what holds it may be our own from before a crash. */
    private void checkPorts() {
        parts.forEach(part -> Ports.requireFree(placement.address, part.port(placement.port), part.toString()));
        if (parts.contains(Part.EMERGENCY)) {
            Ports.requireFree(placement.address, placement.port + Part.SIP_OFFSET, "SIP");
        }
    }

    private Mni network(DataFolder folder) {
        Mni stored = Mni.of(folder.remember(
                "network",
                () -> requireNonNullElse(placement.network, USUAL_NETWORK).toString()));
        if (placement.network != null && !placement.network.equals(stored)) {
            throw new StartFailure(
                    "the data folder " + folder + " belongs to network " + stored + ", not " + placement.network);
        }
        return stored;
    }

    private String postgres(DataFolder folder) {
        if (placement.postgres != null) {
            return placement.postgres;
        }
        int port = placement.port + Part.POSTGRES_OFFSET;
        String url = keep(PostgresServer.start(
                        folder.resolve("postgres"), port, folder.remember("postgres.password", Secrets::generate)))
                .url();
        folder.write("postgres.url", url);
        progress("PostgreSQL on port " + port);
        return url;
    }

    private String kafka(DataFolder folder) {
        if (placement.kafka != null) {
            return placement.kafka;
        }
        int port = placement.port + Part.KAFKA_OFFSET;
        String address = keep(KafkaBroker.start(folder.resolve("kafka"), port)).bootstrapServers();
        progress("Kafka on port " + port);
        return address;
    }

    private ConfigurableApplicationContext service(Part part, List<String> settings) {
        int port = part.port(placement.port);
        ConfigurableApplicationContext service = keep(part.builder()
                .registerShutdownHook(false)
                .run(Stream.concat(settings.stream(), Stream.of("--server.port=" + port))
                        .toArray(String[]::new)));
        progress(part + " on port " + port);
        return service;
    }

    /** Waits for all, even if one fails, so that none starts behind the back of the stop. */
    private static <T, R> List<R> inParallel(Collection<T> items, Function<T, R> start, DataFolder folder) {
        List<CompletableFuture<R>> all = items.stream()
                .map(item -> CompletableFuture.supplyAsync(
                        () -> start.apply(item), task -> new Thread(task, "swmi-start").start()))
                .toList();
        try {
            CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new)).join();
            return all.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            LoggerFactory.getLogger("swmi").error("The start failed", e);
            if (e.getCause() instanceof StartFailure failure) {
                throw failure;
            }
            Throwable root = NestedExceptionUtils.getMostSpecificCause(e);
            throw new StartFailure(
                    "could not start: " + root.toString().lines().findFirst().orElse("") + " (see "
                            + folder.resolve("swmi.log") + ")",
                    e);
        }
    }

    private <T extends AutoCloseable> T keep(T resource) {
        synchronized (started) {
            started.push(resource);
        }
        return resource;
    }

    /** In reverse: the services, then the servers, then the folder. */
    private synchronized void stop() {
        for (AutoCloseable resource : started) {
            try {
                resource.close();
            } catch (Exception e) {
                out.println("Could not stop " + resource + ": " + e);
            }
        }
    }

    private void progress(String step) {
        out.printf(
                Locale.ROOT,
                "  %5.1f s  %s%n",
                ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0,
                step);
    }
}
