package org.trackledger.core.journal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.Map;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.annotation.ClasspathParameterResolverFactory;
import org.axonframework.messaging.annotation.MultiParameterResolverFactory;
import org.axonframework.messaging.annotation.ParameterResolver;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.input.Internal;

/** Lets a handler ask for its {@link Occasion} as a parameter. It travels in the command's metadata. */
public final class OccasionResolver implements ParameterResolverFactory, ParameterResolver<Object> {
    @Internal
    public static final ParameterResolverFactory WITH_AXONS_OWN = MultiParameterResolverFactory.ordered(
            new OccasionResolver(), ClasspathParameterResolverFactory.forClass(Occasion.class));

    private static final String KEY = "occasion";

    public static Map<String, Occasion> metadata(Occasion occasion) {
        return Map.of(KEY, occasion);
    }

    @Override
    public @Nullable ParameterResolver<?> createInstance(Executable handler, Parameter[] parameters, int index) {
        return Occasion.class.isAssignableFrom(parameters[index].getType()) ? this : null;
    }

    @Override
    public Object resolveParameterValue(Message<?> message) {
        return requireNonNull(message.getMetaData().get(KEY));
    }

    @Override
    public boolean matches(Message<?> message) {
        return message.getMetaData().containsKey(KEY);
    }
}
