package io.swmi.standalone.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Every fault strikes one shared cluster under traffic, and is followed by the checker. Each leaves the cluster whole. */
@Timeout(value = 20, unit = TimeUnit.MINUTES)
abstract class OnTheCluster {
    static Cluster cluster;
    static Scene scene;
    static Checker checker;

    Callers callers;

    @BeforeAll
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    static void startOnce() throws IOException {
        if (cluster == null) {
            cluster = new Cluster(Files.createDirectories(
                    Path.of("target", "faults", UUID.randomUUID().toString()).toAbsolutePath()));
            Runtime.getRuntime().addShutdownHook(new Thread(cluster::close));
            cluster.start();
            scene = new Scene(cluster);
            checker = new Checker(cluster);
        }
    }

    @BeforeEach
    void startTraffic() {
        callers = new Callers(cluster, checker);
        callers.awaitProgress();
    }

    @AfterEach
    void check() {
        callers.awaitProgress();
        callers.close();
        checker.check();
    }
}
