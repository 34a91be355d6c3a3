package io.swmi.common.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.Blanks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableWriterTest {
    private static final List<String> PIECES = List.of(
            "=", "+", "-", "@", "＝", "'", "\"", ";", ",", "|", " ", "\u00A0", "#", "<", "&", "_x0041_", "007", "è",
            "🚒", "A1");

    @ParameterizedTest
    @EnumSource
    void anyTextComesBackAsItWas(TableWriter.Format format) throws IOException {
        List<String> names = names();

        assertThat(Sample.read(write(format, names)).rows())
                .isEqualTo(IntStream.range(0, names.size())
                        .mapToObj(i -> i + "|" + names.get(i) + "|yes")
                        .toList());
    }

    @Test
    void noCellStartsAFormulaWhicheverSeparatorTheSpreadsheetExpects() throws IOException {
        String csv = new String(write(TableWriter.Format.CSV, names()), UTF_8);

        assertThat(csv).contains("'=").doesNotContainPattern("(?m)(^\\d+,|;)[\" ]*[-=+@＝]");
    }

    /** From a fixed seed. */
    private static List<String> names() {
        Random random = new Random(8);
        return Stream.generate(() -> random.ints(random.nextInt(7), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining()))
                .map(Blanks::strip)
                .limit(3000)
                .toList();
    }

    private static byte[] write(TableWriter.Format format, List<String> names) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        TableWriter.write(
                format,
                file,
                "sample",
                Sample.COLUMNS,
                out -> IntStream.range(0, names.size()).forEach(i -> out.accept(List.of(i, names.get(i), "yes"))));
        return file.toByteArray();
    }
}
