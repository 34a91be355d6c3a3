package io.swmi.callcontrol.access.brew;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.model.Release;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.retention.CrtInterrogation;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * CCBS and call retention by text messages to the service number, since Brew has no element for either. {@link Station}
 * calls it under its lock.
 */
final class TextCommands {
    static final String HELP =
            "Send CCBS, LIST, CANCEL, CANCEL and a number, ACCEPT, DECLINE, CRV and 0 to 3, CRT, or CRT and a group.";
    private static final Pattern COMMAND = Pattern.compile("([A-Z]+)\\s*(\\d{0,8})");
    private static final int RADIOS_MAX = 1000;

    /** A text holds some 250 characters. */
    private static final int LISTED_MAX = 20;

    private final StationContext context;
    private final ShortData shortData;
    private final Map<Tsi, CallId> busyCalls = StationContext.boundedMap(RADIOS_MAX);
    private final Map<Tsi, Crv> nextCrvs = StationContext.boundedMap(RADIOS_MAX);
    private int reference;

    TextCommands(StationContext context, ShortData shortData) {
        this.context = context;
        this.shortData = shortData;
    }

    /** What the radio has asked for its next call. With nothing asked the rules give it its default. */
    @Nullable
    Crv nextCrv(Tsi radio) {
        return nextCrvs.get(radio);
    }

    /** A CRV that was requested for the next call is used up only by a call that the radio has started. */
    Call onSetUp(SetupResult placed) {
        if (!placed.joined() && placed.call().isLive()) {
            nextCrvs.remove(placed.call().calling().tsi());
        }
        return placed.call();
    }

    Runnable execute(Transaction transaction, Tsi radio, byte[] data) {
        Text text = Text.read(data).orElse(null);
        if (text == null) {
            return StationContext.NO_FOLLOW_UP;
        }
        Matcher command = COMMAND.matcher(text.words().trim().toUpperCase(Locale.ROOT));
        String reply = command.matches() ? execute(transaction, radio, command.group(1), command.group(2)) : HELP;
        return () -> {
            text.reportWanted().ifPresent(wanted -> send(radio, Text.received(wanted)));
            if (reply != null) {
                sendText(radio, reply);
            }
        };
    }

    /** For a call that has ended: remembers it if the called user was busy, and offers CCBS. */
    void offerCcbs(Call call) {
        Release release = call.release();
        if (release != null && release.cause() == Cause.CALLED_PARTY_BUSY) {
            busyCalls.put(call.calling().tsi(), call.id());
            if (release.ccbsOffered()) {
                sendText(call.calling().tsi(), name(call.called().tsi()) + " is busy. Reply CCBS to be called back.");
            }
        }
    }

    void onFacility(Downlink.DFacility facility) {
        String target = facility.call() == null ? "" : name(facility.call().called());
        String why = inWords(facility.reason());
        sendText(
                facility.to(),
                switch (requireNonNull(facility.ccbs())) {
                    case ACCEPTED -> "You will be told when " + target + " is free.";
                    case REFUSED -> "Refused: " + why + ".";
                    case LIST ->
                        requireNonNull(facility.requests()).isEmpty()
                                ? "You are waiting for nobody."
                                : facility.requests().stream()
                                        .limit(LISTED_MAX)
                                        .map(request -> Integer.toString(
                                                request.called().ssi()))
                                        .collect(Collectors.joining(", ", "You are waiting for ", "."));
                    case RECALL ->
                        target + " is free. Reply ACCEPT, and "
                                + (requireNonNull(facility.call()).service().isGroup()
                                        ? "then talk."
                                        : "your radio will ring.");
                    case RECALL_WITHDRAWN -> target + " cannot be called just now. You keep your place.";
                    case COMPLETED -> "Your call has reached " + target + ".";
                    case CANCELLED -> "You no longer wait for " + target + ": " + why + ".";
                });
    }

    /** Returns the reply, or null if the CCBS service is going to answer. */
    private @Nullable String execute(Transaction transaction, Tsi radio, String word, String number) {
        Stream<MonitoredRequest> requests =
                transaction.state().ccbsRequests().by(radio).stream().filter(request -> !request.hasEnded());
        return switch (word) {
            case "CCBS" ->
                busyCalls.containsKey(radio)
                        ? useCcbs(transaction, radio, CcbsEvent.Action.REQUEST, null)
                        : "Refused: no busy call.";
            case "LIST" -> useCcbs(transaction, radio, CcbsEvent.Action.LIST, null);
            case "CANCEL" -> {
                MonitoredRequest first = requests.filter(request ->
                                number.isEmpty() || request.call().called().ssi() == Integer.parseInt(number))
                        .findFirst()
                        .orElse(null);
                yield first == null
                        ? "Refused: no such request."
                        : useCcbs(transaction, radio, CcbsEvent.Action.CANCEL, number.isEmpty() ? null : first.id());
            }
            case "ACCEPT", "DECLINE" -> {
                MonitoredRequest recall = requests.filter(MonitoredRequest::isRecalling)
                        .findFirst()
                        .orElse(null);
                yield recall == null
                        ? "Refused: not recalling."
                        : useCcbs(transaction, radio, CcbsEvent.Action.valueOf(word), recall.id());
            }
            case "CRV" ->
                number.matches("[0-3]") ? changeCrv(transaction, radio, new Crv(Integer.parseInt(number))) : HELP;
            case "CRT" -> interrogate(transaction.state(), radio, number);
            default -> HELP;
        };
    }

    private @Nullable String useCcbs(
            Transaction transaction, Tsi radio, CcbsEvent.Action action, @Nullable CcbsId request) {
        transaction.decide(new Command.UseCcbs(
                radio, action, action == CcbsEvent.Action.REQUEST ? busyCalls.get(radio) : null, request));
        return null;
    }

    /** The user is told the value given (ETS 300 392-10-24, 4.2.3.2). */
    private String changeCrv(Transaction transaction, Tsi radio, Crv asked) {
        Call call = transaction.state().calls().of(radio).stream()
                .filter(each -> each.isCalling(radio) || each.state() == CallState.CONNECTED)
                .min(Comparator.comparing(Call::isGroup))
                .orElse(null);
        if (call == null) {
            nextCrvs.put(radio, asked);
            return "Your next call will ask for CRV " + asked + ".";
        }
        return "Your call has CRV "
                + transaction
                        .decide(new Command.RequestCrv(call.id(), radio, asked))
                        .crv() + ".";
    }

    private String interrogate(State state, Tsi radio, String group) {
        CrtInterrogation answer;
        try {
            answer = CrtInterrogation.of(
                    state, radio, group.isEmpty() ? null : context.tsi(Long.parseLong(group)), null);
        } catch (Refusal notAnSsi) {
            return HELP;
        }
        return answer.provided()
                ? answer.grants().stream().map(TextCommands::describe).collect(Collectors.joining(" "))
                : "No call retention: " + inWords(answer.reason()) + ".";
    }

    /** Short enough for four of them to fit one text. */
    private static String describe(CrtGrant grant) {
        String services = grant.services().size() == BasicService.values().length
                ? "all calls"
                : grant.services().stream().map(TextCommands::inWords).collect(Collectors.joining(", "));
        String directions = grant.forward() == grant.backward()
                ? (grant.forward() ? "in and out" : "fixed")
                : (grant.forward() ? "out only" : "in only");
        return "CRV %s-%s, default %s, %s: %s."
                .formatted(grant.min(), grant.max(), grant.byDefault(), directions, services);
    }

    private static String inWords(@Nullable Enum<?> value) {
        return String.valueOf(value).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private String name(Tsi user) {
        return user.network().equals(context.serviceNumber().network())
                ? Integer.toString(user.ssi())
                : user.toString();
    }

    private void sendText(Tsi radio, String words) {
        send(radio, Text.write(words, ++reference));
    }

    private void send(Tsi radio, byte[] data) {
        shortData.deliver(context.serviceNumber(), radio, data.length * Byte.SIZE, data);
    }
}
