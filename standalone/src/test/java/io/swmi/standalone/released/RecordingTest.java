package io.swmi.standalone.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** How {@link DataCompatibility} reads a recording, and that it notices what an upgrade loses. */
class RecordingTest {
    private static final String PAGE = "{'items':[{'id':1,'talker':null,'members':[7]},{'id':2,'open':true}]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'open':true           | 'open':false                 | /items/1/open was true and is false
            'talker':null,        | ""                           | /items/0/talker was null and is gone
            'id':1                | 'id':true                    | /items/0/id was 1 and is true
            [7]                   | [7,8]                        | /items/0/members was [7] and is [7,8]
            ,{'id':2,'open':true} | ""                           | /items was
            'open':true}          | 'open':false},{'id':3}       | no item is
            """)
    void aPlantedLossFails(String old, String planted, String told) {
        assertThat(differences(PAGE.replace(old, planted)))
                .singleElement()
                .asString()
                .startsWith("subscriber groups: " + told);
    }

    @Test
    void newFieldsAndItemsPass() {
        assertThat(differences(PAGE.replace("{'id':2,", "{'id':3},{'id':2,'owner':null,")))
                .isEmpty();
    }

    @Test
    void timesMoveInEveryFormAndLongTimersAreExtended() {
        TimeShift shift = new TimeShift(Instant.parse("2020-02-01T12:00:00Z"), Instant.parse("2040-01-01T00:00:00Z"));

        assertThat(shift.apply("'2020-02-01 11:59:00.25+00' 2020-02-01T12:00:20Z [1580558460123]"))
                .isEqualTo("'2039-12-31 23:59:00.25+00' 2040-01-01T00:00:20Z [2208992460123]");
        String untouched = "2019-06-01T12:00:00Z 247665010933761 \\x1580558460123";
        assertThat(shift.apply(untouched)).isEqualTo(untouched);
    }

    private static List<String> differences(String today) {
        return new Answer("subscriber", "groups", json(PAGE)).differencesFrom(json(today));
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(Http.json(text));
    }
}
