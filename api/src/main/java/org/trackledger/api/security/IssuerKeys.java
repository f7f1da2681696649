package org.trackledger.api.security;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSetUnavailableException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jose.util.ResourceRetriever;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An issuer's signing keys: found at the first JWT, fetched again when they age or one is new, and kept through an outage. */
final class IssuerKeys implements JWKSource<SecurityContext> {
    private static final Logger LOG = LoggerFactory.getLogger(IssuerKeys.class);

    /** A key that the issuer has withdrawn meanwhile is honoured for no longer than this. */
    private static final Duration LONGEST_OUTAGE = Duration.ofHours(24);

    private static final int PATIENCE_MILLIS = 2000;
    private static final int MOST_BYTES = 256 << 10;

    private final ResourceRetriever http = new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS, MOST_BYTES);
    private final AtomicBoolean away = new AtomicBoolean();
    private final String issuer;
    private final JWKSource<SecurityContext> keys;
    private volatile @Nullable Map<String, Object> metadata;

    IssuerKeys(String issuer, Duration freshFor) {
        this.issuer = issuer;
        keys = JWKSourceBuilder.create(new JWKSetSource<SecurityContext>() {
                    @Override
                    public JWKSet getJWKSet(JWKSetCacheRefreshEvaluator refresh, long now, SecurityContext context)
                            throws KeySourceException {
                        return fetch();
                    }

                    @Override
                    public void close() {}
                })
                .cache(freshFor.toMillis(), JWKSourceBuilder.DEFAULT_CACHE_REFRESH_TIMEOUT)
                .refreshAheadCache(false)
                .rateLimited(false)
                .outageTolerant(LONGEST_OUTAGE.toMillis())
                .build();
    }

    @Override
    public List<JWK> get(JWKSelector selector, SecurityContext context) throws KeySourceException {
        return keys.get(selector, context);
    }

    private JWKSet fetch() throws JWKSetUnavailableException {
        try {
            JWKSet found = JWKSet.parse(
                    http.retrieveResource(endpoint("jwks_uri").toURL()).getContent());
            if (away.getAndSet(false)) {
                LOG.info("The JWT issuer can be reached again");
            }
            return found;
        } catch (IOException | ParseException | IllegalArgumentException e) {
            if (!away.getAndSet(true)) {
                LOG.warn(
                        "The JWT issuer's keys cannot be fetched. Any that it gave before serve for {} hours: {}",
                        LONGEST_OUTAGE.toHours(),
                        e.toString());
            }
            throw new JWKSetUnavailableException(String.valueOf(e.getMessage()), e);
        }
    }

    String issuer() {
        return issuer;
    }

    /** One of the addresses in the issuer's metadata. */
    URI endpoint(String name) throws IOException, ParseException {
        Map<String, Object> known = metadata;
        if (known == null) {
            known = discover();
        }
        URI found = JSONObjectUtils.getURI(known, name);
        if (found == null) {
            throw new ParseException("its metadata has no " + name, 0);
        }
        metadata = known;
        return found;
    }

    /** By OpenID Connect Discovery, and then by RFC 8414. */
    private Map<String, Object> discover() throws IOException, ParseException {
        URI base = URI.create(issuer.replaceFirst("/$", ""));
        IOException absent = new IOException("it has no metadata");
        for (String path : List.of(
                base.getRawPath() + "/.well-known/openid-configuration",
                "/.well-known/openid-configuration" + base.getRawPath(),
                "/.well-known/oauth-authorization-server" + base.getRawPath())) {
            try {
                Map<String, Object> found = JSONObjectUtils.parse(
                        http.retrieveResource(base.resolve(path).toURL()).getContent());
                if (!issuer.equals(found.get("issuer"))) {
                    throw new ParseException("its metadata names another issuer", 0);
                }
                return found;
            } catch (SocketTimeoutException silent) {
                throw silent;
            } catch (IOException notThere) {
                absent = notThere;
            }
        }
        throw absent;
    }
}
