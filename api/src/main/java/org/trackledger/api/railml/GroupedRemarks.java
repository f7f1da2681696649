package org.trackledger.api.railml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Remarks that each apply to many things, told once with the things that they apply to. */
final class GroupedRemarks {
    private static final int MOST_NAMED = 200;

    private final Map<String, List<String>> subjects = new LinkedHashMap<>();

    void add(String remark, String subject) {
        subjects.computeIfAbsent(remark, first -> new ArrayList<>()).add(subject);
    }

    List<String> lines() {
        return subjects.entrySet().stream()
                .map(remark -> remark.getKey() + ": " + named(remark.getValue()))
                .toList();
    }

    private static String named(List<String> all) {
        return all.size() > MOST_NAMED
                ? String.join(", ", all.subList(0, MOST_NAMED)) + " and " + (all.size() - MOST_NAMED) + " more"
                : String.join(", ", all);
    }
}
