package io.swmi.common.table;

import io.swmi.common.messages.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row that is not empty. The refusal of a value names its column. */
public final class Row {
    private final int line;
    private final Map<Column, String> texts = new HashMap<>();

    Row(Line line, Header header, Consumer<String> checkText) {
        this.line = line.number();
        header.indexes().forEach((column, index) -> {
            String text = index < line.values().size() ? line.values().get(index) : "";
            String fault = text.isEmpty() && column.isRequired()
                    ? "is empty"
                    : line.cellFaults().get(index);
            if (fault != null) {
                throw Refusal.invalid(column.name(), fault);
            }
            texts.put(column, column.attributeFaults(() -> {
                checkText.accept(text);
                return FormulaEscaping.unescape(text);
            }));
        });
    }

    public int line() {
        return line;
    }

    /** Whether the file has the column, even if this row's cell is empty. */
    public boolean has(Column column) {
        return texts.containsKey(column);
    }

    /** Empty where the file lacks an optional column. */
    public String text(Column column) {
        return texts.getOrDefault(column, "");
    }

    /** The value in a required column. */
    public <T> T get(Column column, Function<String, T> reader) {
        return find(column, reader).orElseThrow();
    }

    /** Empty for an empty cell, and where the file lacks the column. */
    public <T> Optional<T> find(Column column, Function<String, T> reader) {
        String text = text(column);
        return text.isEmpty() ? Optional.empty() : Optional.of(column.attributeFaults(() -> reader.apply(text)));
    }

    /** For a value that may be absent: an empty cell clears it, and a file without the column keeps it. */
    public <T> @Nullable T replace(Column column, Function<String, T> reader, @Nullable T stored) {
        return has(column) ? find(column, reader).orElse(null) : stored;
    }
}
