package io.swmi.isi.messaging;

import io.swmi.isi.domain.PeerSettings;
import io.swmi.isi.domain.Sasl;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.SslConfigs;
import org.apache.kafka.common.security.plain.PlainLoginModule;
import org.apache.kafka.common.security.scram.ScramLoginModule;

/** The client settings for a peer's cluster. They are built here, so that a request can never choose a login module. */
final class ClusterSettings {
    private ClusterSettings() {}

    /** Empty for our own cluster. */
    static Map<String, Object> of(PeerSettings peer) {
        if (peer.bootstrapServers() == null) {
            return Map.of();
        }
        Map<String, Object> settings = new HashMap<>();
        Sasl sasl = peer.sasl();
        settings.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, peer.bootstrapServers());
        settings.put(
                CommonClientConfigs.SECURITY_PROTOCOL_CONFIG,
                sasl != null ? "SASL_SSL" : peer.tls() ? "SSL" : "PLAINTEXT");
        if (peer.caCertificate() != null) {
            settings.put(SslConfigs.SSL_TRUSTSTORE_TYPE_CONFIG, "PEM");
            settings.put(SslConfigs.SSL_TRUSTSTORE_CERTIFICATES_CONFIG, peer.caCertificate());
        }
        if (sasl != null) {
            Class<?> module = sasl.mechanism().equals("PLAIN") ? PlainLoginModule.class : ScramLoginModule.class;
            settings.put(SaslConfigs.SASL_MECHANISM, sasl.mechanism());
            settings.put(
                    SaslConfigs.SASL_JAAS_CONFIG,
                    module.getName() + " required username=" + quoted(sasl.username()) + " password="
                            + quoted(sasl.password()) + ";");
        }
        return settings;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
