package io.swmi.emergency.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.emergency.domain.place.MobileCellId;
import io.swmi.emergency.store.AntennaStore;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Mobile cells", description = "Named MCC-MNC-AREA-CELL, in decimal")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RequestMapping("/api/v1/mobile-cells")
final class MobileCellApi extends AntennaApi<MobileCellId> {
    MobileCellApi(AntennaStore antennas) {
        super(antennas, false);
    }
}
