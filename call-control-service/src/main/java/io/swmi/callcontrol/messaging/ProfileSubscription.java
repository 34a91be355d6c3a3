package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Topic;
import org.springframework.stereotype.Component;

/** Keeps the local copy of subscribers and groups, so that a call needs neither Kafka nor the subscriber service. */
@Component
final class ProfileSubscription extends WriterSubscription<Profile> {
    ProfileSubscription(Writer writer) {
        super(writer, Topic.SUBSCRIBERS, Profile.KINDS);
    }

    @Override
    void apply(CallControl control, Profile profile) {
        control.mobility().update(profile);
    }
}
