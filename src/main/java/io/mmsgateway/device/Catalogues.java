package io.mmsgateway.device;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.mmsgateway.mms.Pager;
import io.mmsgateway.mms.file.FileDirectory;
import io.mmsgateway.mms.file.FileName;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What takes several requests to look up: directories, journals and control blocks. */
public final class Catalogues {
  private final Gate gate;

  Catalogues(Gate gate) {
    this.gate = gate;
  }

  /** With no directory, the device's default. */
  public CompletableFuture<List<FileDirectory.Entry>> files(@Nullable FileName directory) {
    return gate.read(
        channel -> {
          Lane lane = channel.lane();
          return Pager.<FileDirectory.Entry>all(
              last ->
                  lane.request(
                          new FileDirectory.Request(
                              directory, last == null ? null : last.fileName()))
                      .map(
                          page ->
                              new Pager.Page<>(page.listOfDirectoryEntry(), page.moreFollows())),
              FileDirectory.Entry::fileName);
        });
  }

  public CompletableFuture<JournalPage> journal(JournalQuery query) {
    return gate.read(channel -> JournalPage.read(channel, query));
  }

  public CompletableFuture<Listing> blocks() {
    return gate.read(channel -> new Blocks(channel).list());
  }

  public CompletableFuture<ObjectNode> block(String name) {
    return gate.read(channel -> new Blocks(channel).show(name));
  }
}
