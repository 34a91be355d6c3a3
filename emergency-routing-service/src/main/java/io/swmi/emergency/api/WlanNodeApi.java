package io.swmi.emergency.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.emergency.domain.place.WlanNodeId;
import io.swmi.emergency.store.AntennaStore;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "WLAN nodes", description = "Access points, named by their MAC address")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RequestMapping("/api/v1/wlan-nodes")
final class WlanNodeApi extends AntennaApi<WlanNodeId> {
    WlanNodeApi(AntennaStore antennas) {
        super(antennas, true);
    }
}
