package io.swmi.callcontrol.api;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.domain.cell.Site;
import io.swmi.callcontrol.domain.cell.SiteId;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.site.SiteTokens;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Secrets;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Sites")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.ADMINISTER)
@RequestMapping("/api/v1/sites")
final class SiteApi {
    @JsonIgnoreProperties({"id", "hasCredential", "link", "graceEndsAt"})
    record SiteRequest(CellId cell) {
        SiteRequest {
            Refusal.required("cell", cell);
        }
    }

    record SiteView(
            SiteId id,
            CellId cell,
            boolean hasCredential,
            Site.Link link,
            @Nullable Instant graceEndsAt) {}

    record Credential(String token) {}

    /** The start of the credential's hash tells one token from the next, and opens nothing. */
    private record Audited(CellId cell, @Nullable String credential) {
        static Audited of(State state, SiteId id) {
            Site site = state.site(id);
            return new Audited(
                    site.cell(),
                    site.credentialHash() == null ? null : site.credentialHash().substring(0, 8));
        }
    }

    private final Resources<SiteId, SiteView> sites;

    SiteApi(Writer writer, AuditedChanges changes) {
        sites = new Resources<>(
                writer,
                "site",
                State::sites,
                (state, id) -> {
                    Site site = state.site(id);
                    return new Resources.Shown<>(
                            new SiteView(
                                    id, site.cell(), site.credentialHash() != null, site.link(), site.graceEndsAt()),
                            site.location());
                },
                new Resources.Auditing<>(changes, Audited::of));
    }

    @Operation(summary = "List the sites")
    @GetMapping
    Page<SiteView> list(
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable SiteId cursor) {
        return sites.list(limit, cursor, SiteView::id);
    }

    @Operation(summary = "Read a site, with the state of its link")
    @GetMapping("/{id}")
    ResponseEntity<SiteView> get(@PathVariable SiteId id) {
        return sites.get(id);
    }

    @Operation(summary = "Create a site, or give it another cell")
    @PutMapping("/{id}")
    ResponseEntity<SiteView> put(
            @PathVariable SiteId id,
            @RequestBody SiteRequest request,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        return sites.put(id, ifMatch, control -> control.sites().put(id, request.cell()));
    }

    @Operation(summary = "Delete a site", description = "Its link is closed and its radios are deregistered.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(
            @PathVariable SiteId id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        sites.change(
                id, ifMatch, control -> control.sites().delete(control.state().site(id)));
    }

    @Operation(summary = "Issue the site's token", description = "It is shown this once, and replaces an earlier one.")
    @PostMapping("/{id}/credential")
    @ResponseStatus(HttpStatus.CREATED)
    Credential issue(@PathVariable SiteId id) {
        String token = SiteTokens.issue(id);
        sites.change(
                id,
                null,
                control -> control.sites().setCredential(control.state().site(id), Secrets.hash(token)));
        return new Credential(token);
    }

    @Operation(summary = "Revoke the site's token", description = "Its link is closed at once.")
    @DeleteMapping("/{id}/credential")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(@PathVariable SiteId id) {
        sites.change(
                id,
                null,
                control -> control.sites().setCredential(control.state().site(id), null));
    }
}
