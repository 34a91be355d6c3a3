package io.swmi.standalone.bench;

import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.MobileCellId;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.ServiceArea;
import io.swmi.emergency.domain.psap.Basis;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.PsapSettings;
import io.swmi.emergency.domain.psap.Route;
import io.swmi.emergency.domain.psap.RouteQuery;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.SipPhone;
import io.swmi.standalone.services.Service;
import java.io.PrintStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** Measures the choice of a PSAP in this process, and then the SIP server in the other. Every answer is checked. */
final class RoutingBench {
    private static final int DECISIONS = 1_000_000;
    private static final int INVITES_PER_SECOND = 2000;
    private static final int WARM_UP_SECONDS = 30;
    private static final int SECONDS = 20;
    private static final ServiceUrn FIRE = ServiceUrn.below("fire");

    private final SystemUnderTest swmi;
    private final PrintStream out;
    private final SplittableRandom random = new SplittableRandom(1);
    private long failed;

    RoutingBench(SystemUnderTest swmi, PrintStream out) {
        this.swmi = swmi;
        this.out = out;
    }

    Map<String, Object> run() {
        Api emergency = swmi.client().api(Service.EMERGENCY);
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("scenario", "routing");
        out.println("Importing the areas and the cells");
        result.put(
                "areas",
                emergency
                        .post(
                                "psaps/import?uriTemplate=sip:%7Bid%7D@psap.example",
                                SyntheticCountry.featureCollection())
                        .path("created")
                        .asInt());
        result.put(
                "cells",
                emergency
                        .post("mobile-cells/import", SyntheticCountry.cellFile())
                        .path("created")
                        .asInt());

        Histogram decisions = decisionNanos();
        result.put("decisionMeanMicros", Math.round(decisions.getMean()) / 1000.0);
        result.put("decisionP99Micros", decisions.getValueAtPercentile(99) / 1000.0);

        out.println("Warming up the SIP server for " + WARM_UP_SECONDS + " s");
        inviteMicros(WARM_UP_SECONDS);
        long before = storedIncidents();
        out.println("Measuring " + INVITES_PER_SECOND + " INVITEs a second for " + SECONDS + " s");
        Histogram invites = inviteMicros(SECONDS);
        result.put("invitesPerSecond", INVITES_PER_SECOND);
        result.put("redirected", invites.getTotalCount());
        result.put("failed", failed + INVITES_PER_SECOND * SECONDS - invites.getTotalCount());
        result.put("storedIncidents", storedIncidents() - before);
        result.put("inviteP50Ms", invites.getValueAtPercentile(50) / 1000.0);
        result.put("inviteP99Ms", invites.getValueAtPercentile(99) / 1000.0);
        return result;
    }

    /** Half by cell, half by position, a tenth of those at sea. The service always falls back to its parent. */
    private Histogram decisionNanos() {
        out.println("Measuring " + DECISIONS + " decisions, after as many to warm up");
        List<Psap> psaps = new ArrayList<>();
        Map<MobileCellId, Position> cells = new HashMap<>();
        for (int area = 0; area < SyntheticCountry.AREAS; area++) {
            String name = SyntheticCountry.psap(area);
            PsapSettings settings = new PsapSettings(
                    name,
                    "sip:" + name + "@psap.example",
                    List.of(ServiceUrn.SOS),
                    ServiceArea.of(SyntheticCountry.border(area)),
                    List.of(),
                    false,
                    true,
                    null,
                    null,
                    List.of());
            psaps.add(new Psap(new PsapId(name), 1, Instant.EPOCH, name, settings));
            for (int cell = 0; cell < SyntheticCountry.CELLS_PER_AREA; cell++) {
                cells.put(new MobileCellId(new Mcc(206), 1, area, cell), SyntheticCountry.cell(area, cell));
            }
        }
        PsapDirectory directory = new PsapDirectory(psaps);
        Histogram nanos = new Histogram(3);
        for (int i = -DECISIONS; i < DECISIONS; i++) {
            int area = random.nextInt(SyntheticCountry.AREAS);
            boolean atSea = i % 20 == 0;
            MobileCellId cell =
                    new MobileCellId(new Mcc(206), 1, area, random.nextInt(SyntheticCountry.CELLS_PER_AREA));
            Location location = i % 2 != 0
                    ? Location.UNKNOWN
                    : Location.at(
                            atSea
                                    ? SyntheticCountry.atSea(area % SyntheticCountry.COLUMNS, random)
                                    : SyntheticCountry.somewhereIn(area, random));
            long startNanos = System.nanoTime();
            Route route = directory
                    .route(new RouteQuery(FIRE, location, cells.get(cell), false))
                    .orElseThrow();
            long tookNanos = System.nanoTime() - startNanos;
            if (i >= 0) {
                nanos.recordValue(tookNanos);
                failed += (atSea
                                ? route.basis() == Basis.NEAREST
                                : route.psap().id().value().equals(SyntheticCountry.psap(area)))
                        ? 0
                        : 1;
            }
        }
        return nanos;
    }

    /** On a fixed schedule, each timed from when it was due and never sent again. Every other one has a PIDF-LO. */
    private Histogram inviteMicros(int seconds) {
        int[] areas = random.ints((long) INVITES_PER_SECOND * seconds, 0, SyntheticCountry.AREAS)
                .toArray();
        long gapNanos = TimeUnit.SECONDS.toNanos(1) / INVITES_PER_SECOND;
        try (SipPhone phone = new SipPhone(swmi.client().sip())) {
            long startNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(100);
            CompletableFuture<Histogram> answers = CompletableFuture.supplyAsync(() -> {
                Histogram micros = new Histogram(3);
                Stream.generate(phone::receive)
                        .limit(areas.length)
                        .takeWhile(Optional::isPresent)
                        .flatMap(Optional::stream)
                        .forEach(answer -> {
                            int call = answer.call();
                            if (answer.header("Contact")
                                    .startsWith("<sip:" + SyntheticCountry.psap(areas[call]) + "@")) {
                                micros.recordValue((System.nanoTime() - startNanos - call * gapNanos) / 1000);
                            }
                        });
                return micros;
            });
            for (int call = 0; call < areas.length; call++) {
                CallBench.sleepUntil(startNanos + call * gapNanos);
                Position own = SyntheticCountry.somewhereIn(areas[call], random);
                phone.invite(
                        call,
                        FIRE.value(),
                        areas[call],
                        random.nextInt(SyntheticCountry.CELLS_PER_AREA),
                        call % 2 == 0 ? own.latitude() + " " + own.longitude() : null);
            }
            return answers.join();
        }
    }

    private long storedIncidents() {
        swmi.awaitIncidentsStored();
        return swmi.count("emergency.incident");
    }
}
