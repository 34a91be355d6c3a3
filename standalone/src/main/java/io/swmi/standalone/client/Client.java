package io.swmi.standalone.client;

import io.swmi.callcontrol.access.brew.BrewMessage;
import io.swmi.common.messages.Mni;
import io.swmi.common.platform.Secrets;
import io.swmi.standalone.services.Service;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A thread-safe client of a whole SwMI: its REST APIs, site links and Brew links. */
public final class Client {
    /** A range of this size is stored well within the request time-out. */
    private static final int RANGE_MAX = 50_000;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .executor(Runnable::run)
            .build();
    private final String host;
    private final int port;
    private final String token;

    private final boolean tls;

    public Client(String host, int port, String token) {
        this(false, host, port, token);
    }

    public Client(boolean tls, String host, int port, String token) {
        this.tls = tls;
        this.host = host;
        this.port = port;
        this.token = token;
    }

    public Api api(Service service) {
        return new Api(http, URI.create((tls ? "https://" : "http://") + host + ":" + service.port(port)), token);
    }

    public Api callControl() {
        return api(Service.CALL_CONTROL);
    }

    public Mni network() {
        return Mni.of(callControl().get("status").path("network").asString());
    }

    /** Provisions this end of a link. It comes up once the other end is provisioned too. */
    public void peer(Client other, int circuits, Client... behind) {
        api(Service.ISI)
                .put(
                        "peers/" + other.network(),
                        Map.of(
                                "circuits",
                                circuits,
                                "messagesPerSecond",
                                10_000,
                                "reaches",
                                Stream.of(behind).map(Client::network).toList()));
    }

    public void awaitLink(Client other) {
        String path = "peers/" + other.network();
        Api.await(
                "the link to " + other.network(),
                Api.TIMEOUT,
                () -> Optional.of(api(Service.ISI).get(path))
                        .filter(peer -> peer.path("link").asString().equals("UP")));
    }

    public InetSocketAddress sip() {
        return new InetSocketAddress(host, port + Service.SIP_OFFSET);
    }

    public URI siteLink() {
        return URI.create((tls ? "wss://" : "ws://") + host + ":" + Service.CALL_CONTROL.port(port) + "/site");
    }

    /** Creates or replaces subscribers or groups, and returns once call control has them. */
    public void provision(String kind, Map<Integer, ?> settingsBySsi) {
        Api subscribers = api(Service.SUBSCRIBER);
        List.copyOf(settingsBySsi.entrySet()).parallelStream()
                .skip(1)
                .forEach(each -> subscribers.put(kind + "/" + each.getKey(), each.getValue()));
        // The topic is in commit order, so the others have arrived once this one has.
        Map.Entry<Integer, ?> last = settingsBySsi.entrySet().iterator().next();
        long version = subscribers
                .put(kind + "/" + last.getKey(), last.getValue())
                .path("version")
                .asLong();
        Api.await(
                "the profiles to reach call control",
                Api.TIMEOUT,
                () -> callControl()
                        .find("profiles/" + last.getKey())
                        .filter(profile -> profile.path("version").asLong() >= version));
    }

    /** Creates subscribers with the same settings, and returns once call control has them. */
    public void provisionRange(int first, int last, Map<String, ?> settings) {
        for (int from = first; from <= last; from += RANGE_MAX) {
            api(Service.SUBSCRIBER)
                    .post(
                            "subscribers/ranges",
                            Map.of("first", from, "last", Math.min(last, from + RANGE_MAX - 1), "settings", settings));
        }
        Api.await(
                "the profiles to reach call control",
                Duration.ofMinutes(10),
                () -> callControl().find("profiles/" + last));
    }

    /** Provisions a Brew site for a cell, under the cell's name, and logs in as that station. */
    public BrewStation connectStation(String cell, long user, Consumer<BrewMessage> listener) {
        String password = Secrets.generate();
        callControl().put("sites/" + cell, Map.of("cell", cell, "brew", Map.of("user", user, "password", password)));
        return new BrewStation(
                new InetSocketAddress(host, Service.CALL_CONTROL.port(port)), tls, user, password, listener);
    }

    /** Provisions a site for a cell, under the cell's name, and connects as that site. */
    public SiteLink connectSite(String cell, SiteLink.Listener listener) {
        callControl().put("sites/" + cell, Map.of("cell", cell));
        String siteToken = callControl()
                .post("sites/" + cell + "/credential", Map.of())
                .path("token")
                .asString();
        return new SiteLink(
                http.newWebSocketBuilder().header("Authorization", "Bearer " + siteToken),
                URI.create(siteLink() + "?speech=true"),
                listener);
    }
}
