package io.mmsgateway.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Futures;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.journal.ReadJournal;
import io.mmsgateway.mms.pdu.PduCodec;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Entries of a journal as users see them, oldest first. */
public final class JournalPage {
  /** A page ends early once its entries take this much on the wire. */
  private static final int MAX_OCTETS = 2 << 20;

  private final JournalQuery query;
  private final List<ReadJournal.Entry> taken = new ArrayList<>();
  private final List<ObjectNode> entries = new ArrayList<>();
  private final List<ReadJournal.Position> positions = new ArrayList<>();
  private final Set<ReadJournal.Position> seen = new HashSet<>();
  private ReadJournal.@Nullable Position last;
  private boolean more;
  private long octets;

  private JournalPage(JournalQuery query) {
    this.query = query;
    this.last = query.after();
    if (last != null) {
      seen.add(last);
    }
  }

  static Future<JournalPage> read(Channel channel, JournalQuery query) {
    JournalPage page = new JournalPage(query);
    Lane lane = channel.lane();
    JournalEntries shown = new JournalEntries(channel.types);
    return Futures.repeat(() -> lane.request(query.toRequest(page.last)).map(page::take))
        .compose(
            read ->
                Futures.inTurn(
                    page.taken, entry -> shown.toJson(entry).onSuccess(page.entries::add)))
        .map(page);
  }

  public List<ObjectNode> entries() {
    return entries;
  }

  /** Where the next page starts; null if this is the last. */
  public @Nullable String next() {
    return more && last != null ? JournalQuery.token(last) : null;
  }

  /** The place of each entry. */
  List<ReadJournal.Position> positions() {
    return positions;
  }

  /** Drops the entries up to this one, if the page has it. */
  JournalPage after(ReadJournal.Position position) {
    int count = positions.indexOf(position) + 1;
    entries.subList(0, count).clear();
    positions.subList(0, count).clear();
    return this;
  }

  /** Says whether to ask again. */
  private boolean take(ReadJournal.Response answer) {
    int before = seen.size();
    for (ReadJournal.Entry entry : answer.listOfJournalEntry()) {
      ReadJournal.Position position =
          new ReadJournal.Position(entry.entryContent().occurrenceTime(), entry.entryIdentifier());
      // Some devices forget the range once they go on from an entry.
      if (compare(position.timeSpecification(), query.to()) > 0) {
        more = false;
        return false;
      }
      more = isFull();
      if (more) {
        return false;
      }
      if (seen.add(position)) {
        last = position;
        octets += PduCodec.DEFAULT.sizeOf(ReadJournal.Entry.class, entry);
        if (compare(position.timeSpecification(), query.from()) >= 0) {
          taken.add(entry);
          positions.add(position);
        }
      }
    }
    more = answer.moreFollows() && seen.size() > before;
    return more && !isFull();
  }

  private boolean isFull() {
    return taken.size() >= query.limit() || octets > MAX_OCTETS;
  }

  /** 0 where there is no bound, or the entry has no date to tell by. */
  static int compare(TimeOfDay time, @Nullable TimeOfDay bound) {
    try {
      return bound == null || !time.hasDate() ? 0 : time.toInstant().compareTo(bound.toInstant());
    } catch (ValueException e) {
      return 0;
    }
  }
}
