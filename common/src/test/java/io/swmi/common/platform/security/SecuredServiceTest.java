package io.swmi.common.platform.security;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.ServiceApplication;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** Tokens, rules and the audit log together, in a small service that keeps notes. */
class SecuredServiceTest {
    private static final String CLERK = "the-secret-of-the-clerk";
    private static final Issuer ISSUER = new Issuer();
    private static final Servers.Tenant TENANT = Servers.newTenant();
    private static ConfigurableApplicationContext service;

    private final Http admin = Http.admin(service);
    private final Http clerk = as(CLERK);

    @EnableAutoConfiguration
    @Import({Notes.class, Unruled.class})
    static class NoteService {}

    @RestController
    @Needs(write = Right.PROVISION)
    static class Notes {
        private final JdbcClient jdbc;
        private final TransactionTemplate transaction;

        Notes(JdbcClient jdbc, TransactionTemplate transaction) {
            this.jdbc = jdbc;
            this.transaction = transaction;
        }

        @PutMapping("/api/v1/notes/{id}")
        void put(@PathVariable String id, @RequestBody JsonNode note) {
            transaction.executeWithoutResult(status -> {
                jdbc.sql("INSERT INTO note VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET body = excluded.body")
                        .params(id, note.toString())
                        .update();
                if (note.has("refuse")) {
                    throw Refusal.invalid("as asked");
                }
            });
        }
    }

    @RestController
    static class Unruled {
        @GetMapping("/api/v1/forgotten")
        String get() {
            return "open";
        }
    }

    @BeforeAll
    static void start() {
        service = ServiceApplication.of(NoteService.class, "notes")
                .run(TENANT.arguments(
                        "--swmi.schema=notes",
                        "--swmi.history.purge-interval=100ms",
                        "--swmi.tokens.clerk.secret=" + CLERK,
                        "--swmi.tokens.clerk.roles=provisioner",
                        "--swmi.oidc.issuer=" + ISSUER.url(),
                        "--swmi.oidc.audience=swmi",
                        "--swmi.oidc.roles-claim=access.roles"));
    }

    @AfterAll
    static void stop() {
        service.close();
        ISSUER.close();
    }

    @Test
    void theLogSaysWhoChangedWhatFromWhatToWhat() {
        clerk.put("notes/a", "{'text':'one','secret':'x'}").ok();
        as(ISSUER.sign(ISSUER.claims())).put("notes/a", "{'text':'two\\u0000'}").ok();
        jdbc().sql("DELETE FROM note WHERE id = 'a'").update();

        Http.Reply log = admin.get("audit?kind=note&target=a");
        assertThat(log.each("action")).containsExactly("DELETE", "UPDATE", "CREATE");
        assertThat(log.each("actor")).containsExactly("database:postgres", "oidc:shift-7", "clerk");
        assertThat(List.of(log.at("/items/1/before"), log.at("/items/1/after/text")))
                .containsExactly("{\"text\":\"one\"}", "two\uFFFD");
    }

    @Test
    void whatIsRefusedOrChangesNothingLeavesNoEntry() {
        clerk.put("notes/b", "{}").ok();
        clerk.put("notes/b", "{}").ok();
        clerk.put("notes/b", "{'refuse':true}").problem(400, "as asked");
        assertThat(admin.get("audit?target=b").each("action")).containsExactly("CREATE");
    }

    @Test
    void theLogIsSearchedPagedAndPurged() {
        Stream.of("c1", "c2", "c3").forEach(id -> admin.put("notes/" + id, "{}").ok());
        jdbc().sql("UPDATE audit SET at = at - interval '399 days' WHERE target = 'c1'")
                .update();
        String yesterday = Instant.now().minus(Duration.ofDays(1)).toString();

        Http.Reply first = admin.get("audit?actor=admin&action=CREATE&limit=2");
        assertThat(first.each("target")).containsExactly("c3", "c2");
        assertThat(admin.get("audit?actor=admin&cursor=" + first.at("/next")).each("target"))
                .containsExactly("c1");
        assertThat(admin.get("audit?actor=admin&from=" + yesterday).each("target"))
                .containsExactly("c3", "c2");
        assertThat(admin.get("audit?to=" + yesterday).each("target")).containsExactly("c1");
        admin.get("audit?from=noon").problem(400, "from");
        admin.get("audit?actor=%00").problem(400, "actor");

        jdbc().sql("UPDATE audit SET at = at - interval '2 days' WHERE target = 'c1'")
                .update();
        eventually(
                () -> assertThat(admin.get("audit?actor=admin").each("target")).containsExactly("c3", "c2"));
        assertThat(admin.metric("swmi_audit_entries_total")).isGreaterThanOrEqualTo(3);
    }

    @Test
    void aDenialNamesItsReasonAndIsCounted() {
        assertThat(Stream.of(
                                admin.anonymous().get("audit").problem(401, "Authorization"),
                                as("not a token").get("audit").problem(401, "not valid"),
                                as(ISSUER.sign(ISSUER.claims().audience("billing")))
                                        .get("audit")
                                        .problem(401, "aud"),
                                clerk.get("audit").problem(403, "[admin]"),
                                admin.get("forgotten").problem(403, "no rule"),
                                admin.delete("audit").problem(405, "DELETE"))
                        .map(reply -> reply.at("/reason")))
                .containsExactly(
                        "NO_TOKEN", "WRONG_TOKEN", "WRONG_TOKEN", "FORBIDDEN", "FORBIDDEN", "METHOD_NOT_ALLOWED");
        assertThat(admin.metric("swmi_access_denied_total{reason=\"forbidden\""))
                .isEqualTo(2);
    }

    @Test
    void aGuesserIsLockedOutAndThoseAtWorkAreNot() {
        clerk.put("notes/d", "{}").ok();
        admin.get("audit").ok();
        IntStream.range(0, 10)
                .forEach(i -> as("a-guess-that-is-number-" + i).get("audit").expect(401));
        assertThat(as("one-guess-too-many-now")
                        .get("audit")
                        .problem(429, "wait")
                        .header("Retry-After"))
                .isEqualTo("60");
        clerk.put("notes/d", "{}").ok();
        as(ISSUER.sign(ISSUER.claims())).put("notes/d", "{}").ok();
    }

    @Test
    void bodiesAreLimitedInSizeAndDepth() {
        clerk.put("notes/e", "{'a':" + "[".repeat(31) + "]".repeat(31) + "}").ok();
        clerk.put("notes/e", "{'a':" + "[".repeat(32) + "]".repeat(32) + "}").problem(400, "nested too deeply");
        clerk.put("notes/e", "{'a':'" + "x".repeat(1 << 20) + "'}").problem(413, "1 MiB");
    }

    @Test
    void aServiceWithoutCredentialsDoesNotStart() {
        String[] settings = Stream.of(
                        TENANT.arguments("--swmi.schema=notes", "--logging.level.org.springframework=OFF"))
                .filter(setting -> !setting.contains("admin-token"))
                .toArray(String[]::new);
        assertThatThrownBy(
                        () -> ServiceApplication.of(NoteService.class, "notes").run(settings))
                .rootCause()
                .hasMessageContaining("no credentials are set");
    }

    @Test
    void aFaultyTokenIsNamedAndItsSecretIsNot() {
        Map.of(
                        new Credentials.Token("hunter2", Set.of(Role.OBSERVER), null),
                                "SWMI_TOKENS_WALL_SECRET must be",
                        new Credentials.Token(CLERK, Set.of(), null), "set SWMI_TOKENS_WALL_ROLES",
                        new Credentials.Token(CLERK, Set.of(Role.PSAP), null), "SWMI_TOKENS_WALL_PSAP",
                        new Credentials.Token(Servers.TOKEN, Set.of(Role.OBSERVER), null), "is the secret of admin too")
                .forEach((token, message) -> assertThatThrownBy(
                                () -> new StaticTokens(new Credentials(Servers.TOKEN, Map.of("wall", token), null)))
                        .hasMessageContaining(message)
                        .hasMessageNotContaining(token.secret()));
    }

    private static JdbcClient jdbc() {
        return service.getBean(JdbcClient.class);
    }

    private static Http as(String token) {
        return Http.admin(service).with("Authorization", "Bearer " + token);
    }
}
