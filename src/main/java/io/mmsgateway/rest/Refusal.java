package io.mmsgateway.rest;

/** A fault in the use of HTTP itself. */
final class Refusal extends RuntimeException {
  final int status;
  final String code;

  Refusal(int status, String code, String detail) {
    super(detail, null, false, false);
    this.status = status;
    this.code = code;
  }
}
