package io.swmi.standalone.released;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** What a release answered to a GET, just before it was killed. */
record Answer(String service, String path, JsonNode body) {
    static final String FILE = "answers.jsonl";

    private static final String COUNTED_FROM_NOW = "/ageSeconds";

    /** What today's answer has lost or changed. An object may have gained fields, and a page items. */
    List<String> differencesFrom(JsonNode today) {
        List<String> differences = new ArrayList<>();
        compare("", body, today, differences);
        return differences.stream()
                .map(difference -> service + " " + path + ": " + difference)
                .toList();
    }

    private static void compare(String pointer, JsonNode released, JsonNode today, List<String> differences) {
        if (pointer.endsWith(COUNTED_FROM_NOW) && today.isNumber()) {
            return;
        }
        if (released.isObject() && today.isObject()) {
            released.forEachEntry((name, value) -> compare(pointer + "/" + name, value, today.path(name), differences));
        } else if (pointer.equals("/items") && today.size() > released.size()) {
            findInOrder(released, today.iterator(), differences);
        } else if (released.isArray() && today.isArray() && released.size() == today.size()) {
            for (int i = 0; i < released.size(); i++) {
                compare(pointer + "/" + i, released.get(i), today.get(i), differences);
            }
        } else if (!released.equals(today)) {
            differences.add(pointer + " was " + released + " and is " + (today.isMissingNode() ? "gone" : today));
        }
    }

    private static void findInOrder(JsonNode items, Iterator<JsonNode> today, List<String> differences) {
        for (JsonNode item : items) {
            boolean found = false;
            while (!found && today.hasNext()) {
                List<String> ofThisOne = new ArrayList<>();
                compare("/item", item, today.next(), ofThisOne);
                found = ofThisOne.isEmpty();
            }
            if (!found) {
                differences.add("no item is " + item);
                return;
            }
        }
    }
}
