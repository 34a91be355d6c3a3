package io.swmi.common.table;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Counters;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Lets files into one service: one at a time, up to a size, and counted. */
public final class Imports {
    public static final String CSV = "text/csv";
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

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
    private final Semaphore oneAtATime = new Semaphore(1);
    private volatile @Nullable Upload current;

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
        try {
            check(request, options);
            if (!oneAtATime.tryAcquire()) {
                throw Refusal.unavailable("IMPORT_RUNNING", "another import is running");
            }
            try (Upload upload = Upload.receive(request.getInputStream(), mebibytesMax, options)) {
                current = upload;
                Timer.Sample started = Timer.start();
                R result = work.apply(upload);
                outcome = options.isDryRun() ? Outcome.DRY_RUN : Outcome.STORED;
                if (outcome == Outcome.STORED) {
                    started.stop(duration);
                    rows.increment(upload.rowsRead());
                }
                return result;
            } finally {
                current = null;
                oneAtATime.release();
            }
        } finally {
            outcomes.count(outcome);
        }
    }

    public Progress progress() {
        Upload upload = current;
        return new Progress(oneAtATime.availablePermits() == 0, upload == null ? 0 : upload.rowsRead());
    }

    private void check(HttpServletRequest request, ImportOptions options) {
        // The container has eaten such a body by now. It is what curl sends unless it is told otherwise.
        String type = requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        if (type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE) || type.startsWith("multipart/")) {
            throw Refusal.invalid(HttpHeaders.CONTENT_TYPE, "send the file itself, such as text/csv, not as a form");
        }
        // A slip here would store what was meant to be tried.
        if (options.dryRun() == null
                && request.getParameterMap().keySet().stream()
                        .anyMatch(name -> Column.key(name).equals("dryrun"))) {
            throw Refusal.invalid("dryRun", "is written dryRun=true");
        }
        Upload.checkSize(request.getContentLengthLong(), mebibytesMax);
    }
}
