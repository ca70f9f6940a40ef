package io.answerwatcher.results.dashboard.signin;

import io.answerwatcher.results.access.Caller;
import io.answerwatcher.results.access.Needs;
import io.answerwatcher.results.access.Role;
import io.answerwatcher.results.dashboard.frame.Places;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Trades a token for a link that signs a browser in as that token. */
@Lazy
@RestController
public class SignInLinkRoutes {
    private final Passes passes;

    SignInLinkRoutes(Passes passes) {
        this.passes = passes;
    }

    /** The path is from the server's root. */
    public record SignInLink(String path, long expiresInSeconds) {}

    @PostMapping("/api/v1/sign-in-links")
    @Needs(Role.VIEWER)
    SignInLink createSignInLink() {
        String code = passes.issue(Passes.Kind.LINK, Caller.current().orElseThrow());
        return new SignInLink(
                Places.SIGN_IN.with("code", code).text(),
                Passes.Kind.LINK.life().toSeconds());
    }
}
