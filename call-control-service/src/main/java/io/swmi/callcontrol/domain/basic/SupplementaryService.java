package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.common.messages.Cause;
import org.jspecify.annotations.Nullable;

/**
 * The points at which a supplementary service may act on basic call. A service overrides those that it needs. Services are
 * asked in the order in which they were added, on the deciding thread.
 */
public interface SupplementaryService {
    /**
     * What a service makes of a call that cannot reach its called party.
     *
     * @param call the call with its new called party; null if the service has none
     * @param why the reason so far, to which the service may have added why it has none
     */
    record Diversion(@Nullable Call call, String why) {}

    /** Says which commands the service carries out. */
    default void register(CommandHandlers handlers) {}

    /** Before any command is carried out. */
    default void before(Command<?> command) {}

    /** After any command. The result is null if it was refused. */
    default void after(Command<?> command, @Nullable Object result) {}

    /** A set-up that names no called party. Null leaves it to the next service. */
    default @Nullable SetupResult dial(Setup setup, @Nullable Location origin) {
        return null;
    }

    /** Before the called user is looked for. Null lets the call go to that user. */
    default @Nullable Diversion divertUnconditionally(Call call) {
        return null;
    }

    /** The called party is busy, is not reachable or has not answered, as the cause says. */
    default Diversion divert(Call call, Cause cause, String why) {
        return new Diversion(null, why);
    }

    /** The call is about to fail, and no diversion has helped. Returns it as the service has placed it anew, or null. */
    default @Nullable Call takeOver(Call call, Cause cause, String why) {
        return null;
    }

    /** Whether the call is for this very called party, so that no service may divert it before it has rung. */
    default boolean forbidsDiversion(Call call) {
        return false;
    }

    /** For what a called party that is otherwise free is reserved against this call; null if it is not. */
    default @Nullable String reservation(Call call) {
        return null;
    }

    /** Whether the caller of a call that ends as busy is to be told that it may ask for its completion. */
    default boolean offersCompletion(Call call) {
        return false;
    }

    /** Is shown every fact of a decision, once basic call has finished with the command. */
    default void follow(Fact fact) {}
}
