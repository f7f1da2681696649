package org.trackledger.core.authority;

import static org.trackledger.core.decision.Phrase.and;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Network;
import org.trackledger.core.protection.Item;

/** Records items in the order that they were placed. One at the same post as an earlier one replaces it. */
@JsonTypeName("place-protection")
@Form(title = "Place protection", section = Form.Section.FIELD)
public record PlaceProtection(
        AuthorityId authority,

        @Asked("What was placed, in that order") @Within(most = PlaceProtection.MOST_ITEMS)
        List<Item> items)
        implements AuthorityCommand {
    static final int MOST_ITEMS = 100;

    @Override
    public void inspect(Inspection input) {
        input.at("items").atMost(MOST_ITEMS, items);
        input.at("items").each(items, (item, here) -> item.inspect(input.network(), here));
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "place",
                "placed",
                (items.isEmpty() ? "nothing" : and(Few.map(items, Item::inFull))) + " under " + authority);
    }
}
