package io.swmi.emergency.smpp;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.Worker;
import io.swmi.emergency.location.SmsReceiver;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jsmpp.DefaultPDUReader;
import org.jsmpp.DefaultPDUSender;
import org.jsmpp.InvalidResponseException;
import org.jsmpp.PDUException;
import org.jsmpp.SynchronizedPDUSender;
import org.jsmpp.bean.AbstractSmCommand;
import org.jsmpp.bean.BindType;
import org.jsmpp.bean.Command;
import org.jsmpp.bean.DataCodings;
import org.jsmpp.bean.ESMClass;
import org.jsmpp.bean.InterfaceVersion;
import org.jsmpp.bean.NumberingPlanIndicator;
import org.jsmpp.bean.RegisteredDelivery;
import org.jsmpp.bean.TypeOfNumber;
import org.jsmpp.extra.NegativeResponseException;
import org.jsmpp.extra.ResponseTimeoutException;
import org.jsmpp.session.BindParameter;
import org.jsmpp.session.SMPPSession;
import org.jsmpp.session.connection.socket.SocketConnection;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The thread that keeps a transceiver bind to the SMSC and sends the replies. It does not affect readiness. */
@Component
final class SmppLink extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(SmppLink.class);

    /** Each thread waits for its commit, so this many deliveries share one. A full queue throttles the SMSC. */
    private static final int THREADS = 32;

    private static final int QUEUE = 1024;
    private static final int REPLIES_MAX = 100;
    private static final int PDU_BYTES_MAX = 70_000;
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(1);

    private enum Result {
        OK,
        FAILED
    }

    private final SmppSettings settings;
    private final DeliveryListener deliveries;
    private final BlockingQueue<DeliveryListener.Reply> replies = new ArrayBlockingQueue<>(REPLIES_MAX);
    private final Counters<Result> binds;
    private final Counters<Result> replied;
    private volatile @Nullable SMPPSession session;
    private boolean failing;

    SmppLink(SmppSettings settings, SmsReceiver receiver, MeterRegistry meters) {
        super("emergency-smpp");
        this.settings = settings;
        binds = new Counters<>(
                meters, "swmi.smpp.binds", "Attempts to bind to the SMSC", "outcome", List.of(Result.values()));
        replied =
                new Counters<>(meters, "swmi.smpp.replies", "Answers to test SMS", "outcome", List.of(Result.values()));
        deliveries = new DeliveryListener(receiver, this::queue, meters);
        if (settings.host() != null) {
            Gauge.builder("swmi.smpp.bound", () -> isBound() ? 1 : 0)
                    .description("1 while the SMSC is bound")
                    .register(meters);
        }
    }

    @Override
    public boolean isAutoStartup() {
        return settings.host() != null;
    }

    /** Stops before the {@code ReportWriter}, which its deliveries call. */
    @Override
    public int getPhase() {
        return PHASE + 1;
    }

    @Override
    protected void work() throws InterruptedException {
        SMPPSession bound = session;
        if (bound != null && isBound()) {
            DeliveryListener.Reply reply = replies.poll();
            if (reply == null) {
                awaitWakeUp(POLL_INTERVAL);
            } else {
                send(bound, reply);
            }
            return;
        }
        if (bound != null) {
            LOG.warn("The link to the SMSC at {} is lost", settings);
            reset();
        } else if (bind()) {
            return;
        }
        // Also pause after a lost session, or an SMSC that drops every session would be flooded with binds.
        for (long end = System.nanoTime() + settings.reconnect().toNanos();
                isRunning() && end - System.nanoTime() > 0; ) {
            awaitWakeUp(Duration.ofNanos(end - System.nanoTime()));
        }
    }

    @Override
    protected void reset() {
        SMPPSession ending = session;
        session = null;
        if (ending != null) {
            ending.unbindAndClose();
        }
    }

    private boolean isBound() {
        SMPPSession current = session;
        return current != null && current.getSessionState().isBound();
    }

    private boolean bind() {
        SMPPSession fresh =
                new SMPPSession(new SynchronizedPDUSender(new DefaultPDUSender()), new BoundedReader(), this::connect);
        fresh.setEnquireLinkTimer((int) settings.enquireLink().toMillis());
        fresh.setTransactionTimer(settings.timeout().toMillis());
        fresh.setPduProcessorDegree(THREADS);
        fresh.setQueueCapacity(QUEUE);
        fresh.setMessageReceiverListener(deliveries);
        fresh.addSessionStateListener((now, before, source) -> wake());
        try {
            fresh.connectAndBind(
                    settings.host(),
                    settings.port(),
                    new BindParameter(
                            BindType.BIND_TRX,
                            settings.systemId(),
                            settings.password(),
                            settings.systemType(),
                            TypeOfNumber.UNKNOWN,
                            NumberingPlanIndicator.UNKNOWN,
                            null,
                            InterfaceVersion.IF_34),
                    settings.timeout().toMillis());
            session = fresh;
            LOG.info("Bound to the SMSC at {}", settings);
            failing = false;
        } catch (IOException e) {
            fresh.close();
            if (!failing) {
                LOG.warn("Cannot bind to the SMSC at {}, and will keep trying: {}", settings, e.toString());
            }
            failing = true;
        }
        binds.count(failing ? Result.FAILED : Result.OK);
        return !failing;
    }

    private SocketConnection connect(String host, int port) throws IOException {

        Socket socket = new Socket();
        try {
            socket.connect(
                    new InetSocketAddress(host, port), (int) settings.timeout().toMillis());
            socket.setTcpNoDelay(true);
            return new SocketConnection(socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    private void queue(DeliveryListener.Reply reply) {
        if (!replies.offer(reply)) {
            replied.count(Result.FAILED);
        }
        wake();
    }

    private void send(SMPPSession bound, DeliveryListener.Reply reply) {
        AbstractSmCommand to = reply.to();
        try {
            bound.submitShortMessage(
                    "",
                    TypeOfNumber.valueOf(to.getDestAddrTon()),
                    NumberingPlanIndicator.valueOf(to.getDestAddrNpi()),
                    to.getDestAddress(),
                    TypeOfNumber.valueOf(to.getSourceAddrTon()),
                    NumberingPlanIndicator.valueOf(to.getSourceAddrNpi()),
                    to.getSourceAddr(),
                    new ESMClass(),
                    (byte) 0,
                    (byte) 0,
                    null,
                    null,
                    new RegisteredDelivery(),
                    (byte) 0,
                    DataCodings.ZERO,
                    (byte) 0,
                    reply.text().getBytes(US_ASCII));
            replied.count(Result.OK);
        } catch (PDUException
                | ResponseTimeoutException
                | InvalidResponseException
                | NegativeResponseException
                | IOException
                | IllegalArgumentException e) {
            LOG.warn(
                    "The SMSC did not take the answer to a test SMS: {}",
                    e.getClass().getSimpleName());
            replied.count(Result.FAILED);
        }
    }

    /** The library would allocate whatever length a peer announces. */
    private static final class BoundedReader extends DefaultPDUReader {
        @Override
        public byte[] readPDU(DataInputStream in, Command header) throws IOException {
            if (header.getCommandLength() > PDU_BYTES_MAX) {
                throw new IOException("a PDU is longer than " + PDU_BYTES_MAX + " bytes");
            }
            return super.readPDU(in, header);
        }
    }
}
