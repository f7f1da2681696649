package org.trackledger.api;

import java.io.IOException;
import java.net.ConnectException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.springframework.core.NestedExceptionUtils;

/** Something that the person at the command line can put right. It is shown as its message alone. */
public final class Failure extends RuntimeException {
    public Failure(String message) {
        super(message);
    }

    public Failure(String doing, IOException cause) {
        super(doing + ": " + reasonFor(cause), cause);
    }

    public static String reasonFor(Throwable cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (cause instanceof java.nio.file.AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        } else if (cause instanceof ConnectException) {
            return NestedExceptionUtils.getRootCause(cause) instanceof UnresolvedAddressException
                    ? "there is no such host"
                    : "nothing is listening there";
        }
        return String.valueOf(
                cause instanceof FileSystemException system && system.getReason() != null
                        ? system.getReason()
                        : cause.getMessage());
    }
}
