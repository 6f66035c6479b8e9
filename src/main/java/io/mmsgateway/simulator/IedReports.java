package io.mmsgateway.simulator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mmsgateway.ber.BitString;
import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.DataAccessError;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.pdu.Pdu;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.profile.iec61850.ControlBlock;
import io.mmsgateway.profile.iec61850.Fields;
import io.mmsgateway.profile.iec61850.Reference;
import io.mmsgateway.profile.iec61850.Report;
import io.mmsgateway.profile.iec61850.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One instance of a report control block. BufTm is kept, but changes are reported at once. */
final class IedReports {
  private static final int ENTRIES_AT_ONCE = 50;
  private static final int SHORTEST_INTEGRITY_MILLIS = 10;
  private static final Set<String> SETTINGS =
      Set.of("RptID", "DatSet", "OptFlds", "BufTm", "TrgOps", "IntgPd");
  private static final Data TRUE = new Data.Bool(true);
  private static final Data FALSE = new Data.Bool(false);

  private final Ied ied;
  private final Vmd vmd;
  private final ObjectName name;
  private final IedNode attributes;
  private final Behaviour.Edition edition;
  private final boolean buffered;
  private final IedBuffer buffer;
  private List<ListedVariable> members = List.of();
  private @Nullable Peer owner;

  /** A reservation outlives its association, for the same application. */
  private @Nullable ApplicationReference reservedFor;

  private long reservationTimer = -1;
  private long integrityTimer = -1;
  private boolean resumed;
  private boolean sending;

  IedReports(Ied ied, ObjectName name, IedNode attributes, Behaviour.Edition edition) {
    this.ied = ied;
    this.vmd = ied.vmd;
    this.name = name;
    this.attributes = attributes;
    this.edition = edition;
    this.buffered = ControlBlock.isBuffered(name);
    this.buffer = new IedBuffer(vmd.behaviour.bufferSize);
    attributes.children.forEach(
        (attribute, node) -> node.onWrite = value -> write(attribute, value));
  }

  void start() {
    members = requireNonNullElse(dataSet(null, get("DatSet")), List.of());
    ied.watchers.add(
        () ->
            add(
                IedEntry.ofChanges(
                    ied, buffer.nextId(), isListening() ? members : List.of(), triggers())));
    vmd.onFarewell(this::onFarewell);
    restartIntegrity();
  }

  void purge() {
    buffer.purge();
  }

  private @Nullable DataAccessError write(String attribute, Data value) {
    Variables.Caller caller = requireNonNull(vmd.variables.caller);
    Peer peer = caller.peer();
    boolean reserving = attribute.startsWith("Resv");
    if (owner != null
        ? owner != peer
        : reservedFor != null && !reservedFor.equals(peer.application())) {
      return DataAccessError.TEMPORARILY_UNAVAILABLE;
    }
    if ((owner == null && !reserving && edition == Behaviour.Edition.AMENDED)
        || isAgainstHabit(attribute, caller.variables())) {
      return DataAccessError.ACCESS_DENIED;
    }
    if (isEnabled() && !attribute.equals("RptEna") && !attribute.equals("GI")) {
      return DataAccessError.TEMPORARILY_UNAVAILABLE;
    }
    if (reserving) {
      set(attribute, value);
      vmd.vertx.cancelTimer(reservationTimer);
      owner = value.equals(FALSE) || Long.valueOf(0).equals(Fields.number(value)) ? null : peer;
      reservedFor = owner != null && buffered ? peer.application() : null;
      return null;
    }
    return SETTINGS.contains(attribute)
        ? configure(peer, attribute, value)
        : command(peer, attribute, value);
  }

  private boolean isAgainstHabit(String attribute, int together) {
    Set<Behaviour.Habit> habits = vmd.behaviour.habits;
    return (attribute.equals("ResvTms") && habits.contains(Behaviour.Habit.NO_RESERVATION))
        || (together > 1
            ? habits.contains(Behaviour.Habit.SETTINGS_SINGLY)
            : SETTINGS.contains(attribute) && habits.contains(Behaviour.Habit.SETTINGS_TOGETHER));
  }

  private @Nullable DataAccessError configure(Peer peer, String attribute, Data value) {
    if (value.equals(get(attribute))) {
      return null;
    }
    if (attribute.equals("DatSet")) {
      List<ListedVariable> next = dataSet(buffered ? null : peer, value);
      if (next == null) {
        return DataAccessError.VALUE_INVALID;
      }
      members = next;
      set("ConfRev", Fields.unsigned(number("ConfRev") + 1));
    }
    boolean cut =
        attribute.equals("TrgOps") && vmd.behaviour.habits.contains(Behaviour.Habit.CUTS_TRIGGERS);
    set(
        attribute,
        cut
            ? new Data.BitField(
                BitString.of(
                    Trigger.OPTIONS,
                    bit ->
                        bit != Trigger.DATA_UPDATE.ordinal()
                            && ((Data.BitField) value).value().get(bit)))
            : value);
    if (!attribute.equals("OptFlds")) {
      purge();
      restartIntegrity();
    }
    return null;
  }

  private @Nullable DataAccessError command(Peer peer, String attribute, Data value) {
    switch (attribute) {
      case "RptEna" -> {
        if (value.equals(TRUE) && (members.isEmpty() || isEnabled())) {
          return DataAccessError.TEMPORARILY_UNAVAILABLE;
        }
        enable(peer, value.equals(TRUE));
      }
      case "GI" -> {
        if (value.equals(TRUE) && isEnabled()) {
          addAll(Trigger.GENERAL_INTERROGATION);
        }
      }
      case "PurgeBuf" -> {
        if (value.equals(TRUE)) {
          buffer.purge();
        }
      }
      case "EntryID" -> {
        Octets id = ((Data.OctetString) value).value();
        resumed = id.length() == Long.BYTES && buffer.resume(id.bigEndian(0, Long.BYTES));
        return resumed ? null : DataAccessError.VALUE_INVALID;
      }
      default -> {
        return DataAccessError.ACCESS_DENIED;
      }
    }
    return null;
  }

  private void enable(Peer peer, boolean on) {
    set("RptEna", new Data.Bool(on));
    set("SqNum", Fields.unsigned(0));
    if (on) {
      owner = peer;
    } else if (reservedFor == null
        && !TRUE.equals(attributes.children.containsKey("Resv") ? get("Resv") : FALSE)) {
      owner = null;
    }
    if (!buffered) {
      buffer.purge();
    } else if (!resumed) {
      buffer.resume(0);
    }
    resumed = false;
    // At once, so that reports overtake the answer as they do in real devices.
    send();
  }

  private void onFarewell(Peer peer) {
    if (peer != owner) {
      return;
    }
    enable(peer, false);
    owner = null;
    if (!buffered) {
      set("Resv", FALSE);
      if (dataSet(null, get("DatSet")) == null) {
        members = List.of();
        set("DatSet", new Data.VisibleString(""));
      }
    } else if (reservedFor != null) {
      reservationTimer =
          vmd.vertx.setTimer(
              Math.max(1, number("ResvTms") * 1000),
              unused -> {
                reservedFor = null;
                set("ResvTms", Fields.signed(0));
              });
    }
  }

  private void restartIntegrity() {
    vmd.vertx.cancelTimer(integrityTimer);
    if (number("IntgPd") > 0) {
      integrityTimer =
          vmd.every(
              Math.max(SHORTEST_INTEGRITY_MILLIS, number("IntgPd")),
              () -> addAll(Trigger.INTEGRITY));
    }
  }

  private void addAll(Trigger reason) {
    if (isListening() && triggers().contains(reason)) {
      add(IedEntry.of(ied, buffer.nextId(), members, member -> Set.of(reason)));
    }
  }

  private void add(@Nullable IedEntry entry) {
    if (entry != null) {
      buffer.add(entry);
      if (buffered) {
        set("EntryID", IedEntry.entryId(entry.id()));
        set("TimeofEntry", new Data.BinaryTime(TimeOfDay.of(entry.time())));
      }
      send();
    }
  }

  /** A long buffer goes in bursts, so that the connection is not overrun. */
  private void send() {
    for (int count = 0; count < ENTRIES_AT_ONCE; count++) {
      IedEntry entry = sending || !isEnabled() ? null : buffer.next();
      if (entry == null) {
        return;
      }
      Peer peer = requireNonNull(owner);
      BitString fields = ((Data.BitField) get("OptFlds")).value();
      Set<Report.Option> options =
          Report.Option.CHOSEN.stream()
              .filter(
                  option ->
                      option.isIn(fields)
                          && (buffered
                              || (option != Report.Option.ENTRY_ID
                                  && option != Report.Option.BUFFER_OVERFLOW)))
              .collect(Collectors.toSet());
      String rptId = ((Data.VisibleString) get("RptID")).value();
      entry
          .toReports(
              this::get,
              rptId.isEmpty() ? name.toString() : rptId,
              options,
              buffer.takeOverflow(),
              peer.room())
          .forEach(
              report ->
                  peer.association()
                      .send(Pdu.Unconfirmed.of(new UnconfirmedService.Report(report))));
      set("SqNum", Fields.unsigned((number("SqNum") + 1) % (buffered ? 1 << 16 : 1 << 8)));
    }
    sending = true;
    vmd.vertx.setTimer(
        5,
        unused -> {
          sending = false;
          send();
        });
  }

  /** Null for one that does not exist. */
  private @Nullable List<ListedVariable> dataSet(@Nullable Peer peer, Data reference) {
    String text = ((Data.VisibleString) reference).value();
    ObjectName list = Reference.dataSet(text);
    Variables.NamedList found = list == null ? null : vmd.variables.lists.find(peer, list);
    return text.isEmpty() ? List.of() : found == null ? null : found.members;
  }

  private boolean isListening() {
    return buffered || isEnabled();
  }

  private boolean isEnabled() {
    return get("RptEna").equals(TRUE);
  }

  private Set<Trigger> triggers() {
    return Trigger.in(((Data.BitField) get("TrgOps")).value());
  }

  private long number(String attribute) {
    return requireNonNull(Fields.number(get(attribute)));
  }

  private Data get(String attribute) {
    return requireNonNull(attributes.children.get(attribute)).value();
  }

  private void set(String attribute, Data value) {
    requireNonNull(attributes.children.get(attribute)).set(value, new ArrayList<>());
  }
}
