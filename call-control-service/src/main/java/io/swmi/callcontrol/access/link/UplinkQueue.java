package io.swmi.callcontrol.access.link;

import io.swmi.callcontrol.runtime.Lane;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * Keeps one link from filling the writer's backlog. Beyond a limit its messages wait here, in order, while the link is
 * still read: an emergency behind them must be seen. An emergency has a limit of its own, and takes its sender's waiting
 * messages along. The link's reading thread offers, and the committing thread lets the next messages go.
 */
public final class UplinkQueue {
    /** Applies to the emergencies, and apart from them to all others. */
    static final int IN_FLIGHT_MAX = 1024;

    /** Enough for a station that announces 10,000 radios, each with its groups. */
    static final int WAITING_MAX = 20_000;

    /** New work is refused long before what continues or ends a call. */
    static final int ORDINARY_WAITING_MAX = 1024;

    /** Submits a message to the writer, and runs {@code done} when that has answered. It must not block. */
    public interface Submission {
        void submit(Runnable done);
    }

    private record Waiting(Object sender, Submission submission) {}

    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private int inFlight;
    private int emergenciesInFlight;
    private boolean draining;

    /** Returns false if the message is refused for load. */
    public synchronized boolean offer(Lane lane, Object sender, Submission submission) {
        if (lane == Lane.EMERGENCY && emergenciesInFlight < IN_FLIGHT_MAX) {
            submitWaiting(each -> each.sender().equals(sender));
            emergenciesInFlight++;
            submission.submit(this::onEmergencyDone);
            return true;
        }
        if (waiting.size() >= (lane == Lane.ORDINARY ? ORDINARY_WAITING_MAX : WAITING_MAX)) {
            return false;
        }
        waiting.add(new Waiting(sender, submission));
        drain();
        return true;
    }

    /** For a link that its site has closed: what the site has sent is still carried out. */
    public synchronized void submitAll() {
        submitWaiting(each -> true);
    }

    private void submitWaiting(Predicate<Waiting> which) {
        List<Waiting> taken = waiting.stream().filter(which).toList();
        waiting.removeIf(which);
        taken.forEach(this::submit);
    }

    /** A refusal answers at once and comes back here, which must not deepen the stack for each waiting message. */
    private void drain() {
        if (draining) {
            return;
        }
        draining = true;
        try {
            while (inFlight < IN_FLIGHT_MAX && !waiting.isEmpty()) {
                submit(waiting.remove());
            }
        } finally {
            draining = false;
        }
    }

    private void submit(Waiting message) {
        inFlight++;
        message.submission().submit(this::onDone);
    }

    private synchronized void onDone() {
        inFlight--;
        drain();
    }

    private synchronized void onEmergencyDone() {
        emergenciesInFlight--;
    }
}
