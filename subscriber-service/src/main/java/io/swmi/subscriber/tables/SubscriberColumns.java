package io.swmi.subscriber.tables;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Forwarding;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.table.Column;
import io.swmi.common.table.Row;
import io.swmi.common.table.ValueParsers;
import io.swmi.subscriber.domain.ServiceProfile;
import io.swmi.subscriber.domain.Settings;
import io.swmi.subscriber.domain.Subscriber;
import io.swmi.subscriber.store.BulkChange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The columns of a subscribers file. A subscriber with a service profile leaves the profile's columns empty. */
final class SubscriberColumns implements IdentityColumns {
    private static final Column SERVICE_PROFILE = Column.optional("service_profile");
    private static final Column EMERGENCY = Column.optional("emergency");
    private static final Column BARRED = Column.optional("barred");
    private static final Column UNCONDITIONAL = Column.optional("forward_unconditional");
    private static final Column BUSY = Column.optional("forward_busy");
    private static final Column NO_REPLY = Column.optional("forward_no_reply");
    private static final Column NOT_REACHABLE = Column.optional("forward_not_reachable");
    private static final Column DISABLED = Column.optional("disabled");
    private static final Column SERVICES = Column.optional("services");
    private static final Column DUPLEX = Column.optional("duplex");
    private static final Column BROADCAST = Column.optional("broadcast");
    private static final List<Column> FORWARDING = List.of(UNCONDITIONAL, BUSY, NO_REPLY, NOT_REACHABLE);
    static final List<Column> ALL = Stream.of(
                    List.of(Column.required("itsi", "issi", "ssi"), NAME),
                    RightsColumns.ALL,
                    List.of(SERVICE_PROFILE, EMERGENCY, BARRED),
                    FORWARDING,
                    List.of(DISABLED, SERVICES, DUPLEX, BROADCAST))
            .flatMap(List::stream)
            .toList();

    private final Function<String, Tsi> identity;

    SubscriberColumns(Mni home) {
        identity = text -> ValueParsers.identity(text, home);
    }

    @Override
    public List<Column> all() {
        return ALL;
    }

    @Override
    public Subscriber merge(Row row, Settings stored, BulkChange change) {
        Subscriber old = (Subscriber) stored;
        ServiceProfileId profile = row.replace(SERVICE_PROFILE, ServiceProfileId::new, old.serviceProfile());
        Subscriber merged = new Subscriber(
                IdentityColumns.name(row, old),
                profile,
                null,
                row.find(EMERGENCY, ValueParsers::flag).orElse(old.emergency()),
                row.find(BARRED, ValueParsers::flag).orElse(old.barred()),
                null,
                null,
                new Forwarding(
                        row.replace(UNCONDITIONAL, identity, old.forwarding().unconditional()),
                        row.replace(BUSY, identity, old.forwarding().busy()),
                        row.replace(NO_REPLY, identity, old.forwarding().noReply()),
                        row.replace(NOT_REACHABLE, identity, old.forwarding().notReachable())),
                row.find(DISABLED, ValueParsers::flag).orElse(old.disabled()),
                row.find(SERVICES, ServicesCell::read).orElse(old.services()),
                row.find(DUPLEX, ValueParsers::flag).orElse(old.duplex()),
                row.find(BROADCAST, ValueParsers::flag).orElse(old.broadcast()));
        if (profile == null) {
            return merged.with(
                    RightsColumns.merge(row, old.serviceProfile() == null ? old.rights() : ServiceProfile.DEFAULT));
        }
        RightsColumns.requireAgrees(row, SERVICE_PROFILE.attributeFaults(() -> change.profile(profile)));
        return merged;
    }

    @Override
    public List<?> cells(Tsi tsi, Settings stored) {
        Subscriber subscriber = (Subscriber) stored;
        Forwarding forwarding = subscriber.forwarding();
        List<Object> cells = new ArrayList<>(List.of(tsi, subscriber.name()));
        cells.addAll(
                subscriber.serviceProfile() == null
                        ? RightsColumns.cells(subscriber.rights())
                        : Collections.nCopies(RightsColumns.ALL.size(), ""));
        cells.add(Objects.toString(subscriber.serviceProfile(), ""));
        cells.add(ValueParsers.of(subscriber.emergency()));
        cells.add(ValueParsers.of(subscriber.barred()));
        Stream.of(forwarding.unconditional(), forwarding.busy(), forwarding.noReply(), forwarding.notReachable())
                .forEach(target -> cells.add(Objects.toString(target, "")));
        cells.add(ValueParsers.of(requireNonNull(subscriber.disabled())));
        cells.add(ServicesCell.write(requireNonNull(subscriber.services())));
        cells.add(ValueParsers.of(requireNonNull(subscriber.duplex())));
        cells.add(ValueParsers.of(requireNonNull(subscriber.broadcast())));
        return cells;
    }

    @Override
    public Map<Column, Tsi> users(Row row) {
        Map<Column, Tsi> users = new LinkedHashMap<>();
        FORWARDING.forEach(column -> row.find(column, identity).ifPresent(user -> users.put(column, user)));
        return users;
    }
}
