package io.swmi.callcontrol.runtime;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.ReflectionUtils;

/**
 * Counts the commands that the rules are given, and logs them at debug level, on the deciding thread. A line shows only
 * identities, priorities, CRVs and enums, so that no secret and no user's text reaches the log, whatever a command holds.
 */
final class CommandLog implements Consumer<Command<?>> {
    private static final Logger LOG = LoggerFactory.getLogger(CommandLog.class);
    private static final Set<Class<?>> SHOWN =
            Set.of(CallId.class, Tsi.class, Mni.class, SiteId.class, CellId.class, Priority.class, Crv.class);

    private final Map<Class<?>, Counter> counters = new HashMap<>();

    CommandLog(MeterRegistry meters) {
        register(Command.class, meters);
    }

    @Override
    public void accept(Command<?> command) {
        requireNonNull(counters.get(command.getClass())).increment();
        if (LOG.isDebugEnabled()) {
            LOG.debug("{}", describe(command));
        }
    }

    static String describe(Command<?> command) {
        return command.getClass().getSimpleName() + fieldsOf(command);
    }

    private static String fieldsOf(Object record) {
        StringBuilder line = new StringBuilder();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            ReflectionUtils.makeAccessible(component.getAccessor());
            Object value = ReflectionUtils.invokeMethod(component.getAccessor(), record);
            if (value instanceof Enum<?> || (value != null && SHOWN.contains(value.getClass()))) {
                line.append(' ').append(component.getName()).append('=').append(value);
            } else if (value instanceof Record) {
                line.append(fieldsOf(value));
            }
        }
        return line.toString();
    }

    private void register(Class<?> kind, MeterRegistry meters) {
        if (kind.isSealed()) {
            Stream.of(kind.getPermittedSubclasses()).forEach(each -> register(each, meters));
        } else {
            counters.put(
                    kind,
                    Counter.builder("swmi.writer.commands")
                            .description("Commands that were given to the rules, refused ones included")
                            .tag(
                                    "kind",
                                    kind.getSimpleName()
                                            .replaceAll("\\B(?=[A-Z])", "_")
                                            .toLowerCase(Locale.ROOT))
                            .register(meters));
        }
    }
}
