package io.swmi.callcontrol.messaging;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.RunningService;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Versioned;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.util.List;
import org.junit.jupiter.api.Test;

class PoisonTest {
    @Test
    void aMessageThatBreaksTheRulesIsSetAsideCountedAndHoldsUpNoOther() throws InterruptedException {
        try (RunningService swmi = new RunningService(Servers.newTenant());
                TopicProbe deadLetters = new TopicProbe(swmi.tenant, "dead-letters")) {
            var subscription = new WriterSubscription<CcbsCommand.Terms>(
                    swmi.context.getBean(Writer.class),
                    Topic.CCBS_COMMANDS,
                    List.of(CcbsCommand.Terms.class),
                    terms -> {
                        Invariant.check(terms.maxPerTarget() != 13, "this test's rule", terms);
                        return new Command.ReceiveCcbs(terms);
                    });
            List<CcbsCommand.Terms> batch = List.of(new CcbsCommand.Terms(9, 13), new CcbsCommand.Terms(2, 4));
            assertThatThrownBy(() -> subscription.handle(batch, Checkpoint.NONE))
                    .isInstanceOf(IllegalStateException.class);

            eventually(() -> assertThatCode(() -> subscription.handle(batch, Checkpoint.NONE))
                    .doesNotThrowAnyException());

            assertThat(swmi.context.getBean(Writer.class).<Versioned>read(state -> state.copy(CcbsCommand.Terms.KEY)))
                    .isEqualTo(batch.get(1));
            eventually(() -> assertThat(deadLetters.records()).hasSize(1));
            assertThat(swmi.api.metric("swmi_inbox_dead_letters_total")).isEqualTo(1);
        }
    }
}
