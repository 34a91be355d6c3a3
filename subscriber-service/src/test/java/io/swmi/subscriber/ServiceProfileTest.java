package io.swmi.subscriber;

import static io.swmi.subscriber.RunningService.counts;
import static io.swmi.subscriber.RunningService.faults;
import static io.swmi.subscriber.RunningService.tsi;
import static io.swmi.subscriber.RunningService.upload;
import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import io.swmi.testing.TopicProbe;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ServiceProfileTest {
    private final Http api = RunningService.API;

    @Test
    void aChangeReachesAllWhoUseTheProfileAndNobodyElse() {
        api.put("service-profiles/patrol", "{'maxPriority':5,'crt':[{'default':1}]}")
                .expect(201);
        api.post("subscribers/ranges", "{'first':300001,'last':300600,'settings':{'serviceProfile':'patrol'}}")
                .expect(201);
        api.put("subscribers/2000", "{}").ok();
        String tag = api.get("subscribers/300600").header("ETag");

        String rights = "{'maxPriority':13,'ccbs':true,'crt':[{'default':2}]}";
        String version = api.put("service-profiles/patrol", rights).expect(200).at("/version");
        assertThat(api.put("service-profiles/patrol", rights).at("/version")).isEqualTo(version);

        assertThat(Stream.of("/version", "/maxPriority", "/ccbs", "/crt/0/default")
                        .map(api.get("subscribers/300600")::at))
                .containsExactly(version, "13", "true", "2");
        assertThat(api.get("subscribers/300001/crt").at("/default")).isEqualTo("2");
        assertThat(api.get("subscribers?cursor=300000&limit=1").each("maxPriority"))
                .containsExactly("13");
        api.with("If-Match", tag).put("subscribers/300600", "{}").expect(412);
        try (TopicProbe topic = new TopicProbe(RunningService.TENANT, "subscribers")) {
            eventually(() -> assertThat(topic.records())
                    .filteredOn(seen -> seen.json().path("version").asString().equals(version))
                    .hasSize(600)
                    .allMatch(seen -> seen.key().startsWith(tsi(300))
                            && seen.json().path("maxPriority").asInt() == 13));
        }
    }

    @Test
    void aProfileAndItsDeletionArePublished() {
        api.put("service-profiles/visitors", "{'maxPriority':2}").ok();
        api.delete("service-profiles/visitors").ok();

        try (TopicProbe topic = new TopicProbe(RunningService.TENANT, "service-profiles")) {
            eventually(() -> assertThat(topic.records("service-profile:visitors"))
                    .extracting(seen ->
                            seen.json().path("maxPriority") + " " + seen.json().path("deleted"))
                    .containsExactly("2 false", "0 true"));
            assertThat(topic.records("service-profile:visitors").stream()
                            .map(seen -> seen.json().path("version").asLong()))
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aSubscriberHasAProfilesRightsOrItsOwnAndNeverAMixture() {
        api.put("service-profiles/desk", "{'ccbs':true,'crt':[{'default':1}]}").ok();
        api.put("subscribers/2100", "{'serviceProfile':'dsek'}").problem(409, "no service profile dsek");
        api.put("subscribers/2100", "{'serviceProfile':'desk','ccbs':false}").problem(409, "ccbs: differs");
        api.put(
                        "subscribers/2100",
                        api.put("subscribers/2100", "{'serviceProfile':'desk'}").body())
                .expect(200);
        api.put("subscribers/2101", "{'maxPriority':14}").ok();

        assertThat(faults(upload(
                        "subscribers/import", "itsi,service_profile,crv_max\n2100,desk,3\n2101,dsek,\n2102,desk,1\n")))
                .containsExactly("2 crv_max", "3 service_profile");
        assertThat(counts(upload("subscribers/import", "itsi,service_profile\n2100,\n2101,desk\n")))
                .isEqualTo("0 2 0 0");
        assertThat(api.get("subscribers/2100").at("/ccbs") + " "
                        + api.get("subscribers/2101").at("/maxPriority"))
                .isEqualTo("false 11");

        assertThat(counts(upload("service-profiles/import", "service_profile,max_priority\ndesk,2\n")))
                .isEqualTo("0 1 0 0");
        assertThat(Stream.of("/maxPriority", "/ccbs").map(api.get("subscribers/2101")::at))
                .containsExactly("2", "true");
    }

    @Test
    void aProfileIsDeletedOnlyOnceNobodyUsesIt() {
        Http.Reply made = api.put("service-profiles/spare", "{}").expect(201);
        api.put("service-profiles/spare", made.body()).expect(200);
        api.put("subscribers/2200", "{'serviceProfile':'spare'}").ok();
        assertThat(api.get("service-profiles?cursor=s&limit=1").each("id")).containsExactly("spare");

        api.delete("service-profiles/spare").problem(409, "subscribers that use spare: 1");
        api.delete("subscribers/2200").expect(204);
        api.with("If-Match", "\"0\"").delete("service-profiles/spare").expect(412);
        api.delete("service-profiles/spare").expect(204);
        api.get("service-profiles/spare").expect(404);
        api.put("service-profiles/a%20b", "{}").problem(400, "letter or digit");
    }

    @Test
    void aRangeIsCreatedAtomicallyAndReplacesNoIdentity() {
        Http.Reply made = api.post(
                "subscribers/ranges", "{'first':2301,'last':2303,'settings':{'name':'Car {n} ({ssi})','ccbs':true}}");
        assertThat(made.expect(201).at("/created")).isEqualTo("3");
        assertThat(api.get("subscribers?q=Car").each("name"))
                .containsExactly("Car 1 (2301)", "Car 2 (2302)", "Car 3 (2303)");

        api.post("groups/ranges", "{'first':2299,'last':2301}").problem(409, tsi(2301) + " exists already");
        api.get("groups/2299").expect(404);
        api.post("groups/ranges?dryRun=true", "{'first':2299,'last':2301}").expect(409);
        assertThat(api.post("groups/ranges?dryRun=true", "{'first':2310,'last':2311}")
                        .expect(200)
                        .at("/created"))
                .isEqualTo("2");
        api.get("groups/2310").expect(404);
        api.post("groups/ranges", "{'first':2310,'last':2311,'settings':{'members':[2301]}}")
                .expect(201);
        assertThat(api.get("groups/2311").at("/members/0")).isEqualTo(tsi(2301));

        api.post("groups/ranges", "{'first':2320,'last':2322,'settings':{'members':[2321]}}")
                .problem(400, "in the range itself");
        api.post("groups/ranges", "{'first':2320,'last':2322,'settings':{'members':[2310]}}")
                .problem(409, "is a group");
        api.post("subscribers/ranges", "{'first':2321,'last':2320}").problem(400, "last: must be");
        api.post("subscribers/ranges", "{'first':2321}").problem(400, "last: is required");
        api.post("subscribers/ranges", "{'first':16777214,'last':16777215}").problem(400, "reserved");
        api.post("subscribers/ranges", "{'first':1000000,'last':2000000}").problem(413, "1,000,000");
    }
}
