package io.swmi.common.platform.messaging;

import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.IsiSpeech;
import io.swmi.common.platform.Worker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** A thread that sends speech frames to a topic at most once, without the outbox. Any thread may offer frames. */
public final class SpeechSender extends Worker {
    private static final int WAITING_MAX = 2000;

    private final BlockingQueue<IsiSpeech> waiting = new ArrayBlockingQueue<>(WAITING_MAX);
    private final Broker broker;
    private final String topic;
    private final CloudEvents events;
    private boolean topicCreated;

    /** The broker must be a copy that nobody else sends with. */
    public SpeechSender(Broker broker, String topic, CloudEvents events) {
        super("speech-" + topic);
        this.broker = broker;
        this.topic = topic;
        this.events = events;
    }

    /** False if the queue is full and the frame is dropped. */
    public boolean offer(IsiSpeech frame) {
        boolean taken = waiting.offer(frame);
        wake();
        return taken;
    }

    @Override
    protected void work() throws InterruptedException {
        List<IsiSpeech> frames = new ArrayList<>();
        if (waiting.drainTo(frames) == 0) {
            awaitWakeUp(Duration.ofMinutes(1));
            return;
        }
        if (!topicCreated) {
            broker.ensureTopic(topic, Topic.Keeping.BRIEFLY);
            topicCreated = true;
        }
        broker.send(frames.stream()
                .map(frame -> events.record(topic, Envelope.of(Topic.SPEECH_OUT, frame)))
                .toList());
    }

    @Override
    protected void reset() {
        topicCreated = false;
        broker.resetProducer();
        waiting.clear();
    }
}
