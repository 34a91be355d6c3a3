package io.swmi.common.platform.security;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Locks out an address that guesses secrets. Only different wrong secrets count, since a client that repeats a stale
 * one is not guessing. A secret that was accepted from an address stays valid there, so that a guesser behind the same
 * NAT cannot lock out a dispatcher or a base station. Called on request threads.
 */
public final class LoginThrottle {
    static final int GUESSES_MAX = 10;
    static final Duration LOCK_OUT = Duration.ofMinutes(1);

    private static final Logger LOG = LoggerFactory.getLogger(LoginThrottle.class);
    private static final int ADDRESSES_MAX = 10_000;
    private static final int ACCEPTED_MAX = 50_000;

    private final Cache<String, Set<String>> guesses;
    private final Cache<String, Boolean> accepted =
            Caffeine.newBuilder().maximumSize(ACCEPTED_MAX).build();

    LoginThrottle(Clock clock) {
        guesses = Caffeine.newBuilder()
                .maximumSize(ADDRESSES_MAX)
                .expireAfterWrite(LOCK_OUT)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .build();
    }

    /** Returns what {@code check} finds for the secret. While the address is locked out, it is not called. */
    public <T> T attempt(String address, String secret, Supplier<Optional<T>> check) {
        return attempt(address, "", secret, check);
    }

    /** For Digest responses, which never repeat and so cannot stay valid. Each account is locked out separately. */
    public <T> T attempt(String address, String account, String secret, Supplier<Optional<T>> check) {
        String source = network(address) + " " + account;
        String hash = Secrets.hash(secret);
        Set<String> wrong = requireNonNullElse(guesses.getIfPresent(source), Set.of());
        if (wrong.size() >= GUESSES_MAX && accepted.getIfPresent(source + hash) == null) {
            throw new Denial(
                    Denial.Reason.LOCKED_OUT, "too many wrong tokens have come from this address; wait a minute");
        }
        Optional<T> result = check.get();
        if (result.isPresent()) {
            accepted.put(source + hash, true);
            return result.get();
        }
        accepted.invalidate(source + hash);
        if (!wrong.contains(hash)) {
            Set<String> now = guesses.asMap().merge(source, Set.of(hash), LoginThrottle::union);
            if (now.size() == GUESSES_MAX) {
                LOG.warn("{} has sent {} wrong tokens and is locked out", Refusal.quote(address, 60), GUESSES_MAX);
            }
        }
        throw Denial.wrongToken();
    }

    /** One host can have a whole IPv6 /64. The servlet container writes such an address in full. */
    private static String network(String address) {
        return address.replaceFirst("^((?:\\p{XDigit}{1,4}:){4}).*", "$1");
    }

    private static Set<String> union(Set<String> some, Set<String> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
