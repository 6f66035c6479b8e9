package io.mmsgateway.mms.pdu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.mmsgateway.ber.BerException;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BerWriter;
import io.mmsgateway.ber.TextCoding;
import io.mmsgateway.mms.asn1.Json;
import io.mmsgateway.mms.asn1.Output;
import io.mmsgateway.mms.asn1.Syntax;
import io.mmsgateway.mms.asn1.Syntaxes;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.Data;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CodecPropertiesTest {
  private static final PduCodec CODEC = new PduCodec(TextCoding.DEFAULT, Output.VERSION_2003);
  private static final Syntax<Pdu> SYNTAX = Syntaxes.of(Pdu.class);

  @Provide
  Arbitrary<Pdu> pdus() {
    // Most of the model is inside requests and responses.
    return Arbitraries.randomValue(
        random ->
            new RandomMessages(random)
                .of(
                    List.of(Pdu.class, Pdu.Request.class, Pdu.Response.class)
                        .get(random.nextInt(3))));
  }

  @Provide
  Arbitrary<Data> values() {
    return Arbitraries.randomValue(random -> new RandomMessages(random).of(Data.class));
  }

  @Property(seed = "9506", tries = 5000)
  void everyPduSurvivesBer(@ForAll("pdus") Pdu pdu) {
    assertThat(CODEC.decode(CODEC.encode(pdu))).isEqualTo(pdu);
  }

  @Property(seed = "9506", tries = 5000)
  void everyPduSurvivesJson(@ForAll("pdus") Pdu pdu) {
    assertThat(SYNTAX.fromJson(Json.parse(Json.text(SYNTAX.toJson(pdu))))).isEqualTo(pdu);
  }

  @Property(seed = "9506", tries = 2000)
  void anyLengthFormReadsAlike(@ForAll("pdus") Pdu pdu, @ForAll long seed) {
    ByteBuf loose = Unpooled.buffer();
    loosen(CODEC.encode(pdu), loose, new Random(seed));
    assertThat(CODEC.decode(loose)).isEqualTo(pdu);
  }

  @Property(seed = "9506", tries = 2000)
  void aPduThatIsCutShortIsRefused(@ForAll("pdus") Pdu pdu, @ForAll long seed) {
    ByteBuf octets = CODEC.encode(pdu);
    ByteBuf cut = octets.slice(0, new Random(seed).nextInt(octets.readableBytes()));
    assertThatThrownBy(() -> CODEC.decode(cut)).isInstanceOf(BerException.class);
  }

  @Property(seed = "9506", tries = 20_000)
  void damageIsRefusedPlainlyOrReadAsAnotherPdu(@ForAll("pdus") Pdu pdu, @ForAll long seed) {
    Random random = new Random(seed);
    ByteBuf octets = CODEC.encode(pdu);
    for (int i = random.nextInt(3); i >= 0; i--) {
      octets.setByte(random.nextInt(octets.readableBytes()), random.nextInt());
    }
    assertThat(Unreadable.of(octets).reject(false)).isNotNull();
    Throwable thrown = catchThrowable(() -> SYNTAX.toJson(CODEC.decode(octets)));
    assertThat(thrown == null || thrown instanceof BerException || thrown instanceof ValueException)
        .as("%s", thrown)
        .isTrue();
  }

  @Property(seed = "9506", tries = 2000)
  void directCodingAgreesWithTheDeclaration(@ForAll("values") Data value) {
    BerWriter direct = new BerWriter();
    BerWriter declared = new BerWriter();
    Syntaxes.of(Data.class).write(new Output(direct, 1), BerTag.NONE, value);
    Syntaxes.derived(Data.class).write(new Output(declared, 1), BerTag.NONE, value);
    assertThat(direct.toBuffer()).isEqualTo(declared.toBuffer());
  }

  /** Copies elements, with indefinite and padded lengths. */
  private static void loosen(ByteBuf in, ByteBuf out, Random random) {
    while (in.isReadable()) {
      int first = in.readUnsignedByte();
      out.writeByte(first);
      if ((first & 0x1f) == 0x1f) {
        out.writeByte(in.readByte());
      }
      int length = in.readUnsignedByte();
      ByteBuf contents =
          in.readSlice(
              length < 0x80
                  ? length
                  : length == 0x81 ? in.readUnsignedByte() : in.readUnsignedShort());
      ByteBuf inner = Unpooled.buffer();
      if ((first & 0x20) == 0) {
        inner.writeBytes(contents);
      } else {
        loosen(contents, inner, random);
      }
      if ((first & 0x20) != 0 && random.nextBoolean()) {
        out.writeByte(0x80).writeBytes(inner).writeShort(0);
      } else {
        out.writeByte(0x84).writeInt(inner.readableBytes()).writeBytes(inner);
      }
    }
  }
}
