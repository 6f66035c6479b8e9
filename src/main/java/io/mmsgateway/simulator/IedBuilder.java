package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.scl.Element;
import io.mmsgateway.profile.iec61850.scl.Scl;
import io.mmsgateway.profile.iec61850.scl.SclException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Fills a simulated device with the IEDs of an SCL file. */
final class IedBuilder {
  private static final int MAX_INSTANCES = 99;

  private final Scl scl;
  private final Ied ied;
  private final IedTypes types;
  private final Consumer<String> warnings;

  /** Data sets can reach into any logical device, so they wait until all are there. */
  private final List<Runnable> afterwards = new ArrayList<>();

  private IedBuilder(Scl scl, Vmd vmd, Consumer<String> warnings) {
    this.scl = scl;
    this.ied = new Ied(vmd);
    this.warnings = warnings;
    this.types = new IedTypes(scl, warnings);
  }

  /** Throws {@link SclException}. */
  static Ied build(Scl scl, Vmd vmd, Consumer<String> warnings) {
    IedBuilder builder = new IedBuilder(scl, vmd, warnings);
    scl.ieds(null).forEach(builder::add);
    builder.afterwards.forEach(Runnable::run);
    if (builder.ied.nodes.isEmpty()) {
      throw new SclException(
          scl.source()
              + ": "
              + Scl.names(scl.ieds(null))
              + " has no logical node with data to serve");
    }
    builder.ied.blocks.forEach(IedReports::start);
    IedControl.serveAll(builder.ied);
    Disturbance.record(vmd);
    Element first = scl.ieds(null).get(0);
    vmd.support.model = "Simulator of " + first.get("name").replaceAll("[^ -~]", "?");
    return builder.ied;
  }

  private void add(Element device) {
    Map<String, String> domains = new HashMap<>();
    List<Element> logicalDevices = device.all("AccessPoint", "Server", "LDevice").toList();
    logicalDevices.forEach(
        logical -> domains.putIfAbsent(logical.get("inst"), Scl.domain(device, logical)));
    for (Element logical : logicalDevices) {
      for (Element instance : logical.children()) {
        String domain = Scl.domain(device, logical);
        String name = domain + "/" + Scl.nodeName(instance);
        if (!name.matches("[\\w-]{1,128}/\\w{1,64}")
            || ied.nodes.containsKey(ObjectName.parse(name))) {
          warnings.accept(
              scl.about(
                  instance, name + " is left out: its name is not valid, or is there already"));
        } else {
          addNode(ObjectName.parse(name), domain, instance, edition(device), domains);
        }
      }
    }
  }

  private void addNode(
      ObjectName name,
      String domain,
      Element instance,
      Behaviour.Edition edition,
      Map<String, String> domains) {
    IedNode node = types.logicalNode(instance);
    Function<Element, ObjectName> setName =
        set ->
            Reference.child(
                name,
                set.get("name").replaceFirst("^" + name.item() + "[$.]", "").replace('.', '$'));
    instance
        .all("DataSet")
        .forEach(set -> afterwards.add(() -> addDataSet(setName.apply(set), set, domain, domains)));
    for (Element block : instance.all("ReportControl").filter(this::isNamed).toList()) {
      String constraint = block.flag("buffered", false) ? "BR" : "RP";
      IedNode group =
          node.children.containsKey(constraint)
              ? node.children.get(constraint)
              : node.add(new IedNode(constraint));
      boolean indexed = block.flag("indexed", true);
      long count =
          indexed
              ? Math.max(
                  1,
                  Math.min(
                      MAX_INSTANCES,
                      block
                          .first("RptEnabled")
                          .map(clients -> clients.number("max", 1))
                          .orElse(1L)))
              : 1;
      for (int i = 1; i <= count; i++) {
        String item = block.get("name") + (indexed ? "%02d".formatted(i) : "");
        if (!group.children.containsKey(item)) {
          IedNode attributes =
              group.add(
                  IedBlocks.attributes(
                      types,
                      item,
                      block,
                      Scl.dataSet(instance, block).map(setName).orElse(null),
                      edition));
          ied.blocks.add(
              new IedReports(
                  ied,
                  Reference.child(Reference.child(name, constraint), item),
                  attributes,
                  edition));
        }
      }
    }
    instance
        .all("LogControl")
        .filter(this::isNamed)
        .forEach(
            control ->
                Scl.dataSet(instance, control)
                    .map(setName)
                    .ifPresent(
                        set ->
                            afterwards.add(
                                () ->
                                    IedLog.serve(
                                        ied,
                                        Reference.child(
                                            name,
                                            control.get("logName").matches("\\w+")
                                                ? control.get("logName")
                                                : "GeneralLog"),
                                        set,
                                        control
                                            .first("TrgOps")
                                            .map(IedTypes::triggers)
                                            .orElse(Set.of())))));
    if (!node.children.isEmpty()) {
      ied.add(domain, node);
    }
  }

  private void addDataSet(
      ObjectName name, Element set, String domain, Map<String, String> domains) {
    List<ListedVariable> members = new ArrayList<>();
    for (Element member : set.children()) {
      String path =
          Stream.of(member.get("doName"), member.get("daName"))
              .filter(part -> !part.isEmpty())
              .map(part -> "." + part)
              .collect(joining());
      String reference =
          (member.get("ldInst").isEmpty()
                  ? domain
                  : domains.getOrDefault(member.get("ldInst"), member.get("ldInst")))
              + "/"
              + member.get("prefix")
              + member.get("lnClass")
              + member.get("lnInst")
              + path
              + (member.get("ix").isEmpty() || path.contains("(")
                  ? ""
                  : "(" + member.get("ix") + ")")
              + "["
              + member.get("fc")
              + "]";
      try {
        ListedVariable listed = Reference.parse(reference).toListed();
        if (ied.vmd.variables.find(null, listed) == null) {
          throw new IllegalArgumentException("the model has no such variable");
        }
        members.add(listed);
      } catch (IllegalArgumentException e) {
        warnings.accept(
            scl.about(
                member, reference + " is left out of " + set.get("name") + ": " + e.getMessage()));
      }
    }
    ied.vmd.variables.lists.add(new Variables.NamedList(name, members));
  }

  private boolean isNamed(Element block) {
    boolean named = block.get("name").matches("\\w{1,64}");
    if (!named) {
      warnings.accept(
          scl.about(block, "the block " + block.get("name") + " is left out: that is no name"));
    }
    return named;
  }

  private Behaviour.Edition edition(Element device) {
    boolean own = !device.get("originalSclVersion").isEmpty();
    long version =
        own ? device.number("originalSclVersion", 2003) : scl.root().number("version", 2003);
    long release = own ? device.number("originalSclRelease", 1) : scl.root().number("release", 1);
    return requireNonNullElse(
        ied.vmd.behaviour.edition,
        version < 2007
            ? Behaviour.Edition.FIRST
            : release < 4 ? Behaviour.Edition.SECOND : Behaviour.Edition.AMENDED);
  }
}
