package io.swmi.standalone.bench;

import io.swmi.callcontrol.access.brew.BrewMessage;
import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.common.messages.Refusal;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.BrewStation;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.services.Service;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.Recorder;

/** Group bursts on Brew links, each from one station to ten others. A frame is timed from its sender's write to its listener's read. */
final class SpeechBench {
    private static final int LISTENERS = 10;
    private static final int STATIONS = LISTENERS + 1;
    private static final int FRAME_MILLIS = 60;
    private static final int FRAME_BYTES = 36;
    private static final int GROUPS_PER_RADIO = 50;
    private static final int FIRST_GROUP = 500_000;
    private static final int FIRST_LISTENER = 100_000;

    private final Client client;
    private final PrintStream out;
    private final Recorder micros = new Recorder(3);
    private final AtomicInteger announced = new AtomicInteger();
    private final AtomicLong heard = new AtomicLong();
    private final List<BrewStation> stations = new ArrayList<>();

    SpeechBench(Client client, PrintStream out) {
        this.client = client;
        this.out = out;
    }

    Map<String, Object> run(int bursts, int seconds, Duration warmUp) {
        attach(Refusal.inRange("--calls", bursts, 1, Cell.CHANNELS_MAX));
        List<UUID> ids = Stream.generate(UUID::randomUUID).limit(bursts).toList();
        for (int burst = 0; burst < bursts; burst++) {
            stationOf(burst).send(new GroupTx(ids.get(burst), burst + 1, FIRST_GROUP + burst, 0, null));
        }
        out.println("Warming up for " + warmUp.toSeconds() + " s");
        talk(ids, warmUp.toSeconds());
        Api.awaitTrue("every station to hear of every burst", Api.TIMEOUT, () -> announced.get() == bursts * LISTENERS);
        micros.reset();
        heard.set(0);
        out.println("Measuring " + bursts + " bursts for " + seconds + " s");
        long due = talk(ids, seconds) * LISTENERS;
        Histogram delay = micros.getIntervalHistogram();
        stations.forEach(BrewStation::close);

        Map<String, Object> result = new LinkedHashMap<>();
        result.put("bursts", bursts);
        result.put("framesHeard", heard.get());
        result.put("failed", due - heard.get());
        result.put("delayP50Ms", delay.getValueAtPercentile(50) / 1000.0);
        result.put("delayP99Ms", delay.getValueAtPercentile(99) / 1000.0);
        result.put("delayMaxMs", delay.getMaxValue() / 1000.0);
        return result;
    }

    private void attach(int bursts) {
        int radiosPerStation = (bursts + GROUPS_PER_RADIO - 1) / GROUPS_PER_RADIO;
        client.api(Service.SUBSCRIBER)
                .post("groups/ranges", Map.of("first", FIRST_GROUP, "last", FIRST_GROUP + bursts - 1));
        client.provisionRange(1, bursts, Map.of());
        client.provisionRange(FIRST_LISTENER, FIRST_LISTENER + STATIONS * radiosPerStation, Map.of());
        for (int i = 0; i < STATIONS; i++) {
            client.callControl().put("cells/bench-" + i, Map.of("channels", bursts));
            BrewStation station = client.connectStation("bench-" + i, i, this::onMessage);
            stations.add(station);
            for (int radio = 0; radio < radiosPerStation; radio++) {
                station.register(
                        FIRST_LISTENER + (long) i * radiosPerStation + radio,
                        LongStream.range(
                                        (long) radio * GROUPS_PER_RADIO,
                                        Math.min(bursts, (radio + 1L) * GROUPS_PER_RADIO))
                                .mapToObj(group -> FIRST_GROUP + group)
                                .toList());
            }
        }
        IntStream.range(0, bursts)
                .forEach(burst -> stationOf(burst).register(burst + 1, List.of((long) FIRST_GROUP + burst)));
    }

    /** The bursts take turns evenly. Returns how many frames were sent, once the last has had time to arrive. */
    private long talk(List<UUID> ids, long seconds) {
        int perSecond = ids.size() * 1000 / FRAME_MILLIS;
        long startNanos = System.nanoTime();
        for (long frame = 0; frame < seconds * perSecond; frame++) {
            int burst = (int) (frame % ids.size());
            CallBench.awaitDue(startNanos, frame, perSecond);
            stationOf(burst)
                    .send(new Frame(
                            Content.TRAFFIC,
                            ids.get(burst),
                            FRAME_BYTES * Byte.SIZE,
                            ByteBuffer.allocate(FRAME_BYTES)
                                    .putLong(System.nanoTime())
                                    .array()));
        }
        CallBench.awaitDue(System.nanoTime(), 1, 2);
        return seconds * perSecond;
    }

    private BrewStation stationOf(int burst) {
        return stations.get(burst % STATIONS);
    }

    private void onMessage(BrewMessage message) {
        if (message instanceof Frame frame) {
            micros.recordValue(
                    (System.nanoTime() - ByteBuffer.wrap(frame.data()).getLong()) / 1000);
            heard.incrementAndGet();
        } else if (message instanceof GroupTx) {
            announced.incrementAndGet();
        }
    }
}
