package org.ellcert.properties;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Gives every property the same seed on every run. The {@code long} profile multiplies the tries instead and leaves the
 * seed to chance; {@code -Dellcert.seed=S} with it replays the seed that a failure reports.
 */
public final class Seeding implements AroundPropertyHook {
    private static final int JQWIK_TRIES = 1000;

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        PropertyAttributes attributes = context.attributes();
        int factor = Integer.getInteger("ellcert.tries", 1);
        int tries = attributes.tries().orElse(JQWIK_TRIES);
        if (tries > 1) {
            attributes.setTries(factor * tries);
            attributes.setSeed(System.getProperty("ellcert.seed", factor == 1 ? "1" : null));
        }
        return property.execute();
    }
}
