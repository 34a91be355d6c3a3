package io.swmi.callcontrol.domain.state;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Versioned;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state as the rules hold it. Only facts change it, whether they were just decided or are being loaded, so recovery has
 * no code path of its own. Only the deciding thread may use it.
 */
public final class MutableState extends State {
    /** Far more than any decision needs. Rules that undo each other for ever then fail as a bug does, and do not fill the heap. */
    private static final int SAVES_MAX = 10_000;

    private static final int SAVES_PER_CALL_MAX = 100;

    private final Set<CellId> dirtyQueues = new HashSet<>();
    private BiFunction<@Nullable Call, Call, Call> onSave = (before, changed) -> changed;
    private List<Fact> facts = new ArrayList<>();
    private int followed;
    private long savesLeft;

    public MutableState(Mni home) {
        super(home);
    }

    /** Lets the remote side see each change of a call, and complete it, before it is recorded. */
    public void onSave(BiFunction<@Nullable Call, Call, Call> hook) {
        onSave = hook;
    }

    /** Begins a decision. */
    public void advanceTo(Instant time) {
        now = time;
        savesLeft = SAVES_MAX + (long) SAVES_PER_CALL_MAX * calls().all().size();
    }

    /** Changes the state by a fact that is stored already. */
    public void load(Fact fact) {
        apply(fact);
    }

    /** Changes the state by a fact that has just been decided. */
    public void record(Fact fact) {
        apply(fact);
        facts.add(fact);
    }

    public void announce(Topic topic, Message message) {
        record(new Fact.Announced(topic, message));
    }

    public void storeIfNewer(Versioned copy) {
        Versioned old = copy(copy.key());
        if (old == null || old.version() < copy.version()) {
            record(new Fact.CopyStored(copy));
        }
    }

    /** Records a new or changed call, which must derive from the current one. Every change of a call comes here. */
    public Call save(Call changed) {
        Call before = calls().find(changed.id());
        Invariant.check(
                changed.revision() == (before == null ? 0 : before.revision()),
                "a change starts from the current call",
                changed.id());

        Invariant.check(
                !changed.isLive()
                        || changed.state() == CallState.CONNECTED
                        || !changed.deadlines().isEmpty(),
                "a call that is not connected has a deadline",
                changed.id());
        Invariant.check(savesLeft-- > 0, "a decision comes to an end", changed);
        Call after = onSave.apply(before, changed).revised();
        record(new Fact.CallChanged(before, after));
        if (before != null) {
            before.legs().forEach(leg -> markQueueDirty(leg.cell()));
        }
        for (Leg leg : after.legs()) {
            Invariant.check(freeChannels(leg.cell()) >= 0, "no cell is overbooked", leg.cell());
            markQueueDirty(leg.cell());
        }
        if (calls().anyEmergencyWaits() && !after.isGroup()) {
            Stream.of(after.calling(), after.called(), before == null ? after.called() : before.called())
                    .flatMap(party -> calls().of(party.tsi()).stream())
                    .filter(other -> other.waiting() != null)
                    .forEach(other -> other.legs().forEach(leg -> markQueueDirty(leg.cell())));
        }
        return after;
    }

    /** Notes that the calls which wait in a cell may have a new chance. */
    public void markQueueDirty(CellId cell) {
        if (!calls().waiters(cell).isEmpty()) {
            dirtyQueues.add(cell);
        }
    }

    /** The cells that were marked since the queues were last served. */
    public Set<CellId> dirtyQueues() {
        return dirtyQueues;
    }

    /** The facts since the last time, in order. */
    public List<Fact> takeFacts() {
        List<Fact> taken = facts;
        facts = new ArrayList<>(2);
        followed = 0;
        return taken;
    }

    public int factCount() {
        return facts.size();
    }

    /** The next of this decision's facts whose consequences have not been drawn yet. */
    public @Nullable Fact nextToFollow() {
        return followed < facts.size() ? facts.get(followed++) : null;
    }

    /** The call as it is after everything that this decision has done, even if that has ended it. */
    public Call latest(Call call) {
        for (int i = facts.size() - 1; i >= 0; i--) {
            if (facts.get(i) instanceof Fact.CallChanged changed
                    && changed.after().id().equals(call.id())) {
                return changed.after();
            }
        }
        return call;
    }
}
