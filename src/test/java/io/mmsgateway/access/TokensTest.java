package io.mmsgateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.mmsgateway.config.GatewayConfig;
import io.mmsgateway.testing.Issuer;
import io.mmsgateway.testing.Outside;
import io.mmsgateway.testing.Wait;
import java.util.Map;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokensTest {
  @AutoClose static Issuer issuer;

  @BeforeAll
  static void start() throws Exception {
    issuer = new Issuer();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      "" | {'roles':['other','operator','viewer']} | operator
      "" | {'roles':'other engineer'} | engineer
      "" | {'roles':['admin']} | null
      "" | {} | null
      ", roles-claim: realm_access.roles" | {'realm_access':{'roles':['viewer']},'roles':['engineer']} | viewer
      ", roles-claim: 'urn:a.b/roles'" | {'urn:a.b/roles':['operator']} | operator
      ", roles-claim: groups, roles: {operator: [Shift Leads]}" | {'groups':['Shift Leads','engineer']} | operator
      """)
  void theHighestRoleThatTheClaimGrants(String settings, String claims, String role)
      throws Exception {
    assertThat(
            String.valueOf(
                Wait.result(callers(issuer.url(), settings).identify(issuer.token(claims))).role()))
        .isEqualTo(role);
  }

  @Test
  void aTokenWithoutTheDevicesClaimReachesNone() throws Exception {
    Callers callers = callers(issuer.url(), ", devices-claim: cells, name-claim: email");
    Caller some = Wait.result(callers.identify(issuer.token("{'cells':['oven-*'],'email':'a@b'}")));
    assertThat(some).hasToString("token:a@b");
    assertThat(Stream.of("oven-1", "relay-1").filter(some::reaches)).containsExactly("oven-1");
    assertThat(Wait.result(callers.identify(issuer.token("{'email':'a@b'}"))).reaches("oven-1"))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'exp':1700000000} | Expired
      {'exp':null} | exp
      {'nbf':4000000000} | before use time
      {'aud':'another'} | aud
      {'aud':null} | aud
      {'iss':'https://127.0.0.1/other'} | iss
      {'sub':null} | names nobody
      """)
  void aTokenThatIsNotForUsIsRefusedWithTheCause(String claims, String cause) throws Exception {
    assertThat(denial(callers(issuer.url(), ""), issuer.token(claims)))
        .hasMessageContaining(cause)
        .matches(denial -> !denial.isUndecided());
  }

  @Test
  void onlyTheIssuersOwnSignatureCounts() throws Exception {
    Callers callers = callers(issuer.url(), "");
    String[] viewer = issuer.token("{'roles':['viewer']}").split("\\.", -1);
    String claims = issuer.token("{'roles':['engineer']}").split("\\.", -1)[1];
    String symmetric = Issuer.encoded("{\"alg\":\"HS256\"}".getBytes(UTF_8)) + "." + claims;
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(new byte[32], "HmacSHA256"));
    assertThat(denial(callers, viewer[0] + "." + claims + "." + viewer[2]))
        .hasMessageContaining("Invalid signature");
    assertThat(
            denial(
                callers, Issuer.encoded("{\"alg\":\"none\"}".getBytes(UTF_8)) + "." + claims + "."))
        .hasMessageContaining("signed token");
    assertThat(
            denial(
                callers, symmetric + "." + Issuer.encoded(mac.doFinal(symmetric.getBytes(UTF_8)))))
        .hasMessageContaining("algorithm");
    assertThat(denial(callers, "a.b.c")).hasMessageContaining("signed token");
  }

  @Test
  void aNewKeyIsFetchedAndAnOutageIsOutlasted() throws Exception {
    Callers callers;
    String unseen;
    try (Issuer own = new Issuer()) {
      callers = callers(own.url(), "");
      Wait.result(callers.identify(own.token("{}")));
      own.rotate();
      assertThat(Wait.result(callers.identify(own.token("{'sub':'rotated'}"))).name())
          .isEqualTo("rotated");
      unseen = own.token("{'sub':'later'}");
    }
    assertThat(Wait.result(callers.identify(unseen)).name()).isEqualTo("later");
  }

  @Test
  void withoutTheIssuerNothingIsDecided() throws Exception {
    assertThat(
            denial(callers("http://127.0.0.1:" + Outside.freePort(), ""), issuer.token("{}"))
                .isUndecided())
        .isTrue();
  }

  private static Denial denial(Callers callers, String token) {
    Throwable thrown = catchThrowable(() -> Wait.result(callers.identify(token)));
    assertThat(thrown).hasCauseInstanceOf(Denial.class).hasMessageNotContaining(token);
    return (Denial) thrown.getCause();
  }

  private static Callers callers(String url, String settings) {
    return new Callers(
        GatewayConfig.parse(
                "auth: {oidc: {issuer: '%s', audience: gateway%s}}".formatted(url, settings),
                "test",
                Map.of())
            .auth());
  }
}
