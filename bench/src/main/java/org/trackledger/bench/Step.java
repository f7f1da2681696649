package org.trackledger.bench;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.function.Function;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.journal.format.Entry;

/** One rehearsed command, which can be given again for another authority. */
record Step(Actor actor, Command rehearsed, Function<AuthorityId, Command> command, boolean refused) {
    static Step of(Entry entry) {
        Command command = entry.command();
        return new Step(
                entry.actor(),
                command,
                command instanceof AuthorityCommand ? rebinding(command) : id -> command,
                entry.isRefused());
    }

    /** Each step's first field is its authority. */
    private static Function<AuthorityId, Command> rebinding(Command command) {
        RecordComponent[] parts = command.getClass().getRecordComponents();
        try {
            Constructor<? extends Command> make = command.getClass()
                    .getConstructor(
                            Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
            Object[] values = new Object[parts.length];
            for (int part = 0; part < parts.length; part++) {
                values[part] = parts[part].getAccessor().invoke(command);
            }
            return id -> {
                Object[] copy = values.clone();
                copy[0] = id;
                try {
                    return make.newInstance(copy);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            };
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
