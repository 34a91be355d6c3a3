package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.CellId;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutageTimersTest {
    private final Swmi swmi = new Swmi();
    private final CellId cell = swmi.cell(8);

    @Test
    void eachTimerThatAnOutageHasUsedUpGetsBackWhatItHadLeft() {
        Call older = swmi.setUp(cell, cell, "");
        swmi.pass(10);
        Call newer = swmi.setUp(cell, cell, "");
        outage(120);
        swmi.pass(19);
        assertThat(swmi.outcomes(older, newer)).isEqualTo("OFFERED OFFERED");
        swmi.pass(1);
        assertThat(swmi.outcomes(older, newer)).isEqualTo("13 OFFERED");
        assertThat(swmi.trace(older)).contains("An outage of 120 s");
    }

    @ParameterizedTest
    @CsvSource({"28,2", "0,10"})
    void aFailoverChangesNoDeadlineAndAnOutageNoneThatIsStillFarOff(int rung, int outage) {
        Call call = swmi.setUp(cell, cell, "");
        swmi.pass(rung);
        outage(outage);
        assertThat(swmi.now(call)).isEqualTo(call);
    }

    private void outage(int seconds) {
        swmi.jump(seconds);
        swmi.decide(new Command.TakeOver(Duration.ofSeconds(seconds)));
    }
}
