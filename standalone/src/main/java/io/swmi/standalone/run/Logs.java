package io.swmi.standalone.run;

import java.nio.file.Path;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.boot.logging.LoggingSystem;

/** Configures one log for the whole JVM. Otherwise Spring Boot would reconfigure it for each service. */
final class Logs {
    private Logs() {}

    /** Must run before anything logs. */
    static void writeTo(Path file) {
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        System.setProperty("swmi.log.file", file.toString());
        System.setProperty("logback.configurationFile", "standalone-logback.xml");
        LoggerFactory.getILoggerFactory();
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
    }
}
