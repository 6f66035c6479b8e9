/** Divides the devices among replicas, by Kubernetes Leases. */
@NullMarked
package io.mmsgateway.cluster;

import org.jspecify.annotations.NullMarked;
