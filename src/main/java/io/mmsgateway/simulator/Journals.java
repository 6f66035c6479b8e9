package io.mmsgateway.simulator;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.ApplicationReference;
import io.mmsgateway.mms.MmsException;
import io.mmsgateway.mms.ObjectClass;
import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.asn1.ValueException;
import io.mmsgateway.mms.data.TimeOfDay;
import io.mmsgateway.mms.journal.CreateJournal;
import io.mmsgateway.mms.journal.DeleteJournal;
import io.mmsgateway.mms.journal.EntryContent;
import io.mmsgateway.mms.journal.InitializeJournal;
import io.mmsgateway.mms.journal.ReadJournal;
import io.mmsgateway.mms.journal.ReadJournal.Entry;
import io.mmsgateway.mms.journal.ReportJournalStatus;
import io.mmsgateway.mms.journal.WriteJournal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Journals. Entries are in order of time, and within a millisecond in order of arrival. */
final class Journals {
  private static final int MOST_ENTRIES = 20_000;

  private record Key(Instant time, String id) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return time.equals(other.time) ? id.compareTo(other.id) : time.compareTo(other.time);
    }
  }

  static final class Journal extends Named {
    private final NavigableMap<Key, Entry> entries = new TreeMap<>();
    private long lastId;

    Journal(ObjectName name) {
      super(name);
    }

    /** A full journal loses its oldest entry. */
    void write(ApplicationReference author, EntryContent content) {
      String id = "%016x".formatted(++lastId);
      entries.put(
          new Key(instant(content.occurrenceTime()), id),
          new Entry(Octets.ofHex(id), author, content));
      if (entries.size() > MOST_ENTRIES) {
        entries.pollFirstEntry();
      }
    }
  }

  final Registry<Journal> all;

  private final Vmd vmd;

  Journals(Vmd vmd) {
    this.vmd = vmd;
    all = vmd.registry(ObjectClass.JOURNAL);
    Handlers serve = vmd.handlers;
    serve.on(ReadJournal.Request.class, this::read);
    serve.on(
        WriteJournal.Request.class,
        new WriteJournal.Response(),
        (peer, request) -> {
          Journal journal = all.get(peer, request.journalName());
          request.listOfJournalEntry().forEach(content -> instant(content.occurrenceTime()));
          request
              .listOfJournalEntry()
              .forEach(content -> journal.write(peer.application(), content));
        });
    serve.on(InitializeJournal.Request.class, this::initialize);
    serve.on(
        ReportJournalStatus.Request.class,
        (peer, request) -> {
          Journal journal = all.get(peer, request.value());
          return new ReportJournalStatus.Response(
              journal.entries.size(), journal.deletable, journal.accessListFor(peer));
        });
    serve.on(
        CreateJournal.Request.class,
        new CreateJournal.Response(),
        (peer, request) -> all.define(peer, new Journal(request.journalName())));
    serve.on(
        DeleteJournal.Request.class,
        new DeleteJournal.Response(),
        (peer, request) -> all.delete(all.get(peer, request.journalName()), false));
  }

  private ReadJournal.Response read(Peer peer, ReadJournal.Request request) {
    NavigableMap<Key, Entry> entries = all.get(peer, request.journalName()).entries;
    ReadJournal.Position after = request.entryToStartAfter();
    Stream<Entry> found =
        (after == null
                ? entries
                : entries.tailMap(
                    new Key(
                        instant(after.timeSpecification()), after.entrySpecification().toString()),
                    false))
            .values().stream();
    if (request.rangeStartSpecification() instanceof ReadJournal.StartingTime start) {
      found = found.filter(entry -> !timeOf(entry).isBefore(instant(start.value())));
    } else if (request.rangeStartSpecification() instanceof ReadJournal.StartingEntry start
        && after == null) {
      found = found.dropWhile(entry -> !entry.entryIdentifier().equals(start.value()));
    }
    List<String> tags = request.listOfVariables();
    if (tags != null) {
      found =
          found.filter(
              entry ->
                  entry.entryContent().entryForm() instanceof EntryContent.Recorded data
                      && data.listOfVariables() != null
                      && data.listOfVariables().stream()
                          .anyMatch(variable -> tags.contains(variable.variableTag())));
    }
    if (request.rangeStopSpecification() instanceof ReadJournal.EndingTime end) {
      found = found.takeWhile(entry -> !timeOf(entry).isAfter(instant(end.value())));
    } else if (request.rangeStopSpecification() instanceof ReadJournal.NumberOfEntries count) {
      // A negative count takes the last so many.
      List<Entry> matching = found.toList();
      found =
          count.value() >= 0
              ? matching.stream().limit(count.value())
              : matching.stream().skip(Math.max(0L, (long) matching.size() + count.value()));
    }
    Pager.Page<Entry> page = peer.page(found, Entry.class, vmd.behaviour.pageSize);
    return new ReadJournal.Response(page.items(), page.moreFollows());
  }

  private InitializeJournal.Response initialize(Peer peer, InitializeJournal.Request request) {
    NavigableMap<Key, Entry> entries = all.get(peer, request.journalName()).entries;
    InitializeJournal.Limit limit = request.limitSpecification();
    // "g" is after every hexadecimal ID.
    Map<Key, Entry> doomed =
        limit == null
            ? entries
            : entries.headMap(
                new Key(
                    instant(limit.limitingTime()),
                    limit.limitingEntry() == null ? "g" : limit.limitingEntry().toString()),
                true);
    int count = doomed.size();
    doomed.clear();
    return new InitializeJournal.Response(count);
  }

  private static Instant timeOf(Entry entry) {
    return instant(entry.entryContent().occurrenceTime());
  }

  private static Instant instant(TimeOfDay time) {
    try {
      return time.toInstant();
    } catch (ValueException e) {
      throw MmsException.of("timeResolution", "other");
    }
  }
}
