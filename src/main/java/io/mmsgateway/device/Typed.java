package io.mmsgateway.device;

import io.mmsgateway.mms.data.Data;
import io.mmsgateway.mms.data.TypeDescription;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A value, with the type that names its components where it has any. */
record Typed(Data data, @Nullable TypeDescription type, Instant received) {}
