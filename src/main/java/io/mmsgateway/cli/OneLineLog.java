package io.mmsgateway.cli;

import io.mmsgateway.access.OneLine;
import io.quarkus.logging.LoggingFilter;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;

/** In the text log, nothing that a device or a caller has sent can begin a line. */
@LoggingFilter(name = "one-line")
public final class OneLineLog implements Filter {
  private static final PatternFormatter MESSAGE = new PatternFormatter("%m");

  @Override
  public boolean isLoggable(LogRecord record) {
    if (record instanceof ExtLogRecord entry) {
      List<Throwable> causes = ExceptionUtils.getThrowableList(entry.getThrown());
      entry.setThrown(null);
      StringBuilder text = new StringBuilder(OneLine.of(MESSAGE.format(entry)));
      for (Throwable cause : causes) {
        text.append("\n  ").append(OneLine.of(cause.toString()));
        Arrays.stream(cause.getStackTrace()).forEach(frame -> text.append("\n\tat ").append(frame));
      }
      entry.setMessage(text.toString(), ExtLogRecord.FormatStyle.NO_FORMAT);
    }
    return true;
  }
}
