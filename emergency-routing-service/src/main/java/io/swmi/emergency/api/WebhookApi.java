package io.swmi.emergency.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.store.PsapStore;
import io.swmi.emergency.store.WebhookStore;
import io.swmi.emergency.webhook.WebhookSignature;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "PSAPs")
@Needs(read = Right.ADMINISTER, write = Right.ADMINISTER)
@RestController
@RequestMapping("/api/v1/psaps/{id}/webhook")
final class WebhookApi {
    private static final int URL_LENGTH_MAX = 2000;
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    /** Without a secret a new one is made. */
    record Webhook(String url, @Nullable String secret) {
        Webhook {
            checkUrl(Refusal.required("url", url));
            if (secret != null) {
                WebhookSignature.checkSecret(secret);
            }
        }

        @Override
        public String toString() {
            return "Webhook";
        }
    }

    private final PsapStore psaps;
    private final WebhookStore webhooks;

    WebhookApi(PsapStore psaps, WebhookStore webhooks) {
        this.psaps = psaps;
        this.webhooks = webhooks;
    }

    @Operation(summary = "Read its webhook, and how the pushes fare", description = "The secret is not shown.")
    @GetMapping
    ResponseEntity<WebhookStore.Status> webhook(@PathVariable PsapId id) {
        return webhooks.tag(id)
                .flatMap(tag -> webhooks.find(id).map(status -> ETags.reply(false, tag, status)))
                .orElseThrow(() -> Refusal.notFound("webhook for PSAP " + id));
    }

    @Operation(summary = "Have its incidents pushed to it", description = "Only this answer shows the secret.")
    @PutMapping
    ResponseEntity<Webhook> putWebhook(
            @PathVariable PsapId id, @RequestBody Webhook webhook, Preconditions preconditions) {
        String secret = requireNonNullElse(webhook.secret, WebhookSignature.newSecret());
        boolean created = psaps.putWebhook(id, webhook.url, secret, preconditions);
        return ETags.reply(created, WebhookStore.tag(webhook.url, secret), new Webhook(webhook.url, secret));
    }

    @Operation(
            summary = "Delete its webhook, and the pushes that wait",
            description = "The PSAP can still read its incidents.")
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteWebhook(@PathVariable PsapId id, Preconditions preconditions) {
        if (!webhooks.delete(id, preconditions)) {
            throw Refusal.notFound("webhook for PSAP " + id);
        }
    }

    /** Requires HTTPS except on loopback, because pushes hold callers' positions. */
    private static void checkUrl(String url) {
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException e) {
            throw Refusal.invalid("url", "is not a URL: " + e.getReason());
        }
        String host = uri.getHost();
        if (host == null || uri.getUserInfo() != null || uri.getPort() > 65_535 || url.length() > URL_LENGTH_MAX) {
            throw Refusal.invalid(
                    "url", "needs a host and a valid port, no user, and at most " + URL_LENGTH_MAX + " characters");
        }
        if (!"https".equals(uri.getScheme())
                && !("http".equals(uri.getScheme()) && LOOPBACK.matcher(host).matches())) {
            throw Refusal.invalid("url", "must be https; http is taken only for loopback");
        }
    }
}
