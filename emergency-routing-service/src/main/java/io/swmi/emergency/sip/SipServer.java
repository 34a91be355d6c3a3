package io.swmi.emergency.sip;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import gov.nist.javax.sip.stack.MessageChannel;
import gov.nist.javax.sip.stack.SIPMessageValve;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Worker;
import io.swmi.emergency.routing.Redaction;
import io.swmi.emergency.routing.TrustedSources;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import javax.sip.InvalidArgumentException;
import javax.sip.SipException;
import javax.sip.SipStack;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Starts the SIP stack, and intercepts each request on the stack's thread before it would create a transaction. */
@Component
final class SipServer implements SmartLifecycle, SIPMessageValve {
    private static final Logger LOG = LoggerFactory.getLogger(SipServer.class);
    private static final int MESSAGE_BYTES_MAX = 32 << 10;
    private static final int DEFAULT_PORT = 5060;

    private final SipSettings settings;
    private final Redirector redirector;
    private final RestrictedNetworkLayer sockets;
    private volatile @Nullable SipStackImpl stack;

    SipServer(SipSettings settings, Redirector redirector, TrustedSources trusted, MeterRegistry meters) {
        this.settings = settings;
        this.redirector = redirector;
        sockets = new RestrictedNetworkLayer(trusted, meters);
    }

    @Override
    public void start() {
        try {
            SipStackImpl started = new SipStackImpl(properties()) {
                {
                    networkLayer = sockets;
                }
            };
            stack = started;
            started.setMessageParserFactory(any -> new LenientParser(sockets::onDequeued));
            started.sipMessageValves.add(this);
            started.createListeningPoint(settings.address(), settings.port(), "udp");
            started.createListeningPoint(settings.address(), settings.port(), "tcp");
        } catch (SipException | InvalidArgumentException e) {
            stop();
            throw new IllegalStateException(
                    "cannot listen on " + settings.address() + ":" + settings.port() + " for SIP: " + e.getMessage());
        }
    }

    @Override
    public void stop() {
        SipStackImpl stopping = stack;
        stack = null;
        if (stopping != null) {
            stopping.stop();
        }
    }

    @Override
    public boolean isRunning() {
        return stack != null;
    }

    /** Starts after the cache is loaded, and stops before the last incidents are stored. */
    @Override
    public int getPhase() {
        return Worker.PHASE + 1;
    }

    @Override
    public boolean processRequest(SIPRequest request, MessageChannel channel) {
        try {
            Optional<SIPResponse> response = redirector.answer(request);
            if (response.isPresent() && channel.isReliable()) {
                channel.sendMessage(response.get());
            } else if (response.isPresent()) {
                sockets.send(
                        response.get().encodeAsBytes("UDP"), request.getPeerPacketSourceAddress(), replyPort(request));
            }
        } catch (IOException gone) {
            LOG.debug("A SIP peer has gone before its answer");
        } catch (RuntimeException bug) {
            LOG.error("A SIP request failed", Redaction.withoutMessage(bug));
        }
        return false;
    }

    @Override
    public boolean processResponse(Response response, MessageChannel channel) {
        return false;
    }

    @Override
    public void init(SipStack owner) {}

    @Override
    public void destroy() {}

    /** The address is always the sender's own, whatever its Via says. */
    private static int replyPort(SIPRequest request) {
        if (request.getTopmostVia().hasParameter("rport")) {
            return request.getPeerPacketSourcePort();
        }
        return request.getTopmostVia().hasPort() ? request.getTopmostVia().getPort() : DEFAULT_PORT;
    }

    private static Properties properties() {
        Properties properties = new Properties();
        properties.setProperty("javax.sip.STACK_NAME", "sip");
        properties.setProperty("javax.sip.AUTOMATIC_DIALOG_SUPPORT", "off");
        Map.<String, Object>of(
                        "STACK_LOGGER",
                        NoOpStackLogger.class.getName(),
                        "MAX_MESSAGE_SIZE",
                        MESSAGE_BYTES_MAX,
                        // Nothing waits for input or output, and one thread keeps an INVITE ahead of its
                        // retransmission.
                        "THREAD_POOL_SIZE",
                        1,
                        "REENTRANT_LISTENER",
                        true,
                        // RestrictedNetworkLayer bounds the queue instead.
                        "CONGESTION_CONTROL_TIMEOUT",
                        0,
                        "RECEIVE_UDP_BUFFER_SIZE",
                        4 << 20,
                        // For the rest of a message that has begun to arrive over TCP.
                        "READ_TIMEOUT",
                        10_000)
                .forEach((name, value) -> properties.setProperty("gov.nist.javax.sip." + name, value.toString()));
        return properties;
    }
}
