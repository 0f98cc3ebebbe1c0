package mixplan.web;

import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import mixplan.text.Text;

/**
 * The access token: a bearer header for programs, and for browsers a cookie with an expiry that the token has signed.
 * So a sign-in outlives a restart, and a new token ends every one.
 */
record SignIn(String token) {
    private static final String COOKIE = "session";
    private static final String BEARER = "Bearer ";
    private static final Duration LIFE = Duration.ofDays(30);
    private static final int LONGEST_FORM = 8192;

    boolean admits(Call call) {
        String authorization = call.header("Authorization");
        if (authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return same(authorization.substring(BEARER.length()).strip(), token);
        }
        String session = call.cookie(COOKIE);
        String expiry = session.split("\\.", -1)[0];
        return expiry.matches("\\d{1,12}")
                && Long.parseLong(expiry) > Instant.now().getEpochSecond()
                && same(session, session(Long.parseLong(expiry)));
    }

    /** Shows the form in place of the page that was asked for. */
    static void ask(Call call, String next, boolean wrong) throws IOException {
        call.status(StatusCodes.UNAUTHORIZED).with("WWW-Authenticate", "Bearer");
        Html.page(call, "sign-in", Text.of("web.signIn"), Map.of("next", next, "wrong", wrong));
    }

    void signIn(Call call) throws IOException {
        String form = new String(call.exchange().getInputStream().readNBytes(LONGEST_FORM), StandardCharsets.UTF_8);
        String asked = field(form, "next");
        String next = asked.matches("/jobs/\\w+") ? asked : "/";
        if (same(field(form, "token").strip(), token)) {
            call.setCookie(COOKIE, session(Instant.now().plus(LIFE).getEpochSecond()), LIFE);
            call.redirect(next);
        } else {
            ask(call, next, true);
        }
    }

    void signOut(Call call) {
        call.setCookie(COOKIE, "", Duration.ZERO);
        call.redirect("/");
    }

    private static String field(String form, String name) {
        try {
            return Arrays.stream(form.split("&", -1))
                    .filter(pair -> pair.startsWith(name + "="))
                    .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                    .findFirst()
                    .orElse("");
        } catch (IllegalArgumentException e) {
            return "";
        }
    }

    private String session(long expiry) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(token.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
            return expiry + "."
                    + HexFormat.of().formatHex(mac.doFinal(("session " + expiry).getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has HmacSHA256", e);
        }
    }

    /** Takes the same time wherever the two differ. */
    private static boolean same(String given, String expected) {
        return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), expected.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return "SignIn";
    }
}
