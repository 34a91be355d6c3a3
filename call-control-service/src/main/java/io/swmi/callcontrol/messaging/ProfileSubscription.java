package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.messaging.Checkpoint;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Keeps the local copy of subscribers and groups, so that a call needs neither Kafka nor the subscriber service. The
 * inbox's thread calls it.
 */
@Component
final class ProfileSubscription extends WriterSubscription<Profile> {
    /** Calls wait for the commit that holds these, so a whole fleet is taken a few at a time. */
    private static final int PER_COMMIT = 50;

    ProfileSubscription(Writer writer) {
        super(writer, Topic.SUBSCRIBERS, Profile.KINDS, Command.UpdateProfile::new);
    }

    /** The position goes with the last commit. What comes again after a crash is known by its version. */
    @Override
    public void handle(List<Profile> profiles, Checkpoint checkpoint) throws InterruptedException {
        int from = 0;
        for (; profiles.size() - from > PER_COMMIT; from += PER_COMMIT) {
            super.handle(profiles.subList(from, from + PER_COMMIT), Checkpoint.NONE);
        }
        super.handle(profiles.subList(from, profiles.size()), checkpoint);
    }
}
