package io.swmi.callcontrol.access.transport;

import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.standby.ActiveReplica;
import jakarta.websocket.CloseReason;
import jakarta.websocket.SendHandler;
import jakarta.websocket.Session;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A link on a standby, whose frames are passed unread to the active replica and back. Each direction takes one frame at
 * a time, so a slow end holds up the other as it would on one socket. The container's threads call it for the site, and
 * the HTTP client's for the active replica.
 */
public final class ForwardedLink implements FrameHandler, WebSocket.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(ForwardedLink.class);
    private static final Duration LOGIN_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration SEND_TIMEOUT = Duration.ofSeconds(10);
    /** More than the active replica ever sends. */
    private static final int BINARY_BYTES_MAX = 2048;

    private static final CloseReason NOT_ACTIVE = ControlFrames.closeReason(Link.End.NOT_ACTIVE);

    private final Session site;
    private final ActiveReplica.Term term;
    private final ControlFrames control;
    private final Runnable onTermEnd = this::onActiveGone;
    private final CompletableFuture<WebSocket> upstream = new CompletableFuture<>();
    private final StringBuilder frame = new StringBuilder();

    private final FrameAssembler binary = new FrameAssembler(BINARY_BYTES_MAX);
    private final AtomicBoolean ended = new AtomicBoolean();

    private ForwardedLink(Session site, ActiveReplica.Term term) {
        this.site = site;
        this.term = term;
        control = new ControlFrames(site);
    }

    /** Logs in at the active replica as the site did here. If that fails, the site's socket is closed. */
    @SuppressWarnings("FutureReturnValueIgnored") // The failure is handled in the callback.
    public static ForwardedLink open(
            ActiveReplica active, ActiveReplica.Term term, Session site, String path, Map<String, String> headers) {
        ForwardedLink link = new ForwardedLink(site, term);
        term.addEndListener(link.onTermEnd);
        WebSocket.Builder login = active.http().newWebSocketBuilder();
        headers.forEach(login::header);
        login.connectTimeout(LOGIN_TIMEOUT)
                .header(ActiveReplica.FORWARDED, "1")
                .buildAsync(URI.create(term.address().toString().replaceFirst("http", "ws") + path), link)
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
        control.markAlive();
        send(socket -> socket.sendText(part, last));
    }

    @Override
    public void onBinary(ByteBuffer part, boolean last) throws InterruptedException {
        control.markAlive();
        send(socket -> socket.sendBinary(part, last));
    }

    @Override
    public void onPong() {
        control.markAlive();
    }

    @Override
    public void onClosed() {
        end(ControlFrames.closeReason(Link.End.CLOSED));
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
        sendToSite(from, done -> site.getAsyncRemote().sendText(text, done));
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean last) {
        binary.add(part, last)
                .ifPresentOrElse(
                        whole -> sendToSite(from, done -> site.getAsyncRemote().sendBinary(whole, done)),
                        () -> from.request(1));
        return null;
    }

    private void sendToSite(WebSocket from, Consumer<SendHandler> sending) {
        try {
            sending.accept(result -> {
                if (result.isOK()) {
                    from.request(1);
                } else {
                    onClosed();
                }
            });
        } catch (IllegalStateException closedMeanwhile) {
            onClosed();
        }
    }

    /** The client answers a ping by itself, which would hide a dead site. So each is passed on, and the answers counted. */
    @Override
    public @Nullable CompletionStage<?> onPing(WebSocket from, ByteBuffer payload) {
        if (!control.ping()) {
            end(ControlFrames.closeReason(Link.End.SILENT));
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
            upstream.thenCompose(sending).get(SEND_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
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
        term.removeEndListener(onTermEnd);
        if (!upstream.completeExceptionally(new IllegalStateException("the link has ended"))) {
            upstream.join().abort();
        }
        control.close(why);
    }
}
