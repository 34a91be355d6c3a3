package io.swmi.common.table;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.ByteLimit;
import io.swmi.common.platform.Counters;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/**
 * Sends one service's exports, each on its request's thread. A table is written to disk first, so that a slow reader holds
 * up neither a transaction nor another export, and no failure looks like a short file.
 */
public final class Exports {
    private static final int AT_ONCE_MAX = 2;
    private static final long DISK_BYTES_MAX = 256L << 20;

    private final Semaphore writers = new Semaphore(AT_ONCE_MAX);
    private final ByteLimit disk = new ByteLimit(
            DISK_BYTES_MAX, () -> Refusal.unavailable("EXPORTS_RUNNING", "too many large exports are being sent"));
    private final Counters<TableWriter.Format> sent;

    public Exports(MeterRegistry meters) {
        sent = new Counters<>(
                meters, "swmi.exports", "Tables that were sent", "format", List.of(TableWriter.Format.values()));
    }

    /** {@code rows} hands each row to the consumer that it is given. */
    public void send(
            HttpServletResponse response,
            String name,
            String formatName,
            List<Column> columns,
            Consumer<Consumer<List<?>>> rows)
            throws IOException {
        TableWriter.Format format = TableWriter.Format.named(formatName);
        try (ByteLimit.Share share = disk.newShare();
                FileChannel file = FileChannel.open(
                        Files.createTempFile("swmi-export-", ""),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE)) {
            if (!writers.tryAcquire()) {
                throw Refusal.unavailable("EXPORTS_RUNNING", AT_ONCE_MAX + " other exports are running");
            }
            try {
                TableWriter.write(
                        format, new BufferedOutputStream(Channels.newOutputStream(file)), name, columns, rows);
            } finally {
                writers.release();
            }
            share.add(file.size());
            response.setContentType(format == TableWriter.Format.CSV ? Imports.CSV + ";charset=UTF-8" : Imports.XLSX);
            response.setContentLengthLong(file.size());
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment()
                            .filename(name + "." + format)
                            .build()
                            .toString());
            sent.count(format);
            Channels.newInputStream(file.position(0)).transferTo(response.getOutputStream());
        }
    }
}
