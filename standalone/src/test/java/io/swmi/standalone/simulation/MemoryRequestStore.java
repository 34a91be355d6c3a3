package io.swmi.standalone.simulation;

import io.swmi.ccbs.domain.CcbsPolicy;
import io.swmi.ccbs.domain.Request;
import io.swmi.ccbs.domain.RequestStore;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;

/** The CCBS service's store without a database, for tests on a fake clock. Requests go through their stored form. */
final class MemoryRequestStore implements RequestStore {
    final List<CcbsCommand> outbox = new ArrayList<>();
    final Map<CcbsId, Request> outstanding = new TreeMap<>();
    final Map<CcbsId, Request> ended = new HashMap<>();
    CcbsPolicy policy = Json.read("{}", CcbsPolicy.class);
    /** Sees each change before it is made. */
    BiConsumer<Request, Request> beforeSave = (before, after) -> {};

    private final Map<CallId, CcbsEvent.Busy> busyCalls = new HashMap<>();
    private final Set<UUID> radioMessages = new HashSet<>();

    @Override
    public CcbsPolicy policy() {
        return policy;
    }

    @Override
    public Optional<Request> find(CcbsId id) {
        return Optional.ofNullable(outstanding.getOrDefault(id, ended.get(id)));
    }

    @Override
    public List<Request> byCaller(Tsi caller) {
        return outstanding.values().stream()
                .filter(request -> request.call().calling().equals(caller))
                .sorted(Request.QUEUE_ORDER)
                .toList();
    }

    @Override
    public List<Request> byTarget(Tsi target) {
        return outstanding.values().stream()
                .filter(request -> request.call().called().equals(target))
                .sorted(Request.QUEUE_ORDER)
                .toList();
    }

    @Override
    public Optional<Request> nextDue() {
        return outstanding.values().stream().min(Comparator.comparing(Request::dueAt));
    }

    @Override
    public void save(Request before, Request after) {
        Invariant.check(
                Objects.equals(before, outstanding.get(after.id())), "a change starts from the current request", after);
        beforeSave.accept(before, after);
        Request stored = Json.read(Json.stored(after), Request.class);
        Invariant.check(stored.equals(after), "a request is stored whole", after);
        outstanding.remove(after.id());
        (after.state().hasEnded() ? ended : outstanding).put(after.id(), stored);
    }

    @Override
    public Optional<CcbsEvent.Busy> busyCall(CallId id) {
        return Optional.ofNullable(busyCalls.get(id));
    }

    @Override
    public void retain(CcbsEvent.Busy busy) {
        busyCalls.putIfAbsent(busy.callId(), busy);
    }

    @Override
    public boolean isNew(UUID radioMessage) {
        return radioMessages.add(radioMessage);
    }

    @Override
    public void send(CcbsCommand command) {
        outbox.add(command);
    }
}
