package org.trackledger.core.decision;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a command that a person gives. Its fields' {@link Asked} questions make up the form. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Form {
    String title();

    /** Where it goes in an authority's permanent record. */
    Section section() default Section.OTHER;

    enum Section {
        REQUEST("Request and agreements"),
        BLOCKS("Blocks and assurances"),
        ISSUE("Authorisation, issue and read-backs"),
        FIELD("Protection and movements"),
        EXTENSIONS("Extensions"),
        END("Fulfilment or cancellation"),
        OTHER("Duties, alarms, and what others did"),
        REFUSED("Refused steps");

        private final String heading;

        Section(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }
    }
}
