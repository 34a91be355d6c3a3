package io.swmi.callcontrol.api;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

/**
 * GET, PUT and DELETE for one kind of thing in the live state. Each checks and acts in one job. The request's thread
 * calls it.
 */
final class Resources<K, V> {
    /** A thing as it is shown, and the part of it that a PUT sets, from which its entity tag is made. */
    record Shown<V>(V view, Object settable) {}

    private record Answer<V>(Shown<V> shown, boolean created) {
        ResponseEntity<V> reply() {
            return ETags.reply(created, ETags.ofContent(shown.settable()), shown.view());
        }
    }

    /** Where the changes go, and what the audit log holds of a thing that exists. */
    record Auditing<K>(AuditedChanges changes, BiFunction<State, K, Object> document) {}

    private final Writer writer;
    private final String kind;
    private final Function<State, NavigableMap<K, ?>> all;
    private final BiFunction<State, K, Shown<V>> show;

    private final @Nullable Auditing<K> auditing;

    /** For things that come and go with the traffic. */
    Resources(
            Writer writer, String kind, Function<State, NavigableMap<K, ?>> all, BiFunction<State, K, Shown<V>> show) {
        this(writer, kind, all, show, null);
    }

    /** For things that are provisioned. */
    Resources(
            Writer writer,
            String kind,
            Function<State, NavigableMap<K, ?>> all,
            BiFunction<State, K, Shown<V>> show,
            @Nullable Auditing<K> auditing) {
        this.writer = writer;
        this.kind = kind;
        this.all = all;
        this.show = show;
        this.auditing = auditing;
    }

    Page<V> list(int limit, @Nullable K cursor, Function<V, K> key) {
        int rows = Page.rowsFor(limit);
        return Page.of(
                writer.read(state -> Paging.after(all.apply(state), cursor, rows)
                        .map(entry -> show.apply(state, entry.getKey()).view())
                        .toList()),
                limit,
                key);
    }

    ResponseEntity<V> get(K key) {
        return writer.read(state -> new Answer<>(existing(state, key), false)).reply();
    }

    /** For a PUT that has effects before its decision, so that one which will fail has none. */
    void checkEarly(K key, Preconditions preconditions) {
        if (!preconditions.equals(Preconditions.NONE)) {
            writer.read(state -> check(state, key, preconditions));
        }
    }

    ResponseEntity<V> put(K key, Preconditions preconditions, Command<?> change) {
        Predicate<State> check = state -> check(state, key, preconditions);
        return decide(
                        key,
                        new CheckedChange<>(
                                check, change, (state, existed) -> new Answer<>(show.apply(state, key), !existed)))
                .reply();
    }

    /** Changes or deletes a thing that must exist. */
    void change(K key, Preconditions preconditions, Command<?> change) {
        Predicate<State> check = state -> {
            preconditions.require(ETags.ofContent(existing(state, key).settable()));
            return true;
        };
        decide(key, new CheckedChange<>(check, change, (state, existed) -> key));
    }

    /** Returns whether the thing exists. */
    private boolean check(State state, K key, Preconditions preconditions) {
        boolean exists = all.apply(state).containsKey(key);
        if (!preconditions.equals(Preconditions.NONE)) {
            preconditions.require(
                    exists ? ETags.ofContent(show.apply(state, key).settable()) : null);
        }
        return exists;
    }

    private <R> R decide(K key, Job<R> change) {
        if (auditing == null) {
            return Writer.await(writer.submit(change));
        }
        BiFunction<State, K, Object> document = auditing.document();
        return auditing.changes()
                .decide(
                        kind,
                        state -> all.apply(state).containsKey(key) ? Map.of(key, document.apply(state, key)) : Map.of(),
                        change);
    }

    private Shown<V> existing(State state, K key) {
        if (!all.apply(state).containsKey(key)) {
            throw Refusal.notFound(kind + " " + key);
        }
        return show.apply(state, key);
    }
}
