package org.trackledger.core.authority;

import static org.trackledger.core.decision.Phrase.and;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Network;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Warning;

/** Records that some {@code items}, or {@code all}, are off the track. It stops the work. */
@JsonTypeName("remove-protection")
@Form(title = "Remove protection", section = Form.Section.FIELD)
public record RemoveProtection(
        AuthorityId authority,
        @Asked("Now off the track") @MayOmit List<Item> items,
        @Asked("All of it is off the track") @MayOmit boolean all)
        implements AuthorityCommand {
    @Override
    public void inspect(Inspection input) {
        input.at("items")
                .require(
                        all == items.isEmpty(),
                        all ? "must be left out when `all` is true" : "is required, unless `all` is true");
        input.at("items").each(items, (item, here) -> item.inspect(input.network(), here));
    }

    List<Item> among(List<Item> placed) {
        return placed.stream()
                .filter(item -> all || items.stream().anyMatch(item::isSameAs))
                .toList();
    }

    /** An item that was never recorded may mean that the one which was is still on the track. */
    List<Warning> strangersTo(List<Item> placed) {
        return items.stream()
                .filter(item -> placed.stream().noneMatch(item::isSameAs))
                .map(item -> new Warning(Warning.Code.NOT_PLACED, "There is no record of " + item))
                .toList();
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase("remove", "removed", (all ? "all protection" : and(items)) + " under " + authority);
    }
}
