package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.TopicOwner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Fills the policy and cells topics again. The links topic needs no owner, since every heartbeat writes to it. */
@Configuration(proxyBeanMethods = false)
class OwnedTopics {
    private record ThroughWriter(Topic topic, Writer writer, Command<?> publish) implements TopicOwner {
        @Override
        public void refill() {
            writer.decide(Lane.INTERNAL, publish);
        }

        @Override
        public boolean isPaused() {
            return writer.role() != Writer.Role.ACTIVE;
        }
    }

    @Bean
    TopicOwner policyOwner(Writer writer) {
        return new ThroughWriter(Topic.POLICY, writer, new Command.PublishPolicy());
    }

    @Bean
    TopicOwner cellsOwner(Writer writer) {
        return new ThroughWriter(Topic.CELLS, writer, new Command.PublishCells());
    }
}
