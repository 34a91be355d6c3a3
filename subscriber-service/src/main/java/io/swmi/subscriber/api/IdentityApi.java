package io.swmi.subscriber.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Interrogation;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.Settings;
import io.swmi.subscriber.store.GeneralGrantsCopy;
import io.swmi.subscriber.store.IdentityStore;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;

/** The routes that subscribers and groups both have. {@code S} is what is put, and {@code V} what is shown. */
abstract class IdentityApi<S extends Settings, V> {
    private final Kind kind;
    private final IdentityStore identities;
    private final GeneralGrantsCopy general;

    IdentityApi(Kind kind, IdentityStore identities, GeneralGrantsCopy general) {
        this.kind = kind;
        this.identities = identities;
        this.general = general;
    }

    abstract V view(Identity identity);

    @Operation(summary = "List or search, in the order of the numbers", description = "Without q, all are listed.")
    @GetMapping
    Page<V> list(
            @Parameter(description = "Part of a name, in any case, or a whole identity")
                    @RequestParam(defaultValue = "")
                    String q,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable Tsi cursor) {
        Page<Identity> page = Page.of(identities.search(kind, q, cursor, Page.rowsFor(limit)), limit, Identity::tsi);
        return new Page<>(page.items().stream().map(this::view).toList(), page.next());
    }

    @Operation(summary = "Read one", description = "Its version rises with each change.")
    @GetMapping("/{tsi}")
    ResponseEntity<V> get(@PathVariable Tsi tsi) {
        return reply(identities.get(kind, tsi), false);
    }

    @Operation(
            summary = "Create or replace one",
            description =
                    "Fields that are left out take their defaults. These keep their values instead: disabled, services, "
                            + "duplex, broadcast, outsideCallers and hangSeconds, which null takes away.")
    @PutMapping("/{tsi}")
    ResponseEntity<V> put(@PathVariable Tsi tsi, @RequestBody S settings, Preconditions preconditions) {
        IdentityStore.Stored stored = identities.put(tsi, settings, preconditions);
        return reply(stored.identity(), stored.created());
    }

    @Operation(summary = "Delete one", description = "Call control then releases its calls with cause 14.")
    @DeleteMapping("/{tsi}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable Tsi tsi, Preconditions preconditions) {
        identities.delete(kind, tsi, preconditions);
    }

    @Operation(summary = "Interrogate call retention", description = "For one basic service, by default speech.")
    @GetMapping("/{tsi}/crt")
    Interrogation interrogate(@PathVariable Tsi tsi, @RequestParam(required = false) @Nullable BasicService service) {
        return Interrogation.of(
                identities.get(kind, tsi).settings(),
                requireNonNullElse(service, kind.defaultService()),
                general.get());
    }

    private ResponseEntity<V> reply(Identity identity, boolean created) {
        return ETags.reply(created, ETags.ofVersion(identity.version()), view(identity));
    }
}
