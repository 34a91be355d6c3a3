package io.swmi.common.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.common.messages.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A small table, and the files that it can come in. */
final class Sample {
    static final Column SSI = Column.required("ssi", "issi");
    static final Column NAME = Column.optional("name");
    static final Column CCBS = Column.optional("may_ccbs");
    static final List<Column> COLUMNS = List.of(SSI, NAME, CCBS);
    static final int ROWS_MAX = 5000;

    /** Each row is {@code ssi|name|flag}. */
    record Read(List<String> rows, List<String> warnings) {}

    private Sample() {}

    static Read read(byte[] file) {
        return read(file, new ImportOptions(null, null, null));
    }

    static Read read(byte[] file, ImportOptions options) {
        return read(file, options, 1);
    }

    static Read read(byte[] file, ImportOptions options, int mebibytesMax) {
        try (Upload upload = Upload.receive(new ByteArrayInputStream(file), mebibytesMax, options);
                TableReader table = TableReader.open(upload, COLUMNS, ROWS_MAX)) {
            List<String> rows = new ArrayList<>();
            table.forEach(row -> rows.add(row.get(SSI, ValueParsers::whole) + "|" + row.text(NAME) + "|"
                    + row.find(CCBS, ValueParsers::flag).map(ValueParsers::of).orElse("")));
            table.faults().refuseIfAny();
            return new Read(rows, table.warnings());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assertTooLarge(Runnable reading, String words) {
        assertThatThrownBy(reading::run)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE))
                .hasMessageContaining(words);
    }
}
