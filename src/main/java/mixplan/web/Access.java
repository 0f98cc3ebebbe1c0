package mixplan.web;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * Who may use the service.
 *
 * @param token what every user must know; null lets in all who can reach the address
 * @param publicUrl the address that users see, where a proxy stands in front
 */
public record Access(@Nullable String token, @Nullable URI publicUrl) {
    /** The public address as a browser writes an origin, or null. */
    @Nullable
    String publicOrigin() {
        if (publicUrl == null) {
            return null;
        }
        int usual = secure() ? 443 : 80;
        String port = publicUrl.getPort() < 0 || publicUrl.getPort() == usual ? "" : ":" + publicUrl.getPort();
        return publicUrl.getScheme() + "://" + publicUrl.getHost() + port;
    }

    boolean secure() {
        return publicUrl != null && publicUrl.getScheme().equals("https");
    }

    @Override
    public String toString() {
        return "Access[" + (token == null ? "open" : "by token") + ", " + publicUrl + "]";
    }
}
