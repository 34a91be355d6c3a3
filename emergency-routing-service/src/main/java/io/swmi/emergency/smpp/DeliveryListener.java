package io.swmi.emergency.smpp;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Counters;
import io.swmi.emergency.domain.sms.Segment;
import io.swmi.emergency.domain.sms.SmsPart;
import io.swmi.emergency.domain.sms.UserData;
import io.swmi.emergency.location.SmsReceiver;
import io.swmi.emergency.routing.Redaction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jsmpp.PDUException;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.AbstractSmCommand;
import org.jsmpp.bean.AlertNotification;
import org.jsmpp.bean.DataSm;
import org.jsmpp.bean.DeliverSm;
import org.jsmpp.bean.OptionalParameter;
import org.jsmpp.extra.ProcessRequestException;
import org.jsmpp.session.DataSmResult;
import org.jsmpp.session.MessageReceiverListener;
import org.jsmpp.session.Session;
import org.jsmpp.util.MessageId;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/** Stores the SMSC's deliveries, on jSMPP's threads. The library acknowledges one when its method returns. */
final class DeliveryListener implements MessageReceiverListener {
    private static final Logger LOG = LoggerFactory.getLogger(DeliveryListener.class);

    // The library's own test for the header fails when the reply path is set beside it.
    private static final int HEADER_FLAG = 0x40;
    private static final int MESSAGE_TYPE = 0x3C;
    private static final int TAG_AND_LENGTH = 4;

    /** An answer to a test, with the message that it answers. */
    record Reply(AbstractSmCommand to, String text) {}

    private enum Outcome {
        ACKNOWLEDGED,
        DEFERRED,
        REFUSED
    }

    private final SmsReceiver receiver;
    private final Consumer<Reply> replies;
    private final Counters<Outcome> outcomes;

    DeliveryListener(SmsReceiver receiver, Consumer<Reply> replies, MeterRegistry meters) {
        this.receiver = receiver;
        this.replies = replies;
        outcomes = new Counters<>(
                meters,
                "swmi.smpp.deliveries",
                "What the SMSC delivered, part by part",
                "outcome",
                List.of(Outcome.values()));
    }

    @Override
    public void onAcceptDeliverSm(DeliverSm message) throws ProcessRequestException {
        accept(message, requireNonNullElse(message.getShortMessage(), new byte[0]));
    }

    @Override
    public DataSmResult onAcceptDataSm(DataSm message, Session source) throws ProcessRequestException {
        accept(message, new byte[0]);
        try {
            return new DataSmResult(new MessageId(""), new OptionalParameter[0]);
        } catch (PDUException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** No alert is ever requested. */
    @Override
    public void onAcceptAlertNotification(AlertNotification notification) {}

    private void accept(AbstractSmCommand message, byte[] shortMessage) throws ProcessRequestException {
        if ((message.getEsmClass() & MESSAGE_TYPE) != 0) {
            // A receipt for one of our replies.
            return;
        }
        byte[] octets = shortMessage.length > 0 ? shortMessage : value(message, OptionalParameter.Tag.MESSAGE_PAYLOAD);
        if (octets.length > SmsPart.OCTETS_MAX) {
            throw refuse(Outcome.REFUSED, SMPPConstant.STAT_ESME_RINVMSGLEN);
        }
        try {
            receiver.receive(part(message, octets))
                    .map(SmsReceiver.Receipt::reply)
                    .ifPresent(text -> replies.accept(new Reply(message, text)));
            outcomes.count(Outcome.ACKNOWLEDGED);
        } catch (Refusal refusal) {
            throw refusal.kind() == Refusal.Kind.INVALID
                    ? refuse(Outcome.REFUSED, SMPPConstant.STAT_ESME_RINVDSTADR)
                    : refuse(Outcome.DEFERRED, SMPPConstant.STAT_ESME_RX_T_APPN);
        } catch (DataAccessException databaseDown) {
            throw refuse(Outcome.DEFERRED, SMPPConstant.STAT_ESME_RX_T_APPN);
        } catch (RuntimeException bug) {
            LOG.error("An SMS failed", Redaction.withoutMessage(bug));
            throw refuse(Outcome.DEFERRED, SMPPConstant.STAT_ESME_RX_T_APPN);
        }
    }

    private ProcessRequestException refuse(Outcome outcome, int status) {
        outcomes.count(outcome);
        return new ProcessRequestException(outcome.name(), status);
    }

    private static SmsPart part(AbstractSmCommand message, byte[] octets) {
        UserData content = UserData.of(octets, (message.getEsmClass() & HEADER_FLAG) != 0);
        if (content.segment() == null) {
            content = new UserData(
                    content.payload(),
                    Segment.of(
                            number(message, OptionalParameter.Tag.SAR_MSG_REF_NUM),
                            number(message, OptionalParameter.Tag.SAR_TOTAL_SEGMENTS),
                            number(message, OptionalParameter.Tag.SAR_SEGMENT_SEQNUM)));
        }
        return new SmsPart(
                address(message.getSourceAddrTon(), message.getSourceAddr()),
                address(message.getDestAddrTon(), message.getDestAddress()),
                null,
                HexFormat.of().withUpperCase().formatHex(octets),
                content,
                message.getDataCoding() == SMPPConstant.DC_UCS2);
    }

    private static String address(byte type, @Nullable String digits) {
        String address = requireNonNullElse(digits, "");
        return type == SMPPConstant.TON_INTERNATIONAL && address.matches("[1-9]\\d*") ? "+" + address : address;
    }

    /** 0 if there is none. */
    private static int number(AbstractSmCommand message, OptionalParameter.Tag tag) {
        return new BigInteger(1, value(message, tag)).intValue();
    }

    private static byte[] value(AbstractSmCommand message, OptionalParameter.Tag tag) {
        OptionalParameter parameter = message.getOptionalParameter(tag);
        byte[] whole = parameter == null ? new byte[TAG_AND_LENGTH] : parameter.serialize();
        return Arrays.copyOfRange(whole, TAG_AND_LENGTH, whole.length);
    }
}
