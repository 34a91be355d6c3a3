package io.swmi.callcontrol.access.brew;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.callcontrol.access.brew.BrewMessage.CallParameters;
import io.swmi.callcontrol.access.brew.BrewMessage.Change;
import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Control;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.access.brew.BrewMessage.Service;
import io.swmi.callcontrol.access.brew.BrewMessage.ShortTransfer;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.brew.BrewMessage.Subscriber;
import io.swmi.common.messages.Refusal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes Brew messages. Integers are little-endian, but an id keeps its written order. Surplus bytes are
 * ignored. It has no state.
 */
public final class BrewCodec {
    /** A radio's 64 groups, or the longest short data, fit many times. */
    static final int BYTES_MAX = 2048;

    static final String SHORT = "SHORT_MESSAGE";
    static final String UNKNOWN = "UNKNOWN_MESSAGE";

    private static final int SUBSCRIBER = 0xF0;
    private static final int CONTROL = 0xF1;
    private static final int FRAME = 0xF2;
    private static final int SERVICE = 0xF4;
    private static final int TEXT_BYTES = 32;
    private static final int LATIN_1 = 1;
    private static final int TRAFFIC_BYTES = 36;
    private static final int HEADERS_BYTES_MAX = 103;

    private BrewCodec() {}

    /** Throws nothing but a {@link Refusal}. */
    public static BrewMessage read(ByteBuffer bytes) {
        ByteBuffer in = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        try {
            int family = octet(in);
            int type = octet(in);
            return switch (family) {
                case SUBSCRIBER -> subscriber(typed(Change.values(), each -> each.type, family, type), in);
                case CONTROL -> control(typed(Step.values(), each -> each.type, family, type), id(in), in);
                case FRAME -> frame(typed(Content.values(), each -> each.type, family, type), id(in), in);
                case SERVICE -> new Service(type, text(in, in.remaining(), UTF_8));
                default -> throw unknown(family, type);
            };
        } catch (BufferUnderflowException e) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    SHORT,
                    null,
                    "a message of " + in.limit() + " bytes is too short for its type");
        }
    }

    public static byte[] write(BrewMessage message) {
        ByteBuffer out = ByteBuffer.allocate(
                        message instanceof Frame frame ? HEADERS_BYTES_MAX + frame.data().length : BYTES_MAX)
                .order(ByteOrder.LITTLE_ENDIAN);
        if (message instanceof Frame frame) {
            put(out, FRAME, frame.content().type);
            put(out, frame.id()).putShort((short) frame.bits()).put(frame.data());
        } else if (message instanceof Control control) {
            put(out, CONTROL, control.step().type);
            control(control, put(out, control.id()));
        } else if (message instanceof Subscriber radio) {
            put(out, SUBSCRIBER, radio.change().type);
            out.putInt((int) radio.issi()).putLong(radio.seconds()).putInt((int) radio.nanoseconds());
            radio.groups().forEach(group -> out.putInt(group.intValue()));
        } else if (message instanceof Service service) {
            put(out, SERVICE, service.type());
            out.put(service.json().getBytes(UTF_8)).put((byte) 0);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static Subscriber subscriber(Change change, ByteBuffer in) {
        long issi = word(in);
        long seconds = in.getLong();
        long nanoseconds = word(in);
        List<Long> groups = new ArrayList<>();
        while ((change == Change.AFFILIATE || change == Change.DEAFFILIATE) && in.remaining() >= Integer.BYTES) {
            groups.add(word(in));
        }
        return new Subscriber(change, issi, seconds, nanoseconds, groups);
    }

    private static Control control(Step step, UUID id, ByteBuffer in) {
        return switch (step) {
            case GROUP_TX -> {
                long talker = word(in);
                long group = word(in);
                // After the priority come the access and the speech service, which are always 0.
                yield new GroupTx(id, talker, group, in.getInt() & 0xFF, name(in));
            }
            case SETUP_REQUEST, CONNECT_REQUEST ->
                new Circuit(
                        step,
                        id,
                        word(in),
                        word(in),
                        text(in, TEXT_BYTES, ISO_8859_1),
                        new CallParameters(
                                octet(in), octet(in), octet(in), octet(in), octet(in), octet(in), octet(in), octet(in),
                                octet(in), octet(in), octet(in)),
                        name(in));
            case SETUP_ACCEPT, CALL_ALERT -> new Signal(step, id, 0);
            case GROUP_IDLE, SETUP_REJECT, CALL_RELEASE -> new Signal(step, id, octet(in));
            case CONNECT_CONFIRM, SIMPLEX_GRANTED, SIMPLEX_IDLE -> new Signal(step, id, octet(in), octet(in));
            case SHORT_TRANSFER -> {
                ShortTransfer header = new ShortTransfer(id, word(in), word(in));
                bytes(in, TEXT_BYTES);
                yield header;
            }
        };
    }

    private static void control(Control message, ByteBuffer out) {
        if (message instanceof GroupTx burst) {
            out.putInt((int) burst.talker()).putInt((int) burst.group()).putInt(burst.priority());
            putName(out, burst.name());
        } else if (message instanceof Circuit call) {
            CallParameters parameters = call.parameters();
            putText(out.putInt((int) call.source()).putInt((int) call.destination()), call.number());
            put(
                    out,
                    parameters.priority(),
                    parameters.service(),
                    parameters.mode(),
                    parameters.duplex(),
                    parameters.method(),
                    parameters.communication());
            put(
                    out,
                    parameters.grant(),
                    parameters.permission(),
                    parameters.timeout(),
                    parameters.ownership(),
                    parameters.queued());
            putName(out, call.name());
        } else if (message instanceof ShortTransfer header) {
            putText(out.putInt((int) header.source()).putInt((int) header.destination()), "");
        } else if (message instanceof Signal signal) {
            switch (signal.step()) {
                case GROUP_IDLE, SETUP_REJECT, CALL_RELEASE -> put(out, signal.value());
                case CONNECT_CONFIRM, SIMPLEX_GRANTED, SIMPLEX_IDLE -> put(out, signal.value(), signal.permission());
                default -> {}
            }
        }
    }

    /** Stations ignore the length field of a traffic frame, so it is passed on but not used. */
    private static Frame frame(Content content, UUID id, ByteBuffer in) {
        int bits = Short.toUnsignedInt(in.getShort());
        int bytes = content == Content.TRAFFIC
                ? Math.max(TRAFFIC_BYTES, in.remaining())
                : Math.max(1, (bits + 7) / Byte.SIZE);
        return new Frame(content, id, bits, bytes(in, bytes));
    }

    private static @Nullable String name(ByteBuffer in) {
        if (in.remaining() < 2 + TEXT_BYTES) {
            return null;
        }
        int characters = Short.toUnsignedInt(in.getShort()) >> Byte.SIZE >> 3;
        String name = text(in, characters, ISO_8859_1);
        return name.isEmpty() ? null : name;
    }

    private static void putName(ByteBuffer out, @Nullable String name) {
        if (name != null) {
            put(out, LATIN_1, name.length() * Byte.SIZE);
            putText(out, name);
        }
    }

    /** Up to the first zero. */
    private static String text(ByteBuffer in, int bytes, Charset charset) {
        return new String(bytes(in, bytes), charset).split("\0", -1)[0];
    }

    private static void putText(ByteBuffer out, String text) {
        out.put(Arrays.copyOf(text.getBytes(ISO_8859_1), TEXT_BYTES));
    }

    private static byte[] bytes(ByteBuffer in, int count) {
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    private static UUID id(ByteBuffer in) {
        return new UUID(Long.reverseBytes(in.getLong()), Long.reverseBytes(in.getLong()));
    }

    private static ByteBuffer put(ByteBuffer out, UUID id) {
        return out.putLong(Long.reverseBytes(id.getMostSignificantBits()))
                .putLong(Long.reverseBytes(id.getLeastSignificantBits()));
    }

    private static void put(ByteBuffer out, int... octets) {
        for (int octet : octets) {
            out.put((byte) octet);
        }
    }

    private static int octet(ByteBuffer in) {
        return Byte.toUnsignedInt(in.get());
    }

    private static long word(ByteBuffer in) {
        return Integer.toUnsignedLong(in.getInt());
    }

    private static <T> T typed(T[] kinds, ToIntFunction<T> typeOf, int family, int type) {
        for (T kind : kinds) {
            if (typeOf.applyAsInt(kind) == type) {
                return kind;
            }
        }
        throw unknown(family, type);
    }

    private static Refusal unknown(int family, int type) {
        return new Refusal(
                Refusal.Kind.INVALID,
                UNKNOWN,
                null,
                "there is no message of class 0x%02X and type %d".formatted(family, type));
    }
}
