package io.swmi.common.platform.messaging;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import net.jpountz.lz4.LZ4CompressorWithLength;
import net.jpountz.lz4.LZ4DecompressorWithLength;
import net.jpountz.lz4.LZ4Factory;

/** A serialised message with its topic, key and ids, which stay the same if it is sent again. Immutable. */
public final class Envelope {
    /** A row's first byte says how the rest is stored. */
    private static final byte PLAIN = 1;

    private static final byte COMPRESSED = 2;
    private static final LZ4CompressorWithLength COMPRESSOR =
            new LZ4CompressorWithLength(LZ4Factory.fastestInstance().fastCompressor());
    private static final LZ4DecompressorWithLength DECOMPRESSOR =
            new LZ4DecompressorWithLength(LZ4Factory.fastestInstance().safeDecompressor());

    final Topic topic;
    final String key;
    final String type;
    final UUID id;
    final UUID traceId;
    final byte[] payload;
    /** Not stored: it only says how soon to wake the relay. */
    final boolean urgent;

    private Envelope(Topic topic, String key, String type, UUID id, UUID traceId, byte[] payload, boolean urgent) {
        this.urgent = urgent;
        this.topic = topic;
        this.key = key;
        this.type = type;
        this.id = id;
        this.traceId = traceId;
        this.payload = payload;
    }

    public static Envelope of(Topic topic, Message message) {
        // Unique is enough for a message id, and SecureRandom would be the slowest step here.
        UUID id = new UUID(
                ThreadLocalRandom.current().nextLong(),
                ThreadLocalRandom.current().nextLong());
        CallId call = message.concerns();
        return new Envelope(
                topic,
                message.key(),
                Message.typeOf(message.getClass()),
                id,
                call == null ? id : call.value(),
                Json.bytes(message),
                !message.mayLinger());
    }

    /** One commit's messages share an outbox row, because a row for each would cost more than storing the calls. */
    static byte[] pack(List<Envelope> envelopes) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(envelopes.size() * 512);
        try (DataOutputStream out = new DataOutputStream(bytes)) {

            for (Envelope envelope : envelopes) {
                out.writeUTF(envelope.topic.name());
                out.writeUTF(envelope.key);
                out.writeUTF(envelope.type);
                write(out, envelope.id);
                write(out, envelope.traceId);
                out.writeInt(envelope.payload.length);
                out.write(envelope.payload);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] row = new byte[1 + COMPRESSOR.maxCompressedLength(bytes.size())];
        row[0] = COMPRESSED;
        return Arrays.copyOf(row, 1 + COMPRESSOR.compress(bytes.toByteArray(), 0, bytes.size(), row, 1));
    }

    static List<Envelope> unpack(byte[] row) {
        List<Envelope> envelopes = new ArrayList<>();
        Invariant.check(row[0] == PLAIN || row[0] == COMPRESSED, "an outbox row has a known format", row[0]);
        byte[] body = row[0] == PLAIN
                ? Arrays.copyOfRange(row, 1, row.length)
                : DECOMPRESSOR.decompress(row, 1, row.length - 1);
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(body))) {
            while (in.available() > 0) {
                envelopes.add(new Envelope(
                        Topic.valueOf(in.readUTF()),
                        in.readUTF(),
                        in.readUTF(),
                        new UUID(in.readLong(), in.readLong()),
                        new UUID(in.readLong(), in.readLong()),
                        in.readNBytes(in.readInt()),
                        false));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return envelopes;
    }

    private static void write(DataOutputStream out, UUID value) throws IOException {
        out.writeLong(value.getMostSignificantBits());
        out.writeLong(value.getLeastSignificantBits());
    }
}
