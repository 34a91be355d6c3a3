package io.swmi.callcontrol.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WriterTest {
    private static final SiteId SITE = new SiteId("north");

    private final SteppedWriter swmi = new SteppedWriter(1000);
    private final Writer writer = swmi.writer;

    @AfterEach
    void stop() {
        swmi.close();
    }

    @Test
    void whatIsDecidedDuringOneCommitSharesTheNext() {
        List<CompletableFuture<?>> answers = IntStream.range(0, 100)
                .<CompletableFuture<?>>mapToObj(i -> putCell(Lane.ORDINARY, "c" + i))
                .toList();

        swmi.decide();
        swmi.commit();

        assertThat(answers).allSatisfy(answer -> assertThat(answer).isCompleted());
        assertThat(swmi.store.commits).isOne();
        assertThat(swmi.store.load().cells()).hasSize(100);
        assertThat(swmi.meters
                        .get("swmi.writer.commands")
                        .tag("kind", "put_cell")
                        .counter()
                        .count())
                .isEqualTo(100);
    }

    @Test
    void noAnswerReadRefusalOrFactLeavesBeforeTheCommit() {
        swmi.published.clear();
        CompletableFuture<?> change = putCell(Lane.ORDINARY, "a");
        CompletableFuture<Integer> read = countCells();
        CompletableFuture<?> refused = writer.submit(
                new Job.One<>(Lane.ORDINARY, new Command.PutSite(SITE, new CellId("none"), null, null, null)));

        swmi.decide();

        assertThat(List.of(change, read, refused)).noneMatch(CompletableFuture::isDone);
        assertThat(swmi.published).isEmpty();

        swmi.commit();

        assertThat(change).isCompleted();
        assertThat(read).isCompletedWithValue(1);
        assertThat(refused).isCompletedExceptionally();
        assertThat(swmi.published).hasAtLeastOneElementOfType(Fact.CellSet.class);
    }

    @Test
    void aReadNeedsNoCommitWhileTheLeaseIsFreshAndAnIdleWriterRenewsIt() {
        CompletableFuture<Integer> read = countCells();
        swmi.settle();
        assertThat(read).isCompletedWithValue(0);
        assertThat(swmi.store.commits).isZero();

        swmi.advance(SteppedWriter.LEASE.dividedBy(10));
        swmi.commit();

        assertThat(swmi.store.renewals).isOne();
    }

    @Test
    void aFailedCommitIsForgottenWithAllThatWasDecidedAfterIt() {
        swmi.run(new Command.PutCell(new CellId("kept"), Cell.DEFAULT, false));
        swmi.published.clear();
        CompletableFuture<?> lost = putCell(Lane.ORDINARY, "lost");
        swmi.decide();
        CompletableFuture<?> undecided = putCell(Lane.ORDINARY, "undecided");
        swmi.store.failing = true;
        swmi.commit();
        swmi.store.failing = false;

        assertThatThrownBy(swmi::decide).hasMessage("the store is made to fail");
        swmi.close();

        assertThat(Stream.of(lost, undecided, countCells()).map(WriterTest::reasonOf))
                .containsExactly("OUTCOME_UNKNOWN", "NOT_ACTIVE", "NOT_ACTIVE");
        assertThat(swmi.published).isEmpty();

        swmi.settle();
        CompletableFuture<Integer> read = countCells();
        swmi.settle();

        assertThat(read).isCompletedWithValue(1);
    }

    @Test
    void aReplicaStandsByUntilItGetsTheLease() {
        swmi.close();
        swmi.store.heldByAnother = true;
        swmi.decide();
        assertThat(writer.role()).isEqualTo(Writer.Role.STANDBY);
        assertThat(reasonOf(countCells())).isEqualTo("NOT_ACTIVE");

        swmi.store.heldByAnother = false;
        swmi.decide();

        assertThat(writer.role()).isEqualTo(Writer.Role.ACTIVE);
    }

    @Test
    void theWriterRestsUntilADeadlineOnTheWallClockAndThenFiresItsTimer() {
        Duration grace = loseSite();

        swmi.stepWallClock(grace.minusMillis(30));
        assertThat(swmi.decide()).isEqualTo(Duration.ofMillis(30));
        swmi.commit();
        assertThat(graceEndsAt()).isNotNull();

        swmi.advance(Duration.ofMillis(30));
        swmi.settle();

        assertThat(graceEndsAt()).isNull();
    }

    @Test
    void whileNoCommitGoesThroughJobsAreRefusedAndNoTimerFires() {
        swmi.advance(loseSite().plus(SteppedWriter.LEASE));

        assertThat(reasonOf(countCells())).isEqualTo("NOT_ACTIVE");
        swmi.decide();
        swmi.commit();
        assertThat(graceEndsAt()).isNotNull();

        swmi.settle();
        assertThat(swmi.meters
                        .get("swmi.writer.commands")
                        .tag("kind", "allow_for_outage")
                        .counter()
                        .count())
                .isOne();
    }

    @Test
    void anEmergencyIsDecidedBeforeWhatHasWaitedLonger() {
        putCell(Lane.ORDINARY, "first");
        putCell(Lane.ONGOING, "second");
        putCell(Lane.EMERGENCY, "emergency");

        swmi.settle();

        assertThat(swmi.published)
                .filteredOn(Fact.CellSet.class::isInstance)
                .map(fact -> ((Fact.CellSet) fact).id().value())
                .containsExactly("emergency", "first", "second");
    }

    @Test
    void aQueueThatStaysLongShedsOnlyNewOrdinaryJobsUntilItIsWorkedOff() {
        assertThat(Stream.generate(this::countCells).limit(2 * LoadShedder.SUSTAINED_MAX))
                .noneMatch(CompletableFuture::isDone);
        swmi.advance(LoadShedder.BURST_MAX);

        assertThat(reasonOf(countCells())).isEqualTo("OVERLOADED");
        assertThat(swmi.meters.get("swmi.writer.shed").counter().count()).isOne();
        List<CompletableFuture<?>> kept =
                new ArrayList<>(List.of(putCell(Lane.ONGOING, "a"), putCell(Lane.EMERGENCY, "b")));
        swmi.settle();
        kept.add(countCells());
        swmi.settle();

        assertThat(kept).allSatisfy(answer -> assertThat(answer).isCompleted());
    }

    /** Returns the site's grace time. */
    private Duration loseSite() {
        swmi.run(new Command.PutCell(new CellId("a"), Cell.DEFAULT, false));
        swmi.run(new Command.PutSite(SITE, new CellId("a"), null, null, null));
        swmi.run(new Command.LinkUp(SITE));
        swmi.run(new Command.LinkLost(SITE));
        return Duration.between(Swmi.START, graceEndsAt());
    }

    private Instant graceEndsAt() {
        return swmi.store.load().site(SITE).graceEndsAt();
    }

    private CompletableFuture<?> putCell(Lane lane, String id) {
        return writer.submit(new Job.One<>(lane, new Command.PutCell(new CellId(id), Cell.DEFAULT, false)));
    }

    private CompletableFuture<Integer> countCells() {
        return writer.submit(
                new Job.Query<>(Lane.ORDINARY, state -> state.cells().size()));
    }

    private static String reasonOf(CompletableFuture<?> answer) {
        assertThat(answer).isCompletedExceptionally();
        return catchThrowableOfType(Refusal.class, () -> Writer.await(answer)).reason();
    }
}
