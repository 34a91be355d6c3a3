package io.swmi.common;

import io.swmi.common.messages.Mni;
import io.swmi.common.platform.GaugeQueries;
import io.swmi.common.platform.HistorySettings;
import io.swmi.common.platform.PlatformSettings;
import io.swmi.common.platform.Purge;
import io.swmi.common.platform.Readiness;
import io.swmi.common.platform.audit.AuditConfiguration;
import io.swmi.common.platform.http.HttpConfiguration;
import io.swmi.common.platform.messaging.MessagingConfiguration;
import io.swmi.common.platform.security.SecurityConfiguration;
import io.swmi.common.platform.tracing.Tracing;
import io.swmi.common.platform.tracing.TracingSettings;
import io.swmi.common.platform.web.WebConfiguration;
import io.swmi.common.table.ImportOptionsResolver;
import java.time.Clock;
import java.time.ZoneOffset;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.NullMarked;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Auto-configures every service. It runs before Spring Boot's configurations, some of whose beans it replaces. */
@AutoConfiguration(
        beforeName = {
            "org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration",
            "org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration",
            "org.springframework.boot.security.autoconfigure.actuate.web.servlet.ManagementWebSecurityAutoConfiguration"
        })
@EnableConfigurationProperties({PlatformSettings.class, HistorySettings.class, TracingSettings.class})
@EnableScheduling
@Import({
    HttpConfiguration.class,
    WebConfiguration.class,
    ImportOptionsResolver.class,
    SecurityConfiguration.class,
    AuditConfiguration.class,
    MessagingConfiguration.class,
    Purge.class,
    GaugeQueries.class,
    Tracing.class
})
@NullMarked
public class PlatformConfiguration {
    @Bean
    Mni homeNetwork(PlatformSettings settings) {
        return settings.network();
    }

    /**
     * The platform's tables have a history of their own, so that its migrations and a service's are numbered apart. They
     * go first, because a service's use the audit procedure.
     */
    @Bean
    FlywayMigrationStrategy platformBeforeService() {
        return service -> {
            Flyway.configure()
                    .configuration(service.getConfiguration())
                    .locations("classpath:db/platform")
                    .table("platform_schema_history")
                    .load()
                    .migrate();
            service.migrate();
        };
    }

    /** In whole milliseconds, which JSON and PostgreSQL give back unchanged. */
    @Bean
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }

    @Bean
    HealthIndicator partsHealthIndicator(ObjectProvider<Readiness> parts) {
        return () -> (parts.stream().allMatch(Readiness::isReady) ? Health.up() : Health.outOfService()).build();
    }
}
