package io.swmi.standalone.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.api.CellImport;
import io.swmi.common.messages.Refusal;
import io.swmi.common.table.Column;
import io.swmi.common.table.FaultyFile;
import io.swmi.common.table.ImportOptions;
import io.swmi.common.table.TableReader;
import io.swmi.common.table.Upload;
import io.swmi.embedded.Ports;
import io.swmi.standalone.services.Service;
import io.swmi.subscriber.tables.ImportExport;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code swmi import}: uploads a CSV or XLSX file to a running SwMI, on the main thread. */
@CommandLine.Command(
        name = "import",
        description = "Import a CSV or XLSX file into a running SwMI, all of it or nothing.",
        footer = "%nThe token is SWMI_TOKEN, or else SWMI_ADMIN_TOKEN, or else the one in the data folder.")
public final class ImportCommand implements Callable<Integer> {
    private static final String CELLS = "cells";

    @CommandLine.Parameters(paramLabel = "FILE", description = "The table.")
    Path file = Path.of("");

    @CommandLine.Option(
            names = "--as",
            paramLabel = "TABLE",
            description =
                    "subscribers, groups, memberships, service-profiles or cells (default: what the header shows).")
    @Nullable
    String table;

    @CommandLine.Option(names = "--dry-run", description = "Show what would change, and store nothing.")
    boolean dryRun;

    @CommandLine.Option(
            names = "--replace",
            description = "Memberships: each group in the file keeps no other members.")
    boolean replace;

    @CommandLine.Option(names = "--force", description = "Cells: release the calls that no longer have a channel.")
    boolean force;

    @CommandLine.Option(names = "--sheet", paramLabel = "NAME", description = "The sheet, where several would do.")
    @Nullable
    String sheet;

    @CommandLine.Option(names = "--encoding", paramLabel = "NAME", description = "A code page other than Windows-1252.")
    @Nullable
    String encoding;

    @CommandLine.Option(names = "--port", paramLabel = "N", description = "As it was given to run (default: 8080).")
    int port = 8080;

    @CommandLine.Option(names = "--data", paramLabel = "DIR", description = "As it was given to run (default: ./data).")
    Path data = Path.of("data");

    @CommandLine.Option(
            names = "--url",
            paramLabel = "URL",
            description = "Instead of --port: the subscriber service, or for cells call control.")
    @Nullable
    URI url;

    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Api.Unexpected(file + " is not a file that can be read");
        }
        ImportPrinter printer =
                new ImportPrinter(requireNonNull(spec).commandLine().getOut());
        String chosen = table == null ? detectTable() : table;
        if (!tables().containsKey(chosen)) {
            throw new Api.Unexpected("--as must be one of " + tables().keySet() + ", not " + Refusal.quote(chosen));
        }
        Api api = api(chosen.equals(CELLS) ? Service.CALL_CONTROL : Service.SUBSCRIBER);
        // A refusal that comes while a large file is still being sent would only show as a broken connection.
        if (!chosen.equals(CELLS) && api.get("import-progress").path("running").asBoolean()) {
            throw new Api.Unexpected("another import is running");
        }
        printer.start(file, chosen, dryRun);
        FileImport running = new FileImport(api, chosen + "/import?" + query(), file);
        while (!running.awaitEnd(Duration.ofSeconds(1))) {
            printer.progress(running.percentSent(), chosen.equals(CELLS) ? 0 : running.rowsRead());
        }
        if (running.isAccepted()) {
            printer.report(running.answer());
            return CommandLine.ExitCode.OK;
        }
        printer.faults(running.answer());
        return CommandLine.ExitCode.SOFTWARE;
    }

    private static Map<String, List<Column>> tables() {
        Map<String, List<Column>> tables = new LinkedHashMap<>();
        Stream.of(ImportExport.Name.values()).forEach(name -> tables.put(name.toString(), name.columns()));
        tables.put(CELLS, CellImport.COLUMNS);
        return tables;
    }

    /** The table that has the most of the file's columns, if there is just one. */
    private String detectTable() throws IOException {
        NavigableMap<Integer, List<String>> byColumns = new TreeMap<>();
        String cause = "its header fits no table";
        try (Upload upload = Upload.receive(
                Files.newInputStream(file), ImportExport.MEBIBYTES_MAX, new ImportOptions(dryRun, encoding, sheet))) {
            for (Map.Entry<String, List<Column>> each : tables().entrySet()) {
                try (TableReader reader = TableReader.open(upload, each.getValue(), Integer.MAX_VALUE)) {
                    byColumns
                            .computeIfAbsent(reader.columnsFound(), any -> new ArrayList<>())
                            .add(each.getKey());
                } catch (Refusal | FaultyFile unfit) {
                    cause = unfit instanceof Refusal refusal && refusal.reason().equals("NO_HEADER")
                            ? cause
                            : unfit.getMessage();
                }
            }
        } catch (Refusal unreadable) {
            cause = unreadable.getMessage();
        }
        if (byColumns.isEmpty()) {
            throw new Api.Unexpected("cannot import " + file + ": " + cause);
        }
        List<String> best = byColumns.lastEntry().getValue();
        if (best.size() > 1) {
            throw new Api.Unexpected(file + " could hold " + String.join(" or ", best) + "; say which with --as");
        }
        return best.get(0);
    }

    private Api api(Service service) throws IOException {
        URI base = url == null ? URI.create("http://" + Ports.LOOPBACK + ":" + service.port(port)) : url;
        if (base.getHost() == null
                || base.getPort() > 65_535
                || !String.valueOf(base.getScheme()).matches("https?")) {
            throw new Api.Unexpected(
                    "the service must be at an address like http://HOST:PORT, not " + Refusal.quote(base.toString()));
        }
        return new Api(
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(), base, token());
    }

    private String token() throws IOException {
        Optional<String> given = Stream.of("SWMI_TOKEN", "SWMI_ADMIN_TOKEN")
                .map(System::getenv)
                .filter(token -> token != null && !token.isBlank())
                .findFirst();
        Path kept = data.resolve("admin.token");
        if (given.isEmpty() && !Files.isReadable(kept)) {
            throw new Api.Unexpected("set SWMI_TOKEN, or name the SwMI's data folder with --data");
        }
        return (given.isPresent() ? given.get() : Files.readString(kept)).strip();
    }

    private String query() {
        return "dryRun=" + dryRun + (replace ? "&replace=true" : "") + (force ? "&force=true" : "")
                + (sheet == null ? "" : "&sheet=" + URLEncoder.encode(sheet, UTF_8))
                + (encoding == null ? "" : "&encoding=" + URLEncoder.encode(encoding, UTF_8));
    }
}
