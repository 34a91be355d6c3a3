package io.swmi.callcontrol.domain.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.CallState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual and the released {@link CallState} say what the table in {@link CallEvent} says. */
class StateChartTest {
    private static final Path MANUAL = Path.of("../docs/calls.md");

    @Test
    void theManualListsEveryEventWithItsStates() throws IOException {
        List<String> rows = Stream.of(CallEvent.values())
                .map(event -> "| `%s` | %s | %s |"
                        .formatted(
                                event,
                                Stream.of(CallState.values())
                                        .filter(event::isLegalIn)
                                        .map(CallState::name)
                                        .collect(Collectors.joining(", ")),
                                Objects.toString(event.nextState(), "the same")))
                .toList();

        assertThat(Files.readAllLines(MANUAL).stream()
                        .dropWhile(line -> !line.startsWith("| Event |"))
                        .skip(2)
                        .takeWhile(line -> !line.isEmpty()))
                .containsExactlyElementsOf(rows);
    }

    @Test
    void everyArrowOfTheChartIsALegalEventAndEveryChangeOfStateHasAnArrow() throws IOException {
        Set<CallEvent> drawn = EnumSet.noneOf(CallEvent.class);
        Pattern.compile("(\\w+) --> (\\w+): (\\w+)")
                .matcher(Files.readString(MANUAL))
                .results()
                .forEach(arrow -> {
                    CallEvent event = CallEvent.valueOf(arrow.group(3));
                    assertThat(event.isLegalIn(CallState.valueOf(arrow.group(1))))
                            .as(arrow.group())
                            .isTrue();
                    assertThat(event.nextState()).as(arrow.group()).hasToString(arrow.group(2));
                    drawn.add(event);
                });

        assertThat(drawn)
                .containsExactlyElementsOf(Stream.of(CallEvent.values())
                        .filter(event -> event.nextState() != null)
                        .toList());
    }

    @Test
    void theEventsLeadToTheReleasedSuccessorsOfEachState() {
        for (CallState state : CallState.values()) {
            // A second alert is legal, and changes nothing.
            assertThat(Stream.of(CallEvent.values())
                            .filter(event -> event.isLegalIn(state)
                                    && !(event == CallEvent.ALERT && state == CallState.ALERTING))
                            .map(CallEvent::nextState)
                            .filter(Objects::nonNull)
                            .distinct())
                    .as(state.name())
                    .containsExactlyInAnyOrderElementsOf(state.successors());
        }
    }
}
