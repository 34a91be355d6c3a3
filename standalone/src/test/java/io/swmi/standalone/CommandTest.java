package io.swmi.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.embedded.Ports;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class CommandTest {
    private final int port = Ports.freeRange(Service.PORT_COUNT);

    @TempDir
    Path temp;

    @Test
    @Tag("slow")
    void theDemoHoldsTwiceOnOneFolderWithAKillBetweenAndAStopEndsEverything() throws Exception {
        Path data = temp.resolve("my data");
        Http.Reply call;
        Http api;
        try (Launched first = new Launched(temp, "demo", "--data", data, "--port", port)) {
            api = first.awaitServing(port);
            assertThat(first.output())
                    .contains("cause 9 PRE_EMPTED", "D-TX INTERRUPT", "ccbs=COMPLETED", "380 <urn:", "curl -H")
                    .doesNotContain("FAILED");
            assertThat(Files.getPosixFilePermissions(data.resolve("postgres.url")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(refusal("run", "--data", data, "--port", Ports.freeRange(Service.PORT_COUNT)))
                    .contains("is in use by another swmi");

            // The second demo meets what a reader of the manual has stored.
            first.awaitServing(Service.EMERGENCY.port(port))
                    .put("emergency-numbers/206", "{'numbers':[{'number':'101','ueDetectable':true}]}")
                    .ok();
            api.put("cells/kept", "{}").ok();
            Stream.of(9001, 9002)
                    .forEach(ssi ->
                            api.put("registrations/" + ssi, "{'cell':'kept'}").ok());
            call = api.post("calls", "{'calling':9001,'called':9002}");
            api.post("calls/" + call.at("/id") + "/answer", "{'by':9002}").ok();
            first.process.destroyForcibly().waitFor();
        }
        assertThat(refusal("run", "--data", data, "--network", "901-2")).contains("belongs to network 901-1");

        try (Launched second = new Launched(temp, "demo", "--data", data, "--port", port)) {
            assertThat(second.awaitServing(port)).isEqualTo(api);
            assertThat(second.output()).contains("101 is not tried").doesNotContain("FAILED");
            // The demo has switched these radios off to start afresh, which could only end a call that was still there.
            assertThat(api.get("calls/" + call.at("/id") + "/trace").each("event"))
                    .containsSubsequence("CONNECT", "RELEASE");
        }
        IntStream.range(port, port + Service.PORT_COUNT)
                .forEach(each -> Ports.requireFree(Ports.LOOPBACK, each, "the test"));
        assertThat(Files.readString(data.resolve("swmi.log")))
                .doesNotContain(
                        Files.readString(data.resolve("admin.token")).strip(),
                        Files.readString(data.resolve("postgres.password")).strip());
    }

    @Test
    void oneServiceRunsOnGivenServersAndTakesAFile() throws Exception {
        Servers.Tenant tenant = Servers.newTenant();
        try (Launched swmi = new Launched(
                temp,
                "run",
                "--data",
                temp,
                "--port",
                port,
                "--only",
                "subscriber",
                "--network",
                tenant.network(),
                "--postgres",
                tenant.postgresUrl(),
                "--kafka",
                tenant.kafka())) {
            swmi.awaitServing(port + 1).put("subscribers/1", "{}").expect(201);
            Stream.of(0, 6, 7).forEach(offset -> Ports.requireFree(Ports.LOOPBACK, port + offset, "the test"));

            assertThat(imported(1, "GSSI;CRV max\n2;1\n3;7\n"))
                    .contains("as groups", "line 3, crv_max: a CRV is 0 to 3, not 7", "Nothing was stored");
            assertThat(imported(0, "itsi,barred\n1,yes\n2,no\n", "--dry-run"))
                    .contains("-1 changed, barred 'no' -> 'yes'", "It would be: 1 created, 1 changed");
        }
    }

    @Test
    @Tag("slow")
    void theBenchmarkCountsWholeCallsThatAreStoredAndRelayed() throws Exception {
        try (Launched swmi =
                new Launched(temp, "bench", "--calls", 200, "--rate", 200, "--in-flight", 20, "--warm-up", 1)) {
            assertThat(swmi.exitStatus()).as(swmi.output()).isZero();
            JsonNode result = swmi.lastLine();
            assertThat(Stream.of("completed", "failed", "storedDialogs", "eventsRelayed")
                            .map(field -> result.path(field).asInt()))
                    .containsExactly(200, 0, 200, 800);
        }
    }

    @Test
    void aTakenPortGetsOneLine() throws Exception {
        try (ServerSocket taken = new ServerSocket(port + 1, 1, InetAddress.getLoopbackAddress())) {
            assertThat(refusal("run", "--data", temp, "--port", port))
                    .contains(":" + taken.getLocalPort() + " for subscriber");
        }
    }

    @Test
    void helpNamesTheOptionsAndABadOneIsRefused() throws Exception {
        try (Launched help = new Launched(temp, "run", "--help");
                Launched bad = new Launched(temp, "run", "--only", "billing")) {
            assertThat(List.of(help.exitStatus(), bad.exitStatus())).containsExactly(0, 2);
            assertThat(help.output()).contains("--data", "--postgres", "SWMI_ADMIN_TOKEN");
            assertThat(bad.output()).contains("the services are [call-control, subscriber");
        }
    }

    @Test
    void theLauncherRefusesAnOldJavaInOneLine() throws Exception {
        Path java = Files.createDirectories(temp.resolve("old jdk/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        ProcessBuilder launcher = new ProcessBuilder("../swmi", "run").redirectErrorStream(true);
        launcher.environment().put("JAVA_HOME", temp.resolve("old jdk").toString());
        Process process = launcher.start();
        assertThat(process.inputReader().lines())
                .singleElement()
                .asString()
                .contains("Java 17 or newer is needed", "version 8");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    /** What the command prints of a file. It finds its token in the data folder. */
    private String imported(int status, String csv, String... options) throws IOException, InterruptedException {
        Path file = Files.writeString(temp.resolve("my fleet.csv"), csv);
        try (Launched swmi = new Launched(
                temp,
                Stream.concat(Stream.of("import", file, "--port", port, "--data", temp), Stream.of(options))
                        .toArray())) {
            assertThat(swmi.exitStatus()).as(swmi.output()).isEqualTo(status);
            return swmi.output();
        }
    }

    /** The one line with which the command fails. */
    private String refusal(Object... arguments) throws IOException, InterruptedException {
        try (Launched swmi = new Launched(temp, arguments)) {
            assertThat(swmi.exitStatus()).isEqualTo(1);
            // A JVM that is newer than 23 warns of a library's use of Unsafe, unless the launcher tells it not to.
            assertThat(swmi.output().lines().filter(line -> !line.startsWith("WARNING")))
                    .singleElement()
                    .asString()
                    .startsWith("swmi: ");
            return swmi.output();
        }
    }
}
