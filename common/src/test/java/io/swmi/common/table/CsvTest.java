package io.swmi.common.table;

import static io.swmi.common.table.Sample.assertTooLarge;
import static io.swmi.common.table.Sample.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static final String CLEAN = "ssi,name,may_ccbs\n4711,Liège 4,yes\n4712,\"Müller, J.\",no\n";
    private static final List<String> ROWS = List.of("4711|Liège 4|yes", "4712|Müller, J.|no");

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "ssi;name;may_ccbs\r\n4711,0;Liège 4;WAHR\r\n4712,00;Müller, J.;0\r\n",
                "sep=\t\rISSI\r\rName\t ISSI \tMay CCBS?\rLiège 4\t4711.0\t1\r\t\t\r \rMüller, J.\t4 712\tFALSE",
                "Fleet, \"north\" and south\n\n\"ssi\",\"name\",\"may_ccbs\",,\n\"4711\" , Liège 4\u00A0,TRUE,,\n'4712,\"Müller, J.\",n\n,,,,\n\u001A",
                "ssi|name|may-ccbs\n4.711E+03|Liège 4|Y\r\r\nSSI|NAME|MAY-CCBS\n=\"4712\"|Müller, J.|0.0\n"
            })
    void aFileGivesTheSameRowsHoweverItWasSaved(String text) {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertThat(read(text.getBytes(Charset.forName(charset))))
                    .as(charset)
                    .isEqualTo(new Sample.Read(ROWS, List.of()));
            assertThat(read(("\uFEFF" + text).getBytes(Charset.forName(charset)))
                            .rows())
                    .as(charset)
                    .isEqualTo(ROWS);
        }
        Sample.Read windows = read(text.getBytes(Charset.forName("windows-1252")));
        assertThat(windows.rows()).isEqualTo(ROWS);
        assertThat(windows.warnings()).singleElement().asString().contains("Windows-1252", "'Liège 4'");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Москва", "windows-1250,Wałcz", "IBM850,Genève", "x-MacRoman,Liège", "Shift_JIS,東京消防"})
    void anotherCodePageIsRefusedUntilItIsNamed(String charset, String name) {
        byte[] file = ("ssi,name\n1," + name + "\n").getBytes(Charset.forName(charset));

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("line 2: name", "does not look like Windows-1252");
        assertThat(read(file, new ImportOptions(null, charset, null)).rows()).containsExactly("1|" + name + "|");
    }

    @Test
    void mixedOrBrokenEncodingsAreNamedByLine() {
        String mixed = "ssi,name\n1," + new String("Liège".getBytes(UTF_8), ISO_8859_1) + "\n2,Liège\n";

        assertThatThrownBy(() -> read(mixed.getBytes(ISO_8859_1)))
                .hasMessageContaining("line 2: name: is in UTF-8, but");
        assertThatThrownBy(() -> read(mixed.getBytes(ISO_8859_1), new ImportOptions(null, "utf-8", null)))
                .hasMessageContaining("line 3: is not valid UTF-8");
        assertThatThrownBy(() -> read(CLEAN.getBytes(UTF_8), new ImportOptions(null, "klingon", null)))
                .hasMessageContaining("encoding: must be a code page");
    }

    @Test
    void faultsAreListedByTheLinesThatAnEditorShows() {
        String file =
                "Title\r\n\r\nssi,name,may_ccbs\r\n1,\"two\r\nlines\",yes\r\n4.711,a,no\r\n\r\n2,b,maybe\r\n,c,no\r\n"
                        + "3,Müller, J.,no\r\n1.2E+07,d,no\r\n4,short\r\n5,cut";

        assertThatThrownBy(() -> read(file.getBytes(UTF_8)))
                .isInstanceOfSatisfying(
                        FaultyFile.class,
                        refused -> assertThat(refused.faults())
                                .extracting(fault -> fault.line() + " " + fault.column())
                                .containsExactly("6 ssi", "8 may_ccbs", "9 ssi", "10 null", "11 ssi", "13 null"))
                .hasMessageContainingAll(
                        "a decimal mark or a thousands mark",
                        "must be yes or no",
                        "is empty",
                        "needs quotes",
                        "lost digits",
                        "ends in the middle");
    }

    @Test
    void ofManyFaultsTheFirstAreKeptAndAllAreCounted() {
        assertThatThrownBy(() -> read(("ssi\n" + "x\n".repeat(500)).getBytes(UTF_8)))
                .isInstanceOfSatisfying(
                        FaultyFile.class,
                        refused -> assertThat(refused.faults())
                                .extracting(RowFaults.Fault::line)
                                .hasSize(100)
                                .startsWith(2)
                                .endsWith(101))
                .hasMessageEndingWith("and 480 more");
    }

    @Test
    void whatIsNoTableIsRefusedByItsCause() {
        Map.of(
                        "",
                        "the file is empty",
                        "name,unit\n1,2\n",
                        "no header with the columns [ssi]",
                        "ssi,name,Name\n",
                        "line 1: name: the header has this column twice",
                        "ssi,name\n1,a\n2,\"open\n3,c\n",
                        "line 3: not valid CSV",
                        "ssi,name\n1,\"" + "open\n".repeat(4000) + "x".repeat(80_000),
                        "line 2: not valid CSV: the row is longer",
                        "\u00D0\u00CF\u0011\u00E0...",
                        "XLS workbook")
                .forEach((file, cause) -> assertThatThrownBy(() -> read(file.getBytes(ISO_8859_1)))
                        .hasMessageContaining(cause));
    }

    @Test
    void aMisspeltColumnIsReported() {
        assertThat(read("ssi,nmae\n1,a\n".getBytes(UTF_8)).warnings())
                .singleElement()
                .asString()
                .contains("'nmae'");
    }

    @Test
    void sizeAndRowsHaveLimitsThatGzipDoesNotGetAround() throws IOException {
        assertThat(read(gzip(CLEAN.getBytes(UTF_8))).rows()).isEqualTo(ROWS);
        assertThatThrownBy(() -> read(Arrays.copyOf(gzip(CLEAN.getBytes(UTF_8)), 30)))
                .hasMessageContaining("cut short");
        byte[] bomb = gzip(new byte[(1 << 20) + 1]);
        assertTooLarge(() -> read(bomb), "at most 1 MiB");

        assertThat(read(("ssi\n" + "1\n\n".repeat(Sample.ROWS_MAX)).getBytes(UTF_8))
                        .rows())
                .hasSize(Sample.ROWS_MAX);
        assertTooLarge(() -> read(("ssi\n" + "1\n".repeat(Sample.ROWS_MAX + 1)).getBytes(UTF_8)), "5,000 rows");
        // Far too many are known by their line ends, before any header is sought.
        assertTooLarge(() -> read("1\n".repeat(2 * Sample.ROWS_MAX).getBytes(UTF_8)), "5,000 rows");
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
