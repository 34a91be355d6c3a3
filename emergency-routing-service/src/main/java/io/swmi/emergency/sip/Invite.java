package io.swmi.emergency.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import gov.nist.javax.sip.message.SIPRequest;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.AccessNetworkInfo;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.xml.Pidf;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Extracts the routing inputs from an INVITE. A location by reference is never fetched. */
final class Invite {
    private static final Pattern USER = Pattern.compile("(?i)tel:([^;>,\\s]+)|sips?:([^@;:>,\\s]++)[^@>,\\s]*+@");
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"");
    private static final Pattern GLOBAL_NUMBER = Pattern.compile("\\+[\\d().-]+");
    private static final Pattern CID = Pattern.compile("(?i)cid:([^>\\s,;]+)");
    private static final Pattern MEDIA = Pattern.compile("(?m)^(?=m=)");
    private static final Pattern OPEN_VIDEO = Pattern.compile("m=video +0*[1-9]");

    private static final Pattern TEST_ECALL = Pattern.compile("(?i)^urn:service:test\\.(?=sos\\.ecall)");
    private static final Pattern MSD_INFO =
            Pattern.compile("(?i)<cid:([^>\\s]{1,256}+)>[^,<]{0,256}?purpose\\s?=\\s?EmergencyCallData\\.eCall\\.MSD");
    private static final String MSD_TYPE = "application/emergencycalldata.ecall.msd";
    private static final int IDENTITY_LENGTH_MAX = 1024;

    private final SIPRequest request;
    private final Headers headers;
    private final List<BodyPart> parts;

    Invite(SIPRequest request) {
        this.request = request;
        List<String> lines = new ArrayList<>();
        request.getUnrecognizedHeaders().forEachRemaining(lines::add);
        headers = new Headers(lines);
        byte[] body = request.getRawContent();
        parts = body == null ? List.of() : BodyPart.of(headers, body);
    }

    Optional<ServiceUrn> service() {
        return ServiceUrn.parseLenient(
                TEST_ECALL.matcher(request.getRequestURI().toString()).replaceFirst("urn:service:"));
    }

    /** RFC 8147. */
    boolean isTest() {
        return TEST_ECALL.matcher(request.getRequestURI().toString()).lookingAt();
    }

    /** The part that {@code Call-Info} names for it, or else the first of its type (RFC 8147). */
    Optional<byte[]> msd() {
        List<String> named = parts.isEmpty()
                ? List.of()
                : MSD_INFO.matcher(headers.value("call-info"))
                        .results()
                        .map(cid -> unescape(cid.group(1)))
                        .toList();
        return parts.stream()
                .filter(part -> named.contains(part.contentId()))
                .findFirst()
                .or(() -> parts.stream()
                        .filter(part -> part.type().equals(MSD_TYPE))
                        .findFirst())
                .map(BodyPart::bytes);
    }

    Optional<String> dialled() {
        return user(request.getRequestURI().toString());
    }

    /** Empty for an anonymous caller, such as a handset without a SIM. */
    Optional<Caller> caller() {
        return user(QUOTED.matcher(truncate(headers.value("p-asserted-identity")))
                        .replaceAll(""))
                .or(() -> user(request.getFrom().getAddress().getURI().toString()))
                .filter(user -> !user.equalsIgnoreCase("anonymous"))
                .map(user -> new Caller(GLOBAL_NUMBER.matcher(user).matches() ? user.replaceAll("[().-]", "") : user));
    }

    /** On WLAN a handset reports its last cell in {@code Cellular-Network-Info}. */
    List<AccessNetworkInfo> accesses() {
        List<AccessNetworkInfo> accesses =
                new ArrayList<>(AccessNetworkInfo.parse(headers.value("p-access-network-info")));
        accesses.addAll(AccessNetworkInfo.parse(headers.value("cellular-network-info")));
        return accesses;
    }

    /** From the parts that {@code Geolocation} names, in its order, and then from any other PIDF-LO. */
    Location location() {
        Set<BodyPart> documents = new LinkedHashSet<>();
        CID.matcher(headers.value("geolocation"))
                .results()
                .map(cid -> unescape(cid.group(1)))
                .forEach(id -> parts.stream()
                        .filter(part -> part.contentId().equals(id))
                        .forEach(documents::add));
        parts.stream()
                .filter(part -> part.type().equals("application/pidf+xml"))
                .forEach(documents::add);
        return documents.stream().map(part -> Pidf.read(part.bytes())).reduce(Location.UNKNOWN, Location::or);
    }

    /** Video in one direction counts (GSMA NG.119, 5.4.4); a stream with port 0 or an inactive one does not. */
    boolean offersVideo() {
        return parts.stream()
                .filter(part ->
                        part.type().equals("application/sdp") && part.octets().contains("m=video"))
                .flatMap(part -> MEDIA.splitAsStream(part.octets()))
                .anyMatch(media ->
                        OPEN_VIDEO.matcher(media).lookingAt() && media.lines().noneMatch("a=inactive"::equals));
    }

    private static Optional<String> user(String uris) {
        Matcher user = USER.matcher(truncate(uris));
        return user.find() ? Optional.of(unescape(requireNonNullElse(user.group(1), user.group(2)))) : Optional.empty();
    }

    /** Bounds the input, since the patterns take quadratic time. */
    private static String truncate(String identity) {
        return identity.substring(0, Math.min(identity.length(), IDENTITY_LENGTH_MAX));
    }

    private static String unescape(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return text;
        }
    }
}
