package io.swmi.subscriber.tables;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.table.Column;
import io.swmi.common.table.ImportReport;
import io.swmi.common.table.TableReader;
import io.swmi.common.table.Upload;
import io.swmi.common.table.ValueParsers;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.ServiceProfile;
import io.swmi.subscriber.store.BulkChange;
import io.swmi.subscriber.store.BulkChanges;
import io.swmi.subscriber.store.ServiceProfileStore;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Imports and exports the service's four kinds of file, on the request's thread. An import is one transaction. */
@Component
public final class ImportExport {
    public static final int MEBIBYTES_MAX = 256;
    private static final int ROWS_MAX = 2_000_000;
    private static final Column PROFILE_ID = Column.required("service_profile", "id");
    private static final List<Column> PROFILE_COLUMNS = RightsColumns.join(List.of(PROFILE_ID), RightsColumns.ALL);

    /** In the order in which they are imported into an empty SwMI. */
    public enum Name {
        SERVICE_PROFILES,
        SUBSCRIBERS,
        GROUPS,
        MEMBERSHIPS;

        public List<Column> columns() {
            return switch (this) {
                case SERVICE_PROFILES -> PROFILE_COLUMNS;
                case SUBSCRIBERS -> SubscriberColumns.ALL;
                case GROUPS -> GroupColumns.ALL;
                case MEMBERSHIPS -> MembershipImport.COLUMNS;
            };
        }

        /** As in its routes. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final BulkChanges bulk;
    private final ServiceProfileStore profiles;
    private final Mni home;
    private final IdentityColumns subscribers;
    private final IdentityColumns groups = new GroupColumns();

    ImportExport(BulkChanges bulk, ServiceProfileStore profiles, Mni home) {
        this.bulk = bulk;
        this.profiles = profiles;
        this.home = home;
        subscribers = new SubscriberColumns(home);
    }

    /** {@code replace} is for memberships. */
    public ImportReport read(Name name, Upload file, boolean dryRun, boolean replace) {
        int rowsMax = name == Name.SERVICE_PROFILES ? BulkChange.PROFILES_MAX : ROWS_MAX;
        try (TableReader table = TableReader.open(file, name.columns(), rowsMax)) {
            return bulk.run(dryRun, change -> switch (name) {
                case SERVICE_PROFILES -> readProfiles(table, change, dryRun);
                case SUBSCRIBERS -> new IdentityImport(Kind.SUBSCRIBER, subscribers, home, table, change).run(dryRun);
                case GROUPS -> new IdentityImport(Kind.GROUP, groups, home, table, change).run(dryRun);
                case MEMBERSHIPS -> new MembershipImport(home, table, change, replace).run(dryRun);
            });
        }
    }

    public void write(Name name, Consumer<List<?>> out) {
        switch (name) {
            case SERVICE_PROFILES ->
                profiles.list(null, BulkChange.PROFILES_MAX)
                        .forEach(profile -> out.accept(cells(profile.id(), profile.rights())));
            case SUBSCRIBERS ->
                bulk.forEach(Kind.SUBSCRIBER, each -> out.accept(subscribers.cells(each.tsi(), each.settings())));
            case GROUPS -> bulk.forEach(Kind.GROUP, each -> out.accept(groups.cells(each.tsi(), each.settings())));
            case MEMBERSHIPS ->
                bulk.forEach(
                        Kind.GROUP,
                        each -> each.settings()
                                .users()
                                .forEach(user -> out.accept(List.of(each.tsi(), user, ValueParsers.of(true)))));
        }
    }

    private static ImportReport readProfiles(TableReader table, BulkChange change, boolean dryRun) {
        ImportReport.Tally tally = new ImportReport.Tally(PROFILE_COLUMNS);
        Set<ServiceProfileId> seen = new HashSet<>();
        table.forEach(row -> {
            ServiceProfileId id = row.get(PROFILE_ID, ServiceProfileId::new);
            if (!seen.add(id)) {
                throw Refusal.invalid(PROFILE_ID.name(), "an earlier row has " + id + " too");
            }
            ServiceProfile.Named old = change.findProfile(id);
            ServiceProfile before = old == null ? null : old.rights();
            ServiceProfile after = RightsColumns.merge(row, requireNonNullElse(before, ServiceProfile.DEFAULT));
            if (tally.compare(row.line(), before, after, rights -> cells(id, rights))) {
                change.put(id, after);
            }
        });
        table.faults().refuseIfAny();
        return tally.report(dryRun, table.warnings());
    }

    private static List<?> cells(ServiceProfileId id, ServiceProfile rights) {
        return RightsColumns.join(List.of(id), RightsColumns.cells(rights));
    }
}
