package io.mmsgateway.osi;

/** The layers that can refuse or end an association, from the bottom up. */
public enum Layer {
  TCP("TCP", "check host and port, and that the device's MMS server is switched on"),
  TLS(
      "TLS",
      "check tls.ca, tls.server-name and the certificates, and that the port speaks TLS; it is usually 3782"),
  TRANSPORT(
      "transport",
      "check remote.tsel, that the port speaks RFC 1006, and that the device has a free connection"),
  SESSION(
      "session",
      "check remote.ssel; a device that just hangs up may also mean password, remote.psel or remote.ap-title, or have no free connection"),
  PRESENTATION(
      "presentation", "check remote.psel and abstract-syntax, and that the device speaks MMS"),
  ACSE(
      "ACSE",
      "check password, application-context, and ap-title and ae-qualifier under remote and local"),
  MMS(
      "MMS",
      "check pdu-size, window and nesting against the device's limits, and that it has a free association");

  private final String title;
  private final String advice;

  Layer(String title, String advice) {
    this.title = title;
    this.advice = advice;
  }

  /** What to try when this layer refuses to connect. */
  public String advice() {
    return advice;
  }

  @Override
  public String toString() {
    return title;
  }
}
