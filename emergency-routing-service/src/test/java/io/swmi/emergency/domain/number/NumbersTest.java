package io.swmi.emergency.domain.number;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.domain.number.Classification.Source;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static final Mcc BELGIUM = new Mcc(206);

    @ParameterizedTest
    @CsvSource({
        "206, 112, true, STANDARD, ''",
        "001, 911, false, STANDARD, ''",
        "206, 1 1-2, true, STANDARD, ''",
        "206, 08, false, NO_SIM_LIST, ''",
        "262, 110, false, NO_SIM_LIST, police",
        "262, 110, true, LOCAL, police",
        "242, 110, true, LOCAL, fire",
        "234, 999, true, LOCAL, ''",
        "206, 101, true, LOCAL, police",
        "655, 10111, true, LOCAL, ''"
    })
    void theVisitedCountryAndTheSimDecide(String mcc, String dialled, boolean sim, Source source, String service) {
        Classification found = new NumberPlan(Mcc.of(mcc), NumberTable.NONE)
                .classify(Dialling.of(dialled, sim))
                .orElseThrow();
        assertThat(found.source()).isEqualTo(source);
        assertThat(found.service().subServices()).isEqualTo(service);
    }

    @ParameterizedTest
    @ValueSource(strings = {"91123456", "1120", "11", "0112", "+112", "112#", "110", "08", ""})
    void anOrdinaryNumberIsNoEmergency(String dialled) {
        assertThat(new NumberPlan(BELGIUM, NumberTable.NONE).classify(Dialling.of(dialled, true)))
                .isEmpty();
    }

    @Test
    void theListsOfTheSimAndOfTheNetworkCountOnlyWithASim() {
        NumberPlan plan = new NumberPlan(BELGIUM, table(number("1722", "fire")));
        assertThat(plan.classify(new Dialling("555", true, List.of("555"), null))
                        .map(Classification::source))
                .contains(Source.SIM_LIST);
        assertThat(plan.classify(new Dialling("555", false, List.of("555"), null)))
                .isEmpty();
        assertThat(plan.classify(Dialling.of("1722", true)).map(Classification::source))
                .contains(Source.DOWNLOADED_LIST);
        assertThat(plan.classify(Dialling.of("1722", false)).map(Classification::source))
                .contains(Source.LOCAL);
        assertThat(plan.classify(new Dialling("1722", true, List.of(), List.of()))
                        .map(Classification::source))
                .contains(Source.LOCAL);
        assertThat(plan.classify(new Dialling(null, false, List.of(), null)).map(Classification::source))
                .contains(Source.RED_BUTTON);
    }

    @Test
    void theOperatorsTableWinsOverAWrongDefault() {
        NumberPlan plan = new NumberPlan(BELGIUM, table(number("101", "marine")));
        assertThat(plan.classify(Dialling.of("101", true)))
                .contains(new Classification(Source.DOWNLOADED_LIST, ServiceUrn.below("marine"), 8));
        assertThat(plan.inForce()).extracting(EmergencyNumber::number).containsExactly("101", "112", "911", "100");

        NumberPlan alone = new NumberPlan(BELGIUM, new NumberTable(List.of(), false));
        assertThat(alone.classify(Dialling.of("101", true))).isEmpty();
        assertThat(alone.inForce()).extracting(EmergencyNumber::number).containsExactly("112", "911");
    }

    @Test
    void everyCountryIsOneThatLibphonenumberKnows() {
        assertThat(IntStream.range(0, 1000)
                        .mapToObj(Mcc::new)
                        .map(Countries::of)
                        .flatMap(Optional::stream))
                .hasSizeGreaterThan(200)
                .isSubsetOf(com.google.i18n.phonenumbers.PhoneNumberUtil.getInstance()
                        .getSupportedRegions());
    }

    @Test
    void categoriesAndServicesMapBothWays() {
        for (Category category : Category.values()) {
            assertThat(Category.serviceOf(Category.bitsOf(category.service()))).isEqualTo(category.service());
        }
        assertThat(IntStream.of(0, 0x80, 0x01, 0x82, 0x06, 0x21, 0x60)
                        .mapToObj(bits -> Category.serviceOf(bits).subServices()))
                .containsExactly("", "", "police", "ambulance", "", "ecall.manual", "ecall.automatic");
        assertThat(Stream.of("police.municipal", "gas", "ecall", "mountain")
                        .map(name -> Category.bitsOf(ServiceUrn.below(name))))
                .containsExactly(1, 0, 0, 16);
    }

    @Test
    void aServiceIsReadAsFarAsItCanBe() {
        assertThat(ServiceUrn.parseLenient("URN:Service:SOS.Fire")).contains(ServiceUrn.below("fire"));
        assertThat(ServiceUrn.parseLenient("urn:service:sos.fire.x_y")).contains(ServiceUrn.below("fire"));
        assertThat(ServiceUrn.parseLenient("urn:service:sos.")).contains(ServiceUrn.SOS);
        assertThat(ServiceUrn.parseLenient("urn:service:sosa")).isEmpty();
    }

    @Test
    void theListsAreWholeInformationElements() {
        NumberTable table = table(
                number("17", "fire"),
                new EmergencyNumber("555", ServiceUrn.SOS, false, List.of()),
                new EmergencyNumber("104", ServiceUrn.SOS, true, List.of(Category.POLICE, Category.MARINE)));
        assertThat(NasLists.of(table, NasLists.Validity.PLMN))
                .isEqualTo(new NasLists(
                        "3407" + "020471" + "030901F4", "7A000C01" + "017104E6B4BC0C" + "0201F400", List.of()));
        assertThat(NasLists.of(NumberTable.NONE, NasLists.Validity.COUNTRY)).isEqualTo(new NasLists("", "", List.of()));
    }

    @Property(tries = 200, seed = "6")
    void everyNumberIsInTheListOrReportedAndTheExtendedListHasThemAll(@ForAll long seed) {
        Random random = new Random(seed);
        List<EmergencyNumber> numbers = random.longs(1 + random.nextInt(30), 10, 1L << (8 + random.nextInt(30)))
                .distinct()
                .mapToObj(digits -> number("" + digits, "abcdefghijklmnopq-9".substring(0, 1 + random.nextInt(19))))
                .toList();
        NasLists lists = NasLists.of(new NumberTable(numbers, true), NasLists.Validity.COUNTRY);

        ByteBuffer list = ByteBuffer.wrap(HexFormat.of().parseHex(lists.list().substring(2)));
        assertThat((int) list.get()).isEqualTo(list.remaining()).isLessThanOrEqualTo(48);
        List<String> listed = new ArrayList<>(lists.omitted());
        while (list.hasRemaining()) {
            listed.add(digits(counted(list), 1));
        }
        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(
                        numbers.stream().map(EmergencyNumber::number).toList());

        ByteBuffer extended =
                ByteBuffer.wrap(HexFormat.of().parseHex(lists.extendedList().substring(2)));
        assertThat((int) extended.getShort()).isEqualTo(extended.remaining());
        assertThat(extended.get()).isZero();
        for (EmergencyNumber number : numbers) {
            assertThat(digits(counted(extended), 0)).isEqualTo(number.number());
            assertThat(text(counted(extended))).isEqualTo(number.service().subServices());
        }
    }

    private static byte[] counted(ByteBuffer buffer) {
        byte[] octets = new byte[buffer.get()];
        buffer.get(octets);
        return octets;
    }

    private static String digits(byte[] octets, int from) {
        return HexFormat.of()
                .formatHex(octets, from, octets.length)
                .replaceAll("(.)(.)", "$2$1")
                .replace("f", "");
    }

    private static String text(byte[] octets) {
        StringBuilder text = new StringBuilder();
        int held = 0;
        int bits = 0;
        for (byte octet : octets) {
            held |= (octet & 0xFF) << bits;
            for (bits += 8; bits >= 7; bits -= 7, held >>= 7) {
                text.append((char) (held & 0x7F));
            }
        }
        return text.toString().replaceAll("\r\\z", "");
    }

    private static EmergencyNumber number(String digits, String service) {
        return new EmergencyNumber(digits, ServiceUrn.below(service), true, List.of());
    }

    private static NumberTable table(EmergencyNumber... numbers) {
        return new NumberTable(List.of(numbers), true);
    }
}
