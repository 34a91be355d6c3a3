package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.simulation.Seeds;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.Route;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Visitors and foreign groups are brought up to date, whatever a link has lost. The east holds copies of the west's. */
@Timeout(value = 2, unit = TimeUnit.HOURS)
class ProfileRefreshTest extends ThreeSwmis {
    private final Tsi group = west.group("");
    private final Tsi visitor = visitor();

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void whatChangedWhileEitherLinkWasDownArrivesWhenItComesUp(int link) {
        Tsi deleted = visitor();
        Tsi returned = visitor();
        Tsi closed = west.group("");
        Tsi left = west.group("");
        Tsi member = user(east);
        network.register(east, member, cell, group, closed, left);
        Wire<IsiMessage> down = network.link(network.nodes.get(link), network.nodes.get(link + 1));
        Wire<IsiMessage> up = network.link(network.nodes.get(link + 1), network.nodes.get(link));
        down.cut = true;
        up.cut = true;
        west.provision(visitor, "'barred':true");
        west.delete(deleted);
        west.register(returned, cell);
        west.delete(group);
        west.provisionGroup(closed, "'members':['" + visitor + "']");
        east.register(member, cell, group, closed);
        network.pass(12);
        for (Wire<IsiMessage> wire : List.of(down, up)) {
            wire.lose();
            wire.cut = false;
        }
        network.pass(6);

        assertThat(east.state().foreignIdentities()).containsExactly(visitor);
        assertThat(east.state().subscriber(visitor).barred()).isTrue();
        assertThat(east.state().registrations().of(member).groups()).isEmpty();
        assertThat(west.state().groupsWithRemoteMembers()).isEmpty();
    }

    @Test
    void aTransitsNewCeilingReachesVisitorsBehindItAndSoDoesItsEnd() {
        network.peer(transit, west, "'circuits':2,'maxPriority':5", List.of());
        network.pass(4);
        assertThat(east.state().subscriber(visitor).maxPriority().value()).isEqualTo(5);
        network.peer(transit, west, "'circuits':2", List.of());
        network.pass(4);
        assertThat(east.state().subscriber(visitor).maxPriority().value()).isEqualTo(14);
    }

    @Test
    void withoutMigrationNobodyBecomesAVisitorButARestrictionReachesThoseWhoAre() {
        network.peer(west, transit, "'migration':false", List.of(east));
        network.peer(transit, west, "'migration':false", List.of());
        network.pass(4);
        assertThat(east.state().registrations().of(visitor)).isNotNull();
        assertThatThrownBy(this::visitor).hasMessageContaining("its home network");

        west.provision(visitor, "'barred':true");
        Tsi planted = Tsi.of(west.home, 999);
        west.gateway.accept(new IsiMessage(
                west.home,
                transit.home,
                west.state().trunks().towards(transit.home).sent() + 1,
                RoutedFlow.Rights.of(
                        Route.between(west.home, east.home),
                        planted,
                        west.state().subscriber(visitor).withIdentity(planted, 1))));
        network.settle();
        assertThat(east.outcomes(east.setUp(visitor, user(east)))).isEqualTo("6");
        assertThat(east.state().foreignIdentities()).containsExactly(visitor);
        assertThat(network.refused).isEmpty();
    }

    @Test
    void aGroupThatNobodyWantsIsForgottenSoThatItsNumberCanBeAUsers() {
        Tsi caller = member(east, group);
        network.register(east, caller, cell);
        west.delete(group);
        west.provision(group, "");
        west.register(group, cell);
        assertThat(network.outcomes(call(east, caller, group))).isEqualTo("OFFERED OFFERED OFFERED");
    }

    @Test
    void aGroupIsKeptForItsRunningCallAndWhileItsHomeIsOutOfReach() {
        west.user(cell, group);
        Tsi member = member(east, group);
        Call outside = call(east, user(east), group);
        network.register(east, member, cell);
        assertThat(network.outcomes(outside)).isEqualTo("CONNECTED CONNECTED CONNECTED");
        east.hangUp(outside);
        assertThat(east.state().group(group)).isNull();

        network.register(east, member, cell, group);
        network.link(transit, east).cut = true;
        network.pass(12);
        east.switchOff(member);
        network.register(east, member, cell, group);
        assertThat(east.state().registrations().isAttached(member, group)).isTrue();
    }

    @Test
    void manyVisitorsAreCheckedAPartAtATime() {
        Stream.generate(this::visitor).limit(500).toList().forEach(west::delete);
        network.link(west, transit).lose();
        network.peer(east, transit, "'circuits':2", List.of(west));
        network.pass(2);
        assertThat(east.state().foreignIdentities()).hasSize(102);
        network.pass(2);
        assertThat(east.state().foreignIdentities()).containsExactly(visitor);
    }

    @Test
    void copiesEqualTheirHomesAfterSeededTrafficOverLinksThatLoseMessages() {
        assertThat(Seeds.runQuarter(seed -> {
                    NetworkSimulation simulation = new NetworkSimulation(seed, 3);
                    RandomGenerator random = new SplittableRandom(-seed);
                    Runnable step = () -> {
                        simulation.step();
                        if (random.nextInt(400) == 0) {
                            replacePeer(simulation.network(), random);
                        }
                    };
                    Runnable drain = () -> {
                        simulation.network().wires.forEach(wire -> wire.cut = false);
                        SettledInvariants.ofCopies(simulation.network());
                    };
                    return new Seeds.Run(step, drain, simulation.seen);
                }))
                .containsKeys("migration", "ISI group CONNECTED");
    }

    /** A peer that is deleted and made again does not read what was sent meanwhile. */
    private static void replacePeer(Network network, RandomGenerator random) {
        Node middle = network.nodes.get(1);
        int end = 2 * random.nextInt(2);
        Node outer = network.nodes.get(end);
        network.link(middle, outer).lose();
        network.link(outer, middle).lose();
        if (random.nextBoolean()) {
            network.peer(middle, outer, "'circuits':3", List.of());
        } else {
            network.peer(outer, middle, "'circuits':3", List.of(network.nodes.get(2 - end)));
        }
    }

    private Tsi visitor() {
        Tsi user = west.user(null);
        network.register(east, user, cell);
        return user;
    }
}
