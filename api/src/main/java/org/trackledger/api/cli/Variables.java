package org.trackledger.api.cli;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.Failure;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code TRACKLEDGER_*} variables. Secrets come only from these, since any user can read a command line. */
record Variables(Map<String, String> all) implements IDefaultValueProvider {
    private static final int SHORTEST_SECRET = 16;

    static Variables of(CommandSpec command) {
        return (Variables) command.commandLine().getDefaultValueProvider();
    }

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        return argument instanceof OptionSpec option && !option.usageHelp() && !option.versionHelp()
                ? get(option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT))
                : null;
    }

    @Nullable
    String adminToken() {
        String token = secret("ADMIN_TOKEN");
        if (token != null && !token.matches("[A-Za-z0-9._~+/-]+=*")) {
            throw new Failure("TRACKLEDGER_ADMIN_TOKEN may hold only letters, digits and . _ ~ + / -");
        }
        return token;
    }

    @Nullable
    String secret(String name) {
        String secret = get(name);
        if (secret != null && secret.length() < SHORTEST_SECRET) {
            throw new Failure("TRACKLEDGER_" + name + " must have at least " + SHORTEST_SECRET
                    + " characters: try `openssl rand -hex 24`");
        }
        return secret;
    }

    @Nullable
    String get(String name) {
        String value = all.get("TRACKLEDGER_" + name);
        return value == null || value.isBlank() ? null : value.strip();
    }
}
