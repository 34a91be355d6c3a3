package io.swmi.callcontrol.domain.services.emergency;

import io.swmi.callcontrol.domain.basic.TimeOrderedIds;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Raises, acknowledges and ends alarms. Each change is also published, and opens an incident at the emergency routing service. */
final class Alarms {
    /** A site can name any number of radios that do not exist. Past this, the oldest of their alarms is ended. */
    static final int UNKNOWN_RADIOS_MAX = 1000;

    private final MutableState state;
    private final TimeOrderedIds ids;

    Alarms(MutableState state, RandomGenerator random) {
        this.state = state;
        ids = new TimeOrderedIds(
                random,
                state.alarms().all().isEmpty()
                        ? null
                        : state.alarms().all().lastKey().value());
    }

    /** Raises the radio's alarm, or updates the one that it has. */
    void raise(Tsi radio, @Nullable Location at, @Nullable CallId call, Alarm.Trigger trigger) {
        Profile.Subscriber profile = state.subscriber(radio);
        Alarm.Refused refusal =
                profile == null ? Alarm.Refused.UNKNOWN_RADIO : profile.disabled() ? Alarm.Refused.DISABLED : null;
        CellId cell = at == null ? null : at.cell();
        Instant now = state.now();
        Alarm old = state.alarms().of(radio);
        if (old != null) {
            // An alarm that somebody forgot to end must not hide the radio's next emergency.
            boolean again = old.state() == Alarm.State.ACKNOWLEDGED
                    && !now.isBefore(old.lastAttemptAt().plus(Timer.ALARM_REPEAT.duration()));
            save(
                    old,
                    new Alarm(
                            old.id(),
                            old.revision() + 1,
                            radio,
                            cell == null ? old.cell() : cell,
                            call == null ? old.callId() : call,
                            again ? Alarm.State.RAISED : old.state(),
                            trigger,
                            refusal,
                            old.attempts() + 1,
                            again ? now : old.raisedAt(),
                            now,
                            again ? null : old.acknowledged(),
                            null));
            return;
        }
        if (profile == null && state.alarms().ofUnknownRadios().size() >= UNKNOWN_RADIOS_MAX) {
            end(state.alarms().ofUnknownRadios().iterator().next().id(), "the limit on alarms of unknown radios");
        }
        save(
                null,
                new Alarm(
                        new AlarmId(ids.next(now)),
                        1,
                        radio,
                        cell,
                        call,
                        Alarm.State.RAISED,
                        trigger,
                        refusal,
                        1,
                        now,
                        now,
                        null,
                        null));
    }

    /** Notes the call in which the radio's emergency goes on. */
    void moveTo(Tsi radio, CallId call) {
        Alarm alarm = state.alarms().of(radio);
        if (alarm != null && !call.equals(alarm.callId())) {
            save(alarm, alarm.inCall(call));
        }
    }

    Alarm acknowledge(AlarmId id, String by) {
        Alarm alarm = open(id);
        return alarm.state() == Alarm.State.ACKNOWLEDGED
                ? alarm
                : save(alarm, alarm.acknowledge(new Alarm.Handling(by, state.now())));
    }

    Alarm end(AlarmId id, String by) {
        Alarm alarm = open(id);
        return save(alarm, alarm.end(new Alarm.Handling(by, state.now())));
    }

    private Alarm open(AlarmId id) {
        Alarm alarm = state.alarms().all().get(id);
        if (alarm == null) {
            throw new Refusal(Refusal.Kind.NOT_FOUND, Command.OnAlarm.NOT_OPEN, null, "there is no open alarm " + id);
        }
        return alarm;
    }

    private Alarm save(@Nullable Alarm before, Alarm after) {
        state.record(new Fact.AlarmSet(before, after));
        state.announce(Topic.EMERGENCIES, after);
        return after;
    }
}
