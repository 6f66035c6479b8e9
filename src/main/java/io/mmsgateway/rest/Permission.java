package io.mmsgateway.rest;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.mmsgateway.access.Caller;
import io.mmsgateway.config.Role;
import io.mmsgateway.mms.Catalog;
import io.mmsgateway.mms.Service;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a call needs. Whatever is not listed here needs an engineer.
 *
 * @param device the one that it is for, or null
 * @param route what follows the device in the path
 */
record Permission(Role role, @Nullable String device, String route) {
  private static final String DEVICES = Api.ROOT + "/devices/";
  private static final String SERVICES = "/services/";

  private static final Pattern OF_GATEWAY =
      Pattern.compile(Api.ROOT + "/(devices|stream|caller|gateway)/?");

  private static final Pattern VIEWER =
      Pattern.compile(
          "GET (|/(variables|types|writable|journals|controls|model|data-sets)(/.*)?|/(tags|notifications|alarms|files)"
              + "|/(domains|programs|units|blocks|associations)(/[^/]+)?)/?"
              + "|POST /(read|associations)/?|DELETE /associations/[^/]+/?");

  private static final Pattern OPERATOR =
      Pattern.compile("PUT /variables/.*|POST /(write|alarms/acknowledge|controls/.*)/?");

  private static final Pattern READ = Pattern.compile("/(services/)?read/?");
  private static final Pattern CONTROL = Pattern.compile("(\\b|%..)CO\\b");
  private static final Pattern SELECT = Pattern.compile("(\\b|%..)SBO\\b");

  private static final Set<Service> OPERATIONS =
      EnumSet.of(Service.WRITE, Service.ACKNOWLEDGE_EVENT_NOTIFICATION);

  /** They change nothing, but carry content away. */
  private static final Set<Service> TRANSFERS =
      EnumSet.of(
          Service.INITIATE_UPLOAD_SEQUENCE,
          Service.UPLOAD_SEGMENT,
          Service.TERMINATE_UPLOAD_SEQUENCE,
          Service.FILE_OPEN,
          Service.FILE_READ,
          Service.FILE_CLOSE,
          Service.UNIT_CONTROL_UPLOAD);

  /** {@code path} is normalized, as the routes see it. */
  static Permission of(String method, String path) {
    String verb = method.equals("HEAD") ? "GET" : method;
    if (!path.startsWith(DEVICES) || path.length() == DEVICES.length() || verb.equals("OPTIONS")) {
      return new Permission(
          verb.equals("GET") && OF_GATEWAY.matcher(path).matches() ? Role.VIEWER : Role.ENGINEER,
          null,
          "");
    }
    int slash = path.indexOf('/', DEVICES.length());
    String route = slash < 0 ? "" : path.substring(slash);
    return new Permission(
        roleFor(verb, route),
        path.substring(DEVICES.length(), path.length() - route.length()),
        route);
  }

  /** Changes and transfers go into the audit log. */
  boolean isAudited() {
    return role != Role.VIEWER && device != null;
  }

  boolean isBatchRead() {
    return route.startsWith("/read");
  }

  boolean isService() {
    return route.startsWith(SERVICES);
  }

  /** A modifier takes a semaphore or defines an enrollment, whatever the service. */
  Permission with(@Nullable JsonNode body) {
    if (body != null && isService() && !body.path(ServiceJson.MODIFIERS).isEmpty()) {
      return new Permission(Role.ENGINEER, device, route);
    }
    return body != null
            && role == Role.VIEWER
            && READ.matcher(route).matches()
            && selects(body.toString())
        ? new Permission(Role.OPERATOR, device, route)
        : this;
  }

  boolean isGivenTo(Caller caller) {
    return caller.has(role) && (device == null || caller.reaches(device));
  }

  Refusal refusal(Caller caller) {
    return caller.has(role) && device != null
        ? outOfReach(caller, device)
        : new Refusal(
            403,
            "forbidden",
            "this needs the role "
                + role
                + ", and "
                + caller.name()
                + " has "
                + requireNonNullElse(caller.role(), "none"));
  }

  static Refusal outOfReach(Caller caller, String device) {
    return new Refusal(
        403,
        "forbidden",
        "the credential of " + caller.name() + " is not for the device " + device);
  }

  private static Role roleFor(String verb, String route) {
    if (verb.equals("POST") && route.startsWith(SERVICES)) {
      return roleFor(StringUtils.stripEnd(route.substring(SERVICES.length()), "/"));
    }
    if (verb.equals("GET") && route.startsWith("/variables/")) {
      return selects(route) ? Role.OPERATOR : Role.VIEWER;
    }
    String call = verb + " " + route;
    return VIEWER.matcher(call).matches()
        ? Role.VIEWER
        : OPERATOR.matcher(call).matches() ? Role.OPERATOR : Role.ENGINEER;
  }

  private static Role roleFor(String name) {
    if (ServicePaths.ENVIRONMENT.containsKey(name)) {
      return Role.VIEWER;
    }
    Service service = Service.named(name);
    Catalog.Entry entry = service == null ? null : Catalog.find(service);
    if (entry == null || TRANSFERS.contains(service)) {
      return Role.ENGINEER;
    }
    return OPERATIONS.contains(service)
        ? Role.OPERATOR
        : entry.changes() ? Role.ENGINEER : Role.VIEWER;
  }

  /**
   * Under IEC 61850 a read of a control's SBO selects it. The two words are looked for in any
   * spelling.
   */
  private static boolean selects(String names) {
    return names.contains("SBO") && SELECT.matcher(names).find() && CONTROL.matcher(names).find();
  }
}
