package io.swmi.callcontrol.runtime;

import io.swmi.common.messages.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that wait for the deciding thread: emergencies first, the rest in order of arrival. Any thread may call it.
 */
final class Backlog {
    private static final int ONGOING_LIMIT_FACTOR = 16;

    private final Deque<Request<?>> emergencies = new ArrayDeque<>();
    private final Deque<Request<?>> others = new ArrayDeque<>();
    private final int limit;
    private final LoadShedder shedder;
    private int unanswered;
    private boolean open;

    Backlog(int limit, long nowNanos) {
        shedder = new LoadShedder(nowNanos);
        this.limit = limit;
    }

    /** Queues the request, or returns why it is refused. */
    synchronized @Nullable Refusal offer(Request<?> request) {
        if (!open) {
            return Writer.notActive();
        }
        boolean hasSpace = switch (request.lane()) {
            case EMERGENCY -> emergencies.size() < limit;
            case ORDINARY -> others.size() < limit;
            case ONGOING -> others.size() < (long) limit * ONGOING_LIMIT_FACTOR;
            case INTERNAL -> true;
        };
        if (!hasSpace || shedder.sheds(request.lane(), unanswered, request.submittedNanos())) {
            return Writer.overloaded();
        }
        unanswered++;
        (request.isEmergency() ? emergencies : others).add(request);
        return null;
    }

    synchronized @Nullable Request<?> poll() {
        return emergencies.isEmpty() ? others.poll() : emergencies.poll();
    }

    synchronized boolean hasEmergency() {
        return !emergencies.isEmpty();
    }

    synchronized int size() {
        return emergencies.size() + others.size();
    }

    /** A request counts as load until its commit is over. */
    synchronized void answered(int requests) {
        unanswered -= requests;
    }

    synchronized void open() {
        unanswered = 0;
        open = true;
    }

    /** Refuses from now on, and returns what was waiting. */
    synchronized List<Request<?>> close() {
        open = false;
        List<Request<?>> waiting = new ArrayList<>(emergencies);
        waiting.addAll(others);
        emergencies.clear();
        others.clear();
        return waiting;
    }
}
