package io.mmsgateway.rest;

import io.mmsgateway.cluster.Cluster;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import javax.net.ssl.X509TrustManager;

/**
 * Trusts just the certificates that replicas name in their Leases, since none is issued for a pod's
 * address.
 */
final class ReplicaCertificates implements X509TrustManager {
  private final Cluster cluster;

  ReplicaCertificates(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
    if (!cluster.isOfReplica(chain[0])) {
      throw new CertificateException("its certificate is not that of any replica");
    }
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
    throw new CertificateException("this is for clients");
  }

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }
}
