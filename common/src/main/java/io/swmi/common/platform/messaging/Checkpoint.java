package io.swmi.common.platform.messaging;

import io.swmi.common.platform.Sql;
import java.util.List;

/** Stores an inbox's new offset. It must commit with the changes that its records caused, in one of two ways. */
public interface Checkpoint {
    /** For messages that are not the last of those delivered. */
    Checkpoint NONE = new Checkpoint() {
        @Override
        public void run() {}

        @Override
        public List<Sql> statements() {
            return List.of();
        }
    };

    /** In the caller's transaction. Throws if another replica has handled the records already. */
    void run();

    /** For the caller to run. They fail in the same case. */
    List<Sql> statements();
}
