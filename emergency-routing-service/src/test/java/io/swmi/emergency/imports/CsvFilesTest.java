package io.swmi.emergency.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.common.table.ImportOptions;
import io.swmi.common.table.Upload;
import io.swmi.emergency.domain.number.EmergencyNumber;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.place.AntennaId;
import io.swmi.emergency.domain.place.MobileCellId;
import io.swmi.emergency.domain.place.Position;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFilesTest {
    private static final Map<AntennaId, Position> ONE_CELL =
            Map.of(MobileCellId.of("206-01-7-9"), new Position(50.25, -4.5));
    private static final String CELLS = "radio,mcc,net,area,cell,unit,lon,lat\nLTE,206,1,7,9,0,-4.5,50.25\n";
    private static final String HEADER = "Country,Iso-country,MCC,Emergency number,Type,URN,Source\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                CELLS,
                "LTE,206,1,7,9,0,-4.5,50.25,1000,3,1,1,1,0",
                "sep=;\r\nCells of March\r\n\r\n Lat ;LON;MCC;MNC;TAC;Cell ID;\r\n50,25;-4,5;206;01;7;9.0;\r\n;;;;;;\r\n",
                "\uFEFFmcc\tnet\tarea\tcell\tlon\tlat\r206\t1\t7\t9\t\"-4,5\"\t50.25\u00A0\r",
                CELLS + CELLS
            })
    void cellsAreReadHoweverTheFileWasSaved(String text) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertThat(read(text.getBytes(Charset.forName(charset)), CellFile::read)
                            .cells())
                    .isEqualTo(ONE_CELL);
        }
    }

    @Test
    void oneRefusalNamesEveryFaultyRow() {
        String faulty = CELLS
                + "\nNR,206,1,7,1.6E+10,0,4,50\nLTE,206,1,1.000,1,0,4,50\nLTE,206,1,7,2,0,4,95\nLTE,206,1,7,3,0,4,5,50,2\nLTE,206\n";
        assertThatThrownBy(() -> read(faulty.getBytes(UTF_8), CellFile::read))
                .hasMessageContainingAll(
                        "nothing was imported",
                        "line 4: cell",
                        "line 5: area",
                        "line 6: latitude",
                        "line 7: has more values",
                        "line 8: net: is empty");
        assertThatThrownBy(() -> read("a,b\n1,2".getBytes(UTF_8), CellFile::read))
                .hasMessageContaining("no header with the columns [mcc, net");
        assertThatThrownBy(() -> read((CELLS + "\"LTE,206").getBytes(UTF_8), CellFile::read))
                .hasMessageContaining("not valid CSV");
    }

    @Test
    void numbersTakeTheirServiceFromTheUrnOrElseTheType() throws IOException {
        String file = HEADER + """
                Côte d'Ivoire,CI,612,170,Police,,IR.21
                Austria,AT,232,128,Fire,gas,
                Austria,AT,232,0133,,urn:service:sos.police,
                Japan,JP,"440, 441",119,Fire,,
                Japan,JP,440,119,AMBULANCE,,
                """;
        Map<Mcc, List<EmergencyNumber>> numbers = read(file.getBytes(ISO_8859_1), NumberFile::read);
        assertThat(numbers.entrySet().stream()
                        .flatMap(country -> country.getValue().stream()
                                .map(each -> country.getKey() + " " + each.number() + " "
                                        + each.service().subServices() + " " + each.categoryBits())))
                .containsExactly(
                        "232 128 gas 0", "232 0133 police 1", "440 119  6", "441 119 fire 4", "612 170 police 1");
        assertThatThrownBy(() -> read(
                        (HEADER + "X,XX,206,10a,Police,,\nX,XX,206,10,Taxi,,\nX,XX,206,10,,,\nX,XX,206,10,Fire,none,")
                                .getBytes(UTF_8),
                        NumberFile::read))
                .hasMessageContainingAll(
                        "line 2: number", "line 3: type", "line 4: needs a type", "line 5: a service is");
    }

    private static <T> T read(byte[] file, Function<Upload, T> reader) throws IOException {
        try (Upload upload = Upload.receive(new ByteArrayInputStream(file), 1, new ImportOptions(null, null, null))) {
            return reader.apply(upload);
        }
    }
}
