package io.itinerant.stream.codec;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.TypeResolverBuilder;
import com.fasterxml.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for Jackson's annotations, which the domain must not carry. A record is the array of its components, so a
 * new one goes last; names would make small records several times as large. A member of a sealed interface is the pair
 * of its simple name and that array.
 */
final class RecordLayout extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonFormat.@Nullable Value findFormat(Annotated annotated) {
        return annotated instanceof AnnotatedClass && annotated.getRawType().isRecord()
                ? JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY)
                : null;
    }

    /** A method such as {@code isEmpty} would otherwise pass for a component. */
    @Override
    public boolean hasIgnoreMarker(AnnotatedMember member) {
        return member instanceof AnnotatedMethod
                && member.getDeclaringClass().isRecord()
                && Arrays.stream(member.getDeclaringClass().getRecordComponents())
                        .noneMatch(component -> component.getName().equals(member.getName()));
    }

    @Override
    public @Nullable TypeResolverBuilder<?> findTypeResolver(
            MapperConfig<?> config, AnnotatedClass type, JavaType base) {
        return type.getRawType().isInterface() && type.getRawType().isSealed()
                ? new StdTypeResolverBuilder()
                        .init(JsonTypeInfo.Id.SIMPLE_NAME, null)
                        .inclusion(JsonTypeInfo.As.WRAPPER_ARRAY)
                : null;
    }

    @Override
    public @Nullable List<NamedType> findSubtypes(Annotated annotated) {
        Class<?>[] permitted = annotated.getRawType().getPermittedSubclasses();
        return permitted == null
                ? null
                : Arrays.stream(permitted).map(NamedType::new).toList();
    }
}
