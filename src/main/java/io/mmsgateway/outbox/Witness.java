package io.mmsgateway.outbox;

import java.util.concurrent.CompletableFuture;

/** Tells a device's later owners, who lack this ledger, which changes have begun. */
public interface Witness {
  Witness NONE =
      new Witness() {
        @Override
        public CompletableFuture<Void> note(String device, String key) {
          return CompletableFuture.allOf();
        }

        @Override
        public void forget(String device, String key) {}
      };

  /**
   * Completes once they are sure to know. Fails with {@link MmsException} if an earlier owner has
   * begun it.
   */
  CompletableFuture<Void> note(String device, String key);

  /** Nothing was done after all. */
  void forget(String device, String key);
}
