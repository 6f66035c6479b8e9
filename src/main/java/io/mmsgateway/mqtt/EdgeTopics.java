package io.mmsgateway.mqtt;

/** The topics of one edge node. */
record EdgeTopics(String group, String node) {
  private static final String NAMESPACE = "spBv1.0/";

  static String state(String host) {
    return NAMESPACE + "STATE/" + host;
  }

  String of(String verb) {
    return NAMESPACE + group + "/" + verb + "/" + node;
  }

  String of(String verb, String device) {
    return of(verb) + "/" + device;
  }

  @Override
  public String toString() {
    return group + "/" + node;
  }
}
