package io.swmi.callcontrol.domain.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import org.junit.jupiter.api.Test;

class ProvisioningDuringCallsTest {
    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(2);
    private final Call strong = swmi.occupy(x, x, "'crv':2");
    private final Call weak = swmi.occupy(x, x, "'crv':1");

    @Test
    void aCellShrinksBelowItsUseOnlyByForceAndTheLeastProtectedCallGoes() {
        Cell smaller = new Cell(1, 0, null, null, null);
        assertThatThrownBy(() -> swmi.decide(new Command.PutCell(x, smaller, false)))
                .hasMessageContaining("2 are in use");
        assertThat(swmi.outcomes(strong, weak)).isEqualTo("CONNECTED CONNECTED");
        swmi.decide(new Command.PutCell(x, smaller, true));
        assertThat(swmi.outcomes(strong, weak)).isEqualTo("CONNECTED 14");
    }

    @Test
    void aCellWithCallsIsDeletedOnlyByForceAndItsRadiosGoWithIt() {
        assertThatThrownBy(() -> swmi.decide(new Command.DeleteCell(x, false))).hasMessageContaining("has calls");
        swmi.decide(new Command.DeleteCell(x, true));
        assertThat(swmi.outcomes(strong, weak)).isEqualTo("14 14");
        assertThat(swmi.state().registrations().all()).isEmpty();
    }

    @Test
    void aCellThatASiteServesIsNotDeleted() {
        swmi.decide(new Command.PutSite(new SiteId("s"), x, null, null, null));
        assertThatThrownBy(() -> swmi.decide(new Command.DeleteCell(x, true)))
                .hasMessageContaining("site s serves this cell");
    }

    @Test
    void aDeletedSubscriberLosesItsCallAndItsRegistration() {
        Tsi gone = strong.called().tsi();
        swmi.delete(gone);
        assertThat(swmi.outcomes(strong, weak, swmi.setUp(strong.calling().tsi(), gone)))
                .isEqualTo("14 CONNECTED 16");
        assertThatThrownBy(() -> swmi.register(gone, x)).hasMessageContaining("no subscriber");
    }

    @Test
    void aDeletedGroupLosesItsCallAndItsMembers() {
        Tsi group = swmi.group("");
        Tsi member = swmi.user(swmi.cell(1), group);
        Call call = swmi.setUp(member, group);
        swmi.delete(group);
        assertThat(swmi.outcomes(call)).isEqualTo("14");
        assertThat(swmi.state().registrations().of(member).groups()).isEmpty();
    }

    @Test
    void olderNewsOfAnIdentityIsDroppedEvenAfterItsDeletion() {
        Tsi itsi = weak.calling().tsi();
        Profile old = swmi.state().profile(itsi);
        swmi.delete(itsi);
        swmi.decide(new Command.UpdateProfile(old));
        assertThat(swmi.state().subscriber(itsi)).isNull();
    }
}
