package io.swmi.callcontrol.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.security.Actor;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Alarms")
@RestController
@Needs(read = Right.READ_TRAFFIC, write = Right.DISPATCH)
@RequestMapping("/api/v1/alarms")
final class AlarmApi {
    private final AlarmFinder alarms;

    AlarmApi(AlarmFinder alarms) {
        this.alarms = alarms;
    }

    @Operation(
            summary = "List alarms, the newest first",
            description = "Ended alarms are listed for as long as the history keeps them.")
    @GetMapping
    Page<Alarm> list(
            @RequestParam(required = false) @Nullable Tsi radio,
            @RequestParam(required = false) Alarm.@Nullable State state,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable AlarmId cursor) {
        return Page.of(alarms.list(radio, state, cursor, Page.rowsFor(limit)), limit, Alarm::id);
    }

    @Operation(summary = "Read an alarm, open or ended", description = "Its revision rises with each change.")
    @GetMapping("/{id}")
    Alarm get(@PathVariable AlarmId id) {
        return alarms.get(id);
    }

    @Operation(
            summary = "Say that a dispatcher deals with the alarm",
            description = "Saying it again changes nothing. An alarm that has been ended is a 409.")
    @PostMapping("/{id}/acknowledge")
    Alarm acknowledge(@PathVariable AlarmId id) {
        Actor dispatcher = Actor.current().orElseThrow();
        return alarms.act(dispatcher, new Command.AcknowledgeAlarm(id, dispatcher.name()));
    }

    @Operation(
            summary = "End the alarm, and the radio's emergency",
            description = "A group call that it raised returns to its former priority and CRV.")
    @PostMapping("/{id}/end")
    Alarm end(@PathVariable AlarmId id) {
        Actor dispatcher = Actor.current().orElseThrow();
        return alarms.act(dispatcher, new Command.EndAlarm(id, dispatcher.name()));
    }
}
