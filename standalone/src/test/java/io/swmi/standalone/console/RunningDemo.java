package io.swmi.standalone.console;

import static io.swmi.testing.Eventually.eventually;

import io.swmi.embedded.Ports;
import io.swmi.standalone.Launched;
import io.swmi.standalone.SwmiCommand;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;

/** {@code swmi demo --isi} in another process, and the requests that give the console something to show. */
final class RunningDemo implements AutoCloseable {
    final int port = Ports.freeRange(Service.PORT_COUNT);
    final Http calls;
    /** Opens the console logged in. */
    final String link;

    private final Launched process;

    RunningDemo(Path folder, Map<String, String> environment) throws IOException {
        process = new Launched(
                folder, environment, Launched.onClassPath(SwmiCommand.class, "demo", "--isi", "--port", port));
        try {
            calls = process.awaitServing(port);
        } catch (IOException | RuntimeException | AssertionError e) {
            process.close();
            throw e;
        }
        link = process.output().replaceAll("(?s).*(http://\\S+#token=\\S+).*", "$1");
    }

    /** Call control of the second SwMI. */
    Http neighbour() {
        return new Http(port + 100, calls.headers());
    }

    Http api(Service service) {
        return new Http(service.port(port), calls.headers());
    }

    void cell(String name, int channels, int first, int last) {
        calls.put("cells/" + name, "{'channels':%d,'queueSeconds':60}", channels)
                .ok();
        api(Service.SUBSCRIBER)
                .post(
                        "subscribers/ranges",
                        "{'first':%d,'last':%d,'settings':{'maxPriority':14,'ccbs':true,'crt':[{'max':3}]}}",
                        first,
                        last)
                .ok();
        IntStream.rangeClosed(first, last)
                .forEach(ssi -> eventually(() ->
                        calls.put("registrations/" + ssi, "{'cell':'%s'}", name).ok()));
    }

    Http.Reply call(int calling, int called, String fields) {
        return calls.post("calls", "{'calling':%d,'called':%d,%s}", calling, called, fields)
                .ok();
    }

    @Override
    public void close() {
        process.close();
    }
}
