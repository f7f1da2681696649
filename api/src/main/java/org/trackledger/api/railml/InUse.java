package org.trackledger.api.railml;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether things that the file has doubts about are in use. A doubtful signal is left out, since that can only make
 * protection wider. Track and points are unsafe to guess at either way, so they wait for the supplement.
 */
final class InUse {
    private final Element infrastructure;
    private final Map<String, Element> linesByTrack;
    private final Map<String, Element> controllers;
    private final SupplementLookup answers;
    private final Remarks remarks;
    private final Map<Element, Boolean> decided = new HashMap<>();

    InUse(Element infrastructure, Map<String, Element> linesByTrack, SupplementLookup answers, Remarks remarks) {
        this.infrastructure = infrastructure;
        this.linesByTrack = linesByTrack;
        this.answers = answers;
        this.remarks = remarks;
        controllers = infrastructure
                .all("controller")
                .collect(Collectors.toMap(Element::id, any -> any, (first, repeat) -> first));
    }

    boolean track(Alignment alignment) {
        Element track = alignment.track;
        return decided.computeIfAbsent(
                track,
                first -> decide(
                        "tracks",
                        track,
                        answers.track(track.id()).map(Supplement.ForTrack::inService),
                        Service.doubtAbout(Stream.of(
                                        Stream.of(track),
                                        Stream.ofNullable(linesByTrack.get(track.id())),
                                        Stream.of(infrastructure))
                                .flatMap(any -> any))));
    }

    boolean points(Element owner) {
        return decide(
                "points", owner, answers.device(owner.id()).map(Supplement.ForDevice::inService), doubtAbout(owner));
    }

    boolean signal(Element signal) {
        Optional<Boolean> told = answers.device(signal.id()).map(Supplement.ForDevice::inService);
        Optional<String> doubt = doubtAbout(signal);
        if (doubt.isPresent() && told.isEmpty()) {
            remarks.note(
                    "These signals are left out, unless the supplement says that they are `inService`",
                    signal.id() + " (" + doubt.get() + ")");
            remarks.offer("signals", signal, "inService", "left out, as " + doubt.get());
        }
        return told.orElse(doubt.isEmpty());
    }

    private Optional<String> doubtAbout(Element device) {
        device.get("controllerRef")
                .filter(ref -> !controllers.containsKey(ref))
                .ifPresent(ref -> remarks.note(
                        "These name a controller that the file lacks, so its state is not known", device.id()));
        return Service.doubtAbout(device)
                .or(() -> device.get("controllerRef")
                        .map(controllers::get)
                        .flatMap(Service::doubtAbout)
                        .map(doubt -> "its controller is " + doubt));
    }

    /** What is undecided stays in the draft, so that its own questions are asked at once. */
    private boolean decide(String list, Element element, Optional<Boolean> told, Optional<String> doubt) {
        if (doubt.isPresent() && told.isEmpty()) {
            remarks.need(
                    false,
                    "`inService`, true or false, for each of these " + list,
                    element.id() + " (" + doubt.get() + ")");
            remarks.offer(list, element, "inService", doubt.get());
        }
        return told.orElse(true);
    }
}
