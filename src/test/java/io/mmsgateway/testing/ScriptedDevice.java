package io.mmsgateway.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * A device that sends exactly the octets that a test gives it. It shares no code with our stack.
 */
public final class ScriptedDevice implements AutoCloseable {
  /**
   * Grants 1000 octets, two outstanding requests, str1, str2, vnam, valt, vlis and every service.
   */
  public static final String GRANT =
      tlv(
          "a9",
          "800203e8 810102 820102 830105",
          tlv("a4", "800101 810305f100", tlv("82", "03" + "ff".repeat(10) + "f8")));

  private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
  private Socket socket;

  public ScriptedDevice() throws IOException {
    listener.setSoTimeout((int) Wait.PATIENCE.toMillis());
  }

  /** An element with a definite length. */
  public static String tlv(String tag, String... parts) {
    String contents = String.join("", parts).replace(" ", "");
    int length = contents.length() / 2;
    return tag
        + (length < 0x80 ? "%02x" : length < 0x100 ? "81%02x" : "82%04x").formatted(length)
        + contents;
  }

  public static String ascii(String text) {
    return HexFormat.of().formatHex(text.getBytes(US_ASCII));
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** Takes a TCP connection, and returns the connection request. */
  public String accept() throws IOException {
    socket = listener.accept();
    socket.setSoTimeout((int) Wait.PATIENCE.toMillis());
    return tpdu();
  }

  /** Confirms the transport connection, and returns the session CONNECT. */
  public String confirm() throws IOException {
    sendTpdu("11d00001000700c0010ac1020001c2020001");
    return message();
  }

  /** Goes through the whole handshake. */
  public void associate(String initiateResponse) throws IOException {
    accept();
    confirm();
    acceptWith("28ca220203", initiateResponse);
  }

  public void acceptWith(String applicationContext, String initiateResponse) throws IOException {
    String aare =
        tlv(
            "61",
            tlv("a1", tlv("06", applicationContext)),
            "a203020100 a305a103020100",
            tlv("be", tlv("28", "020103", tlv("a0", initiateResponse))));
    String cpa =
        tlv(
            "31",
            "a003800101",
            tlv(
                "a2",
                "830400000001",
                "a512 3007800100810251 01 3007800100810251 01",
                tlv("61", tlv("30", "020101", tlv("a0", aare)))));
    String parameters =
        "0506130100160102" + "14020002" + "c1%02x".formatted(cpa.length() / 2) + cpa;
    sendTpdu("02f080" + "0e%02x".formatted(parameters.length() / 2) + parameters);
  }

  public void send(String mmsPdu) throws IOException {
    sendTpdu("02f080 01000100" + tlv("61", tlv("30", "020103", tlv("a0", mmsPdu))));
  }

  public void sendTpdu(String hex) throws IOException {
    String tpdu = hex.replace(" ", "");
    sendRaw("0300%04x".formatted(tpdu.length() / 2 + 4) + tpdu);
  }

  public void sendRaw(String hex) throws IOException {
    socket.getOutputStream().write(HexFormat.of().parseHex(hex));
  }

  /** The next MMS PDU. */
  public String receive() throws IOException {
    String message = message();
    assertThat(message).startsWith("0100010061");
    return contents(contents(contents(message.substring(8))).substring(6));
  }

  /** The next session PDU, put together from its segments. */
  public String message() throws IOException {
    String tpdu = tpdu();
    return tpdu.substring(6) + (tpdu.startsWith("02f080") ? "" : message());
  }

  public void hangUp() throws IOException {
    socket.close();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    if (socket != null) {
      hangUp();
    }
  }

  private String tpdu() throws IOException {
    DataInputStream in = new DataInputStream(socket.getInputStream());
    assertThat(in.readUnsignedShort()).isEqualTo(0x0300);
    return HexFormat.of().formatHex(in.readNBytes(in.readUnsignedShort() - 4));
  }

  private static String contents(String element) {
    int first = Integer.parseInt(element.substring(2, 4), 16);
    return element.substring(4 + (first < 0x80 ? 0 : 2 * (first - 0x80)));
  }

  /** From a notation that leaves only the lengths to be counted: {@code a0(020101 80('text'))}. */
  public static String ber(String notation) {
    String hex =
        Pattern.compile("'([^']*)'").matcher(notation).replaceAll(text -> ascii(text.group(1)));
    Pattern innermost = Pattern.compile("([0-9a-f]+)\\(([^()]*)\\)");
    while (hex.contains("(")) {
      hex =
          innermost
              .matcher(hex)
              .replaceAll(element -> tlv(element.group(1), element.group(2)) + " ");
    }
    return hex.replace(" ", "");
  }
}
