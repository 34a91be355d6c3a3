package io.swmi.standalone.simulation;

import io.swmi.common.messages.Invariant;
import io.swmi.common.platform.Json;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** A Kafka topic as its reader meets it: in order, but late, and at times with the last few messages again. */
final class Wire<T> {
    private final Deque<T> waiting = new ArrayDeque<>();
    private final Deque<T> recent = new ArrayDeque<>();
    private final Consumer<T> reader;
    boolean cut;

    Wire(Consumer<T> reader) {
        this.reader = reader;
    }

    /** Through its JSON, as it really travels. */
    @SuppressWarnings("unchecked")
    void send(T message) {
        T read = (T) Json.read(Json.bytes(message), message.getClass());
        Invariant.check(read.equals(message), "a message arrives as it was sent", message);
        waiting.add(read);
    }

    boolean deliver() {
        if (cut || waiting.isEmpty()) {
            return false;
        }
        T message = waiting.remove();
        recent.add(message);
        if (recent.size() > 4) {
            recent.remove();
        }
        reader.accept(message);
        return true;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** A relay has crashed before it could delete what it had sent. */
    void repeat() {
        recent.descendingIterator().forEachRemaining(waiting::addFirst);
        recent.clear();
    }

    /** As when a broker comes back empty. */
    void lose() {
        waiting.clear();
    }
}
