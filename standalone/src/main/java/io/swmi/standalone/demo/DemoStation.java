package io.swmi.standalone.demo;

import io.swmi.callcontrol.access.brew.BrewMessage;
import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Control;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.ShortTransfer;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.callcontrol.access.brew.Text;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.BrewStation;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A scenario's base station on a Brew link, which prints the messages that it sends and receives. */
final class DemoStation {
    private static final int SERVICE_NUMBER = 16_777_000;

    private final DemoContext demo;
    private final String cell;
    private final BlockingQueue<BrewMessage> received = new LinkedBlockingQueue<>();
    private final BrewStation link;

    DemoStation(DemoContext demo, String cell, long user) {
        this.demo = demo;
        this.cell = cell;
        link = demo.client().connectStation(cell, user, received::add);
    }

    /** Brew does not acknowledge a registration, so this polls the API. */
    void register(int radio, int group) {
        link.register(radio, List.of((long) group));
        Api.await(
                "the registration of " + radio,
                Api.TIMEOUT,
                () -> demo.client()
                        .callControl()
                        .find("registrations/" + radio)
                        .filter(found -> !found.path("groups").isEmpty()));
    }

    void send(BrewMessage message) {
        if (message instanceof Control control) {
            demo.print("    %-12s -> %s".formatted(cell, control.step()));
        }
        link.send(message);
    }

    void await(Step step) {
        BrewMessage message;
        do {
            message = Api.take(received, step + " at " + cell);
        } while (!(message instanceof Control control && control.step() == step));
        demo.print("    %-12s <- %s".formatted(cell, step));
    }

    void text(int radio, String words) {
        UUID id = UUID.randomUUID();
        byte[] data = Text.write(words, 0);
        demo.print("    %-12s -> text \"%s\"".formatted(cell, words));
        link.send(new ShortTransfer(id, radio, SERVICE_NUMBER));
        link.send(new Frame(Content.SDS_TRANSFER, id, data.length * Byte.SIZE, data));
    }

    void awaitText(String wanted) {
        Optional<Text> text = Optional.empty();
        while (text.isEmpty()) {
            if (Api.take(received, "a text at " + cell) instanceof Frame frame
                    && frame.content() == Content.SDS_TRANSFER) {
                text = Text.read(frame.data());
            }
        }
        demo.print("    %-12s <- text \"%s\"".formatted(cell, text.get().words()));
        if (!text.get().words().contains(wanted)) {
            throw new Api.Unexpected("expected a text with " + wanted);
        }
    }

    void close() {
        link.close();
    }
}
