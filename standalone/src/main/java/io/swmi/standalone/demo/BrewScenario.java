package io.swmi.standalone.demo;

import io.swmi.callcontrol.access.brew.BrewMessage.CallParameters;
import io.swmi.callcontrol.access.brew.BrewMessage.Circuit;
import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.GroupTx;
import io.swmi.callcontrol.access.brew.BrewMessage.Signal;
import io.swmi.callcontrol.access.brew.BrewMessage.Step;
import io.swmi.standalone.services.Service;
import java.util.Map;
import java.util.UUID;

final class BrewScenario implements Scenario {
    @Override
    public String title() {
        return "A base station attaches over Brew, and its radio uses CCBS by text";
    }

    @Override
    public void run(DemoContext demo) {
        demo.cell("demo-hill", 3);
        demo.cell("demo-town", 3);
        int group = demo.group(9099, "Rangers", Map.of("priority", 9));
        int ranger = demo.subscriber(9071, "Ranger", Map.of("ccbs", true));
        int warden = demo.subscriber(9072, "Warden", Map.of());
        int vet = demo.user(9073, "Vet", "demo-town", Map.of());
        int farm = demo.user(9074, "Farm", "demo-town", Map.of());
        demo.api(Service.CCBS).delete("ccbs-requests?user=" + ranger);
        DemoStation hill = demo.station("demo-hill", 900_000_001);
        DemoSite town = demo.site("demo-town");
        hill.register(ranger, group);
        town.register(warden, group);

        demo.print("  The ranger talks to the group. The call has the group's priority, and is heard on a site link:");
        UUID burst = UUID.randomUUID();
        byte[] speech = DemoContext.speech();
        hill.send(new GroupTx(burst, ranger, group, 0, null));
        DemoContext.expect(town.await("D-SETUP"), "/priority", 9);
        town.hear(speech, () -> hill.send(new Frame(Content.TRAFFIC, burst, 288, speech)));
        hill.send(new Signal(Step.GROUP_IDLE, burst, 0));
        town.await("D-TX CEASED");

        demo.print("  The vet is busy. Brew has no CCBS, so the offer is a text:");
        demo.connect(vet, farm);
        hill.send(new Circuit(
                Step.SETUP_REQUEST,
                UUID.randomUUID(),
                ranger,
                vet,
                "",
                new CallParameters(0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0),
                null));
        hill.await(Step.SETUP_REJECT);
        hill.awaitText("Reply CCBS");
        hill.text(ranger, "ccbs");
        hill.awaitText("You will be told");
        hill.text(ranger, "list");
        hill.awaitText("waiting for " + vet);
        hill.text(ranger, "cancel");
        hill.awaitText("no longer wait");
    }
}
