package io.swmi.subscriber.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.subscriber.domain.ServiceProfile;
import io.swmi.subscriber.store.ServiceProfileStore;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Service profiles")
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RestController
@RequestMapping("/api/v1/service-profiles")
final class ServiceProfileApi {
    private final ServiceProfileStore profiles;

    ServiceProfileApi(ServiceProfileStore profiles) {
        this.profiles = profiles;
    }

    @Operation(summary = "List the service profiles", description = "In the order of their ids.")
    @GetMapping
    Page<ServiceProfile.Named> list(
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable ServiceProfileId cursor) {
        return Page.of(profiles.list(cursor, Page.rowsFor(limit)), limit, ServiceProfile.Named::id);
    }

    @Operation(summary = "Read a service profile", description = "Its version rises with each change.")
    @GetMapping("/{id}")
    ResponseEntity<ServiceProfile.Named> get(@PathVariable ServiceProfileId id) {
        return reply(profiles.get(id), false);
    }

    @Operation(summary = "Create or replace a service profile", description = "The change reaches all who use it.")
    @PutMapping("/{id}")
    ResponseEntity<ServiceProfile.Named> put(
            @PathVariable ServiceProfileId id, @RequestBody ServiceProfile rights, Preconditions preconditions) {
        ServiceProfileStore.Stored stored = profiles.put(id, rights, preconditions);
        return reply(stored.profile(), stored.created());
    }

    @Operation(summary = "Delete a service profile", description = "One that a subscriber uses is a 409.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable ServiceProfileId id, Preconditions preconditions) {
        profiles.delete(id, preconditions);
    }

    private static ResponseEntity<ServiceProfile.Named> reply(ServiceProfile.Named profile, boolean created) {
        return ETags.reply(created, ETags.ofVersion(profile.version()), profile);
    }
}
