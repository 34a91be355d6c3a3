package io.swmi.emergency.domain.place;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.domain.number.Mcc;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessNetworkInfoTest {
    @ParameterizedTest
    @CsvSource({
        "3GPP-GERAN;cgi-3gpp=2620100FF0010, 262-01-255-16",
        "3GPP-UTRAN;utran-sai-3gpp=31026000010002, 310-260-1-2",
        "3GPP-UTRAN-FDD;utran-cell-id-3gpp=2620200020000100, 262-02-2-256",
        "3gpp-e-utran-tdd ; UTRAN-CELL-ID-3GPP = \"310260000a000000B\", 310-260-10-11",
        "3GPP-E-UTRAN;utran-cell-id-3gpp=262030100000000001, 262-03-65536-1",
        "3GPP-NR-FDD;utran-cell-id-3gpp=26201000003FFFFFFFFF, 262-01-3-68719476735",
        "3GPP-NR;utran-cell-id-3gpp=9999900000300000000400000000001, 999-99-3-4",
        "IEEE-802.11n;i-wlan-node-id=02-00-00-00-00-AA, 0200000000aa",
        "3GPP-E-UTRAN;utran-cell-id-3gpp=26201000100001, null",
        "3GPP-E-UTRAN;utran-cell-id-3gpp=26201A00010000001, null",
        "DOCSIS;utran-cell-id-3gpp=2620100010000001, null",
        "IEEE-802.11;i-wlan-node-id=FFFFFFFFFFFF, null"
    })
    void theLengthTellsTheLayout(String header, String antenna) {
        assertThat(AccessNetworkInfo.parse(header))
                .singleElement()
                .extracting(access -> String.valueOf(access.antenna()))
                .isEqualTo(antenna);
    }

    @Test
    void whatTheNetworkAddedComesFirst() {
        assertThat(AccessNetworkInfo.parse(
                        "IEEE-802.11;x=\"a,\\\";b\";country=at, 3GPP-GERAN;cgi-3gpp=2620100010002;network-provided"))
                .containsExactly(
                        new AccessNetworkInfo(false, true, MobileCellId.of("262-1-1-2"), new Mcc(262)),
                        new AccessNetworkInfo(true, false, null, new Mcc(232)));
    }

    @Property(tries = 2000, seed = "6")
    void aCellIsReadBackAndADamagedHeaderNeverThrows(@ForAll long seed) {
        Random random = new Random(seed);
        MobileCellId cell = new MobileCellId(
                new Mcc(random.nextInt(1000)),
                random.nextInt(1000),
                random.nextInt(1 << 24),
                random.nextLong(1L << 36));
        StringBuilder header = new StringBuilder("3GPP-NR;utran-cell-id-3gpp=%s%02d%06x%09X"
                .formatted(cell.mcc(), cell.mnc(), cell.area(), cell.cell()));
        assertThat(AccessNetworkInfo.parse(header.toString()).get(0).antenna()).isEqualTo(cell);
        assertThat(AntennaId.parse(cell.toString())).isEqualTo(cell);
        for (int i = 0; i < 5; i++) {
            header.setCharAt(random.nextInt(header.length()), "\";,=\\ f-9\u0663".charAt(random.nextInt(10)));
            assertThat(AccessNetworkInfo.parse(header.toString())).isNotEmpty();
        }
    }
}
