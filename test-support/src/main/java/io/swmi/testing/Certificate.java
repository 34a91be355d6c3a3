package io.swmi.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.swmi.embedded.PostgresServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Base64;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * A self-signed certificate for 127.0.0.1, made anew for a test, in the forms that servers and clients take.
 *
 * @param store PKCS #12, with the key
 */
public record Certificate(Path store, Path pem, Path key) {
    public static final String STORE_PASSWORD = "for-this-test";
    private static final String ALIAS = "server";

    public static Certificate createIn(Path folder) throws IOException, InterruptedException, GeneralSecurityException {
        Certificate made = new Certificate(
                folder.resolve("server.p12"), folder.resolve("server.pem"), folder.resolve("server.key"));
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=127.0.0.1",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-alias",
                        ALIAS,
                        "-keystore",
                        made.store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = made.keys();
        write(made.pem, "CERTIFICATE", keys.getCertificate(ALIAS).getEncoded());
        write(
                made.key,
                "PRIVATE KEY",
                keys.getKey(ALIAS, STORE_PASSWORD.toCharArray()).getEncoded());
        return made;
    }

    /** For a client that trusts this certificate alone. */
    public SSLContext clientContext() throws IOException, GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    /** Makes the server accept only TLS. {@code data} is its data folder. */
    public void enableTls(PostgresServer postgres, Path data) throws IOException, SQLException {
        try (Connection connection = DriverManager.getConnection(postgres.url());
                Statement statement = connection.createStatement()) {
            statement.execute("ALTER SYSTEM SET ssl_cert_file = '" + pem + "'");
            statement.execute("ALTER SYSTEM SET ssl_key_file = '" + key + "'");
            statement.execute("ALTER SYSTEM SET ssl = on");
            Files.writeString(data.resolve("pg_hba.conf"), "hostssl all all 127.0.0.1/32 scram-sha-256\n");
            statement.execute("SELECT pg_reload_conf()");
        }
        Eventually.eventually(() -> assertThatCode(
                        () -> DriverManager.getConnection(postgres.url() + "&sslmode=require")
                                .close())
                .doesNotThrowAnyException());
    }

    /** For a broker on {@code port} with a second listener, two ports further on, that has this certificate. */
    public Map<String, String> brokerSettings(int port, String protocol) {
        String clients = "PLAINTEXT://127.0.0.1:" + port + ",SECURE://127.0.0.1:" + (port + 2);
        return Map.of(
                "listeners",
                clients + ",CONTROLLER://127.0.0.1:" + (port + 1),
                "advertised.listeners",
                clients,
                "listener.security.protocol.map",
                "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SECURE:" + protocol,
                "ssl.keystore.location",
                store.toString(),
                "ssl.keystore.type",
                "PKCS12",
                "ssl.keystore.password",
                STORE_PASSWORD);
    }

    private KeyStore keys() throws IOException, GeneralSecurityException {
        return KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
    }

    /** PostgreSQL takes no key that others can read. */
    private static void write(Path file, String label, byte[] content) throws IOException {
        String base64 = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
        Files.writeString(file, "-----BEGIN " + label + "-----\n" + base64 + "\n-----END " + label + "-----\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }
}
