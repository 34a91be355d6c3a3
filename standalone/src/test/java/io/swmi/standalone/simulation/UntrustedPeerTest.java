package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.state.PeerQuota;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.Route;
import io.swmi.common.messages.isi.RoutedFlow;
import io.swmi.common.platform.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a peer may not bring about, though the border finds nothing wrong with its messages. */
class UntrustedPeerTest {
    private final Network network = new Network(3, 2, new SplittableRandom(1));
    private final Node peer = network.nodes.get(0);
    private final Node ours = network.nodes.get(1);
    private final CellId cell = ours.cell(4);
    private final Tsi a = ours.user(cell, "'ccbs':true,'maxPriority':5,'crt':[{'max':1}]");
    private final Tsi b = ours.user(cell);
    private final Route route = Route.between(peer.home, ours.home);

    @Test
    void aTimeThatCouldNotBeStoredIsUnreadable() {
        assertThatThrownBy(() -> Json.read(
                        "{\"type\":\"ISI-HEARTBEAT\",\"stamp\":\"+999999999-01-01T00:00:00Z\"}", IsiFlow.class))
                .hasMessageContaining("years 0 to 9999");
    }

    @Test
    void noCcbsCallIsPlacedForAUserWhoWasNotRecalled() {
        order(1, 1, CcbsCommand.Step.MONITOR);
        order(1, 2, CcbsCommand.Step.CALL);
        assertThat(ours.state().calls().all()).isEmpty();
    }

    @Test
    void aPeerCannotAcceptARecallForAUserWhoIsHere() {
        order(1, 1, CcbsCommand.Step.RECALL);
        order(1, 2, CcbsCommand.Step.CALL);
        assertThat(ours.state().calls().all()).isEmpty();
    }

    @Test
    void aCcbsCallThatAPeerOrdersStaysWithinTheUsersRights() {
        order(1, 1, CcbsCommand.Step.RECALL);
        ours.decide(new Command.UseCcbs(a, CcbsEvent.Action.ACCEPT, null, new CcbsId(new UUID(0, 1))));
        order(1, 2, CcbsCommand.Step.CALL);
        assertThat(ours.state().calls().all().values())
                .extracting(call -> call.priority() + " " + call.crv())
                .containsExactly("5 1");
    }

    @Test
    void noMessageIsTakenInTheNameOfAUserWhoIsNotThere() {
        List<Fact> facts = new ArrayList<>();
        ours.observer = facts::add;
        send(new RoutedFlow.Sds(route, Swmi.parse(ShortMessage.class, "{'from':'%s','to':'%s','status':1}", a, b)));
        assertThat(facts)
                .contains(new Fact.FlowRefused(peer.home, Cause.NOT_ALLOWED))
                .noneMatch(Fact.ShortMessageSent.class::isInstance);
    }

    @Test
    void whatIsHeldForOneNetworkIsBounded() {
        Node home = network.nodes.get(2);
        network.link(ours, home).cut = true;
        ours.gateway = message -> {};
        for (int ssi = 1; ssi <= PeerQuota.PER_NETWORK_MAX + 1; ssi++) {
            send(new RoutedFlow.Attachment(Route.between(peer.home, home.home), Tsi.of(home.home, ssi), true));
        }
        order(1, 1, CcbsCommand.Step.MONITOR);
        assertThat(ours.state().groupsWithRemoteMembers()).hasSize(PeerQuota.PER_NETWORK_MAX);
        assertThat(ours.state().ccbsRequests().all()).isEmpty();

        send(new RoutedFlow.Attachment(Route.between(peer.home, home.home), Tsi.of(home.home, 1), false));
        order(1, 1, CcbsCommand.Step.MONITOR);
        assertThat(ours.state().ccbsRequests().all()).hasSize(1);
    }

    @Test
    void aGroupsMembersCountTowardsThatBoundUntilItIsWithdrawn() {
        Set<Tsi> members = IntStream.range(1, PeerQuota.PER_NETWORK_MAX)
                .mapToObj(ssi -> Tsi.of(peer.home, 1000 + ssi))
                .collect(Collectors.toSet());
        Tsi first = Tsi.of(peer.home, 1);
        Tsi second = Tsi.of(peer.home, 2);
        RoutedFlow another =
                RoutedFlow.Rights.of(route, second, new Profile.Group(second, 1, null, false, CrtGrants.NONE, null));
        ours.decide(new Command.FetchProfiles(new Registration(a, Location.in(cell), List.of(first, second))));
        send(RoutedFlow.Rights.of(route, first, new Profile.Group(first, 1, members, false, CrtGrants.NONE, null)));
        send(another);
        assertThat(ours.state().profile(second)).isNull();

        send(RoutedFlow.Rights.of(route, first, null));
        send(another);
        assertThat(ours.state().profile(first)).isNull();
        assertThat(ours.state().group(second)).isNotNull();
    }

    private void order(int request, int number, CcbsCommand.Step step) {
        Instant later = Swmi.START.plusSeconds(600);
        CallDetails call = Swmi.parse(
                CallDetails.class,
                "{'calling':'%s','called':'%s','service':'INDIVIDUAL_SPEECH','priority':15,'crv':3}",
                a,
                b);
        send(new RoutedFlow.CcbsOrder(
                route,
                RoutedFlow.Role.CALLER,
                new CcbsCommand.Order(
                        new CcbsId(new UUID(0, request)), number, step, call, Swmi.START, later, 20, later, null)));
    }

    private void send(IsiFlow flow) {
        long sequence = ours.state().trunks().get(CellId.trunkTo(peer.home)).received() + 1;
        network.letIn(ours, new IsiMessage(peer.home, ours.home, sequence, flow));
        assertThat(network.refused).isEmpty();
    }
}
