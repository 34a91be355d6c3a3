package io.swmi.callcontrol.domain.state;

import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.Tsi;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The open alarms, of which a radio has at most one. */
public final class AlarmIndex {
    private final NavigableMap<AlarmId, Alarm> byId = new TreeMap<>();
    private final Map<Tsi, Alarm> byRadio = new HashMap<>();
    private final NavigableMap<AlarmId, Alarm> ofUnknownRadios = new TreeMap<>();

    AlarmIndex() {}

    /** The oldest first. */
    public NavigableMap<AlarmId, Alarm> all() {
        return Collections.unmodifiableNavigableMap(byId);
    }

    public @Nullable Alarm of(Tsi radio) {
        return byRadio.get(radio);
    }

    /** The oldest first. */
    public Collection<Alarm> ofUnknownRadios() {
        return Collections.unmodifiableCollection(ofUnknownRadios.values());
    }

    void set(Alarm alarm) {
        Alarm open = alarm.state() == Alarm.State.ENDED ? null : alarm;
        byId.compute(alarm.id(), (id, old) -> open);
        byRadio.compute(alarm.radio(), (radio, old) -> open);
        ofUnknownRadios.compute(alarm.id(), (id, old) -> alarm.refusal() == Alarm.Refused.UNKNOWN_RADIO ? open : null);
    }
}
