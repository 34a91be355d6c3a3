package io.swmi.common.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swmi.common.messages.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parts of an XLSX file (ECMA-376) that a table needs, within limits and on one thread. The usual libraries
 * allocate as much as a file tells them to, so that a few kilobytes can exhaust the heap.
 */
final class Workbook implements AutoCloseable {
    /** XML takes several times the space of the same table in CSV. */
    private static final int EXPANSION = 4;

    private static final int ENTRIES_MAX = 1000;
    private static final int STYLES_MAX = 1 << 16;
    private static final Pattern DATE_FORMAT_IDS = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i)general");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dmyhs]");

    record Sheet(String name, String path, boolean hidden) {}

    private record Relation(String type, String path) {}

    private final ZipFile zip;
    private final int mebibytesMax;
    private final SharedStrings strings = new SharedStrings();
    private final BitSet dateStyles = new BitSet();
    private long unpacked;

    Workbook(Path file, int fileMebibytesMax) {
        mebibytesMax = EXPANSION * fileMebibytesMax;
        try {
            zip = new ZipFile(file.toFile(), ISO_8859_1);
        } catch (IOException e) {
            throw damaged();
        }
    }

    static Refusal damaged() {
        return Refusal.invalid("the workbook is damaged or cut short; save it again as XLSX or CSV");
    }

    static void require(boolean valid) {
        if (!valid) {
            throw damaged();
        }
    }

    /** Loads what the sheets share, and returns the one that is wanted, or else all that are not hidden. */
    List<Sheet> sheets(@Nullable String wanted) {
        require(zip.size() <= ENTRIES_MAX);
        checkUnpacked(zip.stream().mapToLong(ZipEntry::getSize).sum());
        String main = pathOf(relations(""), "/officeDocument")
                .filter(path -> path.endsWith(".xml"))
                .orElseThrow(() -> Refusal.invalid("this is a ZIP archive, but no XLSX workbook; send XLSX or CSV"));
        Map<String, Relation> relations = relations(main);
        pathOf(relations, "/sharedStrings").ifPresent(this::loadStrings);
        pathOf(relations, "/styles").ifPresent(this::loadStyles);
        List<Sheet> sheets = new ArrayList<>();
        try (XmlPart xml = open(main)) {
            while (xml.find("sheet")) {
                Relation relation = relations.get(xml.attribute("id"));
                if (relation == null || sheets.size() == ENTRIES_MAX) {
                    throw damaged();
                }
                sheets.add(new Sheet(
                        shortText(xml, "name"),
                        relation.path,
                        xml.attribute("state").endsWith("idden")));
            }
        }
        List<Sheet> chosen = sheets.stream()
                .filter(sheet -> wanted == null ? !sheet.hidden : sheet.name.equalsIgnoreCase(wanted))
                .toList();
        if (wanted != null && chosen.isEmpty()) {
            throw Refusal.invalid(
                    "sheet",
                    "must be one of "
                            + sheets.stream()
                                    .map(sheet -> Refusal.quote(sheet.name))
                                    .toList());
        }
        return chosen;
    }

    String sharedString(int index) {
        return strings.get(index);
    }

    boolean showsDate(int style) {
        return dateStyles.get(style);
    }

    XmlPart open(String path) {
        ZipEntry entry = zip.stream()
                .filter(each -> each.getName().equalsIgnoreCase(path))
                .findFirst()
                .orElseThrow(Workbook::damaged);
        try {
            // The sizes that the archive states may be untrue.
            return new XmlPart(zip.getInputStream(entry), count -> {
                unpacked += count;
                checkUnpacked(unpacked);
            });
        } catch (IOException e) {
            throw damaged();
        }
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void checkUnpacked(long bytes) {
        if (bytes > (long) mebibytesMax << 20) {
            throw Upload.tooLarge(
                    "a workbook may unpack to at most " + mebibytesMax + " MiB; send it in parts, or as CSV");
        }
    }

    /** By id, the parts that a part refers to. */
    private Map<String, Relation> relations(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String path = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new HashMap<>();
        if (zip.getEntry(path) != null) {
            try (XmlPart xml = open(path)) {
                while (xml.find("Relationship")) {
                    String target = shortText(xml, "Target");
                    relations.put(
                            shortText(xml, "Id"),
                            new Relation(
                                    shortText(xml, "Type"),
                                    target.startsWith("/") ? target.substring(1) : folder + target));
                    require(relations.size() <= ENTRIES_MAX);
                }
            }
        }
        return relations;
    }

    private static Optional<String> pathOf(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type.endsWith(type))
                .map(Relation::path)
                .findFirst();
    }

    private static String shortText(XmlPart xml, String attribute) {
        String text = xml.attribute(attribute);
        return text.substring(0, Math.min(text.length(), 255));
    }

    private void loadStrings(String path) {
        try (XmlPart xml = open(path)) {
            while (xml.find("si")) {
                strings.add(xml.richText());
            }
        }
    }

    /** A date is stored as a number, and only its style tells it from one. */
    private void loadStyles(String path) {
        Map<String, Boolean> ownFormats = new HashMap<>();
        try (XmlPart xml = open(path)) {
            while (xml.nextWithin("") && !xml.is("cellXfs")) {
                if (xml.is("numFmt")) {
                    String code = LITERALS.matcher(shortText(xml, "formatCode")).replaceAll("");
                    ownFormats.put(
                            shortText(xml, "numFmtId"),
                            DATE_LETTERS.matcher(code).find());
                    require(ownFormats.size() <= STYLES_MAX);
                }
            }
            for (int style = 0; style < STYLES_MAX && xml.nextWithin("cellXfs"); ) {
                if (xml.is("xf")) {
                    String id = xml.attribute("numFmtId");
                    dateStyles.set(
                            style++,
                            ownFormats.getOrDefault(
                                    id, DATE_FORMAT_IDS.matcher(id).matches()));
                }
            }
        }
    }
}
