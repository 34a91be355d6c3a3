package io.swmi.common.platform.audit;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.GaugeQueries;
import io.swmi.common.platform.Purge;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;

/** Gives a service its audit log, which it keeps in its own schema so that an entry commits with its change. */
@Configuration(proxyBeanMethods = false)
@Import({Audit.class, AuditActorListener.class, AuditApi.class})
public class AuditConfiguration {
    private final Purge purge;
    private final Duration keep;

    AuditConfiguration(
            Purge purge,
            @Value("${swmi.audit.keep}") Duration keep,
            JdbcClient jdbc,
            GaugeQueries gauges,
            MeterRegistry meters) {
        if (keep.isNegative() || keep.isZero()) {
            throw new IllegalArgumentException("swmi.audit.keep must be above zero");
        }
        this.purge = purge;
        this.keep = keep;
        FunctionCounter.builder("swmi.audit.entries", gauges, source -> source.read(() -> written(jdbc)))
                .description("Audit entries that all replicas have written")
                .register(meters);
    }

    @Scheduled(fixedDelayString = "${swmi.history.purge-interval}")
    void purge() {
        purge.olderThan(keep, "audit", "at");
    }

    private static double written(JdbcClient jdbc) {
        return jdbc.sql("SELECT coalesce(pg_sequence_last_value('audit_id_seq'), 0)")
                .query(Long.class)
                .single();
    }
}
