package io.swmi.callcontrol.access.brew;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.access.brew.BrewMessage.CallParameters;
import io.swmi.callcontrol.access.brew.BrewMessage.Change;
import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.access.brew.BrewMessage.ShortTransfer;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.brew.BrewMessage.Subscriber;
import io.swmi.callcontrol.access.link.Signals;
import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.basic.SpeechPaths;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The rules behind simulated Brew stations, for tests that read as message sequences. */
final class SimulatedStations extends Swmi {
    static final int SERVICE = 999;

    final List<String> refusals = new ArrayList<>();
    Command<?> lastCommand;
    private final List<BaseStation> baseStations = new ArrayList<>();
    private final List<String> received = new ArrayList<>();
    private final Signals signals = new Signals((at, except, message) -> baseStations.stream()
            .filter(baseStation -> baseStation.at.hears(at, except))
            .forEach(baseStation -> baseStation.station.signal(message)));

    /** One station, in a cell of its own. */
    final class BaseStation {
        final Location at;
        final Station station;

        /** Of the last call or burst that it was offered. */
        UUID offered;

        BaseStation(String name, int channels) {
            at = new Location(cell(channels, 10), new SiteId(name));
            decide(new Command.PutSite(at.site(), at.cell(), null, null, null));
            decide(new Command.LinkUp(at.site()));
            station = new Station(new StationContext(
                    at,
                    Tsi.of(HOME, SERVICE),
                    UUID::randomUUID,
                    this::record,
                    (reason, detail, call) -> refusals.add(reason)));
            baseStations.add(this);
        }

        /** A subscriber with that SSI, registered here. */
        Tsi radio(int ssi, Tsi... groups) {
            provision(Tsi.of(HOME, ssi), "'ccbs':true,'crt':[{'default':1,'max':2}]");
            change(Change.REGISTER, ssi);
            change(Change.AFFILIATE, ssi, groups);
            return Tsi.of(HOME, ssi);
        }

        void change(Change change, int ssi, Tsi... groups) {
            send(new Subscriber(
                    change,
                    ssi,
                    0,
                    0,
                    Stream.of(groups).map(group -> (long) group.ssi()).toList()));
        }

        UUID press(int talker, Tsi group) {
            return send(new GroupTx(UUID.randomUUID(), talker, group.ssi(), 0, null))
                    .id();
        }

        UUID call(int from, int to, String number, int priority, boolean duplex) {
            return send(circuit(Step.SETUP_REQUEST, UUID.randomUUID(), from, to, number, priority, duplex))
                    .id();
        }

        UUID call(int from, int to) {
            return call(from, to, "", 0, false);
        }

        void answer() {
            send(circuit(Step.CONNECT_REQUEST, offered, 0, 0, "", 0, false));
        }

        void signal(Step step, UUID id, int value) {
            send(new Signal(step, id, value));
        }

        void data(int from, int to, int bits, byte[] data) {
            send(new Frame(
                    Content.SDS_TRANSFER,
                    send(new ShortTransfer(UUID.randomUUID(), from, to)).id(),
                    bits,
                    data));
        }

        void text(int from, String words) {
            byte[] data = Text.write(words, 0);
            data(from, SERVICE, data.length * 8, data);
        }

        void talk(UUID id, Content content) {
            SpeechFrame frame = station.toSpeechFrame(new Frame(content, id, 8, new byte[] {'5'}), now);
            Call call = state.calls().find(frame.callId());
            for (Location there : call == null ? List.<Location>of() : SpeechPaths.audience(call, frame, at)) {
                baseStations.stream()
                        .filter(baseStation -> there.isServedFrom(baseStation.at))
                        .forEach(baseStation -> baseStation.station.sendSpeech(frame));
            }
        }

        void tick() {
            if (station.needsTick()) {
                transact(station::onTick).run();
            }
        }

        <M extends BrewMessage> M send(M message) {
            transact(rules -> station.decide(rules, message)).run();
            return message;
        }

        private void record(BrewMessage message) {
            String line;
            if (message instanceof GroupTx burst) {
                offered = burst.id();
                line = "GROUP_TX %d to %d, priority %d".formatted(burst.talker(), burst.group(), burst.priority());
            } else if (message instanceof Circuit call) {
                offered = call.step() == Step.SETUP_REQUEST ? call.id() : offered;
                line = "%s %d to %d%s"
                        .formatted(
                                call.step(),
                                call.source(),
                                call.destination(),
                                call.parameters().duplex() == 1 ? ", duplex" : "");
            } else if (message instanceof Signal signal) {
                line = signal.step()
                        + (signal.step() == Step.SETUP_ACCEPT || signal.step() == Step.CALL_ALERT
                                ? ""
                                : " " + signal.value());
            } else if (message instanceof Frame frame) {
                line = frame.content() != Content.SDS_TRANSFER
                        ? frame.content().name()
                        : Text.read(frame.data())
                                .map(Text::words)
                                .orElse(HexFormat.of().formatHex(frame.data()));
            } else {
                return;
            }
            received.add(at.site() + " <- " + line);
        }
    }

    @Override
    protected void onCommand(Command<?> command) {
        lastCommand = command;
    }

    @Override
    protected void onFact(Fact fact) {
        super.onFact(fact);
        signals.signal(fact);
        if (fact instanceof Fact.CallChanged changed) {
            baseStations.forEach(baseStation -> baseStation.station.onCallChanged(changed.after()));
        }
    }

    BaseStation baseStation(String name, int channels) {
        return new BaseStation(name, channels);
    }

    Call callOf(Tsi party) {
        return state.calls().of(party).get(0);
    }

    /** All that the stations have been sent since the last time, in order. */
    void expect(String... lines) {
        assertThat(received).containsExactly(lines);
        ignore();
    }

    void ignore() {
        received.clear();
    }

    static Circuit circuit(Step step, UUID id, int from, int to, String number, int priority, boolean duplex) {
        return new Circuit(
                step,
                id,
                from,
                to,
                number,
                new CallParameters(priority, 0, 0, duplex ? 1 : 0, 1, 0, 0, 0, 0, 1, 0),
                null);
    }
}
