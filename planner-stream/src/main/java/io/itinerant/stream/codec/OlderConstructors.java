package io.itinerant.stream.codec;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.Arrays;

/**
 * Makes a record that was stored with fewer components through the constructor that it had then. That constructor is
 * thus the one place that says what the absence of a field means.
 */
final class OlderConstructors extends SimpleModule {
    private static final long serialVersionUID = 1L;

    @Override
    public void setupModule(SetupContext context) {
        context.addValueInstantiators(
                (config, bean, canonical) -> bean.isRecordType() ? new ByArity(canonical) : canonical);
    }

    private static final class ByArity extends ValueInstantiator.Delegating {
        private static final long serialVersionUID = 1L;

        ByArity(ValueInstantiator canonical) {
            super(canonical);
        }

        @Override
        public Object createFromObjectWith(
                DeserializationContext context, SettableBeanProperty[] components, PropertyValueBuffer read)
                throws IOException {
            if (read.hasParameter(components[components.length - 1])) {
                return super.createFromObjectWith(context, components, read);
            }
            Class<?>[] types = Arrays.stream(components)
                    .takeWhile(read::hasParameter)
                    .map(component -> component.getType().getRawClass())
                    .toArray(Class<?>[]::new);
            try {
                Constructor<?> older = getValueClass().getDeclaredConstructor(types);
                older.setAccessible(true);
                return older.newInstance(Arrays.copyOf(read.getParameters(components), types.length));
            } catch (ReflectiveOperationException e) {
                throw context.instantiationException(getValueClass(), e);
            }
        }
    }
}
