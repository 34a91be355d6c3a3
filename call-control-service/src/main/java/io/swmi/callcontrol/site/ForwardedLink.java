package io.swmi.callcontrol.site;

import io.swmi.callcontrol.standby.ActiveReplica;
import jakarta.websocket.CloseReason;
import jakarta.websocket.Session;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;

/**
 * A site link on a standby, whose frames go to the active replica and back unread. Each direction takes one frame at a
 * time, so a slow end holds up the other as it would on one socket.
 */
final class ForwardedLink implements Inbound, WebSocket.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(ForwardedLink.class);
    private static final Duration LOGIN_PATIENCE = Duration.ofSeconds(5);
    private static final Duration SEND_PATIENCE = Duration.ofSeconds(10);
    private static final CloseReason NOT_ACTIVE = Link.End.NOT_ACTIVE.reason();

    private final Session site;
    private final ActiveReplica.Term term;
    private final ControlFrames control;
    private final Runnable cut = this::onActiveGone;
    private final CompletableFuture<WebSocket> upstream = new CompletableFuture<>();
    private final StringBuilder frame = new StringBuilder();

    private final AtomicBoolean ended = new AtomicBoolean();

    private ForwardedLink(Session site, ActiveReplica.Term term) {
        this.site = site;
        this.term = term;
        control = new ControlFrames(site);
    }

    /** Logs in at the active replica with the site's own header. If that fails, the site's socket is closed. */
    @SuppressWarnings("FutureReturnValueIgnored") // The failure is handled in the callback.
    static ForwardedLink open(ActiveReplica active, ActiveReplica.Term term, Session site, String authorization) {
        ForwardedLink link = new ForwardedLink(site, term);
        term.tie(link.cut);
        active.http()
                .newWebSocketBuilder()
                .connectTimeout(LOGIN_PATIENCE)
                .header(HttpHeaders.AUTHORIZATION, authorization)
                .header(ActiveReplica.FORWARDED, "1")
                .buildAsync(URI.create(term.address().toString().replaceFirst("http", "ws") + "/site"), link)
                .whenComplete((socket, failure) -> {
                    if (failure != null) {
                        link.fail(failure);
                    } else if (!link.upstream.complete(socket)) {
                        socket.abort();
                    }
                });
        return link;
    }

    @Override
    public void onText(String part, boolean last) throws InterruptedException {
        control.heard();
        send(socket -> socket.sendText(part, last));
    }

    @Override
    public void onBinary(ByteBuffer part, boolean last) throws InterruptedException {
        send(socket -> socket.sendBinary(part, last));
    }

    @Override
    public void onPong() {
        control.heard();
    }

    @Override
    public void onClosed() {
        end(Link.End.CLOSED.reason());
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        frame.append(part);
        if (!last) {
            from.request(1);
            return null;
        }
        String text = frame.toString();
        frame.setLength(0);
        try {
            site.getAsyncRemote().sendText(text, result -> {
                if (result.isOK()) {
                    from.request(1);
                } else {
                    onClosed();
                }
            });
        } catch (IllegalStateException closedMeanwhile) {
            onClosed();
        }
        return null;
    }

    /** The client answers a ping by itself, which would hide a dead site. So each is passed on, and the answers counted. */
    @Override
    public @Nullable CompletionStage<?> onPing(WebSocket from, ByteBuffer payload) {
        if (!control.ping()) {
            end(Link.End.SILENT.reason());
        }
        from.request(1);
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int code, String reason) {
        end(reason.isEmpty() ? NOT_ACTIVE : new CloseReason(CloseReason.CloseCodes.getCloseCode(code), reason));
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable failure) {
        fail(failure);
    }

    private void onActiveGone() {
        end(NOT_ACTIVE);
    }

    private void send(Function<WebSocket, CompletableFuture<WebSocket>> sending) throws InterruptedException {
        try {
            upstream.thenCompose(sending).get(SEND_PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            fail(e);
        }
    }

    private void fail(Throwable cause) {
        if (!ended.get()) {
            LOG.info("A site link cannot be forwarded to {}: {}", term.address(), cause.toString());
        }
        end(NOT_ACTIVE);
    }

    private void end(CloseReason why) {
        if (ended.getAndSet(true)) {
            return;
        }
        LOG.info("A forwarded site link has ended: {}", why.getReasonPhrase());
        term.untie(cut);
        if (!upstream.completeExceptionally(new IllegalStateException("the link has ended"))) {
            upstream.join().abort();
        }
        control.close(why);
    }
}
