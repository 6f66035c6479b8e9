package io.mmsgateway.device;

/** Which devices are this replica's. Any thread may ask. */
public interface Ownership {
  Ownership ALL =
      new Ownership() {
        @Override
        public boolean wants(String device) {
          return true;
        }

        @Override
        public boolean holds(String device) {
          return true;
        }

        @Override
        public boolean wasAbandoned(String device) {
          return false;
        }
      };

  /** Whether the device is to run here. */
  boolean wants(String device);

  /** Whether a request may go to it at this instant. That is still so while it is being let go. */
  boolean holds(String device);

  /** Whether its last owner went without marking its values as stale. */
  boolean wasAbandoned(String device);
}
