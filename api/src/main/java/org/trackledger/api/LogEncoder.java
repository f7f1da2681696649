package org.trackledger.api;

import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.EncoderBase;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.function.SingletonSupplier;

/** Plain lines, or the structured format that Boot's settings name. Boot alone would not apply it until after the replay. */
public final class LogEncoder extends EncoderBase<ILoggingEvent> {
    /** A line break in a message must not look like a second line of the log. */
    private static final String PLAIN =
            "%d{\"yyyy-MM-dd'T'HH:mm:ss.SSSXXX\"} %level %logger{0}: %replace(%msg){'\\p{Cntrl}', ' '}%n";

    /** At the first line, because Spring's environment itself logs, which it cannot do while logging is being set up. */
    private final Supplier<Encoder<ILoggingEvent>> chosen = SingletonSupplier.of(this::choose);

    private Encoder<ILoggingEvent> choose() {
        StandardEnvironment environment = new StandardEnvironment();
        environment
                .getPropertySources()
                .addLast(new MapPropertySource("trackledger", Map.of("spring.application.name", "trackledger")));
        String format = environment.getProperty("logging.structured.format.console", "");
        if (!format.isBlank()) {
            context.putObject(Environment.class.getName(), environment);
            StructuredLogEncoder structured = new StructuredLogEncoder();
            structured.setFormat(format);
            try {
                return started(structured);
            } catch (IllegalArgumentException unknown) {
                System.err.println("trackledger: logging in plain lines. " + unknown.getMessage());
            }
        }
        PatternLayoutEncoder plain = new PatternLayoutEncoder();
        plain.setPattern(PLAIN);
        return started(plain);
    }

    private Encoder<ILoggingEvent> started(Encoder<ILoggingEvent> encoder) {
        encoder.setContext(context);
        encoder.start();
        return encoder;
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        return chosen.get().encode(event);
    }

    @Override
    public byte[] headerBytes() {
        return new byte[0];
    }

    @Override
    public byte[] footerBytes() {
        return new byte[0];
    }
}
