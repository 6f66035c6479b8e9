package io.mmsgateway.device;

import io.mmsgateway.config.Variable;
import io.mmsgateway.mms.Client;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.GetNamedVariableListAttributes;
import io.mmsgateway.mms.variable.VariablePath;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.Stamp;
import io.vertx.core.Future;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a data set. Where a value, its q and its t are members of their own, it knows
 * which go together.
 */
final class DataSet {
  final List<Member> members;

  /** For each member, the position of its data object's q and t; -1 for none. */
  private final int[] qualities;

  private final int[] times;
  private final boolean scattered;

  DataSet(List<Member> members) {
    this.members = members;
    Map<ObjectName, Integer> positions = new HashMap<>();
    List<Optional<ObjectName>> names =
        members.stream()
            .map(
                member ->
                    Optional.ofNullable(member.path())
                        .map(Reference::flatten)
                        .filter(path -> path.steps().isEmpty())
                        .map(VariablePath::name))
            .toList();
    IntStream.range(0, names.size())
        .forEach(i -> names.get(i).ifPresent(name -> positions.put(name, i)));
    qualities =
        names.stream()
            .mapToInt(name -> name.map(own -> sibling(own, "q", positions)).orElse(-1))
            .toArray();
    times =
        names.stream()
            .mapToInt(name -> name.map(own -> sibling(own, "t", positions)).orElse(-1))
            .toArray();
    scattered =
        IntStream.concat(Arrays.stream(qualities), Arrays.stream(times))
            .anyMatch(position -> position >= 0);
  }

  static Future<DataSet> read(Client client, ObjectName name) {
    return client
        .request(new GetNamedVariableListAttributes.Request(name))
        .map(list -> new DataSet(list.listOfVariable().stream().map(Member::of).toList()));
  }

  /** Gives each sample the q and t that came with it. The keys are positions. */
  Map<Integer, Sample> stamp(Map<Integer, Sample> samples) {
    if (scattered) {
      samples.replaceAll(
          (position, sample) -> {
            Sample time = samples.get(times[position]);
            return withQuality(
                time == null || sample.stamp().t() != null
                    ? sample
                    : sample.with(
                        new Stamp(sample.stamp().q(), time.stamp().t(), sample.stamp().position())),
                samples.get(qualities[position]));
          });
    }
    return samples;
  }

  /** -1 where the member's q is not a member of its own. */
  int qualityOf(int position) {
    return qualities[position];
  }

  boolean isScattered() {
    return scattered;
  }

  /** Reads every member that has a name, by position. */
  Future<Map<Integer, Sample>> read(Samples reader) {
    Map<Integer, Variable> named = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i++) {
      VariablePath path = members.get(i).path();
      if (path != null) {
        named.put(i, new Variable(members.get(i).spelling(), path));
      }
    }
    return reader
        .read(List.copyOf(named.values()))
        .map(
            read -> {
              Iterator<Sample> inOrder = read.iterator();
              Map<Integer, Sample> samples = new LinkedHashMap<>();
              named.keySet().forEach(position -> samples.put(position, inOrder.next()));
              return stamp(samples);
            });
  }

  /** A structure with a q of its own keeps that. */
  static Sample withQuality(Sample sample, @Nullable Sample quality) {
    return quality == null || (sample.value() != null && sample.value().has("q"))
        ? sample
        : sample.with(
            new Stamp(quality.stamp().q(), sample.stamp().t(), sample.stamp().position()));
  }

  /** The nearest attribute of that name beside the variable or one of its parents. */
  private static int sibling(
      ObjectName name, String attribute, Map<ObjectName, Integer> positions) {
    for (ObjectName at = name; Reference.isFlat(at); ) {
      at = at.withItem(at.item().substring(0, at.item().lastIndexOf('$')));
      ObjectName candidate = Reference.child(at, attribute);
      if (positions.containsKey(candidate)) {
        return candidate.equals(name) ? -1 : positions.get(candidate);
      }
    }
    return -1;
  }
}
