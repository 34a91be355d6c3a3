package io.swmi.callcontrol.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandLogTest {
    private static final Tsi FROM = Tsi.of(Swmi.HOME, 1);
    private static final Tsi TO = Tsi.of(Swmi.HOME, 2);
    private static final SiteId SITE = new SiteId("north");

    @Test
    void everyKindIsCountedFromZero() {
        MeterRegistry meters = new SimpleMeterRegistry();
        CommandLog log = new CommandLog(meters);

        log.accept(new Command.LinkUp(SITE));
        log.accept(new Command.LinkUp(SITE));

        assertThat(Stream.of("link_up", "set_up", "demand_floor")
                        .map(kind -> meters.get("swmi.writer.commands")
                                .tag("kind", kind)
                                .counter()
                                .count()))
                .containsExactly(2.0, 0.0, 0.0);
    }

    @Test
    void aLineNamesThePartiesButNoSecretAndNothingThatAUserHasWritten() {
        assertThat(CommandLog.describe(new Command.SetCredential(SITE, "hash"))).isEqualTo("SetCredential site=north");
        assertThat(CommandLog.describe(new Command.PutSite(SITE, new CellId("c1"), 7L, "verifier", null)))
                .isEqualTo("PutSite id=north cell=c1");
        assertThat(CommandLog.describe(new Command.SendMessage(new ShortMessage(FROM, TO, null, "c0ffee", 24))))
                .isEqualTo("SendMessage from=" + FROM + " to=" + TO);
        assertThat(CommandLog.describe(new Command.SetUp(
                        Swmi.parse(Setup.class, "{'calling':1,'dialled':'0612345678','priority':3}"), null)))
                .startsWith("SetUp calling=" + FROM + " priority=3")
                .doesNotContain("0612345678");
    }
}
