package io.swmi.emergency.domain.number;

import io.swmi.emergency.domain.encoding.Septets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * The information elements with which an MME or AMF downloads numbers to a handset (GSMA NG.119, 5.4.1), whole and
 * in hex. Both are empty if there is no such number, since an element needs at least one.
 *
 * @param list the emergency number list of TS 24.008
 * @param extendedList the extended emergency number list of TS 24.301, which has room for every table
 * @param omitted the numbers that {@code list} has no room for
 */
public record NasLists(String list, String extendedList, List<String> omitted) {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String LIST_IEI = "34";
    private static final String EXTENDED_LIST_IEI = "7A";
    private static final int LIST_OCTETS_MAX = 48;
    private static final int LIST_CATEGORIES = 0x1F;

    /** Where the extended list is valid. */
    public enum Validity {
        COUNTRY,
        PLMN
    }

    public static NasLists of(NumberTable table, Validity validity) {
        StringBuilder list = new StringBuilder();
        StringBuilder extended = new StringBuilder();
        List<String> omitted = new ArrayList<>();
        for (EmergencyNumber entry : table.numbers()) {
            if (entry.ueDetectable()) {
                String digits = bcd(entry.number());
                String listed = withLength(octet(entry.categoryBits() & LIST_CATEGORIES) + digits);
                if ((list.length() + listed.length()) / 2 <= LIST_OCTETS_MAX) {
                    list.append(listed);
                } else {
                    omitted.add(entry.number());
                }
                extended.append(withLength(digits))
                        .append(withLength(
                                HEX.formatHex(Septets.pack(entry.service().subServices()))));
            }
        }
        if (extended.isEmpty()) {
            return new NasLists("", "", List.of());
        }
        extended.insert(0, octet(validity == Validity.PLMN ? 1 : 0));
        return new NasLists(
                LIST_IEI + withLength(list.toString()),
                EXTENDED_LIST_IEI + HEX.toHexDigits((short) (extended.length() / 2)) + extended,
                omitted);
    }

    /** Low nibble first; an odd count is filled with F. */
    private static String bcd(String digits) {
        StringBuilder hex = new StringBuilder();
        for (int i = 0; i < digits.length(); i += 2) {
            hex.append(i + 1 < digits.length() ? digits.charAt(i + 1) : 'F').append(digits.charAt(i));
        }
        return hex.toString();
    }

    private static String withLength(String hex) {
        return octet(hex.length() / 2) + hex;
    }

    private static String octet(int value) {
        return HEX.toHexDigits((byte) value);
    }
}
