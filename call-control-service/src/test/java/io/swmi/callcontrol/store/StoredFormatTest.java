package io.swmi.callcontrol.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.model.Fact;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The live state is stored as the domain's records, so a renamed component would lose what users have stored. These rows
 * are as a release wrote them. Never change one: add a new row, and a migration if an old one no longer reads.
 */
class StoredFormatTest {
    @Test
    void nothingOfAStoredRowIsLostInReadingIt() throws IOException {
        Set<Table> covered = EnumSet.noneOf(Table.class);
        try (InputStream rows = getClass().getResourceAsStream("/stored-rows.jsonl")) {
            for (String line : new String(rows.readAllBytes(), UTF_8).lines().toList()) {
                JsonNode stored = JsonMapper.shared().readTree(line);
                Table table = Table.valueOf(stored.path("table").asString());
                String id = stored.path("id").asString();
                Fact fact = table.read(new String[] {
                    id, stored.path("document").toString(), stored.path("type").asString("")
                });
                String[] again =
                        new Changes(List.of(fact)).rows().get(table).get(id).orElseThrow();
                assertContains(JsonMapper.shared().readTree(again[1]), stored.path("document"), table.name());
                covered.add(table);
            }
        }
        assertThat(covered).containsExactly(Table.values());
    }

    /** A later release may write more. */
    private static void assertContains(JsonNode now, JsonNode old, String path) {
        if (old.isObject()) {
            old.forEachEntry((name, value) -> assertContains(now.path(name), value, path + "." + name));
        } else if (old.isArray()) {
            IntStream.range(0, old.size()).forEach(i -> assertContains(now.path(i), old.get(i), path + "[" + i + "]"));
        } else {
            assertThat(now).as(path).isEqualTo(old);
        }
    }
}
