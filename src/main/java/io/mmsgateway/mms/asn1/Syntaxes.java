package io.mmsgateway.mms.asn1;

import static java.util.Objects.requireNonNull;

import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Derives the syntax of a Java type, once.
 *
 * <p>A record is a SEQUENCE, and a nullable component is OPTIONAL. A record with no component is
 * NULL; one whose only component is {@code value} is another name for that component's type. A
 * sealed interface is a CHOICE, a list a SEQUENCE OF, an enum a named INTEGER and a set of them
 * named bits. {@code int} is Integer32 and {@code long} Unsigned32.
 */
public final class Syntaxes {
  private static final Map<Class<?>, Syntax<?>> READY =
      new ConcurrentHashMap<>(
          Map.of(
              boolean.class, Leaves.BOOLEAN,
              Boolean.class, Leaves.BOOLEAN,
              String.class, Leaves.STRING,
              Octets.class, Leaves.OCTETS,
              BitString.class, Leaves.BITS,
              ObjectIdentifier.class, Leaves.OBJECT_IDENTIFIER));

  /** Those begun by this derivation. They refer to each other, so all are published together. */
  private final Map<Class<?>, Syntax<?>> begun = new HashMap<>();

  private Syntaxes() {}

  public static <T> Syntax<T> of(Class<T> type) {
    Syntax<?> ready = READY.get(type);
    return ready != null ? cast(ready) : derive(derivation -> derivation.ofClass(type));
  }

  /** What the annotations alone give, whether or not the type is {@link Coded}. */
  public static <T> Syntax<T> derived(Class<T> type) {
    return derive(derivation -> derivation.structured(type, syntax -> {}));
  }

  private static synchronized <T> Syntax<T> derive(Function<Syntaxes, Syntax<?>> step) {
    Syntaxes derivation = new Syntaxes();
    Syntax<?> syntax = step.apply(derivation);
    READY.putAll(derivation.begun);
    return cast(syntax);
  }

  private Syntax<?> ofClass(Class<?> type) {
    Syntax<?> known = READY.getOrDefault(type, begun.get(type));
    if (known != null) {
      return known;
    }
    Coded coded = type.getAnnotation(Coded.class);
    if (coded != null) {
      known = (Syntax<?>) Reflection.instance(coded.value());
      begun.put(type, known);
      return known;
    }
    return type.isEnum()
        ? Leaves.enumerated(type)
        : structured(type, syntax -> begun.put(type, syntax));
  }

  /** Announces the syntax before its parts are resolved, since they may lead back to it. */
  private Syntax<?> structured(Class<?> type, Consumer<Syntax<?>> announce) {
    if (type.isSealed()) {
      ChoiceSyntax choice = new ChoiceSyntax(type);
      announce.accept(choice);
      for (Class<?> alternative : type.getPermittedSubclasses()) {
        choice.add(alternative, tagged(alternative, ofClass(alternative)));
      }
      return choice;
    }
    if (!type.isRecord()) {
      throw new IllegalArgumentException(type + " has no ASN.1 form");
    }
    RecordComponent[] components = type.getRecordComponents();
    if (components.length == 0) {
      Syntax<?> nothing = Leaves.nothing(Reflection.instance(type));
      announce.accept(nothing);
      return nothing;
    }
    if (components.length == 1 && components[0].getName().equals("value")) {
      AliasSyntax alias = new AliasSyntax(type);
      announce.accept(alias);
      alias.standFor(ofComponent(components[0]));
      return alias;
    }
    SequenceSyntax sequence = new SequenceSyntax(type);
    announce.accept(sequence);
    for (RecordComponent component : components) {
      sequence.add(component, ofComponent(component));
    }
    return sequence;
  }

  private Syntax<Object> ofComponent(RecordComponent component) {
    return tagged(component, ofType(component.getGenericType(), component));
  }

  private Syntax<?> ofType(Type type, RecordComponent component) {
    if (type instanceof ParameterizedType generic) {
      Type argument = generic.getActualTypeArguments()[0];
      if (generic.getRawType() == List.class) {
        return new ListSyntax<>(ofType(argument, component));
      }
      return generic.getRawType() == Set.class
          ? Leaves.namedBits(
              (Class<?>) argument, requireNonNull(component.getAnnotation(Bits.class)))
          : ofClass((Class<?>) generic.getRawType());
    }
    Range range = component.getAnnotation(Range.class);
    if (type == int.class || type == Integer.class) {
      Names names = component.getAnnotation(Names.class);
      return names == null
          ? Leaves.integer32(range)
          : Leaves.named(List.of(names.value().split(" ", -1)));
    }
    if (type == long.class || type == Long.class) {
      return Leaves.unsigned32(range);
    }
    Universal universal = component.getAnnotation(Universal.class);
    if (universal != null) {
      return new StringSyntax(universal.value(), false);
    }
    return type == BigInteger.class ? Leaves.integer(range) : ofClass((Class<?>) type);
  }

  private static Syntax<Object> tagged(AnnotatedElement element, Syntax<?> syntax) {
    Tag tag = element.getAnnotation(Tag.class);
    Before2003 older = element.getAnnotation(Before2003.class);
    Syntax<Object> current =
        tag == null ? cast(syntax) : tagged(tag.value(), tag.explicit(), syntax);
    return older == null
        ? current
        : new Editions<>(tagged(older.value(), older.explicit(), syntax), current);
  }

  private static Syntax<Object> tagged(int number, boolean explicit, Syntax<?> syntax) {
    return cast(
        number == Before2003.UNTAGGED
            ? syntax
            : new Tagged<>(BerTag.context(number), explicit, syntax));
  }

  @SuppressWarnings("unchecked") // Each syntax is used only for the type it was derived from.
  private static <T> Syntax<T> cast(Syntax<?> syntax) {
    return (Syntax<T>) syntax;
  }
}
