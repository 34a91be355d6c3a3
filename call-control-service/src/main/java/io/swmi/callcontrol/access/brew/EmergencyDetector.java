package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.brew.BrewMessage.Subscriber;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import java.util.HashSet;
import java.util.Set;

/**
 * Recognises a station's emergencies before the rules see them, so that they can go first. The reading thread asks, and so
 * cannot read the state: it goes by what the deciding thread saw at the station's earlier messages. {@link Station} calls it
 * under its lock.
 */
final class EmergencyDetector {
    private static final Set<String> UNIVERSAL_NUMBERS = Set.of("112", "911");

    private final StationContext context;

    /** A station sends every burst with priority 0, so the group's priority has to tell. */
    private final Set<Long> emergencyGroups = new HashSet<>();

    private Set<String> numbers = Set.of();

    EmergencyDetector(StationContext context) {
        this.context = context;
    }

    /** On the deciding thread. */
    void update(State state, BrewMessage message) {
        if (state.copy(EmergencyRoutes.Numbers.KEY) instanceof EmergencyRoutes.Numbers known) {
            numbers = known.services().keySet();
        }
        if (message instanceof Subscriber radio) {
            radio.groups().forEach(group -> update(state, group));
        } else if (message instanceof GroupTx burst) {
            update(state, burst.group());
        }
    }

    boolean isEmergency(BrewMessage message) {
        if (message instanceof GroupTx burst) {
            return burst.priority() == Priority.EMERGENCY.value() || emergencyGroups.contains(burst.group());
        }
        if (message instanceof Circuit setup && setup.step() == Step.SETUP_REQUEST) {
            String identity = Long.toString(setup.destination());
            return setup.parameters().priority() == Priority.EMERGENCY.value()
                    || !setup.number().isEmpty()
                    || UNIVERSAL_NUMBERS.contains(identity)
                    || numbers.contains(identity);
        }
        return message instanceof Frame frame && ShortData.isEmergencyStatus(frame);
    }

    private void update(State state, long ssi) {
        Profile.Group group = state.group(context.tsi(ssi));
        if (group != null && Priority.EMERGENCY.equals(group.priority())) {
            emergencyGroups.add(ssi);
        } else {
            emergencyGroups.remove(ssi);
        }
    }
}
