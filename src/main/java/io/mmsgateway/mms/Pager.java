package io.mmsgateway.mms;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows a service that answers a page at a time. */
public final class Pager<T> {
  public static final int MAX_ITEMS = 1_000_000;

  /** One answer. */
  public record Page<T>(List<T> items, boolean moreFollows) {}

  private final Function<@Nullable T, Future<Page<T>>> after;
  private final Function<T, Object> identity;
  private final Map<Object, T> items = new LinkedHashMap<>();
  private final Promise<List<T>> result = Promise.promise();

  private Pager(Function<@Nullable T, Future<Page<T>>> after, Function<T, Object> identity) {
    this.after = after;
    this.identity = identity;
  }

  /**
   * The items in the device's order, each once. {@code after} asks for the page after an item, or
   * the first.
   */
  public static <T> Future<List<T>> all(
      Function<@Nullable T, Future<Page<T>>> after, Function<T, Object> identity) {
    Pager<T> pager = new Pager<>(after, identity);
    pager.ask(null);
    return pager.result.future();
  }

  public static MmsException tooMany() {
    return new MmsException(
        MmsException.Kind.FAILED,
        "too-many-names",
        "the device lists more than " + MAX_ITEMS + " names");
  }

  private void ask(@Nullable T last) {
    after.apply(last).onSuccess(this::take).onFailure(result::fail);
  }

  private void take(Page<T> page) {
    int before = items.size();
    page.items().forEach(item -> items.putIfAbsent(identity.apply(item), item));
    if (items.size() > MAX_ITEMS) {
      result.fail(tooMany());
    } else if (page.moreFollows() && items.size() > before) {
      // Without progress it ends: some devices promise more for ever, or start again from the top.
      ask(page.items().get(page.items().size() - 1));
    } else {
      result.complete(List.copyOf(items.values()));
    }
  }
}
