package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.Invariant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The table from each kind of command to the procedure that carries it out. */
public final class CommandHandlers {
    private final Map<Class<?>, Function<Command<?>, ?>> handlers = new HashMap<>();

    public <R, C extends Command<R>> void answer(Class<C> kind, Function<C, R> handler) {
        Invariant.check(
                handlers.put(kind, command -> handler.apply(kind.cast(command))) == null,
                "a command has one handler",
                kind);
    }

    public <C extends Command<Command.Done>> void on(Class<C> kind, Consumer<C> handler) {
        answer(kind, command -> {
            handler.accept(command);
            return Command.Done.DONE;
        });
    }

    public Set<Class<?>> kinds() {
        return handlers.keySet();
    }

    @SuppressWarnings("unchecked") // A handler is added only with its command's type of answer.
    public <R> R handle(Command<R> command) {
        return (R) requireNonNull(handlers.get(command.getClass())).apply(command);
    }
}
