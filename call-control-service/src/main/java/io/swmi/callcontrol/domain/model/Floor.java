package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One talker at a time, and a queue by demand priority and then by arrival.
 *
 * @param lastEnding how the last transmission ended
 */
public record Floor(
        @Nullable Demand talker,
        List<Demand> queue,
        @Nullable TransmissionEnd lastEnding) {
    public static final Floor IDLE = new Floor(null, List.of(), null);

    public static final int QUEUE_LENGTH_MAX = 32;

    public @Nullable Tsi talkingParty() {
        return talker == null ? null : talker.user();
    }

    public boolean isTalking(Tsi user) {
        return user.equals(talkingParty());
    }

    public boolean has(Tsi user) {
        return isTalking(user) || isQueued(user);
    }

    public boolean isQueued(Tsi user) {
        return queue.stream().anyMatch(demand -> demand.user().equals(user));
    }

    /** The talker's, and then the queue. */
    public Stream<Demand> demands() {
        return Stream.concat(Stream.ofNullable(talker), queue.stream());
    }

    /** A full queue gives up its last demand for a higher one. */
    public boolean accepts(Demand demand) {
        return queue.size() < QUEUE_LENGTH_MAX
                || isTalking(demand.user())
                || isQueued(demand.user())
                || demand.priority().isAbove(queue.get(queue.size() - 1).priority());
    }

    /** Repeating a demand neither lowers it nor costs its place. An interrupted talker has to ask again. */
    public Floor with(Demand demand) {
        if (talker == null) {
            return new Floor(demand, queue, lastEnding);
        }
        if (isTalking(demand.user())) {
            return demand.priority().isAbove(talker.priority()) ? new Floor(demand, queue, lastEnding) : this;
        }
        if (queue.stream()
                .anyMatch(old ->
                        old.user().equals(demand.user()) && !demand.priority().isAbove(old.priority()))) {
            return this;
        }
        List<Demand> others = without(demand.user()).queue;
        if (demand.priority().interrupts(talker.priority())) {
            return new Floor(demand, others, TransmissionEnd.INTERRUPTED);
        }
        List<Demand> longer = Stream.concat(others.stream(), Stream.of(demand))
                .sorted(Comparator.comparing(Demand::priority).reversed())
                .limit(QUEUE_LENGTH_MAX)
                .toList();
        return new Floor(talker, longer, lastEnding);
    }

    /** Takes a demand out of the queue. */
    public Floor without(Tsi user) {
        return new Floor(
                talker,
                queue.stream().filter(demand -> !demand.user().equals(user)).toList(),
                lastEnding);
    }

    /** Ends the user's transmission, or withdraws its demand. */
    public Floor ceasedBy(Tsi user, TransmissionEnd why) {
        return isTalking(user) ? passedOn(why) : without(user);
    }

    public Floor passedOn(TransmissionEnd why) {
        return queue.isEmpty()
                ? new Floor(null, queue, why)
                : new Floor(queue.get(0), List.copyOf(queue.subList(1, queue.size())), why);
    }
}
