package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.writer.Lane;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.TopicOwner;
import java.util.function.Consumer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Fills the policy and cells topics again. The links topic needs no owner, since every heartbeat writes to it. */
@Configuration(proxyBeanMethods = false)
class OwnedTopics {
    private record ThroughWriter(Topic topic, Writer writer, Consumer<CallControl> announce) implements TopicOwner {
        @Override
        public void refill() {
            writer.decide(Lane.INTERNAL, control -> {
                announce.accept(control);
                return topic;
            });
        }

        @Override
        public boolean isPaused() {
            return writer.role() != Writer.Role.ACTIVE;
        }
    }

    @Bean
    TopicOwner policyOwner(Writer writer) {
        return new ThroughWriter(Topic.POLICY, writer, CallControl::announcePolicy);
    }

    @Bean
    TopicOwner cellsOwner(Writer writer) {
        return new ThroughWriter(Topic.CELLS, writer, control -> control.cells().announceAll());
    }
}
