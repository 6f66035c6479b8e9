package io.mmsgateway.mms.pdu;

import com.fasterxml.jackson.databind.node.DecimalNode;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.ConfirmedRequest;
import io.mmsgateway.mms.ConfirmedResponse;
import io.mmsgateway.mms.EmbeddedPdv;
import io.mmsgateway.mms.External;
import io.mmsgateway.mms.asn1.Bits;
import io.mmsgateway.mms.asn1.Range;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.data.FloatingPoint;
import io.mmsgateway.mms.data.GeneralizedTime;
import io.mmsgateway.mms.data.Real;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.data.UtcTime;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a random value of any type of the message model, so that a new service is covered by being
 * declared.
 */
final class RandomMessages {
  private static final int DEEPEST = 14;

  private final Random random;

  RandomMessages(Random random) {
    this.random = random;
  }

  <T> T of(Class<T> type) {
    return type.cast(of(type, null, 0));
  }

  private Object of(Type type, RecordComponent field, int depth) {
    if (type instanceof ParameterizedType generic
        && generic.getRawType() != ConfirmedRequest.class) {
      Type element = generic.getActualTypeArguments()[0];
      if (generic.getRawType() == Set.class) {
        Bits bits = field.getAnnotation(Bits.class);
        return Arrays.stream(((Class<?>) element).getEnumConstants())
            .limit(bits.to())
            .skip(bits.from())
            .filter(constant -> random.nextBoolean())
            .collect(Collectors.toSet());
      }
      return IntStream.range(0, depth > DEEPEST ? 0 : random.nextInt(3))
          .mapToObj(i -> of(element, field, depth + 1))
          .toList();
    }
    Class<?> plain =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    Object leaf = leaf(plain, field == null ? null : field.getAnnotation(Range.class));
    return leaf != null ? leaf : structured(plain, depth);
  }

  private Object structured(Class<?> type, int depth) {
    if (type == ConfirmedRequest.class || type == ConfirmedResponse.class) {
      return of(
          Arrays.stream(pick(List.copyOf(Catalog.entries())).declaration().getDeclaredClasses())
              .filter(part -> type.getSimpleName().equals("Confirmed" + part.getSimpleName()))
              .findFirst()
              .orElseThrow(),
          null,
          depth + 1);
    }
    if (type.isEnum()) {
      return pick(List.of(type.getEnumConstants()));
    }
    if (type.isSealed()) {
      return of(pick(List.of(type.getPermittedSubclasses())), null, depth + 1);
    }
    RecordComponent[] components = type.getRecordComponents();
    Object[] fields =
        Arrays.stream(components)
            .map(
                field ->
                    field.getAnnotatedType().isAnnotationPresent(Nullable.class)
                            && (depth > DEEPEST || random.nextBoolean())
                        ? null
                        : of(field.getGenericType(), field, depth + 1))
            .toArray();
    try {
      return type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(fields);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object leaf(Class<?> type, Range range) {
    Instant time =
        Instant.parse("1990-01-01T00:00:00Z").plusMillis(random.nextLong(3_000_000_000_000L));
    return switch (type.getSimpleName()) {
      case "boolean", "Boolean" -> random.nextBoolean();
      case "int", "Integer" ->
          range == null
              ? random.nextInt() >> random.nextInt(32)
              : (int) random.nextLong(range.min(), range.max() + 1);
      case "long", "Long" ->
          range == null
              ? random.nextLong(1L << 32) >> random.nextInt(32)
              : random.nextLong(range.min(), range.max() + 1);
      case "BigInteger" ->
          new BigInteger(random.nextInt(130), random)
              .multiply(BigInteger.valueOf(range == null && random.nextBoolean() ? -1 : 1));
      case "String" ->
          "N" + Long.toString(random.nextLong(Long.MAX_VALUE), 36).repeat(random.nextInt(12));
      case "Octets" ->
          Octets.ofHex(HexFormat.of().toHexDigits(random.nextLong()).repeat(random.nextInt(40)));
      case "BitString" -> BitString.of(random.nextInt(40), bit -> random.nextBoolean());
      case "ObjectIdentifier" ->
          ObjectIdentifier.parse(
              "2." + random.nextInt(1000) + "." + random.nextLong(Long.MAX_VALUE));
      case "FloatingPoint" ->
          random.nextBoolean()
              ? FloatingPoint.of(random.nextFloat() + 1)
              : FloatingPoint.of(random.nextDouble() + 1e40 * Math.PI);
      case "Real" ->
          Syntaxes.of(Real.class)
              .fromJson(
                  DecimalNode.valueOf(
                      BigDecimal.valueOf(random.nextInt(), random.nextInt(20) - 10)));
      // Their insides are kept as they come, so a change of length form would show.
      case "External" -> new External(Octets.EMPTY);
      case "EmbeddedPdv" -> new EmbeddedPdv(Octets.EMPTY);
      case "TimeOfDay" -> TimeOfDay.of(time);
      case "UtcTime" -> UtcTime.of(time);
      case "GeneralizedTime" -> GeneralizedTime.of(time);
      default -> null;
    };
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
