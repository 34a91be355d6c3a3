package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.Topic;
import org.springframework.stereotype.Component;

@Component
final class CcbsSubscription extends WriterSubscription<CcbsCommand> {
    CcbsSubscription(Writer writer) {
        super(writer, Topic.CCBS_COMMANDS, CcbsCommand.KINDS);
    }

    @Override
    Command<?> commandFor(CcbsCommand message) {
        return new Command.ReceiveCcbs(message);
    }
}
