package io.mmsgateway.mms.asn1;

import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.ObjectIdentifier;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.asn1.Leaf.Ber;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The syntaxes of the built-in types. */
public final class Leaves {
  private static final BigInteger WIDEST = BigInteger.ONE.shiftLeft(255);

  public static final Syntax<Boolean> BOOLEAN =
      new Leaf<>(
          new Ber<>(BerTag.BOOLEAN, BerReader::bool, BerWriter::bool),
          BooleanNode::valueOf,
          Json::bool,
          Schemas.type("boolean"));

  static final Syntax<String> STRING = new StringSyntax(BerTag.VISIBLE_STRING, true);

  public static final Syntax<Octets> OCTETS =
      new Leaf<>(
          Ber.octets(octets -> octets, octets -> octets),
          Leaves::hex,
          "Pairs of hexadecimal digits");

  public static final Syntax<BitString> BITS =
      new Leaf<>(
          new Ber<>(BerTag.BIT_STRING, BerReader::bits, BerWriter::bits),
          BitString::parse,
          "Zeros and ones, bit 0 first");

  public static final Syntax<ObjectIdentifier> OBJECT_IDENTIFIER =
      new Leaf<>(
          new Ber<>(
              BerTag.OBJECT_IDENTIFIER, BerReader::objectIdentifier, BerWriter::objectIdentifier),
          ObjectIdentifier::parse,
          "Numbers between dots");

  private Leaves() {}

  static Syntax<BigInteger> integer(@Nullable Range range) {
    BigInteger min = range == null ? WIDEST.negate() : BigInteger.valueOf(range.min());
    BigInteger max =
        range == null || range.max() == Long.MAX_VALUE ? WIDEST : BigInteger.valueOf(range.max());
    return new Leaf<>(
        new Ber<BigInteger>(
            BerTag.INTEGER,
            min.signum() < 0 ? BerReader::integer : BerReader::unsigned,
            BerWriter::integer),
        BigIntegerNode::valueOf,
        json -> Json.integer(json, min, max),
        Schemas.type("integer"));
  }

  static Syntax<Integer> integer32(@Nullable Range range) {
    long min = range == null ? Integer.MIN_VALUE : range.min();
    long max = range == null ? Integer.MAX_VALUE : range.max();
    return new Leaf<>(
        int32(),
        IntNode::valueOf,
        json -> (int) Json.integer(json, min, max),
        Schemas.type("integer").put("format", "int32").put("minimum", min).put("maximum", max));
  }

  /** IEC 61850 uses all 32 bits, though ISO 9506-2 stops at 31. */
  static Syntax<Long> unsigned32(@Nullable Range range) {
    long min = range == null ? 0 : range.min();
    long max = range == null ? 0xffffffffL : range.max();
    return new Leaf<>(
        new Ber<Long>(
            BerTag.INTEGER,
            BerReader::uint32,
            (out, tag, value) -> out.integer(tag, value.longValue())),
        LongNode::valueOf,
        json -> Json.integer(json, min, max),
        Schemas.type("integer").put("format", "int64").put("minimum", min).put("maximum", max));
  }

  /** An integer that goes by its name where it has one. */
  static Syntax<Integer> named(List<String> names) {
    List<String> real = names.stream().filter(name -> !name.equals("-")).toList();
    ObjectNode schema =
        Json.object()
            .put(
                "description",
                "One of " + String.join(", ", real) + "; or a number that has no name");
    schema.putArray("type").add("string").add("integer");
    return new Leaf<>(
        int32(),
        value ->
            value >= 0 && value < names.size() && !names.get(value).equals("-")
                ? TextNode.valueOf(names.get(value))
                : IntNode.valueOf(value),
        json ->
            json.isNumber()
                ? (int) Json.integer(json, Integer.MIN_VALUE, Integer.MAX_VALUE)
                : names.indexOf(real.get(Spelling.find(real, json))),
        schema);
  }

  /** An integer whose every value is a constant, by ordinal. */
  static Syntax<Enum<?>> enumerated(Class<?> type) {
    List<Enum<?>> constants = Spelling.constants(type);
    List<String> names = constants.stream().map(Spelling::of).toList();
    return new Leaf<>(
        new Ber<Enum<?>>(
            BerTag.INTEGER,
            in -> {
              int value = in.int32();
              if (value < 0 || value >= constants.size()) {
                throw in.malformed(value + " is no " + type.getSimpleName());
              }
              return constants.get(value);
            },
            (out, tag, value) -> out.integer(tag, value.ordinal())),
        value -> TextNode.valueOf(names.get(value.ordinal())),
        json -> constants.get(Spelling.find(names, json)),
        oneOf(names)) {
      @Override
      public void needs(Enum<?> value, Demands demands) {
        demands.add(Need.of(Spelling.field(value)));
      }
    };
  }

  /** Named bits. Those that this edition has no name for are ignored. */
  static Syntax<Set<Enum<?>>> namedBits(Class<?> type, Bits layout) {
    List<Enum<?>> all = Spelling.constants(type);
    List<Enum<?>> constants = all.subList(layout.from(), Math.min(layout.to(), all.size()));
    List<String> names = constants.stream().map(Spelling::of).toList();
    Function<Set<Enum<?>>, int[]> positions =
        set ->
            IntStream.range(0, constants.size())
                .filter(i -> set.contains(constants.get(i)))
                .toArray();
    return new Leaf<Set<Enum<?>>>(
        new Ber<Set<Enum<?>>>(
            BerTag.BIT_STRING,
            in ->
                IntStream.range(0, constants.size())
                    .filter(in.bits()::get)
                    .<Enum<?>>mapToObj(constants::get)
                    .collect(Collectors.toUnmodifiableSet()),
            (out, tag, set) -> {
              int size =
                  Math.max(layout.size(), IntStream.of(positions.apply(set)).max().orElse(0) + 1);
              out.bits(
                  tag,
                  BitString.of(size, i -> i < constants.size() && set.contains(constants.get(i))));
            }),
        set -> Json.strings(IntStream.of(positions.apply(set)).mapToObj(names::get).toList()),
        json ->
            Set.copyOf(Json.<Enum<?>>list(json, name -> constants.get(Spelling.find(names, name)))),
        Schemas.type("array").set("items", oneOf(names))) {
      @Override
      public void write(Output out, int tag, Set<Enum<?>> set) {
        if (out.version() == 0 && layout.inVersion0() > 0) {
          out.ber()
              .bits(tag, BitString.of(layout.inVersion0(), i -> set.contains(constants.get(i))));
        } else {
          super.write(out, tag, set);
        }
      }
    };
  }

  static <T> Syntax<T> nothing(T instance) {
    return new Leaf<>(
        new Ber<>(
            BerTag.NULL,
            in -> {
              in.nothing();
              return instance;
            },
            (out, tag, value) -> out.nothing(tag)),
        value -> Json.object(),
        json -> {
          Json.fields(json, List.of());
          return instance;
        },
        Schemas.closedObject());
  }

  private static Ber<Integer> int32() {
    return new Ber<>(
        BerTag.INTEGER, BerReader::int32, (out, tag, value) -> out.integer(tag, value.longValue()));
  }

  private static ObjectNode oneOf(List<String> names) {
    return Schemas.type("string").set("enum", Json.strings(names));
  }

  private static Octets hex(String digits) {
    try {
      return Octets.ofHex(digits);
    } catch (IllegalArgumentException e) {
      throw ValueException.expected("pairs of hexadecimal digits", TextNode.valueOf(digits));
    }
  }
}
