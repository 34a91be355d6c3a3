package io.swmi.common.platform.messaging;

import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.IsiSpeech;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Worker;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** A thread that reads speech frames from the end of a topic. It stores no offset, since late speech is useless. */
public final class SpeechReceiver extends Worker {
    private static final Duration POLL_TIMEOUT = Duration.ofMillis(200);
    private static final int LAG_MAX = 2000;
    private static final int RECORD_BYTES_MAX = 2048;

    /** Gets the frames, on the receiver's thread. */
    public interface Listener {
        void onFrames(List<IsiSpeech> frames) throws InterruptedException;
    }

    private final Broker broker;
    private final TopicPartition partition;
    private final BooleanSupplier enabled;
    private final Runnable onUnreadable;
    private final Listener listener;
    private @Nullable Consumer<String, byte[]> consumer;

    public SpeechReceiver(
            Broker broker, String topic, BooleanSupplier enabled, Runnable onUnreadable, Listener listener) {
        super("speech-" + topic);
        this.broker = broker;
        this.enabled = enabled;
        this.onUnreadable = onUnreadable;
        this.listener = listener;
        partition = new TopicPartition(topic, 0);
    }

    @Override
    protected void work() throws InterruptedException {
        if (!enabled.getAsBoolean()) {
            reset();
            awaitWakeUp(POLL_TIMEOUT);
            return;
        }
        if (consumer == null) {
            broker.ensureTopic(partition.topic(), Topic.Keeping.BRIEFLY);
            consumer = broker.consumer(partition.topic());
            consumer.assign(List.of(partition));
            consumer.seekToEnd(List.of(partition));
        }
        List<IsiSpeech> frames = consumer.poll(POLL_TIMEOUT).records(partition).stream()
                .flatMap(this::read)
                .toList();
        if (consumer.currentLag(partition).orElse(0) > LAG_MAX) {
            consumer.seekToEnd(List.of(partition));
        } else if (!frames.isEmpty()) {
            listener.onFrames(frames);
        }
    }

    @Override
    protected void reset() {
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            consumer = null;
        }
    }

    private Stream<IsiSpeech> read(ConsumerRecord<String, byte[]> record) {
        try {
            Refusal.inRange(
                    "a record's bytes",
                    Refusal.required("a record's value", record.value()).length,
                    1,
                    RECORD_BYTES_MAX);
            return Stream.of(Json.read(record.value(), IsiSpeech.class));
        } catch (JacksonException | Refusal e) {
            onUnreadable.run();
            return Stream.empty();
        }
    }
}
