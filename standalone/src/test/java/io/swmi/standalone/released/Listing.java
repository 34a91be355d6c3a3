package io.swmi.standalone.released;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What programs rely on and no tool compares, as a line for each fact. A later version may add lines, and loses none. */
enum Listing {
    FLAGS(checkout -> Flags.of(checkout.classes())),
    SETTINGS(SettingTypes::of),
    HELM_VALUES(checkout -> ChartValues.of(checkout.text("deploy/kubernetes/values.schema.json"))),
    /** {@code AsyncApiTest} holds the document to the code. */
    TOPICS(checkout -> topics(checkout.text("docs/asyncapi.yaml"))),
    /** {@code RolesTest} holds the file to the code. It has the routes that are not REST, too. */
    ROLES(checkout -> roles(checkout.text("standalone/src/test/resources/routes.txt"))),
    /** PostgreSQL does not open a data folder of another major version. */
    DATA_FOLDER(checkout -> postgresVersion(checkout.text("pom.xml")));

    /** Such a line is the one kind that may not be added to what was there. */
    static final String REQUIRES = " requires ";

    private final Function<Checkout, Stream<String>> lines;

    Listing(Function<Checkout, Stream<String>> lines) {
        this.lines = lines;
    }

    String file() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
    }

    List<String> of(Checkout checkout) {
        return lines.apply(checkout).distinct().sorted().toList();
    }

    static List<String> breaks(List<String> released, List<String> today) {
        return Stream.concat(
                        released.stream()
                                .filter(line -> !line.contains(REQUIRES) && !today.contains(line))
                                .map(line -> "lost: " + line),
                        today.stream()
                                .filter(line -> line.contains(REQUIRES) && !released.contains(line))
                                .filter(line -> released.contains(line.substring(0, line.indexOf(REQUIRES))))
                                .map(line -> "new: " + line))
                .toList();
    }

    static Stream<String> topics(String asyncApi) {
        JsonNode document = JsonMapper.shared().valueToTree(new Yaml().load(asyncApi));
        return Stream.concat(
                document.path("channels")
                        .valueStream()
                        .flatMap(channel -> channel.path("messages").propertyNames().stream()
                                .map(message -> channel.path("address").asString() + " " + message)),
                document.at("/components/messageTraits/cloudEvent/headers/properties").propertyNames().stream()
                        .map(header -> "header " + header));
    }

    static Stream<String> roles(String routes) {
        return routes.lines()
                .map(line -> List.of(line.replaceAll("\\{\\w+}", "{}").split(" +")))
                .flatMap(words ->
                        words.stream().skip(3).map(role -> String.join(" ", words.subList(0, 3)) + " " + role));
    }

    static Stream<String> postgresVersion(String pom) {
        return Pattern.compile("<postgres-binaries.version>(\\d+)")
                .matcher(pom)
                .results()
                .map(version -> "PostgreSQL " + version.group(1));
    }
}
