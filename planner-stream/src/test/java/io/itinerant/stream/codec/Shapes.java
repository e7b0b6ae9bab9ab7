package io.itinerant.stream.codec;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The components, symbols and kinds of every type that can be stored, whether or not a sample sets them. */
final class Shapes {
    private Shapes() {}

    static Map<String, List<String>> of(Layouts layouts) {
        Map<String, List<String>> shapes = new TreeMap<>();
        types(layouts).forEach((name, type) -> shapes.put(name, partsOf(type).toList()));
        return shapes;
    }

    static boolean hasConstructor(Layouts layouts, String name, int components) {
        Class<?> type = types(layouts).get(name);
        Object[] wanted = Arrays.stream(type.getRecordComponents())
                .limit(components)
                .map(RecordComponent::getType)
                .toArray();
        return Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(constructor -> Arrays.equals(constructor.getParameterTypes(), wanted));
    }

    static Stream<Class<?>> kinds(Class<?> type) {
        return type.isInterface() && type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(Shapes::kinds)
                : Stream.of(type);
    }

    private static Stream<String> partsOf(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants()).map(Object::toString);
        }
        return Arrays.stream(type.getRecordComponents())
                .map(component -> component.getName() + ":"
                        + component.getGenericType().getTypeName().replaceAll("\\b[a-z]+\\.| ", ""));
    }

    private static Map<String, Class<?>> types(Layouts layouts) {
        Map<String, Class<?>> found = new HashMap<>();
        layouts.all.forEach(layout -> collect(layout.value().getClass(), found));

        return found;
    }

    private static void collect(Type type, Map<String, Class<?>> found) {
        if (type instanceof ParameterizedType generic) {
            Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> collect(argument, found));
            return;
        }
        kinds((Class<?>) type).filter(kind -> kind.isEnum() || kind.isRecord()).forEach(kind -> {
            String name = kind.getName().substring(kind.getPackageName().length() + 1);
            if (found.put((kind.isEnum() ? "enum:" : "record:") + name, kind) == null && kind.isRecord()) {
                Arrays.stream(kind.getRecordComponents())
                        .forEach(component -> collect(component.getGenericType(), found));
            }
        });
    }
}
