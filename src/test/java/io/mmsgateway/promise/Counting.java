package io.mmsgateway.promise;

import static org.assertj.core.api.Assertions.assertThat;

import io.mmsgateway.mms.ObjectName;
import io.mmsgateway.mms.data.AccessResult;
import io.mmsgateway.mms.event.ConditionState;
import io.mmsgateway.mms.event.EventNotification;
import io.mmsgateway.mms.event.EventTime;
import io.mmsgateway.mms.pdu.UnconfirmedService;
import io.mmsgateway.mms.variable.InformationReport;
import io.mmsgateway.mms.variable.ListedVariable;
import io.mmsgateway.mms.variable.VariableAccessSpecification;
import io.mmsgateway.simulator.TestDevice;
import io.mmsgateway.testing.Values;
import io.mmsgateway.testing.Wait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * A device that sends a number every five milliseconds, to whoever is connected: odd ones as
 * reports, even ones as events.
 */
final class Counting implements AutoCloseable {
  final TestDevice device = new TestDevice();

  private final List<Long> sentAt = Collections.synchronizedList(new ArrayList<>(List.of(0L)));
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

  void start() {
    var unused = clock.scheduleAtFixedRate(this::send, 0, 5, TimeUnit.MILLISECONDS);
  }

  /** Returns the last number. */
  int stop() throws InterruptedException {
    clock.shutdown();
    assertThat(clock.awaitTermination(30, TimeUnit.SECONDS)).isTrue();
    return last();
  }

  int last() {
    return sentAt.size() - 1;
  }

  /** By {@link System#nanoTime}. */
  long sentAt(int number) {
    return sentAt.get(number);
  }

  void awaitMore(int count) {
    int goal = last() + count;
    Wait.until(() -> assertThat(last()).isGreaterThanOrEqualTo(goal));
  }

  @Override
  public void close() {
    clock.shutdownNow();
    device.close();
  }

  private void send() {
    int number = sentAt.size();
    ObjectName name = ObjectName.parse("N");
    device.broadcast(
        number % 2 == 0
            ? new UnconfirmedService.Event(
                new EventNotification(
                    name,
                    name,
                    1,
                    ConditionState.ACTIVE,
                    new EventTime.TimeSequenceIdentifier(number),
                    false,
                    null,
                    null))
            : new UnconfirmedService.Report(
                new InformationReport(
                    new VariableAccessSpecification.ListOfVariable(
                        List.of(ListedVariable.of(name))),
                    List.of(new AccessResult.Success(Values.integer(number))))));
    sentAt.add(System.nanoTime());
  }
}
