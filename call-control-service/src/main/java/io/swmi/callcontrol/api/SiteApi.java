package io.swmi.callcontrol.api;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.access.brew.Digest;
import io.swmi.callcontrol.access.link.SiteTraces;
import io.swmi.callcontrol.access.sitelink.SiteTokens;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.platform.Secrets;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The routes that provision sites and their credentials. The request's thread calls it. */
@Tag(name = "Sites")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.ADMINISTER)
@RequestMapping("/api/v1/sites")
final class SiteApi {
    @JsonIgnoreProperties({"id", "hasCredential", "link", "graceEndsAt"})
    record SiteRequest(
            CellId cell, @Nullable BrewLogin brew, @Nullable ServiceProfileId unknownRadios) {
        SiteRequest {
            Refusal.required("cell", cell);
        }
    }

    /** The password is never shown. Left out, it stays what it was for that user. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record BrewLogin(Long user, @Nullable String password) {
        BrewLogin {
            if (Refusal.required("user", user) < 0 || user > 0xFFFF_FFFFL) {
                throw Refusal.invalid("user", "must be 0 to 4294967295");
            }
            if (password != null && (password.isEmpty() || password.length() > 128)) {
                throw Refusal.invalid("password", "must have 1 to 128 characters");
            }
        }

        static @Nullable BrewLogin of(Site site) {
            return site.brew() == null ? null : new BrewLogin(site.brew().user(), null);
        }

        @Nullable
        String verifier() {
            return password == null ? null : Digest.verifier(user, password);
        }

        @Override
        public String toString() {
            return user.toString();
        }
    }

    record SiteView(
            SiteId id,
            CellId cell,
            boolean hasCredential,
            @Nullable BrewLogin brew,
            @Nullable ServiceProfileId unknownRadios,
            Site.Link link,
            @Nullable Instant graceEndsAt) {}

    record Credential(String token) {}

    /**
     * For the audit log: the start of a hash shows that a secret has changed. A password may be weak, so less of it is
     * shown.
     */
    private record Audited(
            CellId cell,
            @Nullable String credential,
            @Nullable String brew,
            @Nullable ServiceProfileId unknownRadios) {
        static Audited of(State state, SiteId id) {
            Site site = state.site(id);
            return new Audited(
                    site.cell(),
                    site.credentialHash() == null ? null : site.credentialHash().substring(0, 8),
                    site.brew() == null
                            ? null
                            : site.brew().user() + " "
                                    + Secrets.hash(site.brew().verifier()).substring(0, 3),
                    site.unknownRadios());
        }
    }

    private final Resources<SiteId, SiteView> sites;

    private final SiteTraces traces;

    SiteApi(Writer writer, AuditedChanges changes, SiteTraces traces) {
        this.traces = traces;
        sites = new Resources<>(
                writer,
                "site",
                State::sites,
                (state, id) -> {
                    Site site = state.site(id);
                    return new Resources.Shown<>(
                            new SiteView(
                                    id,
                                    site.cell(),
                                    site.credentialHash() != null,
                                    BrewLogin.of(site),
                                    site.unknownRadios(),
                                    site.link(),
                                    site.graceEndsAt()),
                            new SiteRequest(site.cell(), BrewLogin.of(site), site.unknownRadios()));
                },
                new Resources.Auditing<>(changes, Audited::of));
    }

    @Operation(summary = "List the sites", description = "In the order of their ids, each with the state of its link.")
    @GetMapping
    Page<SiteView> list(
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable SiteId cursor) {
        return sites.list(limit, cursor, SiteView::id);
    }

    @Operation(
            summary = "Read a site, with the state of its link",
            description = "Neither its token nor its Brew password is ever shown.")
    @GetMapping("/{id}")
    ResponseEntity<SiteView> get(@PathVariable SiteId id) {
        return sites.get(id);
    }

    @Operation(
            summary = "Read what a site has been refused",
            description = "The last 50 refusals since this replica became active, the oldest first.")
    @GetMapping("/{id}/trace")
    @Needs(read = Right.READ_TRAFFIC, write = Right.ADMINISTER)
    Page<SiteTraces.Entry> trace(@PathVariable SiteId id) {
        sites.get(id);
        return new Page<>(traces.of(id), null);
    }

    @Operation(
            summary = "Create or replace a site",
            description = "It keeps its token. Another cell or Brew login closes its link.")
    @PutMapping("/{id}")
    ResponseEntity<SiteView> put(
            @PathVariable SiteId id, @RequestBody SiteRequest request, Preconditions preconditions) {
        BrewLogin brew = request.brew();
        return sites.put(
                id,
                preconditions,
                new Command.PutSite(
                        id,
                        request.cell(),
                        brew == null ? null : brew.user(),
                        brew == null ? null : brew.verifier(),
                        request.unknownRadios()));
    }

    @Operation(summary = "Delete a site", description = "Its link is closed and its radios are deregistered.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable SiteId id, Preconditions preconditions) {
        sites.change(id, preconditions, new Command.DeleteSite(id));
    }

    @Operation(summary = "Issue the site's token", description = "It is shown this once, and replaces an earlier one.")
    @PostMapping("/{id}/credential")
    @ResponseStatus(HttpStatus.CREATED)
    Credential issue(@PathVariable SiteId id, Preconditions preconditions) {
        String token = SiteTokens.issue(id);
        sites.change(id, preconditions, new Command.SetCredential(id, Secrets.hash(token)));
        return new Credential(token);
    }

    @Operation(summary = "Revoke the site's token", description = "Its link is closed at once.")
    @DeleteMapping("/{id}/credential")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(@PathVariable SiteId id, Preconditions preconditions) {
        sites.change(id, preconditions, new Command.SetCredential(id, null));
    }
}
