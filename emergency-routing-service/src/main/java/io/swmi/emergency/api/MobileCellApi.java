package io.swmi.emergency.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.emergency.domain.place.MobileCellId;
import io.swmi.emergency.store.Antennas;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Mobile cells", description = "Named MCC-MNC-AREA-CELL, in decimal")
@RestController
@RequestMapping("/api/v1/mobile-cells")
final class MobileCellApi extends AntennaApi<MobileCellId> {
    MobileCellApi(Antennas antennas) {
        super(antennas, false);
    }
}
