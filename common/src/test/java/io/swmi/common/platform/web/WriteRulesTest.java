package io.swmi.common.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.platform.http.SampleService;
import io.swmi.testing.Http;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;

/** A dry run, a precondition and the check of fields are each honoured, or the request is refused. */
class WriteRulesTest {
    private static final ConfigurableApplicationContext SERVICE = SampleService.start();

    private final Http api = Http.admin(SERVICE);
    private final AtomicInteger changes = SERVICE.getBean(SampleService.class).changes;

    @BeforeEach
    void reset() {
        changes.set(0);
    }

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    @ParameterizedTest
    @CsvSource({
        "dryRun=true, 200",
        "dryRun=TRUE, 200",
        "dryRun=1, 200",
        "dryRun=yes, 200",
        "dry%52un=true, 200",
        "dryRun=true&dryRun=true, 200",
        "dryRun, 400",
        "dryRun=, 400",
        "dryRun=%20, 400",
        "dryRun=maybe, 400",
        "dryRun=false&dryRun=true, 400",
        "dryRun=false&dry_run=true, 400",
        "dryrun=true, 400",
        "DRY-RUN=true, 400",
        "dryRun%5B%5D=true, 400",
        "amp;dryRun=true, 400",
        "force=true?dryRun=true, 400",
        "force=true;dryRun=true, 400"
    })
    void aDryRunChangesNothingHoweverItIsSpelt(String query, int statusWhereSupported) {
        api.post("routes?" + query, "").expect(statusWhereSupported);
        api.post("import?" + query, "text").expect(statusWhereSupported);
        api.post("calls?" + query, "{}").problem(400, "dryRun: this route has no dry run");
        api.put("notes/a?" + query, "{}").problem(400, "dryRun: this route has no dry run");
        assertThat(changes).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"routes", "import", "calls"})
    void everyRouteTakesDryRunFalse(String route) {
        api.post(route + "?dryRun=false", "{}").ok();
        assertThat(changes).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            old | If-None-Match | *        | 412
            old | If-None-Match | "0", "1" | 412
            old | If-None-Match | W/"1"    | 412
            old | If-None-Match | 1        | 400
            old | If-None-Match | "0"      | 200
            new | If-None-Match | *        | 200
            old | If-Match      | "0", "1" | 200
            old | If-Match      | *        | 200
            old | If-Match      | W/"1"    | 412
            old | If-Match      | "0"      | 412
            new | If-Match      | *        | 412
            """)
    void aPreconditionIsCheckedAgainstTheTag(String note, String header, String value, int status) {
        Http conditional = api.with(header, value);
        conditional.put("notes/" + note, "{}").expect(status);
        assertThat(changes).hasValue(status == 200 ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"If-None-Match, *, 412", "If-None-Match, \"1\", 200", "If-Match, *, 200", "If-Match, \"1\", 412"})
    void aRouteWithoutATagMatchesOnlyTheStar(String header, String value, int status) {
        api.with(header, value).post("calls", "{}").expect(status);
        api.with(header, value).post("import", "text").expect(status);
        assertThat(changes).hasValue(status == 200 ? 2 : 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/yaml",
                "application/xml",
                "application/cbor",
                "application/x-jackson-smile",
                "application/x-ndjson",
                "application/json+yaml",
                "application/json;charset=unknown",
                "application/x-www-form-urlencoded",
                "multipart/form-data; boundary=b",
                "text/plain",
                "application/*",
                "*/*",
                "json"
            })
    void aBodyThatIsNotJsonIsRefused(String type) {
        api.with("Content-Type", type).put("notes/a", "{'text':'a'}").problem(415, "Content-Type");
        assertThat(changes).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "APPLICATION/JSON",
                "application/json; charset=UTF-8",
                "application/json;charset=ISO-8859-1",
                "application/merge-patch+json",
                "application/vnd.example.v1+json"
            })
    void everyKindOfJsonHasItsFieldsChecked(String type) {
        api.with("Content-Type", type).put("notes/a", "{'txet':'a'}").problem(400, "txet: unknown field");
        api.with("Content-Type", type).put("notes/a", "{'text':'a'}").ok();
    }
}
