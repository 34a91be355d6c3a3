package io.swmi.common.platform;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;

/** Runs gauges' database queries with a timeout, so that scrapes work in an outage. Called by the scraping thread. */
public final class GaugeQueries {
    private static final Duration TIMEOUT = Duration.ofSeconds(1);

    private CompletableFuture<Double> last = CompletableFuture.completedFuture(0.0);

    GaugeQueries() {}

    /** NaN if the query fails, is slow, or an earlier one has still not returned. */
    public synchronized double read(DoubleSupplier query) {
        if (last.isDone()) {
            last = CompletableFuture.supplyAsync(query::getAsDouble, work -> {
                Thread thread = new Thread(work, "database-reading");
                thread.setDaemon(true);
                thread.start();
            });
            return last.exceptionally(failure -> Double.NaN)
                    .completeOnTimeout(Double.NaN, TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
        return Double.NaN;
    }
}
