package io.swmi.common.platform.security;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of the web console. Call control serves the page, which calls the other services from the browser.
 *
 * @param host its name behind an Ingress, where each other service is {@code SERVICE.host}; under any other name they are
 *     on the next four ports
 * @param tiles a map server's URL with {@code {z}}, {@code {x}} and {@code {y}}; without one the map has no background
 */
@ConfigurationProperties("swmi.console")
public record ConsoleSettings(
        @DefaultValue("") String host,
        @DefaultValue("") String tiles,
        @DefaultValue("") String tilesCredit) {
    public ConsoleSettings {
        if (!host.matches("[a-z0-9.-]*")) {
            throw new IllegalArgumentException("swmi.console.host must be a host's name in lower case, without a port");
        }
        if (!tiles.matches("(https?://[\\w.-]+(:\\d+)?/\\S*)?")) {
            throw new IllegalArgumentException("swmi.console.tiles must look like https://HOST/{z}/{x}/{y}.png");
        }
    }

    /** Whether a page of that origin may be the console, if this service was reached under that host name. */
    boolean allowsOrigin(String origin, String serviceHost) {
        String name = origin.replaceFirst("^https?://(.+?)(:\\d+)?$", "$1");
        return name.equalsIgnoreCase(serviceHost) || (!host.isEmpty() && name.equals(host));
    }
}
