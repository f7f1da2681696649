package org.trackledger.core.admin;

import java.util.Locale;
import java.util.Optional;
import org.pcollections.TreePMap;
import org.trackledger.core.admin.AdminEvent.PersonRegistered;
import org.trackledger.core.decision.PersonId;

/** The register of competence. An id's case does not count, so that a lapse cannot be typed round. */
public record People(TreePMap<String, PersonRegistered> byId) {
    public static final People NONE = new People(TreePMap.empty());

    public Optional<PersonRegistered> find(PersonId id) {
        return Optional.ofNullable(byId.get(keyOf(id)));
    }

    public People with(PersonRegistered person) {
        return new People(byId.plus(keyOf(person.id()), person));
    }

    private static String keyOf(PersonId id) {
        return id.value().toLowerCase(Locale.ROOT);
    }
}
