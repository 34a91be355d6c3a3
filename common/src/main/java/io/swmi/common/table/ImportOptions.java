package io.swmi.common.table;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import io.swmi.common.messages.Refusal;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The query parameters that every import takes. */
public record ImportOptions(
        @Parameter(description = "Check the file and report what it would change, but store nothing") @Nullable
        Boolean dryRun,

        @Parameter(description = "The code page of a text file that is neither Unicode nor Windows-1252") @Nullable
        String encoding,

        @Parameter(description = "The sheet to read, where several of a workbook's would do") @Nullable
        String sheet) {

    public boolean isDryRun() {
        return requireNonNullElse(dryRun, false);
    }

    @Nullable
    Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw Refusal.invalid(
                    "encoding",
                    "must be a code page such as windows-1250, not " + Refusal.quote(String.valueOf(encoding)));
        }
    }
}
