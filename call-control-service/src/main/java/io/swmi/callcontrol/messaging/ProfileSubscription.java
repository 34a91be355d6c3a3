package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Topic;
import java.util.List;
import org.springframework.stereotype.Component;

/** Keeps the local copy of subscribers and groups, so that a call needs neither Kafka nor the subscriber service. */
@Component
final class ProfileSubscription extends WriterSubscription<Profile> {
    ProfileSubscription(Writer writer) {
        super(writer);
    }

    @Override
    public Topic topic() {
        return Topic.SUBSCRIBERS;
    }

    @Override
    public List<Class<? extends Profile>> kinds() {
        return Profile.KINDS;
    }

    @Override
    void apply(CallControl control, Profile profile) {
        control.mobility().update(profile);
    }
}
