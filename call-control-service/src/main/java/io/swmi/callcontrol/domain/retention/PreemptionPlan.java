package io.swmi.callcontrol.domain.retention;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Priority;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Which calls a call would pre-empt to get what it needs, and which were spared. Making a plan changes nothing. */
public final class PreemptionPlan {
    /** More would bury the trace, and the ones that follow are better protected still. */
    static final int SPARED_LISTED_MAX = 24;

    /** Whether the call can go ahead. */
    public enum Outcome {
        GO,
        CALLED_BUSY,
        NO_CHANNEL
    }

    /** A call that was looked at. */
    static final class Candidate {
        final Victim victim;
        Verdict verdict;

        Candidate(Victim victim, Verdict verdict) {
            this.victim = victim;
            this.verdict = verdict;
        }
    }

    final Priority priority;
    final int capability;
    final List<Candidate> chosen = new ArrayList<>(0);
    private final List<Candidate> listed = new ArrayList<>(0);
    private final List<CellId> shortCells = new ArrayList<>(0);
    private int spared;
    private Outcome outcome = Outcome.GO;

    PreemptionPlan(Priority priority, int capability) {
        this.priority = priority;
        this.capability = capability;
    }

    public Outcome outcome() {
        return outcome;
    }

    public List<Victim> victims() {
        return chosen.isEmpty()
                ? List.of()
                : chosen.stream().map(candidate -> candidate.victim).toList();
    }

    /** The cells in which the call would not get its channels. */
    public List<CellId> shortCells() {
        return shortCells;
    }

    /** Writes into the call's trace which calls were considered, and why each was taken or spared. */
    public Call explain(Call call, Instant now) {
        if (listed.isEmpty() && outcome == Outcome.GO) {
            return call;
        }
        Call explained = call.traced(
                now,
                Trace.Event.PREEMPTION,
                capability == 0
                        ? "Priority " + priority + " has no capability to pre-empt."
                        : "Priority " + priority + " has capability " + capability
                                + ": it may pre-empt calls of lower priority whose CRV is below that.");
        for (Candidate candidate : listed) {
            Call other = candidate.victim.call();
            explained = explained.traced(
                    now,
                    Trace.Event.PREEMPTION,
                    "Call " + other.id() + " in " + candidate.victim.cell() + " (CRV " + other.crv() + ", priority "
                            + other.priority() + ") " + candidate.verdict.words + ".");
        }
        return spared > SPARED_LISTED_MAX
                ? explained.traced(now, Trace.Event.PREEMPTION, "More calls were spared than are listed here.")
                : explained;
    }

    void consider(Victim victim, Verdict verdict) {
        Candidate candidate = new Candidate(victim, verdict);
        if (verdict.isTaken()) {
            chosen.removeIf(earlier -> victim.isWhole()
                    && earlier.victim.call().id().equals(victim.call().id()));
            chosen.add(candidate);
        }
        if (verdict.isTaken() || spared++ < SPARED_LISTED_MAX) {
            listed.add(candidate);
        }
    }

    boolean hasRoomToList() {
        return spared <= SPARED_LISTED_MAX;
    }

    void spare(Candidate candidate, Verdict verdict) {
        candidate.verdict = verdict;
        chosen.remove(candidate);
    }

    int freed(CellId cell) {
        int channels = 0;
        for (Candidate candidate : chosen) {
            channels += candidate.victim.frees(cell);
        }
        return channels;
    }

    boolean hasChosen(Call call, CellId cell) {
        return chosen.stream()
                .anyMatch(candidate ->
                        candidate.victim.call().id().equals(call.id()) && candidate.victim.frees(cell) > 0);
    }

    /** All or nothing: nobody is cleared for a call that cannot go ahead. */
    PreemptionPlan fail(Outcome why) {
        outcome = why;
        List.copyOf(chosen).forEach(candidate -> spare(candidate, Verdict.IN_VAIN));
        return this;
    }
}
