package io.swmi.callcontrol.domain.services.emergency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every emergency leaves an alarm, which a dispatcher acknowledges and ends. */
class AlarmTest {

    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(8);
    private final Location site = new Location(x, swmi.siteWith(x));
    private final Tsi group = swmi.group("");
    private final Tsi radio = swmi.user(x, group);
    private final Tsi desk = swmi.user(x, group);

    @Test
    void eachKindOfEmergencyUpdatesTheOneOpenAlarm() {
        status(radio);
        AlarmId id = swmi.alarm(radio).id();
        assertThat(swmi.alarm(radio))
                .extracting(Alarm::trigger, Alarm::cell, Alarm::callId)
                .containsExactly(Alarm.Trigger.STATUS, x, null);

        Call dialled = swmi.dial(radio, "'dialled':'112'");
        assertThat(swmi.alarm(radio).callId()).isEqualTo(dialled.id());
        swmi.hangUp(swmi.setUp(radio, desk, "'priority':15"));
        Call call = swmi.setUp(desk, group);
        swmi.demand(call, radio, DemandPriority.EMERGENCY);
        swmi.demand(call, radio, DemandPriority.EMERGENCY);

        assertThat(swmi.alarm(radio))
                .extracting(Alarm::id, Alarm::trigger, Alarm::callId, Alarm::attempts)
                .containsExactly(id, Alarm.Trigger.DEMAND, call.id(), 4);
    }

    @Test
    void ordinaryCallsRaiseNone() {
        swmi.provision(radio, "'emergency':false");

        swmi.hangUp(swmi.setUp(radio, desk, "'priority':15"));
        swmi.dial(desk, "'dialled':'555'");

        assertThat(swmi.state().alarms().all()).isEmpty();
    }

    @Test
    void anAcknowledgedAlarmIsRaisedAgainOnlyAfterAPause() {
        status(radio);
        swmi.decide(new Command.AcknowledgeAlarm(swmi.alarm(radio).id(), "desk"));
        swmi.pass(59);
        status(radio);
        assertThat(swmi.alarm(radio).state()).isEqualTo(Alarm.State.ACKNOWLEDGED);

        swmi.pass(60);
        status(radio);

        assertThat(swmi.alarm(radio))
                .extracting(Alarm::state, Alarm::acknowledged)
                .containsExactly(Alarm.State.RAISED, null);
    }

    @Test
    void anEndedAlarmIsGoneAndTheNextEmergencyRaisesANewOneEvenInTheSameCall() {
        Call call = swmi.setUp(radio, desk, "'priority':15");
        AlarmId id = swmi.alarm(radio).id();
        swmi.endAlarm(radio);
        assertThatThrownBy(() -> swmi.decide(new Command.AcknowledgeAlarm(id, "desk")))
                .hasMessageContaining("no open alarm");

        swmi.demand(swmi.answer(call, null), radio, DemandPriority.EMERGENCY);

        assertThat(swmi.alarm(radio).id()).isGreaterThan(id);
    }

    @Test
    void aSubscriberIsRegisteredAtTheSiteThatHearsItsEmergency() {
        swmi.psaps(desk);
        Tsi missing = swmi.user(null);
        Tsi silent = swmi.user(null);
        Tsi moved = swmi.user(swmi.cell(1), group);

        assertThat(swmi.outcomes(
                        setUpAtSite(missing, "'called':'" + desk + "'"), setUpAtSite(missing, "'dialled':'112'")))
                .isEqualTo("6 OFFERED");
        status(silent);
        status(moved);

        assertThat(Stream.of(missing, silent, moved).map(swmi.state().registrations()::of))
                .containsExactly(
                        new Registration(missing, site, List.of()),
                        new Registration(silent, site, List.of()),
                        new Registration(moved, site, List.of(group)));
    }

    @Test
    void anUnknownRadioIsRefusedWithAnAlarm() {
        swmi.psaps(desk);
        Tsi unknown = Tsi.of(Swmi.HOME, 999);

        assertThat(swmi.outcomes(setUpAtSite(unknown, "'dialled':'112'"))).isEqualTo("16");
        assertThatThrownBy(() -> status(unknown)).hasMessageContaining("not registered");

        assertThat(swmi.alarm(unknown))
                .extracting(Alarm::refusal, Alarm::cell, Alarm::attempts)
                .containsExactly(Alarm.Refused.UNKNOWN_RADIO, x, 2);
    }

    @Test
    void everyAttemptOfADisabledRadioTellsWhereItIs() {
        swmi.provision(radio, "'disabled':true");
        CellId y = swmi.cell(1);
        setUpAtSite(radio, "'called':'" + desk + "'");

        assertThatThrownBy(() -> swmi.register(radio, y)).hasMessageContaining("disabled");

        assertThat(swmi.alarm(radio))
                .extracting(Alarm::refusal, Alarm::trigger, Alarm::cell, Alarm::attempts)
                .containsExactly(Alarm.Refused.DISABLED, Alarm.Trigger.OTHER, y, 2);
    }

    @Test
    void alarmsOfUnknownRadiosAreBoundedAndDisplaceNoOther() {
        status(radio);

        IntStream.rangeClosed(0, Alarms.UNKNOWN_RADIOS_MAX)
                .forEach(i -> setUpAtSite(Tsi.of(Swmi.HOME, 5000 + i), "'priority':15"));

        assertThat(swmi.state().alarms().all()).hasSize(Alarms.UNKNOWN_RADIOS_MAX + 1);
        assertThat(swmi.alarm(Tsi.of(Swmi.HOME, 5000))).isNull();
        assertThat(swmi.alarm(radio)).isNotNull();
    }

    private void status(Tsi from) {
        swmi.decide(new Command.SendMessage(new ShortMessage(from, null, 0, null, null), site));
    }

    private Call setUpAtSite(Tsi from, String how) {
        return swmi.decide(new Command.SetUp(Swmi.parse(Setup.class, "{'calling':'%s',%s}", from, how), site))
                .call();
    }
}
