package io.swmi.standalone.simulation;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import java.util.SplittableRandom;

/** Three SwMIs in a row with two circuits on each link. Outcomes are listed from west to east. */
abstract class ThreeSwmis {
    final Network network = new Network(3, 2, new SplittableRandom(1));
    final Node west = network.nodes.get(0);
    final Node transit = network.nodes.get(1);
    final Node east = network.nodes.get(2);
    /** Each SwMI has a cell of this name. */
    final CellId cell =
            network.nodes.stream().map(node -> node.cell(8, 20)).toList().get(0);

    Tsi user(Node at) {
        return at.user(cell, "'ccbs':true");
    }

    Tsi member(Node at, Tsi group) {
        Tsi user = at.user(null);
        network.register(at, user, cell, group);
        return user;
    }

    Call call(Node from, Tsi calling, Tsi called) {
        Call call = from.setUp(calling, called);
        network.settle();
        return call;
    }

    Call call(Node from, Node to, String fields) {
        Call call = from.setUp(user(from), user(to), fields);
        network.settle();
        return call;
    }

    Call connect(Node from, Node to, String fields, int backward) {
        Call call = call(from, to, fields);
        to.answer(call, backward);
        network.settle();
        return call;
    }

    String talkers(Call call) {
        return network.everywhere(call, each -> each.floor().talkingParty());
    }
}
