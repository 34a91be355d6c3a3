package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.Topic;
import org.springframework.stereotype.Component;

@Component
final class CcbsSubscription extends WriterSubscription<CcbsCommand> {
    CcbsSubscription(Writer writer) {
        super(writer, Topic.CCBS_COMMANDS, CcbsCommand.KINDS);
    }

    @Override
    void apply(CallControl control, CcbsCommand command) {
        control.completions().obey(command);
    }
}
