package io.mmsgateway.profile.iec61850;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** Puts the segments of one block's reports together, so that an entry is one message. */
public final class Segments {
  private static final long MAX_OCTETS = 8 << 20;

  private final List<Report> parts = new ArrayList<>();
  private long octets;
  private int members;

  /** A report, and its size on the wire; {@code whole} is false if segments of it never came. */
  public record Joined(Report report, long octets, boolean whole) {}

  /** Gives the reports that this segment ends: none, its own, or one that it cuts short. */
  public List<Joined> add(Report segment, LongSupplier size) {
    List<Joined> ended = new ArrayList<>();
    if (!parts.isEmpty() && !continues(segment)) {
      ended.add(join(false));
    }
    parts.add(segment);
    members += segment.members().size();
    octets += size.getAsLong();
    if (!segment.moreSegmentsFollow() || octets > MAX_OCTETS) {
      // Devices count from 0 or from 1.
      ended.add(join(!segment.moreSegmentsFollow() && parts.get(0).segment() <= 1));
    }
    return ended;
  }

  /** Whether this report stands by itself, as nearly all do. */
  public boolean passes(Report report) {
    return parts.isEmpty() && !report.moreSegmentsFollow() && report.segment() == 0;
  }

  private boolean continues(Report segment) {
    Report last = parts.get(parts.size() - 1);
    return segment.segment() == last.segment() + 1
        && segment.dataSetSize() == last.dataSetSize()
        && members + segment.members().size() <= segment.dataSetSize();
  }

  private Joined join(boolean whole) {
    Report first = parts.get(0);
    ObjectNode header = first.header();
    if (parts.size() > 1) {
      header.put("segments", parts.size());
    }
    if (!whole) {
      header.put("incomplete", true);
    }
    Joined joined =
        new Joined(
            new Report(
                first.rptId(),
                first.dataSet(),
                first.entryId(),
                first.confRev(),
                parts.stream().anyMatch(Report::bufferOverflow),
                0,
                false,
                first.dataSetSize(),
                header,
                parts.stream().flatMap(part -> part.members().stream()).toList()),
            octets,
            whole);
    parts.clear();
    octets = 0;
    members = 0;
    return joined;
  }
}
