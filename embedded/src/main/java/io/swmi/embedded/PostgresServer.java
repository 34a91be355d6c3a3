package io.swmi.embedded;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A durable, password-protected PostgreSQL as a child process. The caller must have its folder to itself. */
public final class PostgresServer implements AutoCloseable {
    /** The superuser, whose name the library fixes. */
    public static final String USER = "postgres";

    /** The settings apart from addresses. The tests give them to a container too. */
    public static final Map<String, String> SETTINGS = Map.of(
            // The library turns both off.
            "fsync", "on",
            "synchronous_commit", "on",
            "max_connections", "300",
            "timezone", "UTC",
            // Written out in bursts, an import's pages would hold up the calls' commits on the same disk.
            "backend_flush_after", "256kB",
            "bgwriter_flush_after", "256kB",
            "min_wal_size", "1GB",
            // Live calls and the outbox are small tables with a high turnover.
            "autovacuum_naptime", "10s");

    /** Commits wait while a new WAL file is made, so the files are small, and min_wal_size keeps them for reuse. */
    public static final Map<String, String> INITDB_OPTIONS = Map.of("wal-segsize", "2");

    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final EmbeddedPostgres postgres;
    private final String url;

    private PostgresServer(EmbeddedPostgres postgres, String url) {
        this.postgres = postgres;
        this.url = url;
    }

    /** Starts on a new or an existing folder. The password must be URL-safe and the same at every start. */
    public static PostgresServer start(Path folder, int port, String password) {
        stopOrphan(folder);
        // The library would silently connect to whichever PostgreSQL holds the port.
        Ports.requireFree(Ports.LOOPBACK, port, "PostgreSQL");
        String url =
                "jdbc:postgresql://%s:%d/postgres?user=%s&password=%s".formatted(Ports.LOOPBACK, port, USER, password);
        PostgresServer server = new PostgresServer(launch(folder, port, password), url);
        try {
            server.requirePassword(folder, password);
        } catch (IOException | SQLException e) {
            server.close();
            throw new StartFailure("could not set the password of PostgreSQL in " + folder, e);
        }
        return server;
    }

    /** The JDBC URL, which holds the password. */
    public String url() {
        return url;
    }

    @Override
    public void close() {
        try {
            postgres.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static EmbeddedPostgres launch(Path folder, int port, String password) {
        try {
            EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                    .setDataDirectory(folder)
                    .setCleanDataDirectory(false)
                    .setRegisterShutdownHook(false)
                    .setPort(port)
                    .setPGStartupWait(TIMEOUT)
                    .setConnectConfig("password", password)
                    .setServerConfig("listen_addresses", Ports.LOOPBACK)
                    .setServerConfig("unix_socket_directories", "''");
            SETTINGS.forEach(builder::setServerConfig);
            // The library's only way to give initdb an option.
            INITDB_OPTIONS.forEach(builder::setLocaleConfig);
            return builder.start();
        } catch (IOException | IllegalStateException e) {
            String hint = "root".equals(System.getProperty("user.name"))
                    ? "; as root it needs user namespaces, so try an ordinary user"
                    : "";
            throw new StartFailure("PostgreSQL did not start in " + folder + hint, e);
        }
    }

    /** The library creates a cluster that trusts every local user. That ends before anything is stored in it. */
    private void requirePassword(Path folder, String password) throws IOException, SQLException {
        Path rules = folder.resolve("pg_hba.conf");
        String passwordOnly = "host all all 127.0.0.1/32 scram-sha-256\n";
        if (Files.readString(rules).equals(passwordOnly)) {
            return;
        }
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute("ALTER ROLE postgres PASSWORD '" + password.replace("'", "''") + "'");
            Files.writeString(rules, passwordOnly);
            statement.execute("SELECT pg_reload_conf()");
        }
    }

    /** PostgreSQL outlives a JVM that was killed, and would keep its port and its old settings. */
    private static void stopOrphan(Path folder) {
        Path pidFile = folder.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        try (Stream<String> lines = Files.lines(pidFile)) {
            Optional<ProcessHandle> orphan = lines.findFirst()
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid.strip())))
                    .filter(process -> serves(process, folder));
            if (orphan.isPresent()) {
                orphan.get().destroy();
                awaitExit(orphan.get(), folder);
            }
        } catch (IOException | NumberFormatException e) {
            throw new StartFailure("cannot read " + pidFile, e);
        }
    }

    /** After a reboot the process id may belong to another process. */
    private static boolean serves(ProcessHandle process, Path folder) {
        return process.info()
                .commandLine()
                .filter(line -> line.contains("postgres") && line.contains(folder.toString()))
                .isPresent();
    }

    // ProcessHandle.onExit polls a foreign process slowly, and counts an unreaped one as alive.
    private static void awaitExit(ProcessHandle orphan, Path folder) {
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (serves(orphan, folder)) {
            if (System.nanoTime() - deadline > 0) {
                throw new StartFailure(
                        "an earlier PostgreSQL (process %d) still has clients in %s".formatted(orphan.pid(), folder));
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }
}
