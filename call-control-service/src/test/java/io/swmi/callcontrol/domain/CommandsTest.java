package io.swmi.callcontrol.domain;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.model.Command;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandsTest {
    @Test
    void everyCommandIsARecordAndHasAHandler() {
        List<Class<?>> commands = kindsOf(Command.class).toList();

        assertThat(commands)
                .allMatch(Class::isRecord)
                .containsExactlyInAnyOrderElementsOf(new Swmi().control.handledCommands());
    }

    private static Stream<Class<?>> kindsOf(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(CommandsTest::kindsOf)
                : Stream.of(type);
    }
}
