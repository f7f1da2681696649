package org.trackledger.query.replay;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.admin.AdminCommand.ChangeKey;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.authority.Acknowledge;
import org.trackledger.core.authority.Assure;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.Checked;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.authority.Ending;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.HandOver;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.authority.NewFinish;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.RemoveProtection;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.ReturnStaff;
import org.trackledger.core.authority.SightTrain;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.authority.TakeStaff;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.desk.TakeDesk;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.network.Zone;
import org.trackledger.core.notice.NoticeCommand.AcknowledgeAlarm;
import org.trackledger.core.notice.NoticeCommand.LiftRestriction;
import org.trackledger.core.protection.Item;
import org.trackledger.core.traffic.TrainCommand;
import org.trackledger.core.traffic.TrainCommand.Release;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainCommand.Restrain;

/** Words each command as a verb and what follows it, such as "block A3 for TOA-000123". */
final class Deeds {
    private final Network network;

    Deeds(Frame frame) {
        network = frame.network();
    }

    String of(Command command) {
        String checks = command instanceof Checked checked ? checks(checked, true) + checks(checked, false) : "";
        if (command instanceof Request request) {
            return "request a " + request.kind() + " for " + request.holder().name() + " on " + ranges(request.limits())
                    + (request.worksites().isEmpty() ? "" : ", with work on " + ranges(request.worksites()))
                    + (request.journey() == null ? "" : ", for a journey from " + request.journey())
                    + (request.associatedTraffic().isEmpty() ? "" : ", with " + and(request.associatedTraffic()))
                    + ", until " + network.localTime(request.finish()) + " (" + request.purpose() + ")";
        } else if (command instanceof AuthorityCommand step) {
            return beforeIssue(step).or(() -> inTheField(step)).orElseGet(() -> atTheEnd(step)) + checks;
        } else if (command instanceof TrainCommand about) {
            return ofATrain(about);
        } else if (command instanceof TakeDesk take) {
            return "take over " + Words.of(take.desk(), network)
                    + (take.authorities().isEmpty()
                            ? ", listing nothing as live"
                            : ", listing " + and(take.authorities()) + " as live");
        } else if (command instanceof AcknowledgeAlarm alarm) {
            return "acknowledge alarm " + alarm.id() + " (" + alarm.note() + ")";
        } else if (command instanceof LiftRestriction lift) {
            return "lift restriction " + lift.id() + " (" + lift.note() + ")";
        } else if (command instanceof PublishNetwork publish) {
            return "publish the network " + publish.name();
        } else if (command instanceof RecordLoss) {
            return "record a loss from the store";
        } else if (command instanceof ChangeKey change) {
            return "change the checkpoint key to " + change.key();
        }
        return command instanceof CreateToken create
                ? "create the token " + create.name() + ", for " + and(create.scopes())
                : "revoke the token " + ((RevokeToken) command).name();
    }

    private Optional<String> beforeIssue(AuthorityCommand command) {
        AuthorityId id = command.authority();
        if (command instanceof Confer confer) {
            return Optional.of(
                    confer.coordinator() != null
                            ? "name " + Words.of(confer.coordinator(), network) + " to coordinate " + id
                            : "record " + (Boolean.TRUE.equals(confer.agreed()) ? "agreement" : "disagreement") + " to "
                                    + id + " sharing track with " + confer.with());
        } else if (command instanceof Block block) {
            return Optional.of("block " + and(block.devices()) + " for " + id);
        } else if (command instanceof Assure assure) {
            return Optional.of("assure " + id + ", naming " + Words.of(assure.lastTraffic())
                    + (assure.runningInformation() == null ? "" : " (" + assure.runningInformation() + ")"));
        } else if (command instanceof SightTrain sighting) {
            return Optional.of("sight train " + sighting.train() + ", led by " + sighting.leadUnit() + ", for " + id);
        } else if (command instanceof Authorise authorise) {
            return Optional.of("authorise " + id
                    + (authorise.issuingPanel() == null
                            ? ""
                            : ", for " + Words.of(authorise.issuingPanel(), network) + " to issue"));
        } else if (command instanceof ReadBack back) {
            return Optional.of(
                    "read back " + id + " as " + ranges(back.limits()) + ", until " + network.localTime(back.finish())
                            + (back.speedKmh() == null ? "" : ", at " + back.speedKmh() + " km/h")
                            + (back.lastTraffic() == null ? "" : ", with " + Words.of(back.lastTraffic())));
        } else if (command instanceof Issue issue) {
            return Optional.of("issue " + id + " (" + lower(issue.mediumOrForm()) + ")"
                    + (issue.staffs().isEmpty() ? "" : ", with staff " + and(issue.staffs()))
                    + (issue.workersTold().isEmpty() ? "" : ", having told " + and(issue.workersTold())));
        }
        return Optional.empty();
    }

    private Optional<String> inTheField(AuthorityCommand command) {
        String under = " under " + command.authority();
        if (command instanceof TakeStaff take) {
            return Optional.of("take staff " + take.staff() + under);
        } else if (command instanceof ReturnStaff give) {
            return Optional.of("return staff " + give.staff() + under);
        } else if (command instanceof PlaceProtection place) {
            return Optional.of("place "
                    + (place.items().isEmpty()
                            ? "nothing"
                            : and(place.items().stream().map(Deeds::inFull).toList())) + under);
        } else if (command instanceof RemoveProtection remove) {
            return Optional.of("remove " + (remove.all() ? "all protection" : and(remove.items())) + under);
        } else if (command instanceof StartWork) {
            return Optional.of("start work" + under);
        } else if (command instanceof BeginTransit transit) {
            return Optional.of("let train " + transit.train() + " through" + under + " (" + lower(transit.movement())
                    + (transit.speedKmh() == null ? "" : ", " + transit.speedKmh() + " km/h") + ")");
        } else if (command instanceof EndTransit transit) {
            return Optional.of("end the transit of train " + transit.train() + under);
        } else if (command instanceof LiftBlock lift) {
            return Optional.of("lift the block on " + lift.device() + " for train " + lift.train() + under);
        } else if (command instanceof PermitEntry permit) {
            return Optional.of("let the movement" + under + " into "
                    + network.zone(permit.yard())
                            .map(Zone::name)
                            .orElse(permit.yard().value()) + " yard");
        }
        return Optional.empty();
    }

    private String atTheEnd(AuthorityCommand command) {
        AuthorityId id = command.authority();
        if (command instanceof HandOver handOver) {
            return "hand " + id + " over to " + handOver.holder().name();
        } else if (command instanceof NewFinish later) {
            return (command instanceof Extend ? "extend " : "ask to extend ") + id + " until "
                    + network.localTime(later.finish());
        } else if (command instanceof Fulfil fulfil) {
            return "fulfil " + id + (fulfil.location() == null ? "" : ", speaking from " + fulfil.location())
                    + leaving(fulfil)
                    + (fulfil.continuedBy() == null ? "" : ", with the work going on under " + fulfil.continuedBy());
        } else if (command instanceof Cancel cancel) {
            return "cancel " + id + " (" + cancel.reason() + ")" + leaving(cancel);
        } else if (command instanceof Unblock unblock) {
            return "unblock " + and(unblock.devices()) + " for " + id;
        }
        return command instanceof Acknowledge acknowledge
                ? "acknowledge the duty to " + Words.of(acknowledge.duty()) + " for " + id
                : "confirm that " + id + " is fulfilled";
    }

    private static String leaving(Ending ending) {
        return ending.leftStanding().isEmpty() ? "" : ", leaving " + and(ending.leftStanding()) + " standing";
    }

    private static String ofATrain(TrainCommand command) {
        String train = "train " + command.train();
        if (command instanceof Report report) {
            return "report " + train + " " + lower(report.state()) + " at " + report.front() + ", "
                    + report.lengthMetres() + " m long";
        } else if (command instanceof Restrain restrain) {
            return "restrain " + train + " (" + restrain.means() + ")";
        } else if (command instanceof Release release) {
            return "release " + train
                    + (release.permittedBy().isEmpty() ? "" : ", with the permission of " + and(release.permittedBy()));
        }
        return "report " + train + " clear of the network";
    }

    private static String inFull(Item item) {
        List<String> details = Stream.of(
                        item.person(),
                        item.trackSignals() == null
                                ? null
                                : item.trackSignals() + (item.trackSignals() == 1 ? " track signal" : " track signals"),
                        Boolean.TRUE.equals(item.marker()) ? "with a marker" : null)
                .filter(Objects::nonNull)
                .toList();
        return details.isEmpty() ? item.toString() : item + " (" + String.join(", ", details) + ")";
    }

    /** An answer of "no" is told too: it is not the same as never having been asked. */
    private static String checks(Checked command, boolean answer) {
        List<String> given = Stream.of(Check.values())
                .filter(check -> Objects.equals(command.checks().get(check), answer))
                .map(Words::of)
                .toList();
        return given.isEmpty() ? "" : (answer ? ", confirming that " : ", not confirming that ") + and(given);
    }

    private String ranges(List<StatedRange> stated) {
        return and(stated.stream()
                .map(range -> new Gazetteer(network)
                        .range(range, new Faults())
                        .map(Range::toString)
                        .orElse(range.track().value()))
                .toList());
    }

    private static String and(List<?> items) {
        return Lists.inWords(items, "and");
    }

    private static String lower(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
