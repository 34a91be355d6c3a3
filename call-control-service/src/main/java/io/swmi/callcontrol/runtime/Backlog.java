package io.swmi.callcontrol.runtime;

import io.swmi.common.messages.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that wait for the deciding thread, in order of arrival. An emergency goes first, and takes the earlier jobs of
 * its senders along. Any thread may call it.
 */
final class Backlog {
    private static final int ONGOING_LIMIT_FACTOR = 16;

    /** The emergencies, each behind what it has taken along. */
    private final Deque<Request<?>> first = new ArrayDeque<>();

    @SuppressWarnings("JdkObsolete") // Jobs are removed from the middle.
    private final Deque<Request<?>> rest = new LinkedList<>();

    private final int limit;
    private final LoadShedder shedder;
    private int emergencies;
    private int unanswered;
    private boolean open;

    Backlog(int limit, long nowNanos) {
        this.limit = limit;
        shedder = new LoadShedder(nowNanos);
    }

    /** Queues the request, or returns why it is refused. */
    synchronized @Nullable Refusal offer(Request<?> request) {
        if (!open) {
            return Writer.notActive();
        }
        int others = size() - emergencies;
        boolean hasSpace = switch (request.lane()) {
            case EMERGENCY -> emergencies < limit;
            case ORDINARY -> others < limit;
            case ONGOING -> others < (long) limit * ONGOING_LIMIT_FACTOR;
            case INTERNAL -> true;
        };
        if (!hasSpace || shedder.sheds(request.lane(), unanswered, request.submittedNanos())) {
            return Writer.overloaded();
        }
        unanswered++;
        if (request.isEmergency()) {
            moveAhead(request.job().senders());
            emergencies++;
        }
        (request.isEmergency() ? first : rest).add(request);
        return null;
    }

    /** Moves these senders' jobs ahead in their order. Each brings the earlier jobs of its own senders, such as its site's login. */
    synchronized void moveAhead(List<?> senders) {
        Set<Object> wanted = new HashSet<>(senders);
        Deque<Request<?>> moved = new ArrayDeque<>();
        for (Iterator<Request<?>> newestFirst = rest.descendingIterator(); newestFirst.hasNext(); ) {
            Request<?> request = newestFirst.next();
            List<?> own = request.job().senders();
            if (!Collections.disjoint(wanted, own)) {
                wanted.addAll(own);
                moved.addFirst(request);
                newestFirst.remove();
            }
        }
        first.addAll(moved);
    }

    synchronized @Nullable Request<?> poll() {
        Request<?> next = first.isEmpty() ? rest.poll() : first.poll();
        if (next != null && next.isEmergency()) {
            emergencies--;
        }
        return next;
    }

    synchronized boolean hasEmergency() {
        return !first.isEmpty();
    }

    synchronized int size() {
        return first.size() + rest.size();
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
        List<Request<?>> waiting = new ArrayList<>(first);
        waiting.addAll(rest);
        first.clear();
        rest.clear();
        emergencies = 0;
        return waiting;
    }
}
