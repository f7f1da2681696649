package org.trackledger.api.railml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an import has to tell a person, and what it has to ask them. */
final class Remarks {
    /** The fields that a supplement may or must give for one thing, and why. */
    record Question(String list, String id, Set<String> fields, List<String> reasons) {}

    final GroupedRemarks todo = new GroupedRemarks();
    final GroupedRemarks notes = new GroupedRemarks();
    private final Map<List<String>, Question> questions = new LinkedHashMap<>();

    void note(String remark, String subject) {
        notes.add(remark, subject);
    }

    void need(boolean had, String what, String subject) {
        if (!had) {
            todo.add(what, subject);
        }
    }

    /** Puts a field in the starting supplement. */
    void offer(String list, Element about, String field, String reason) {
        offer(list, about.id(), about, field, reason);
    }

    void offer(String list, String id, Element about, String field, String reason) {
        Question question = questions.computeIfAbsent(
                List.of(list, id),
                first -> new Question(
                        list,
                        id,
                        new LinkedHashSet<>(),
                        new ArrayList<>(List.of("Line " + about.line
                                + about.get("name").map(name -> ", " + name).orElse("")))));
        if (question.fields().add(field)) {
            question.reasons().add(reason);
        }
    }

    List<Question> questions() {
        return List.copyOf(questions.values());
    }
}
