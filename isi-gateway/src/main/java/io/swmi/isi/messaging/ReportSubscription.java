package io.swmi.isi.messaging;

import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.LinkReport;
import io.swmi.common.platform.messaging.Checkpoint;
import io.swmi.common.platform.messaging.Subscription;
import io.swmi.isi.store.PeerStore;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores call control's link reports, on the Kafka consumer's thread, so that any replica can show them. */
@Component
final class ReportSubscription implements Subscription<LinkReport> {
    private final PeerStore peers;
    private final TransactionTemplate transaction;

    ReportSubscription(PeerStore peers, TransactionTemplate transaction) {
        this.peers = peers;
        this.transaction = transaction;
    }

    @Override
    public Topic topic() {
        return Topic.LINKS;
    }

    @Override
    public List<Class<? extends LinkReport>> kinds() {
        return List.of(LinkReport.class);
    }

    @Override
    public void handle(List<LinkReport> reports, Checkpoint checkpoint) {
        transaction.executeWithoutResult(status -> {
            checkpoint.run();
            reports.stream()
                    .collect(Collectors.toMap(LinkReport::network, report -> report, (earlier, later) -> later))
                    .values()
                    .forEach(peers::saveReport);
        });
    }
}
