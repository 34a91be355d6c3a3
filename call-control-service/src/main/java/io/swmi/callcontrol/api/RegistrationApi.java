package io.swmi.callcontrol.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.runtime.PendingMigrations;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import java.util.List;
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

/** The routes that register radios and say where they are. The request's thread calls it. */
@Tag(name = "Registrations")
@RestController
@Needs(read = Right.READ_TRAFFIC, write = Right.DISPATCH)
@RequestMapping("/api/v1/registrations")
final class RegistrationApi {
    @JsonIgnoreProperties({"itsi", "site"})
    record RegistrationRequest(CellId cell, List<Tsi> groups) {
        RegistrationRequest {
            Refusal.required("cell", cell);
            groups = Refusal.listOf("groups", groups, Registration.GROUPS_MAX);
        }
    }

    record RegistrationView(Tsi itsi, CellId cell, @Nullable SiteId site, List<Tsi> groups) {}

    private final Resources<Tsi, RegistrationView> registrations;

    private final PendingMigrations arrivals;

    RegistrationApi(Writer writer, PendingMigrations arrivals) {
        this.arrivals = arrivals;
        registrations = new Resources<>(
                writer, "registration of", state -> state.registrations().all(), (state, itsi) -> {
                    Registration radio = requireNonNull(state.registrations().of(itsi));
                    return new Resources.Shown<>(
                            new RegistrationView(
                                    itsi, radio.at().cell(), radio.at().site(), radio.groups()),
                            radio);
                });
    }

    @Operation(
            summary = "List the registered radios",
            description = "In the order of their identities, visitors included.")
    @GetMapping
    Page<RegistrationView> list(
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable Tsi cursor) {
        return registrations.list(limit, cursor, RegistrationView::itsi);
    }

    @Operation(summary = "Read where a radio is", description = "One that was registered over REST has no site.")
    @GetMapping("/{itsi}")
    ResponseEntity<RegistrationView> get(@PathVariable Tsi itsi) {
        return registrations.get(itsi);
    }

    @Operation(
            summary = "Register or move a radio, and set its groups",
            description =
                    "Its call moves along if the new cell has room. For a user or group of another network it answers once the profile has come.")
    @PutMapping("/{itsi}")
    ResponseEntity<RegistrationView> put(
            @PathVariable Tsi itsi, @RequestBody RegistrationRequest request, Preconditions preconditions) {
        Registration registration = new Registration(itsi, Location.in(request.cell()), request.groups());
        // Preparing makes a visitor's home deregister it.
        registrations.checkEarly(itsi, preconditions);
        arrivals.prepareAllOrNothing(registration);
        return registrations.put(itsi, preconditions, new Command.Register(registration));
    }

    @Operation(summary = "Deregister a radio", description = "Its individual call ends with cause 14.")
    @DeleteMapping("/{itsi}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable Tsi itsi, Preconditions preconditions) {
        registrations.change(itsi, preconditions, new Command.Deregister(itsi));
    }
}
