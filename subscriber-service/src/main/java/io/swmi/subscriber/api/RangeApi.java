package io.swmi.subscriber.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.subscriber.domain.Group;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.Range;
import io.swmi.subscriber.domain.Subscriber;
import io.swmi.subscriber.store.RangeCreator;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Ranges", description = "In a name, {ssi} stands for each one's SSI and {n} for its place in the range.")
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RestController
@RequestMapping("/api/v1")
final class RangeApi {
    record Made(Tsi first, Tsi last, int created) {}

    private final RangeCreator ranges;

    RangeApi(RangeCreator ranges) {
        this.ranges = ranges;
    }

    @Operation(
            summary = "Create subscribers with consecutive numbers",
            description = "A number in use is a 409. A dry run stores nothing, and answers 200.")
    @PostMapping("/subscribers/ranges")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Made> subscribers(
            @RequestBody Range<Subscriber> range, @RequestParam(defaultValue = "false") boolean dryRun) {
        return create(Kind.SUBSCRIBER, range, dryRun);
    }

    @Operation(
            summary = "Create groups with consecutive numbers",
            description = "A number in use is a 409. A dry run stores nothing, and answers 200.")
    @PostMapping("/groups/ranges")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Made> groups(@RequestBody Range<Group> range, @RequestParam(defaultValue = "false") boolean dryRun) {
        return create(Kind.GROUP, range, dryRun);
    }

    private ResponseEntity<Made> create(Kind kind, Range<?> range, boolean dryRun) {
        return ResponseEntity.status(dryRun ? HttpStatus.OK : HttpStatus.CREATED)
                .body(new Made(range.first(), range.last(), ranges.create(kind, range, dryRun)));
    }
}
