package org.trackledger.core.rules.step;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.trackledger.core.authority.Acknowledge;
import org.trackledger.core.authority.AuthorityEvent.Authorised;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.DeviceCommand;
import org.trackledger.core.authority.Footprint.AffectedPanel;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.authority.SignOff;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.form.Party;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Device;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Zone;
import org.trackledger.core.occupancy.OwnTrack;

/** Who may take a step: a title for messages, the kinds of person with the usual one first, and the desks or people who have it in a given case. */
public record Role<C>(String title, List<Party> kinds, BiFunction<C, RuleContext, List<? extends Id>> parties) {
    private Role(String title, Party kind, BiFunction<C, RuleContext, List<? extends Id>> parties) {
        this(title, List.of(kind), parties);
    }

    static final Role<Object> ANYONE = new Role<>(
            "anyone",
            Party.HOLDER,
            (command, at) -> List.of(at.situation().actor().party()));

    public static final Role<Object> HOLDER = new Role<>(
            "its holder",
            Party.HOLDER,
            (command, at) -> List.of(at.authority().holder().id()));

    public static final Role<Object> AFFECTED_PANEL = new Role<>(
            "an affected panel", Party.PANEL, (command, at) -> at.footprint().panelIds());

    public static final Role<Object> AFFECTED_CONTROLLER = new Role<>(
            "an affected Network Controller",
            Party.CONTROLLER,
            (command, at) -> at.footprint().controlAreas());

    public static final Role<Object> AFFECTED_DESK = new Role<>(
            "an affected desk",
            List.of(Party.PANEL, Party.CONTROLLER),
            (command, at) -> at.footprint().desks());

    /** Until the areas agree, any of them may try, and hears that they have not. */
    public static final Role<Object> COORDINATOR =
            new Role<>("the coordinating Network Controller", Party.CONTROLLER, (command, at) -> coordinatingAreas(at));

    public static final Role<Object> COORDINATING_DESK = new Role<>(
            "an affected desk in the coordinating area",
            List.of(Party.PANEL, Party.CONTROLLER),
            (command, at) -> Lists.with(
                    at.footprint().panels().stream()
                            .filter(panel -> coordinatingAreas(at).contains(panel.controlArea()))
                            .map(AffectedPanel::panel)
                            .toList(),
                    coordinatingAreas(at)));

    public static final Role<Object> ISSUING_PANEL = new Role<>(
            "the issuing panel",
            Party.PANEL,
            (command, at) ->
                    Optional.ofNullable(at.authority().progress().authorised()).map(Authorised::issuingPanel).stream()
                            .toList());

    public static final Role<Confer> OTHER_HOLDER = new Role<>(
            "the other authority's holder",
            Party.HOLDER,
            (confer, at) ->
                    Optional.ofNullable(confer.with())
                            .flatMap(at.occupancy()::find)
                            .map(other -> other.holder().id())
                            .stream()
                            .toList());

    public static final Role<DeviceCommand> DEVICES_PANEL =
            new Role<>("the panel that works every device named", Party.PANEL, (command, at) -> {
                List<Optional<DeskId>> panels = command.devices().stream()
                        .map(device -> at.network().device(device).map(Device::panel))
                        .distinct()
                        .toList();
                return panels.size() == 1 ? panels.get(0).stream().toList() : List.of();
            });

    public static final Role<PermitEntry> YARDS_PANEL = new Role<>(
            "the panel of that yard, if it is on the way or at its end",
            Party.PANEL,
            (permit, at) -> Stream.concat(
                            at.footprint().zonesOn(at.network()),
                            OwnTrack.yardsAtTheEndOf(at.authority(), at.railway()))
                    .filter(zone -> zone.id().equals(permit.yard()))
                    .map(Zone::panel)
                    .distinct()
                    .toList());

    public static final Role<Acknowledge> OWING = new Role<>(
            "whoever owes that duty",
            List.of(Party.PANEL, Party.CONTROLLER, Party.HOLDER),
            (acknowledge, at) -> at.authority().duties().owed().stream()
                    .filter(duty -> duty.kind() == acknowledge.duty())
                    .<Id>map(duty ->
                            duty.desk() == null ? at.authority().holder().id() : duty.desk())
                    .toList());

    /** Whoever signs a group on becomes its leader. */
    public static final Role<Object> IN_THE_FIELD = new Role<>(
            "someone in the field",
            Party.LEADER,
            (command, at) -> List.of(at.situation().actor().id()));

    public static final Role<SignOff> GROUPS_LEADER = new Role<>(
            "the group's leader, or the holder with a reason",
            List.of(Party.LEADER, Party.HOLDER),
            (off, at) -> Stream.concat(
                            at
                                    .authority()
                                    .roll()
                                    .group(off.group())
                                    .map(on -> on.leader().id())
                                    .stream(),
                            Stream.ofNullable(off.reason())
                                    .map(any -> at.authority().holder().id()))
                    .distinct()
                    .toList());

    public static <C> Role<C> either(Role<? super C> first, Role<? super C> second) {
        return new Role<>(
                first.title + " or " + second.title,
                Lists.with(first.kinds, second.kinds),
                (command, at) -> Stream.<Id>concat(
                                first.parties.apply(command, at).stream(), second.parties.apply(command, at).stream())
                        .toList());
    }

    private static List<DeskId> coordinatingAreas(RuleContext at) {
        return at.authority().coordinator().map(List::of).orElseGet(at.footprint()::controlAreas);
    }
}
