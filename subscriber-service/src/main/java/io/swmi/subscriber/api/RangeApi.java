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
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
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

    @Operation(summary = "Create subscribers with consecutive numbers", description = "A number in use is a 409.")
    @PostMapping("/subscribers/ranges")
    @ResponseStatus(HttpStatus.CREATED)
    Made subscribers(@RequestBody Range<Subscriber> range) {
        return new Made(range.first(), range.last(), ranges.create(Kind.SUBSCRIBER, range));
    }

    @Operation(summary = "Create groups with consecutive numbers", description = "A number in use is a 409.")
    @PostMapping("/groups/ranges")
    @ResponseStatus(HttpStatus.CREATED)
    Made groups(@RequestBody Range<Group> range) {
        return new Made(range.first(), range.last(), ranges.create(Kind.GROUP, range));
    }
}
