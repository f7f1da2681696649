package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.protection.Item;

/** Records items in the order that they were placed. One at the same post as an earlier one replaces it. */
@JsonTypeName("place-protection")
public record PlaceProtection(AuthorityId authority, List<Item> items) implements AuthorityCommand {
    private static final int MOST_ITEMS = 100;

    @Override
    public void inspect(Inspection input) {
        input.at("items").atMost(MOST_ITEMS, items);
        input.at("items").each(items, (item, here) -> item.inspect(input.network(), here));
    }
}
