package org.trackledger.core.journal.format;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.Cover;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.ReportCameLate;
import org.trackledger.core.traffic.TrainEvent.TrainAdvised;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * A run of a batch's reports as its entry stores them, in a tenth of the bytes. Nothing outside this package sees one.
 * Each row is {@code [code, train, track, metres, length, millisecondsOld]}. The code's letters are what came of it (Reported,
 * Advised or Late), its direction, and its state (Moving, Waiting, Disabled or Stabled). A lead unit may follow, and then
 * the runs and points that the train covers, if those are not simply its length behind its front.
 */
@JsonTypeName("reports")
record PackedReports(Rows rows) implements Event {
    private static final Map<Movement, Character> STATES =
            Map.of(Movement.MOVING, 'M', Movement.STANDING, 'W', Movement.DISABLED, 'D', Movement.STABLED, 'S');

    @JsonSerialize(using = Writer.class)
    @JsonDeserialize(using = Reader.class)
    record Rows(List<Event> events) {}

    static Entry packed(Entry entry) {
        if (!(entry.command() instanceof ReportBatch)) {
            return entry;
        }
        List<Event> stored = new ArrayList<>();
        for (Event event : entry.events()) {
            if (!(event instanceof TrainEvent word) || word.asReport().isEmpty()) {
                stored.add(event);
            } else if (!stored.isEmpty() && stored.get(stored.size() - 1) instanceof PackedReports run) {
                run.rows.events.add(event);
            } else {
                stored.add(new PackedReports(new Rows(new ArrayList<>(List.of(event)))));
            }
        }
        return entry.withEvents(stored);
    }

    static Entry unpacked(Entry entry) {
        if (!(entry.command() instanceof ReportBatch)) {
            return entry;
        }
        List<Event> events = new ArrayList<>();
        for (Event event : entry.events()) {
            if (event instanceof PackedReports run) {
                events.addAll(run.rows.events);
            } else {
                events.add(event);
            }
        }
        return entry.withEvents(events);
    }

    private static Cover plainCover(Heading front, Distance length) {
        return new Cover(
                List.of(new Run(
                        front.track(), front.km().moved(front.direction().opposite(), length), front.km())),
                List.of());
    }

    /** The rows are preceded by the ledger's time, in epoch milliseconds. */
    static final class Writer extends ValueSerializer<Rows> {
        @Override
        public void serialize(Rows rows, JsonGenerator out, SerializationContext context) {
            out.writeStartArray().writeNumber(reportIn(rows.events.get(0)).at().toEpochMilli());
            rows.events.forEach(event -> write(event, reportIn(event), out));
            out.writeEndArray();
        }

        private static TrainReported reportIn(Event event) {
            return ((TrainEvent) event).asReport().orElseThrow();
        }

        private static void write(Event event, TrainReported report, JsonGenerator out) {
            Heading front = report.front();
            char fate = event instanceof TrainReported ? 'R' : event instanceof TrainAdvised ? 'A' : 'L';
            out.writeStartArray()
                    .writeString(
                            "" + fate + (front.direction() == Direction.DOWN ? 'D' : 'U') + STATES.get(report.state()))
                    .writeString(report.train().value())
                    .writeString(front.track().value())
                    .writeNumber(front.km().metres())
                    .writeNumber(report.lengthMetres().metres())
                    .writeNumber(report.at().toEpochMilli() - report.seenAt().toEpochMilli());
            if (report.leadUnit() != null) {
                out.writeString(report.leadUnit());
            }
            if (!report.cover().equals(plainCover(front, report.lengthMetres()))) {
                out.writeStartArray();
                report.cover()
                        .runs()
                        .forEach(run -> out.writeString(run.track().value())
                                .writeNumber(run.from().metres())
                                .writeNumber(run.to().metres()));
                out.writeEndArray().writeStartArray();
                report.cover().points().forEach(points -> out.writeString(points.value()));
                out.writeEndArray();
            }
            out.writeEndArray();
        }
    }

    static final class Reader extends ValueDeserializer<Rows> {
        @Override
        public Rows deserialize(JsonParser in, DeserializationContext context) {
            in.nextToken();
            Instant at = Instant.ofEpochMilli(in.getLongValue());
            List<Event> events = new ArrayList<>();
            while (in.nextToken() == JsonToken.START_ARRAY) {
                events.add(read(in, at));
            }
            return new Rows(events);
        }

        private static Event read(JsonParser in, Instant at) {
            String code = text(in);
            if (code.length() != 3) {
                throw unknown(code, in);
            }
            TrainId train = new TrainId(text(in));
            Heading front = new Heading(
                    new TrackId(text(in)),
                    new Kilometrage(number(in)),
                    switch (code.charAt(1)) {
                        case 'D' -> Direction.DOWN;
                        case 'U' -> Direction.UP;
                        default -> throw unknown(code, in);
                    });
            Distance length = Distance.metres(number(in));
            in.nextToken();
            long age = in.getLongValue();
            String leadUnit = in.nextToken() == JsonToken.VALUE_STRING ? in.getString() : null;
            boolean plain = (leadUnit == null ? in.currentToken() : in.nextToken()) == JsonToken.END_ARRAY;
            Movement state = switch (code.charAt(2)) {
                case 'M' -> Movement.MOVING;
                case 'W' -> Movement.STANDING;
                case 'D' -> Movement.DISABLED;
                case 'S' -> Movement.STABLED;
                default -> throw unknown(code, in);
            };
            TrainReported report = new TrainReported(
                    train,
                    at,
                    front,
                    length,
                    state,
                    leadUnit,
                    plain ? plainCover(front, length) : cover(in),
                    age == 0 ? null : at.minusMillis(age));
            return switch (code.charAt(0)) {
                case 'R' -> report;
                case 'A' -> new TrainAdvised(report);
                case 'L' -> new ReportCameLate(report);
                default -> throw unknown(code, in);
            };
        }

        private static Cover cover(JsonParser in) {
            List<Run> runs = new ArrayList<>();
            while (in.nextToken() == JsonToken.VALUE_STRING) {
                runs.add(
                        new Run(new TrackId(in.getString()), new Kilometrage(number(in)), new Kilometrage(number(in))));
            }
            List<DeviceId> points = new ArrayList<>();
            in.nextToken();
            while (in.nextToken() == JsonToken.VALUE_STRING) {
                points.add(new DeviceId(in.getString()));
            }
            if (in.nextToken() != JsonToken.END_ARRAY) {
                throw new StreamReadException(in, "a report has more than this release knows of");
            }
            return new Cover(List.copyOf(runs), List.copyOf(points));
        }

        private static String text(JsonParser in) {
            in.nextToken();
            return in.getString();
        }

        private static int number(JsonParser in) {
            in.nextToken();
            return in.getIntValue();
        }

        private static StreamReadException unknown(String code, JsonParser in) {
            return new StreamReadException(in, "no report has the code " + code);
        }
    }
}
