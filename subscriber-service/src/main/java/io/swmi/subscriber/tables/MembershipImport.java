package io.swmi.subscriber.tables;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.table.Column;
import io.swmi.common.table.ImportReport;
import io.swmi.common.table.ImportReport.Effect;
import io.swmi.common.table.TableReader;
import io.swmi.common.table.ValueParsers;
import io.swmi.subscriber.domain.Group;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.store.BulkChange;
import io.swmi.subscriber.store.MembershipStaging;
import io.swmi.subscriber.store.MembershipStaging.Membership;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One import of memberships. A row adds a member to a group that exists, or takes one out. */
final class MembershipImport {
    private static final Column ITSI = Column.required("itsi", "issi");
    private static final Column MEMBER = Column.optional("member");
    static final List<Column> COLUMNS = List.of(GroupColumns.GTSI, ITSI, MEMBER);

    private final Mni home;
    private final TableReader table;
    private final BulkChange change;
    private final boolean replace;
    private final ImportReport.Tally tally = new ImportReport.Tally(COLUMNS);
    private @Nullable GroupChange groupChange;
    private @Nullable Tsi firstClosed;
    private int closed;

    /** With {@code replace}, a group that the file names keeps no member that the file does not. */
    MembershipImport(Mni home, TableReader table, BulkChange change, boolean replace) {
        this.home = home;
        this.table = table;
        this.change = change;
        this.replace = replace;
    }

    ImportReport run(boolean dryRun) {
        MembershipStaging rows = change.memberships();
        table.forEach(row -> rows.add(new Membership(
                row.line(),
                row.get(GroupColumns.GTSI, text -> ValueParsers.identity(text, home)),
                row.get(ITSI, text -> ValueParsers.identity(text, home)),
                row.find(MEMBER, ValueParsers::flag).orElse(true))));
        rows.forEach((membership, userIsGroup) -> {
            GroupChange current = changeOf(membership);
            table.faults().check(membership.line(), () -> current.apply(membership, userIsGroup));
        });
        finishGroup();
        table.faults().refuseIfAny();
        List<String> warnings = new ArrayList<>(table.warnings());
        if (closed > 0) {
            warnings.add(
                    "groups that were open to all and get a list of members, such as " + firstClosed + ": " + closed);
        }
        return tally.report(dryRun, warnings);
    }

    private GroupChange changeOf(Membership membership) {
        if (groupChange == null || !groupChange.gtsi.equals(membership.group())) {
            finishGroup();
            groupChange = new GroupChange(membership.group(), membership.line());
        }
        return groupChange;
    }

    private void finishGroup() {
        if (groupChange != null) {
            table.faults().check(groupChange.firstLine, groupChange::finish);
        }
    }

    /** The file's changes to one group's members. */
    private final class GroupChange {
        private final Tsi gtsi;
        private final int firstLine;
        private final @Nullable Group group;
        private final Set<Tsi> members;
        private final Map<Tsi, Membership> rowsByUser = new HashMap<>();

        GroupChange(Tsi gtsi, int firstLine) {
            this.gtsi = gtsi;
            this.firstLine = firstLine;
            Identity stored = change.find(List.of(gtsi)).get(gtsi);
            group = stored != null && stored.settings() instanceof Group found ? found : null;
            members = new LinkedHashSet<>(group == null ? List.of() : group.users());
        }

        void apply(Membership row, boolean userIsGroup) {
            if (group == null) {
                throw Refusal.notFound("group " + gtsi + "; import the groups first")
                        .about(GroupColumns.GTSI.name());
            }
            if (userIsGroup && row.member() && !members.contains(row.user())) {
                throw Identity.groupUsedAsUser(row.user()).about(ITSI.name());
            }
            if (!row.member() && group.members() == null) {
                throw Refusal.invalid(MEMBER.name(), gtsi + " is open to all, so nobody can be taken out of it");
            }
            // Room to take out all members and put in as many others.
            if (rowsByUser.size() == 2 * Group.MEMBERS_MAX) {
                throw tooMany();
            }
            Membership earlier = rowsByUser.putIfAbsent(row.user(), row);
            if (earlier != null && earlier.member() != row.member()) {
                throw Refusal.invalid(MEMBER.name(), "contradicts line " + earlier.line());
            }
            boolean changes = row.member() ? members.add(row.user()) : members.remove(row.user());
            count(row.line(), !changes ? Effect.UNCHANGED : row.member() ? Effect.CREATED : Effect.DELETED, row.user());
        }

        void finish() {
            if (group == null) {
                return;
            }
            if (replace) {
                List.copyOf(members).stream()
                        .filter(user -> !rowsByUser.containsKey(user))
                        .forEach(user -> {
                            members.remove(user);
                            count(firstLine, Effect.DELETED, user);
                        });
            }
            if (members.size() > Group.MEMBERS_MAX) {
                throw tooMany();
            }
            if (group.members() == null && closed++ == 0) {
                firstClosed = gtsi;
            }
            Group after = group.withMembers(List.copyOf(members));
            if (!after.equals(group) && table.faults().isEmpty()) {
                change.put(gtsi, after, false);
            }
        }

        private Refusal tooMany() {
            return Refusal.invalid(
                    GroupColumns.GTSI.name(), gtsi + " may have at most " + Group.MEMBERS_MAX + " members");
        }

        private void count(int line, Effect effect, Tsi user) {
            tally.add(line, effect, () -> user + " in " + gtsi);
        }
    }
}
