package io.swmi.callcontrol.runtime;

import io.swmi.common.messages.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that wait for a decision: emergencies first, the rest in order of arrival. */
final class Backlog {
    private static final int ONGOING_ROOM_FACTOR = 16;

    private final Deque<Request<?>> emergencies = new ArrayDeque<>();
    private final Deque<Request<?>> others = new ArrayDeque<>();
    private final int limit;
    private final Shedding shedding = new Shedding(System.nanoTime());
    private int unanswered;
    private boolean open;

    Backlog(int limit) {
        this.limit = limit;
    }

    /** Takes the command, or says why not. */
    synchronized @Nullable Refusal offer(Request<?> command) {
        if (!open) {
            return Writer.notActive();
        }
        boolean room = switch (command.lane()) {
            case EMERGENCY -> emergencies.size() < limit;
            case ORDINARY -> others.size() < limit;
            case ONGOING -> others.size() < (long) limit * ONGOING_ROOM_FACTOR;
            case INTERNAL -> true;
        };
        if (!room || shedding.sheds(command.lane(), unanswered, System.nanoTime())) {
            return Writer.overloaded();
        }
        unanswered++;
        (command.isEmergency() ? emergencies : others).add(command);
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

    /** Of those that were polled. A command counts as load until its commit is over. */
    synchronized void answered(int commands) {
        unanswered -= commands;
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
