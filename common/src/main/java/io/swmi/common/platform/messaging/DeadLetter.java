package io.swmi.common.platform.messaging;

import io.swmi.common.messages.Message;

/**
 * A record that a service could not read or apply, kept so that an operator can inspect it and send it again.
 *
 * @param offset -1 if it is not known
 */
@Message.Type("io.swmi.dead-letter")
public record DeadLetter(
        String reader, String topic, long offset, String originalKey, String type, String valueBase64, String fault)
        implements Message {
    public static final String METRIC = "swmi.inbox.dead.letters";

    @Override
    public String key() {
        return topic;
    }
}
