package io.swmi.callcontrol.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.callcontrol.store.PostgresWriterStore;
import io.swmi.callcontrol.store.StateStore;
import io.swmi.common.platform.Lease;
import java.time.Clock;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Gives the writer PostgreSQL, the system's clocks and a real thread. */
@Configuration(proxyBeanMethods = false)
class WriterConfiguration {
    @Bean
    @DependsOnDatabaseInitialization
    Writer writer(
            JdbcClient jdbc,
            WriterSettings settings,
            StateStore store,
            OwnAddress address,
            ActiveReplica active,
            Clock clock,
            ObjectProvider<FactListener> listeners,
            MeterRegistry meters) {
        return new Writer(
                new PostgresWriterStore(new Lease(jdbc, settings.lease(), address::get), store, active, clock),
                new WriterClock(clock, System::nanoTime),
                committer -> new Thread(committer, "call-control-committer"),
                settings.backlog(),
                listeners,
                meters);
    }
}
