package io.swmi.emergency.sip;

import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.parser.ParseExceptionListener;
import gov.nist.javax.sip.parser.StringMsgParser;
import java.text.ParseException;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A SIP parser for the stack's threads that parses only the headers a response needs. The others stay text, so that a
 * malformed header or body does not fail an emergency call.
 */
final class LenientParser extends StringMsgParser {
    private static final Set<String> PARSED =
            Set.of("via", "v", "from", "f", "to", "t", "call-id", "i", "cseq", "content-length", "l");

    private final Runnable onDatagram;

    LenientParser(Runnable onDatagram) {
        this.onDatagram = onDatagram;
    }

    /** Only UDP asks for the body here. On TCP the stack reads it afterwards, by its length. */
    @Override
    public @Nullable SIPMessage parseSIPMessage(
            byte[] bytes, boolean readBody, boolean strict, ParseExceptionListener listener) throws ParseException {
        if (readBody) {
            onDatagram.run();
        }
        SIPMessage message = super.parseSIPMessage(bytes, false, strict, listener);
        if (readBody && message != null && message.getSize() < bytes.length) {
            int announced = message.getContentLength() == null
                    ? 0
                    : message.getContentLength().getContentLength();
            int there = bytes.length - message.getSize();
            int length = announced > 0 ? Math.min(announced, there) : there;
            message.setMessageContent(Arrays.copyOfRange(bytes, message.getSize(), message.getSize() + length));
        }
        return message;
    }

    @Override
    protected void processHeader(String header, SIPMessage message, ParseExceptionListener listener, byte[] raw)
            throws ParseException {
        if (PARSED.contains(Headers.name(header))) {
            super.processHeader(header, message, listener, raw);
        } else {
            message.addUnparsed(header);
        }
    }
}
