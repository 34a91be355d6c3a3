package io.swmi.common.platform.http;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.ServiceApplication;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.common.table.Column;
import io.swmi.common.table.Exports;
import io.swmi.common.table.ImportOptions;
import io.swmi.common.table.Imports;
import io.swmi.testing.Servers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A service with one route of each kind, for the tests of what the platform does to every route. */
@EnableAutoConfiguration
@RestController
@Needs
@RequestMapping("/api/v1")
public class SampleService {
    /** How many requests have changed something. */
    public final AtomicInteger changes = new AtomicInteger();

    /** Holds each request to {@code held} or {@code held-import} until it is given a permit. */
    final Semaphore gate = new Semaphore(0);

    final Imports imports;
    private final Exports exports;

    record Note(String text) {}

    SampleService(MeterRegistry meters) {
        imports = new Imports(1, meters);
        exports = new Exports(meters);
    }

    public static ConfigurableApplicationContext start(String... settings) {
        return ServiceApplication.of(SampleService.class, "notes")
                .run(Servers.newTenant()
                        .arguments(Stream.concat(Stream.of("--swmi.schema=notes"), Stream.of(settings))
                                .toArray(String[]::new)));
    }

    @PostMapping("/calls")
    void call(@RequestBody Note note) {
        changes.incrementAndGet();
    }

    @PostMapping("/routes")
    void route(@RequestParam(defaultValue = "false") boolean dryRun) {
        changes.addAndGet(dryRun ? 0 : 1);
    }

    /** Only the note {@code old} exists, with the tag {@code "1"}. */
    @PutMapping("/notes/{id}")
    void put(@PathVariable String id, @RequestBody Note note, Preconditions preconditions) {
        preconditions.require(id.equals("old") ? "\"1\"" : null);
        changes.incrementAndGet();
    }

    @PostMapping("/held")
    void held(@RequestBody Note note) {
        gate.acquireUninterruptibly();
    }

    @PostMapping("/import")
    int upload(ImportOptions options, HttpServletRequest request) throws IOException {
        return imports.run(request, options, file -> changes.addAndGet(options.isDryRun() ? 0 : 1));
    }

    @PostMapping("/held-import")
    int heldUpload(ImportOptions options, HttpServletRequest request) throws IOException {
        return imports.run(request, options, file -> {
            gate.acquireUninterruptibly();
            return changes.incrementAndGet();
        });
    }

    /** Each row is a kilobyte. */
    @GetMapping("/export")
    void export(@RequestParam int rows, HttpServletResponse response) throws IOException {
        exports.send(
                response,
                "notes",
                "csv",
                List.of(Column.optional("text")),
                out -> Collections.nCopies(rows, List.of("x".repeat(1000))).forEach(out));
    }
}
