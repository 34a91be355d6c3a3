package io.swmi.standalone.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** No release's flag, setting, Helm value, topic or role has been lost, and a loss of each kind is noticed. */
class ListingsCompatibility {
    enum Size {
        SMALL,
        LARGE
    }

    enum FewerSizes {
        SMALL
    }

    enum MoreSizes {
        SMALL,
        LARGE,
        HUGE
    }

    @ParameterizedTest
    @EnumSource
    void nothingThatWasReleasedIsLost(Listing listing) throws Exception {
        List<String> today = listing.of(Checkout.today());
        assertThat(Release.all()).isNotEmpty().allSatisfy(release -> {
            assertThat(release.lines(listing.file())).isNotEmpty();
            assertThat(Listing.breaks(release.lines(listing.file()), today))
                    .as("since " + release)
                    .isEmpty();
        });
    }

    @Test
    void aFlagMayBeAddedButNotRemovedRetypedOrRequired() {
        @Command(name = "run")
        class Released {
            @Option(names = {"-p", "--port"})
            int port;

            @Option(names = "--size")
            Size size;
        }
        @Command(name = "run")
        class Grown {
            @Option(names = {"-p", "--port"})
            Integer port;

            @Option(names = {"--size", "-s"})
            MoreSizes size;
        }
        @Command(name = "run")
        class Broken {
            @Option(names = "--port")
            boolean port;

            @Option(names = "--size", required = true)
            FewerSizes size;
        }
        Function<Object, Stream<String>> flags = command -> Flags.of(new CommandLine(command).getCommandSpec());

        assertThat(breaks(flags, new Released(), new Grown())).isEmpty();
        assertThat(breaks(flags, new Released(), new Broken()))
                .containsExactlyInAnyOrder(
                        "lost: run -p integer",
                        "lost: run --port integer",
                        "lost: run --size value large",
                        "new: run requires --size");
    }

    @Test
    void aSettingMayBeAddedButNotRenamedOrRetyped() {
        record Token(Set<Size> sizes) {}
        record Released(Duration keepFor, int port, Map<String, Token> tokens) {}
        record Grown(Duration keepFor, long port, Map<String, Token> tokens, String host) {}
        record OtherToken(Set<FewerSizes> sizes) {}
        record Broken(int keepFor, int portNumber, Map<String, OtherToken> tokens) {}
        Function<Class<?>, Stream<String>> settings = type -> SettingTypes.bound("swmi", type);

        assertThat(breaks(settings, Released.class, Grown.class)).isEmpty();
        assertThat(breaks(settings, Released.class, Broken.class))
                .containsExactly(
                        "lost: SWMI_KEEP_FOR duration",
                        "lost: SWMI_PORT",
                        "lost: SWMI_PORT integer",
                        "lost: SWMI_TOKENS_NAME_SIZES list of value large");
        String source = "@Value(\"${swmi.audit.keep:400d}\") Duration keep";
        assertThat(breaks(SettingTypes::readByName, source, source.replace("keep:", "age:")))
                .contains("lost: SWMI_AUDIT_KEEP");
        assertThat(breaks(SettingTypes::readByName, source, source.replace("Duration", "int")))
                .containsExactly("lost: SWMI_AUDIT_KEEP duration");
    }

    @Test
    void aHelmValueMayBeAddedButNotRenamedOrRetyped() {
        String schema = Http.json("""
                {'properties': {'kafka': {'$ref': '#/definitions/kafka'}, 'env': {'items': {'required': ['name']}}},
                 'definitions': {'kafka': {'properties': {'brokers': {'type': 'integer'}, 'tls': {'enum': ['on', 'off']}}}}}""");

        assertThat(breaks(ChartValues::of, schema, schema.replace("\"tls\"", "\"new\": {}, \"tls\"")))
                .isEmpty();
        assertThat(breaks(ChartValues::of, schema, schema.replace("brokers", "nodes")))
                .contains("lost: values.kafka.brokers");
        assertThat(breaks(ChartValues::of, schema, schema.replace("integer", "string")))
                .containsExactly("lost: values.kafka.brokers integer");
        assertThat(breaks(ChartValues::of, schema, schema.replace("off", "no")))
                .containsExactly("lost: values.kafka.tls value \"off\"");
        assertThat(breaks(ChartValues::of, schema, schema.replace("\"name\"", "\"name\", \"value\"")))
                .containsExactly("new: values.env[] requires value");
    }

    @Test
    void aMessageMayBeAddedToATopicButNotMoved() {
        String document = "channels: {calls: {address: swmi.calls, messages: {io.swmi.call: {}}}}";

        assertThat(breaks(Listing::topics, document, document.replace("{io", "{io.swmi.alarm: {}, io")))
                .isEmpty();
        assertThat(breaks(Listing::topics, document, document.replace("swmi.calls", "swmi.events")))
                .containsExactly("lost: swmi.calls io.swmi.call");
    }

    @Test
    void aRoleMayGainARouteButNotLoseOne() {
        String routes = "isi  GET /peers/{id}  admin observer";

        assertThat(breaks(Listing::roles, routes, "isi GET /peers/{network} admin dispatcher observer"))
                .isEmpty();
        assertThat(breaks(Listing::roles, routes, "isi GET /peers/{id} admin"))
                .containsExactly("lost: isi GET /peers/{} observer");
    }

    @Test
    void theEmbeddedPostgresKeepsItsMajorVersion() {
        String pom = "<postgres-binaries.version>18.4.0<";

        assertThat(breaks(Listing::postgresVersion, pom, pom.replace(".4.", ".5.")))
                .isEmpty();
        assertThat(breaks(Listing::postgresVersion, pom, pom.replace("18", "19")))
                .containsExactly("lost: PostgreSQL 18");
    }

    /** {@link DataCompatibility} compares the real ones, since it has the services running. */
    @Test
    void aMetricMayBeAddedButNotRenamedRetypedOrRelabelled() {
        String scrape = "# TYPE swmi_calls gauge\nswmi_calls{state=\"queued\"} 1.0\n";
        Function<String, Stream<String>> metrics = text -> Metrics.in(text).stream();

        assertThat(breaks(metrics, scrape, scrape.replace("} 1", ",cell=\"a\"} 2") + "# TYPE swmi_new gauge"))
                .isEmpty();
        assertThat(breaks(metrics, scrape, scrape.replace("calls", "live"))).contains("lost: swmi_calls gauge");
        assertThat(breaks(metrics, scrape, scrape.replace("gauge", "counter")))
                .containsExactly("lost: swmi_calls gauge");
        assertThat(breaks(metrics, scrape, scrape.replace("state", "phase")))
                .containsExactly("lost: swmi_calls state=\"queued\"");
    }

    private static <T> List<String> breaks(Function<T, Stream<String>> listing, T released, T today) {
        return Listing.breaks(
                listing.apply(released).toList(), listing.apply(today).toList());
    }
}
