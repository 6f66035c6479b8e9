package io.mmsgateway.mms.file;

import io.mmsgateway.mms.asn1.Tag;
import io.mmsgateway.mms.data.GeneralizedTime;
import org.jspecify.annotations.Nullable;

/** What a device says of a file (D.8). The size may be wrong. */
public record FileAttributes(
    @Tag(0) long sizeOfFile, @Tag(1) @Nullable GeneralizedTime lastModified) {}
