package io.mmsgateway.mms.asn1;

import com.fasterxml.jackson.databind.node.TextNode;
import io.mmsgateway.ber.BerReader;
import io.mmsgateway.ber.BerTag;
import io.mmsgateway.ber.BerWriter;

/**
 * A character string. Any of the string types is read for it, since editions and devices differ.
 */
final class StringSyntax extends Leaf<String> {
  private final boolean followsChar;

  /** {@code followsChar} for an Identifier or MMSString, which is a UTF8String under char. */
  StringSyntax(int tag, boolean followsChar) {
    super(
        new Leaf.Ber<>(tag, BerReader::text, BerWriter::text),
        TextNode::valueOf,
        Json::string,
        Schemas.type("string"));
    this.followsChar = followsChar;
  }

  @Override
  public boolean matches(int tag) {
    return tag == BerTag.VISIBLE_STRING
        || tag == BerTag.UTF8_STRING
        || tag == BerTag.GRAPHIC_STRING;
  }

  @Override
  public void write(Output out, int tag, String value) {
    super.write(
        out,
        followsChar && out.unicode() && tag == BerTag.VISIBLE_STRING ? BerTag.UTF8_STRING : tag,
        value);
  }
}
