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
import io.swmi.standalone.services.Service;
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

/**
 * One SwMI in this JVM: the embedded servers, and each service in its own application context. The main thread starts it,
 * and a shutdown hook stops it.
 */
public final class Node {
    /** The services that calls between SwMIs need. */
    public static final List<Service> NEIGHBOUR_SERVICES =
            List.of(Service.CALL_CONTROL, Service.SUBSCRIBER, Service.ISI);

    private static final Mni DEFAULT_NETWORK = new Mni(901, 1);
    private static final Duration READY_TIMEOUT = Duration.ofMinutes(5);

    private final ServerOptions options;
    private final Set<Service> services;
    private final PrintStream out;
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final @Nullable String givenToken;
    private List<ConfigurableApplicationContext> contexts = List.of();
    private String kafka = "";
    private @Nullable DataFolder data;
    private String token = "";

    public Node(ServerOptions options, Set<Service> services, PrintStream out) {
        this(options, services, System.getenv("SWMI_ADMIN_TOKEN"), out);
    }

    private Node(ServerOptions options, Set<Service> services, @Nullable String givenToken, PrintStream out) {
        this.givenToken = givenToken;
        this.options = options;
        this.services = services;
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
                new Node(options.neighbour(network, port, kafka), EnumSet.copyOf(NEIGHBOUR_SERVICES), token, out);
        closeOnStop(neighbour::stop);
        return neighbour.awaitReady(neighbour.launch(requireNonNull(data).resolve(network.toString())));
    }

    /** Connects to a SwMI that is already running at the options' ports. */
    public Client attach() {
        if (givenToken == null) {
            throw new StartFailure("set SWMI_ADMIN_TOKEN to the token of the SwMI that is running");
        }
        options.check();
        token = givenToken;
        kafka = requireNonNullElse(options.kafka, options.host() + ":" + (options.port + Service.KAFKA_OFFSET));
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "swmi-stop"));
        data = closeOnStop(DataFolder.open(null));
        Logs.writeTo(data.resolve("swmi.log"));
        Client client = new Client(options.host(), options.port, token);
        services.forEach(service -> client.api(service).awaitReady(Api.TIMEOUT, () -> true));
        return client;
    }

    private Client awaitReady(Client client) {
        // Not over HTTP, since this JVM need not trust the certificate that the services present.
        Api.await(
                "the services to be ready",
                READY_TIMEOUT,
                () -> Optional.of(contexts)
                        .filter(all -> all.stream()
                                .flatMap(context -> context.getBeanProvider(Readiness.class).stream())
                                .allMatch(Readiness::isReady)));
        progress("Ready");
        return client;
    }

    /** Prints where everything is, and waits for Ctrl-C. */
    public void serve(Client client) throws InterruptedException {
        StartupBanner.print(out, options, services, client, requireNonNull(data), givenToken == null ? token : null);
        Thread.currentThread().join();
    }

    /** Synchronized, so that a stop during the start waits for it and then closes everything. */
    private synchronized Client launch(@Nullable Path given) {
        options.check();
        checkToken();
        DataFolder folder = closeOnStop(DataFolder.open(given));
        data = folder;
        Mni network = network(folder);
        checkPorts();
        Logs.writeTo(folder.resolve("swmi.log"));
        token = givenToken != null ? givenToken : folder.readOrCreate("admin.token", Secrets::generate);
        out.println("Starting SwMI " + network);

        List<Supplier<String>> servers = List.of(() -> postgres(folder), () -> kafka(folder));
        List<String> addresses = inParallel(servers, Supplier::get, folder);
        kafka = addresses.get(1);
        List<String> settings = List.of(
                "--server.address=" + options.address,
                "--swmi.sip.port=" + (options.port + Service.SIP_OFFSET),
                "--swmi.network=" + network,
                "--swmi.admin-token=" + token,
                "--spring.datasource.url=" + addresses.get(0),
                "--spring.kafka.bootstrap-servers=" + kafka);
        contexts = inParallel(services, service -> startService(service, settings), folder);
        boolean tls =
                Ssl.isEnabled(contexts.get(0).getBean(ServerProperties.class).getSsl());
        return new Client(tls, options.host(), options.port, token);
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
        services.forEach(service -> Ports.requireFree(options.address, service.port(options.port), service.toString()));
        if (services.contains(Service.EMERGENCY)) {
            Ports.requireFree(options.address, options.port + Service.SIP_OFFSET, "SIP");
        }
    }

    private Mni network(DataFolder folder) {
        Mni stored = Mni.of(folder.readOrCreate(
                "network",
                () -> requireNonNullElse(options.network, DEFAULT_NETWORK).toString()));
        if (options.network != null && !options.network.equals(stored)) {
            throw new StartFailure(
                    "the data folder " + folder + " belongs to network " + stored + ", not " + options.network);
        }
        return stored;
    }

    private String postgres(DataFolder folder) {
        if (options.postgres != null) {
            return options.postgres;
        }
        int port = options.port + Service.POSTGRES_OFFSET;
        String url = closeOnStop(PostgresServer.start(
                        folder.resolve("postgres"), port, folder.readOrCreate("postgres.password", Secrets::generate)))
                .url();
        folder.write("postgres.url", url);
        progress("PostgreSQL on port " + port);
        return url;
    }

    private String kafka(DataFolder folder) {
        if (options.kafka != null) {
            return options.kafka;
        }
        int port = options.port + Service.KAFKA_OFFSET;
        String address =
                closeOnStop(KafkaBroker.start(folder.resolve("kafka"), port)).bootstrapServers();
        progress("Kafka on port " + port);
        return address;
    }

    private ConfigurableApplicationContext startService(Service service, List<String> settings) {
        int port = service.port(options.port);
        ConfigurableApplicationContext context = closeOnStop(service.builder()
                .registerShutdownHook(false)
                .run(Stream.concat(settings.stream(), Stream.of("--server.port=" + port))
                        .toArray(String[]::new)));
        progress(service + " on port " + port);
        return context;
    }

    /** Waits for all, even if one fails, so that none is still starting when the stop runs. */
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

    private <T extends AutoCloseable> T closeOnStop(T resource) {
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
