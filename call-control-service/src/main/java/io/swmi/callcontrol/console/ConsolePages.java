package io.swmi.callcontrol.console;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Hidden;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.ConsoleSettings;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The console's page and its settings. The request's thread calls it. */
@Hidden
@RestController
@Needs(read = Right.NONE)
final class ConsolePages {
    /** In the order of their ports. */
    private static final List<String> OTHER_SERVICES = List.of("subscriber", "ccbs", "emergency", "isi");

    private static final Pattern HOST = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:]+])(?::(\\d{1,5}))?");

    record Settings(Map<String, String> services, String tiles, String tilesCredit) {}

    private final ConsoleSettings settings;

    ConsolePages(ConsoleSettings settings) {
        this.settings = settings;
    }

    /** No inline code, and nothing from anywhere but the services and the map server. */
    @GetMapping("/")
    ResponseEntity<Resource> page(HttpServletRequest request) {
        String policy =
                "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: %s; connect-src 'self' %s; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
                        .formatted(
                                settings.tiles().replaceFirst("(//[^/]*).*", "$1"),
                                String.join(" ", services(request).values()).replace("//", ""));
        return ResponseEntity.ok()
                .contentType(MediaType.TEXT_HTML)
                .header("Content-Security-Policy", policy)
                .header("Referrer-Policy", "no-referrer")
                .body(new ClassPathResource("console/index.html"));
    }

    @GetMapping("/console/settings.json")
    Settings settings(HttpServletRequest request) {
        return new Settings(services(request), settings.tiles(), settings.tilesCredit());
    }

    /** As the browser reaches them, which follows from the name under which it has reached us. They have the page's scheme. */
    private Map<String, String> services(HttpServletRequest request) {
        Matcher asked = HOST.matcher(requireNonNullElse(request.getHeader(HttpHeaders.HOST), ""));
        if (!asked.matches()) {
            throw Refusal.invalid(HttpHeaders.HOST, "must be a name or an address, with or without a port");
        }
        Map<String, String> services = new LinkedHashMap<>();
        for (String service : OTHER_SERVICES) {
            services.put(
                    service,
                    asked.group(1).equalsIgnoreCase(settings.host())
                            ? "//" + service + "." + asked.group()
                            : "//" + asked.group(1) + ":" + (request.getServerPort() + 1 + services.size()));
        }
        return services;
    }
}
