package io.swmi.emergency.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.emergency.domain.place.WlanNodeId;
import io.swmi.emergency.store.Antennas;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "WLAN nodes", description = "Access points, named by their MAC address")
@RestController
@RequestMapping("/api/v1/wlan-nodes")
final class WlanNodeApi extends AntennaApi<WlanNodeId> {
    WlanNodeApi(Antennas antennas) {
        super(antennas, true);
    }
}
