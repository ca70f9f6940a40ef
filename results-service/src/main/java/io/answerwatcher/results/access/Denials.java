package io.answerwatcher.results.access;

import io.answerwatcher.results.web.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** The words for a caller who may not pass. */
final class Denials {
    private Denials() {}

    static Refusal noToken() {
        return new Refusal(
                        HttpStatus.UNAUTHORIZED,
                        "The token is missing, wrong or revoked. Send one as 'Authorization: Bearer TOKEN'.")
                .withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }

    /** Makes a browser ask, since it cannot send a bearer token with a page that is typed in. */
    static Refusal noTokenInBrowser() {
        return noToken().withHeader(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Give a token as the password\"");
    }

    static Refusal needs(Role role) {
        return new Refusal(HttpStatus.FORBIDDEN, "This needs a token with the role " + role.word() + ".");
    }
}
