package io.swmi.common.table;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.ByteLimit;
import io.swmi.common.platform.Counters;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/**
 * Runs one service's imports, each on its request's thread. Several files may be arriving at once, so that a slow sender
 * holds up nobody. One at a time is then checked and stored.
 */
public final class Imports {
    public static final String CSV = "text/csv";
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** More than the largest file, so that one sender cannot take it all. */
    private static final long DISK_BYTES_MAX = 320L << 20;

    /** Of the import that this replica is working on. */
    public record Progress(boolean running, int rows) {}

    private enum Outcome {
        STORED,
        DRY_RUN,
        REFUSED
    }

    private final int mebibytesMax;
    private final Counters<Outcome> outcomes;
    private final Counter rows;
    private final Timer duration;
    private final ByteLimit disk = new ByteLimit(
            DISK_BYTES_MAX, () -> Refusal.unavailable("TOO_MANY_UPLOADS", "too many large files are being received"));
    private final AtomicReference<@Nullable Upload> current = new AtomicReference<>();

    public Imports(int mebibytesMax, MeterRegistry meters) {
        this.mebibytesMax = mebibytesMax;
        outcomes = new Counters<>(meters, "swmi.imports", "Files that were sent", "outcome", List.of(Outcome.values()));
        rows = Counter.builder("swmi.import.rows")
                .description("Rows of the tables that were stored")
                .register(meters);
        duration = Timer.builder("swmi.import.duration")
                .description("From a file's last byte until it is stored")
                .register(meters);
    }

    /** The file is received whole before the work begins, so that a slow sender holds no transaction open. */
    public <R> R run(HttpServletRequest request, ImportOptions options, Function<Upload, R> work) throws IOException {
        Outcome outcome = Outcome.REFUSED;
        try (ByteLimit.Share share = disk.newShare()) {
            check(request);
            try (Upload upload = Upload.receive(request.getInputStream(), mebibytesMax, options, share::add)) {
                Timer.Sample started = Timer.start();
                R result = runAlone(upload, work);
                outcome = options.isDryRun() ? Outcome.DRY_RUN : Outcome.STORED;
                if (outcome == Outcome.STORED) {
                    started.stop(duration);
                    rows.increment(upload.rowsRead());
                }
                return result;
            }
        } finally {
            outcomes.count(outcome);
        }
    }

    public Progress progress() {
        Upload upload = current.get();
        return new Progress(upload != null, upload == null ? 0 : upload.rowsRead());
    }

    private <R> R runAlone(Upload upload, Function<Upload, R> work) {
        if (!current.compareAndSet(null, upload)) {
            throw anotherIsRunning();
        }
        try {
            return work.apply(upload);
        } finally {
            current.set(null);
        }
    }

    /** Refuses what can be refused before the file is sent. */
    private void check(HttpServletRequest request) {
        // It is what curl sends unless it is told otherwise, and its -d has then removed the line ends.
        String type = requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        if (type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE) || type.startsWith("multipart/")) {
            throw Refusal.invalid(HttpHeaders.CONTENT_TYPE, "send the file itself, such as text/csv, not as a form");
        }
        Upload.checkSize(request.getContentLengthLong(), mebibytesMax);
        if (current.get() != null) {
            throw anotherIsRunning();
        }
    }

    private static Refusal anotherIsRunning() {
        return Refusal.unavailable("IMPORT_RUNNING", "another import is running");
    }
}
