package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.ServiceRights;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.PeerRoute;
import io.swmi.common.platform.messaging.Subscription;
import io.swmi.common.platform.messaging.TopicOwner;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The topics that call control reads, each with the command for its messages, and those that it fills again when they
 * have been lost. The links topic needs no refill, since every heartbeat writes to it.
 */
@Configuration(proxyBeanMethods = false)
class TopicConfiguration {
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

    @Bean
    Subscription<CcbsCommand> ccbsSubscription(Writer writer) {
        return new WriterSubscription<>(writer, Topic.CCBS_COMMANDS, CcbsCommand.KINDS, Command.ReceiveCcbs::new);
    }

    @Bean
    Subscription<EmergencyRoutes> emergencySubscription(Writer writer) {
        return new WriterSubscription<>(
                writer, Topic.EMERGENCY_ROUTES, EmergencyRoutes.KINDS, Command.UpdateEmergencyRoutes::new);
    }

    @Bean
    Subscription<IsiMessage> isiSubscription(Writer writer) {
        return new WriterSubscription<>(writer, Topic.ISI_IN, List.of(IsiMessage.class), Command.ReceiveFlow::new);
    }

    @Bean
    Subscription<PeerRoute> peerSubscription(Writer writer) {
        return new WriterSubscription<>(writer, Topic.PEERS, List.of(PeerRoute.class), Command.UpdatePeer::new);
    }

    @Bean
    Subscription<ServiceRights> serviceProfileSubscription(Writer writer) {
        return new WriterSubscription<>(
                writer, Topic.SERVICE_PROFILES, List.of(ServiceRights.class), Command.UpdateServiceProfile::new);
    }
}
