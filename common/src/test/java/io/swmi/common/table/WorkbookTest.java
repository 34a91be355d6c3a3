package io.swmi.common.table;

import static io.swmi.common.table.Sample.assertTooLarge;
import static io.swmi.common.table.Sample.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final String STRINGS = "<si><t>ISSI</t></si><si><t>Name</t></si><si><t>May CCBS</t></si>"
            + "<si><r><t xml:space='preserve'> Liège </t></r><r><rPr><b/></rPr><t>&amp; 4</t></r><rPh><t>hint</t></rPh></si>";
    private static final String HEADER =
            "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c><c r='AB3' t='s'><v>2</v></c></row>";
    private static final String ONE = HEADER + "<row><c r='B4'><v>1</v></c></row>";

    @Test
    void cellsOfEveryKindAreReadAsTheyAreShown() {
        String sheet = "<row r='1'><c t='inlineStr'><is><t>Fleet</t></is></c></row>" + HEADER + """
                <row r='4'><c r='B4' s='2'><v>4711</v></c><c r='C4' t='s'><v>3</v></c><c r='AB4' t='b'><v>1</v></c></row>
                <row r='5'><c r='B5' s='1'/></row>
                <row r='9'><c r='B9'><f>B4+1</f><v>4.712E3</v></c><c t='str'><f>x</f><v>Unit</v></c><c r='AB9'><v>0</v></c>
                  <c r='AD9' t='e'><v>#N/A</v></c></row>
                <row><c r='B10'><v>4712.9999999999991</v></c><c t='inlineStr'><is><t>a_x0041__x005F_x0041_</t></is></c></row>
                </sheetData><mergeCells><mergeCell ref='A1:C1'/></mergeCells><sheetData>""";

        assertThat(read(workbook(STRINGS, sheet)).rows())
                .containsExactly("4711|Liège & 4|yes", "4712|Unit|no", "4713|aA_x0041_|");
    }

    @Test
    void whatASpreadsheetHasMadeOfAValueIsAFault() {
        String sheet = HEADER + """
                <row r='4'><c r='B4' s='1'><v>43831</v></c></row>
                <row r='5'><c r='B5' s='3'><v>43831</v></c></row>
                <row r='6'><c r='B6'><v>6</v></c><c t='e'><v>#REF!</v></c></row>
                <row r='7'><c r='B7'><f>B6+1</f></c></row>
                <row r='8'><c r='B8'><v>8</v></c><c t='s'><v>3</v></c></row><row r='9'><c r='B9'><v>9</v></c></row>
                </sheetData><mergeCells><mergeCell ref='C8:C9'/></mergeCells><sheetData>""";

        assertThatThrownBy(() -> read(workbook(STRINGS, sheet)))
                .hasMessageContainingAll(
                        "line 4: ssi: the spreadsheet has made a date",
                        "line 5: ssi: the spreadsheet has made a date",
                        "line 6: name: holds the error '#REF!'",
                        "line 7: ssi: is a formula that was saved without its result",
                        "line 8: name: the cells C8:C9 are merged");
    }

    @Test
    void theSheetIsTheOneVisibleThatHasTheTableOrTheOneNamed() {
        String other = ONE.replace("<v>1</v></c></row>", "<v>2</v></c></row>");
        byte[] two = workbook(STRINGS, ONE, other);

        assertThat(read(workbook(STRINGS, "", ONE, other)).rows()).containsExactly("1||");
        assertThatThrownBy(() -> read(two))
                .hasMessageContaining("sheet: the sheets ['S0', 'S1'] all have such a table");
        assertThat(read(two, new ImportOptions(null, null, "s1")).rows()).containsExactly("2||");
        assertThatThrownBy(() -> read(two, new ImportOptions(null, null, "S7")))
                .hasMessageContaining("one of ['S0', 'S1']");
    }

    @Test
    void aSmallFileCannotUnpackWithoutLimit() {
        byte[] bomb = workbook(STRINGS, ONE + "<row/>".repeat(1 << 20));
        assertThat(bomb.length).isLessThan(20_000);
        assertTooLarge(() -> read(bomb), "unpack to at most 4 MiB");

        // The sheet is the last entry of the archive's directory, which now says that it is tiny.
        int entry = new String(bomb, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 100_000);
        assertTooLarge(() -> read(bomb), "unpack to at most 4 MiB");

        byte[] texts = workbook(STRINGS + ("<si><t>" + "x".repeat(32_000) + "</t></si>").repeat(2200), ONE);
        assertTooLarge(() -> read(texts, new ImportOptions(null, null, null), 32), "64 MiB of different texts");
    }

    @Test
    void aDamagedWorkbookIsRefusedAsThat() {
        byte[] sound = workbook(STRINGS, ONE);
        Stream.of(
                        Arrays.copyOf(sound, sound.length / 2),
                        workbook(STRINGS, ONE + "<row><c t='s'><v>2000000000</v></c></row>"),
                        workbook(STRINGS, ONE + "<row><c r='ZZZZZZZZ5'><v>1</v></c></row>"),
                        workbook(STRINGS, ONE + "<row><c><v>1e999</v></c></row>"),
                        workbook(STRINGS, ONE + "<row>"),
                        workbook(STRINGS, ONE + "<!--" + "x".repeat(2 << 20) + "-->"),
                        workbook(STRINGS, ONE + "<a>".repeat(100) + "</a>".repeat(100)),
                        workbook(
                                STRINGS,
                                ONE
                                        + IntStream.range(0, 3000)
                                                .mapToObj(i -> "<a" + i + "/>")
                                                .collect(Collectors.joining())),
                        zip(Map.of("_rels/.rels", "<!DOCTYPE a [<!ENTITY e 'text'>]><a>&e;</a>")))
                .forEach(file -> assertThatThrownBy(() -> read(file)).hasMessageContaining("the workbook is damaged"));
        assertThatThrownBy(() -> read(zip(Map.of("fleet.csv", "ssi\n1\n")))).hasMessageContaining("no XLSX workbook");
    }

    /** The styles 1 and 3 show dates. A third sheet is hidden. */
    private static byte[] workbook(String strings, String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        String relation = "<Relationship Id='%s' Type='relationships/%s' Target='%s'/>";
        StringBuilder relations = new StringBuilder(relation.formatted("a", "sharedStrings", "strings.xml")
                + relation.formatted("b", "styles", "/xl/styles.xml"));
        StringBuilder names = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            relations.append(relation.formatted(i, "worksheet", "s" + i + ".xml"));
            names.append("<sheet name='S%d' r:id='%d' state='%s'/>".formatted(i, i, i == 2 ? "hidden" : "visible"));
        }
        parts.put(
                "_rels/.rels",
                "<Relationships>" + relation.formatted("w", "officeDocument", "xl/book.xml") + "</Relationships>");
        parts.put("xl/_rels/book.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put("xl/book.xml", "<workbook xmlns:r='urn:r'><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/strings.xml", "<sst>" + strings + "</sst>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]0" days"'/><numFmt numFmtId='165' formatCode='yyyy-m-d'/>
                </numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
                <cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>""");
        for (int i = 0; i < sheets.length; i++) {
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        return zip(parts);
    }

    private static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
