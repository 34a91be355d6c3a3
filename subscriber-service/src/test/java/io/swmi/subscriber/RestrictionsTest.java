package io.swmi.subscriber;

import static io.swmi.subscriber.RunningService.counts;
import static io.swmi.subscriber.RunningService.download;
import static io.swmi.subscriber.RunningService.faults;
import static io.swmi.subscriber.RunningService.tsi;
import static io.swmi.subscriber.RunningService.upload;
import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import io.swmi.testing.TopicProbe;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class RestrictionsTest {
    private static final String[] OF_SUBSCRIBER = {"disabled", "services", "duplex", "broadcast"};
    private static final String[] OF_GROUP = {"outsideCallers", "hangSeconds"};
    private static final String RESTRICTED =
            "{'disabled':true,'services':['GROUP_DATA','GROUP_SPEECH'],'duplex':false,'broadcast':false}";
    private static final String AS_STORED = "true [GROUP_SPEECH,GROUP_DATA] false false";

    private final Http api = RunningService.API;

    @Test
    void aSubscribersRestrictionStaysUntilItIsNamed() {
        api.put("subscribers/7001", RESTRICTED).expect(201);

        assertThat(values(api.put("subscribers/7001", "{'name':'Renamed'}").json(), OF_SUBSCRIBER))
                .isEqualTo(AS_STORED);
        assertThat(counts(upload("subscribers/import", "itsi,name,barred\n7001,Imported,no\n")))
                .isEqualTo("0 1 0 0");
        assertThat(counts(upload("subscribers/import", "itsi,disabled,services,duplex,broadcast\n7001,,,,\n")))
                .isEqualTo("0 0 0 1");
        assertThat(read("subscribers/7001", OF_SUBSCRIBER)).isEqualTo(AS_STORED);

        api.put("subscribers/7001", "{'disabled':false,'services':[]}").ok();
        assertThat(read("subscribers/7001", OF_SUBSCRIBER)).isEqualTo("false [] false false");
        upload("subscribers/import", "itsi,services,duplex\n7001,individual_speech + GROUP_DATA,yes\n")
                .ok();
        assertThat(read("subscribers/7001", OF_SUBSCRIBER))
                .isEqualTo("false [INDIVIDUAL_SPEECH,GROUP_DATA] true false");
        assertThat(export("subscribers", 7001)).endsWith(",no,INDIVIDUAL_SPEECH+GROUP_DATA,yes,no");
    }

    @Test
    void aGroupsRestrictionStaysUntilItIsNamed() {
        api.put("groups/7010", "{'outsideCallers':false,'hangSeconds':7}").expect(201);

        api.put("groups/7010", "{'name':'Renamed'}").ok();
        upload("groups/import", "gtsi,name\n7010,Imported\n").ok();
        upload("memberships/import", "gtsi,itsi\n7010,7011\n").ok();
        assertThat(read("groups/7010", OF_GROUP)).isEqualTo("false 7");
        assertThat(export("groups", 7010)).endsWith(",no,7");
        assertPublished(7010, "false 7", OF_GROUP);

        api.put("groups/7010", "{'hangSeconds':null}").ok();
        assertThat(read("groups/7010", OF_GROUP)).isEqualTo("false null");
        upload("groups/import", "gtsi,outside_callers,hang_seconds\n7010,yes,3600\n")
                .ok();
        assertThat(read("groups/7010", OF_GROUP)).isEqualTo("true 3600");
        upload("groups/import", "gtsi,hang_seconds\n7010,\n").ok();
        assertThat(read("groups/7010", OF_GROUP)).isEqualTo("true null");
    }

    @Test
    void aDisabledSubscriberIsPublishedAsBarredAndWithoutEmergencyUntilItIsEnabled() {
        api.put("subscribers/7020", "{'disabled':true}").ok();
        assertThat(read("subscribers/7020", "disabled", "barred", "emergency")).isEqualTo("true false true");
        assertPublished(7020, "true true false", "disabled", "barred", "emergency");

        upload("subscribers/import", "itsi,disabled\n7020,no\n").ok();
        assertPublished(7020, "false false true", "disabled", "barred", "emergency");
    }

    @Test
    void aRangeAndAChangeOfItsServiceProfilePublishTheRestrictions() {
        api.put("service-profiles/restricted", "{}").ok();
        api.post(
                        "subscribers/ranges",
                        "{'first':7030,'last':7031,'settings':%s}",
                        RESTRICTED.replace("{", "{'serviceProfile':'restricted',"))
                .expect(201);
        assertPublished(7031, AS_STORED, OF_SUBSCRIBER);
        api.post("groups/ranges", "{'first':7032,'last':7033,'settings':{'hangSeconds':2}}")
                .expect(201);
        assertPublished(7033, "true 2", OF_GROUP);

        api.put("service-profiles/restricted", "{'ccbs':true}").ok();
        assertPublished(7031, "true true false", "ccbs", "disabled", "duplex");
    }

    @Test
    void aRowThatWasStoredWithoutTheFieldsHasNoRestriction() {
        api.put("subscribers/7040", RESTRICTED).ok();
        api.put("groups/7041", "{'outsideCallers':false,'hangSeconds':7}").ok();
        RunningService.CONTEXT.getBean(JdbcClient.class).sql("""
                UPDATE identity SET settings = settings - '{disabled,services,duplex,broadcast,outsideCallers,hangSeconds}'::text[]
                WHERE tsi & 16777215 IN (7040, 7041)""").update();

        assertThat(export("subscribers", 7040)).endsWith(",no,all,yes,yes");
        assertThat(read("groups/7041", OF_GROUP)).isEqualTo("true null");
        assertThat(counts(upload("subscribers/import", "itsi,disabled,services\n7040,no,ALL\n")))
                .isEqualTo("0 0 0 1");
    }

    @Test
    void aBadValueIsRefusedWithItsField() {
        api.put("groups/7050", "{'hangSeconds':0}").problem(400, "hangSeconds: a hang time is 1 to 3600");
        api.put("groups/7050", "{'hangSeconds':'5'}").problem(400, "hangSeconds: must be a whole number");
        assertThat(faults(upload("groups/import", "gtsi,hang_seconds\n7050,3601\n")))
                .containsExactly("2 hang_seconds");
        assertThat(faults(upload("subscribers/import", "itsi,services,disabled\n7051,FAX,\n7052,,perhaps\n7053,|,\n")))
                .containsExactly("2 services", "3 disabled", "4 services");
    }

    private String read(String path, String... fields) {
        return values(api.get(path).ok().json(), fields);
    }

    private static String export(String table, int ssi) {
        return new String(download(table + "/export"), UTF_8)
                .lines()
                .filter(line -> line.startsWith(tsi(ssi) + ","))
                .findFirst()
                .orElseThrow();
    }

    private static void assertPublished(int ssi, String expected, String... fields) {
        try (TopicProbe topic = new TopicProbe(RunningService.TENANT, "subscribers")) {
            eventually(() -> assertThat(topic.records(tsi(ssi)))
                    .map(seen -> values(seen.json(), fields))
                    .last()
                    .isEqualTo(expected));
        }
    }

    private static String values(JsonNode document, String... fields) {
        return Stream.of(fields)
                .map(field -> String.valueOf(document.get(field)).replace("\"", ""))
                .collect(Collectors.joining(" "));
    }
}
