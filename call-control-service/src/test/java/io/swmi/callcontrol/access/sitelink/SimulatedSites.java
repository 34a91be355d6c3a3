package io.swmi.callcontrol.access.sitelink;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.access.link.Signals;
import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The rules behind simulated sites, for tests that read as message sequences. */
final class SimulatedSites extends Swmi {
    Command<?> lastCommand;

    private final Map<SiteId, Location> connected = new TreeMap<>();
    private final List<Received> received = new ArrayList<>();
    private final Signals signals = new Signals((at, except, message) -> connected.forEach((id, site) -> {
        if (site.hears(at, except)) {
            received.add(new Received(id, message));
        }
    }));

    private record Received(SiteId site, Downlink message) {
        /** The site, the type and the addressee, and then the fields that the expectation names. */
        String describe(String expectation) {
            JsonNode json = JsonMapper.shared().readTree(Json.text(message));
            StringBuilder line = new StringBuilder(
                    site + " <- " + json.path("type").asString() + (json.has("to") ? " " + show(json.get("to")) : ""));
            Pattern.compile("(\\w+)=")
                    .matcher(expectation)
                    .results()
                    .map(field -> field.group(1))
                    .forEach(field -> line.append(" " + field + "=" + show(json.path(field))));
            return line.toString();
        }

        private static String show(JsonNode value) {
            return (value.has("code")
                            ? value.get("code").toString()
                            : value.isMissingNode() ? "none" : value.toString())
                    .replace("\"", "")
                    .replace(HOME + "-", "");
        }
    }

    @Override
    protected void onCommand(Command<?> command) {
        lastCommand = command;
    }

    @Override
    protected void onFact(Fact fact) {
        super.onFact(fact);
        signals.signal(fact);
    }

    SiteId site(String name, CellId cell) {
        SiteId id = new SiteId(name);
        decide(new Command.PutSite(id, cell, null, null, null));
        connect(id);
        received.clear();
        return id;
    }

    void connect(SiteId id) {
        Location at = state.site(id).location();
        List<Downlink> synchronisation = transact(rules -> {
            rules.decide(new Command.LinkUp(id));
            return new SiteRequests(rules, at).synchronise();
        });
        connected.put(id, at);
        synchronisation.forEach(message -> received.add(new Received(id, message)));
    }

    void disconnect(SiteId id) {
        connected.remove(id);
        decide(new Command.LinkLost(id));
    }

    /** A subscriber with that SSI, registered by the site. */
    void radio(int ssi, SiteId site, Tsi... groups) {
        provision(Tsi.of(HOME, ssi), "");
        send(site, "REGISTER", ssi, "'groups':" + Json.text(groups));
        received.clear();
    }

    SimulatedSites send(SiteId site, String type, int from, String fields) {
        Uplink message =
                parse(Uplink.class, "{'type':'%s','from':%d%s}", type, from, fields.isEmpty() ? "" : "," + fields);
        transact(rules -> new SiteRequests(rules, state.site(site).location()).handle(message, null))
                .forEach(answer -> received.add(new Received(site, answer)));
        return this;
    }

    /** All that the sites have been sent since the last time, in order. */
    void expect(String... lines) {
        assertThat(IntStream.range(0, received.size())
                        .mapToObj(i -> received.get(i).describe(i < lines.length ? lines[i] : "")))
                .containsExactly(lines);
        received.clear();
    }

    void ignore() {
        received.clear();
    }
}
