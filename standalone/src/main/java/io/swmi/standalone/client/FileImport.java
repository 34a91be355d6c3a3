package io.swmi.standalone.client;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One running upload of an import file, which the caller's thread polls. */
public final class FileImport {
    private final Api api;
    private final long size;
    private final AtomicLong sent = new AtomicLong();
    private final CompletableFuture<HttpResponse<String>> reply;

    public FileImport(Api api, String path, Path file) throws IOException {
        this.api = api;
        size = Files.size(file);
        HttpRequest.BodyPublisher bytes = HttpRequest.BodyPublishers.ofInputStream(() -> counted(file, sent));
        reply = api.upload(
                path,
                size == 0
                        ? HttpRequest.BodyPublishers.noBody()
                        : HttpRequest.BodyPublishers.fromPublisher(bytes, size));
    }

    /** Says whether the service has answered. */
    public boolean awaitEnd(Duration atMost) {
        try {
            reply.get(atMost.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException notYet) {
            return false;
        } catch (ExecutionException e) {
            throw new Api.Unexpected("no answer from " + api.base() + " (" + e.getCause() + "). "
                    + (sent.get() < size
                            ? "Nothing was stored; the file may be too large, or the token not allowed to import"
                            : "The file is stored whole or not at all; a dry run shows which"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Api.Unexpected("interrupted");
        }
    }

    public boolean isAccepted() {
        return reply.join().statusCode() == 200;
    }

    /** The report, or the problem. */
    public JsonNode answer() {
        try {
            return JsonMapper.shared().readTree(reply.join().body());
        } catch (JacksonException notOurs) {
            throw new Api.Unexpected(api.base() + " answered " + reply.join().statusCode() + ", and not in JSON");
        }
    }

    /** The subscriber service's progress. 0 if the query fails, since the import may still succeed. */
    public int rowsRead() {
        try {
            return api.get("import-progress").path("rows").asInt();
        } catch (Api.Unexpected e) {
            return 0;
        }
    }

    long percentSent() {
        return 100 * sent.get() / Math.max(size, 1);
    }

    private static InputStream counted(Path file, AtomicLong count) {
        try {
            return new FilterInputStream(Files.newInputStream(file)) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int read = super.read(buffer, offset, length);
                    count.addAndGet(Math.max(read, 0));
                    return read;
                }
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
