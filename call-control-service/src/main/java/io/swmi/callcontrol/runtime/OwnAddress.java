package io.swmi.callcontrol.runtime;

import static java.util.Objects.requireNonNullElseGet;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The address at which a standby reaches this replica. Any thread may read it. */
@Component
final class OwnAddress {
    private final WriterSettings settings;
    private final ServerProperties server;
    private volatile @Nullable String address;

    OwnAddress(WriterSettings settings, ServerProperties server) {
        this.settings = settings;
        this.server = server;
    }

    /** Null until the web server listens. */
    @Nullable
    String get() {
        return address;
    }

    @EventListener
    void onListening(WebServerInitializedEvent event) {
        if (event.getApplicationContext().getServerNamespace() == null) {
            address = requireNonNullElseGet(
                    settings.address(),
                    () -> (Ssl.isEnabled(server.getSsl()) ? "https://" : "http://") + host() + ":"
                            + event.getWebServer().getPort());
        }
    }

    private String host() {
        InetAddress bound = server.getAddress();
        String host;
        try {
            host = (bound == null || bound.isAnyLocalAddress() ? InetAddress.getLocalHost() : bound).getHostAddress();
        } catch (UnknownHostException e) {
            host = InetAddress.getLoopbackAddress().getHostAddress();
        }
        return host.contains(":") ? "[" + host + "]" : host;
    }
}
