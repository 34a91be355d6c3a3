package io.swmi.common.messages.isi;

import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.SpeechFrame;

/** A frame on a link's circuit. It has topics of its own, and is dropped rather than delayed. */
@Message.Type("io.swmi.isi.speech")
public record IsiSpeech(Mni from, Mni to, SpeechFrame frame) implements Message {
    public IsiSpeech {
        Refusal.required("from", from);
        Refusal.required("to", to);
        Refusal.required("frame", frame);
    }

    @Override
    public String key() {
        return to.toString();
    }
}
