package io.mmsgateway.mms.asn1;

import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What sending a message takes, gathered from its parts. */
public final class Demands {
  private final Set<BuildingBlock> blocks = EnumSet.noneOf(BuildingBlock.class);
  private final Set<String> services = new TreeSet<>();
  private int version;
  private int nesting;

  public void add(@Nullable Need need) {
    if (need != null) {
      blocks.addAll(need.blocks());
      if (!need.services().isEmpty()) {
        services.addAll(need.services());
      }
      addVersion(need.version());
    }
  }

  public void addBlock(BuildingBlock block) {
    blocks.add(block);
  }

  public void addService(String name) {
    services.add(name);
  }

  public void addVersion(int lowest) {
    version = Math.max(version, lowest);
  }

  public void addNesting(int levels) {
    nesting = Math.max(nesting, levels);
  }

  public Set<BuildingBlock> blocks() {
    return blocks;
  }

  public Set<String> services() {
    return services;
  }

  public int version() {
    return version;
  }

  public int nesting() {
    return nesting;
  }
}
