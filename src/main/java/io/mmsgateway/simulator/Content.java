package io.mmsgateway.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.mmsgateway.ber.Octets;
import io.mmsgateway.mms.MmsException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * The octets of a domain or a file. Large ones go to a temporary file that has no name, so none is
 * left behind.
 */
final class Content {
  private static final int MOST_IN_MEMORY = 64 << 10;
  private static final long MAX_SIZE = 2L << 30;

  private final ByteBuf start = Unpooled.buffer(0);
  private @Nullable FileChannel rest;
  private long size;

  static Content of(String text) {
    Content content = new Content();
    content.append(Octets.of(text.getBytes(UTF_8)));
    return content;
  }

  long size() {
    return size;
  }

  void append(Octets octets) {
    try {
      if (size + octets.length() > MAX_SIZE) {
        throw Refusals.full();
      }
      if (rest == null && size + octets.length() > MOST_IN_MEMORY) {
        rest =
            FileChannel.open(
                Files.createTempFile("mms-simulator", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      if (rest == null) {
        start.writeBytes(octets.toArray());
      } else {
        octets.toBuffer().readBytes(rest, size - start.writerIndex(), octets.length());
      }
      size += octets.length();
    } catch (IOException e) {
      throw MmsException.of("resource", "mass-storage-unavailable");
    }
  }

  /** Up to {@code most} octets from {@code offset}. */
  ByteBuf read(long offset, int most) {
    int length = (int) Math.min(most, size - offset);
    ByteBuf octets = Unpooled.buffer(length);
    if (offset < start.writerIndex()) {
      octets.writeBytes(start, (int) offset, (int) Math.min(length, start.writerIndex() - offset));
    }
    try {
      while (octets.writerIndex() < length) {
        if (octets.writeBytes(
                requireNonNull(rest),
                offset + octets.writerIndex() - start.writerIndex(),
                length - octets.writerIndex())
            <= 0) {
          throw new EOFException();
        }
      }
    } catch (IOException e) {
      throw MmsException.of("resource", "mass-storage-unavailable");
    }
    return octets;
  }

  /** Frees the disk. A reader that is still at work gets an error. */
  void discard() {
    try {
      if (rest != null) {
        rest.close();
      }
    } catch (IOException e) {
      throw MmsException.of("resource", "mass-storage-unavailable");
    }
  }

  Content copy() {
    Content copy = new Content();
    while (copy.size < size) {
      copy.append(Octets.copyOf(read(copy.size, 1 << 20)));
    }
    return copy;
  }
}
