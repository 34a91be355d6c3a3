package io.swmi.callcontrol.api;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.AlarmIndex;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.callcontrol.store.EndedAlarms;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Sql;
import io.swmi.common.platform.audit.Audit;
import io.swmi.common.platform.security.Actor;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Finds an alarm, open or ended, and passes a dispatcher's action on. An alarm leaves memory with the commit that stores it
 * as ended, so none falls between. Called on request threads.
 */
@Component
final class AlarmFinder {
    /** Dispatchers must see and handle alarms while ordinary work is refused, and must not delay a radio's emergency. */
    private static final Lane LANE = Lane.ONGOING;

    private record Change(Alarm before, Alarm after) {}

    private record Action(Actor dispatcher, Command.OnAlarm command) implements Job<Change> {
        @Override
        public Lane lane() {
            return LANE;
        }

        @Override
        public Change run(Transaction transaction) {
            Alarm before = transaction.state().alarms().all().get(command.alarm());
            Alarm after = transaction.decide(command);
            return new Change(requireNonNull(before), after);
        }

        @Override
        public List<Sql> alsoStore(Change change) {
            AlarmId id = command.alarm();
            return List.of(
                    Audit.ofChange(dispatcher, "alarm", Map.of(id, change.before()), Map.of(id, change.after())));
        }
    }

    private final Writer writer;
    private final EndedAlarms ended;

    AlarmFinder(Writer writer, EndedAlarms ended) {
        this.writer = writer;
        this.ended = ended;
    }

    Alarm get(AlarmId id) {
        return read(open -> Optional.ofNullable(open.all().get(id))).orElseGet(() -> ended(id));
    }

    /** Returns the alarm as it is after the action and its commit. */
    Alarm act(Actor dispatcher, Command.OnAlarm command) {
        try {
            return Writer.await(writer.submit(new Action(dispatcher, command))).after();
        } catch (Refusal refusal) {
            if (!refusal.reason().equals(Command.OnAlarm.NOT_OPEN)) {
                throw refusal;
            }
            Alarm.Handling end = requireNonNull(ended(command.alarm()).ended());
            throw Refusal.conflict(
                    "ENDED", "alarm " + command.alarm() + " was ended by " + end.by() + " at " + end.at());
        }
    }

    /** The newest first. */
    List<Alarm> list(@Nullable Tsi radio, Alarm.@Nullable State state, @Nullable AlarmId before, int rows) {
        NavigableMap<AlarmId, Alarm> found = new TreeMap<>();
        if (state != Alarm.State.ENDED) {
            read(open -> newestFirst(open, radio)
                            .filter(alarm -> state == null || alarm.state() == state)
                            .filter(alarm -> before == null || alarm.id().compareTo(before) < 0)
                            .limit(rows)
                            .toList())
                    .forEach(alarm -> found.put(alarm.id(), alarm));
        }
        if (state == null || state == Alarm.State.ENDED) {
            ended.list(radio, before, rows).forEach(alarm -> found.put(alarm.id(), alarm));
        }
        return found.descendingMap().values().stream().limit(rows).toList();
    }

    private static Stream<Alarm> newestFirst(AlarmIndex open, @Nullable Tsi radio) {
        return radio == null ? open.all().descendingMap().values().stream() : Stream.ofNullable(open.of(radio));
    }

    private <R> R read(Function<AlarmIndex, R> query) {
        return Writer.await(writer.submit(new Job.Query<>(LANE, state -> query.apply(state.alarms()))));
    }

    private Alarm ended(AlarmId id) {
        return ended.find(id).orElseThrow(() -> Refusal.notFound("alarm " + id));
    }
}
