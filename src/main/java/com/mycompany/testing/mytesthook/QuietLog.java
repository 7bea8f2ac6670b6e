package com.mycompany.testing.mytesthook;

import org.apache.commons.logging.impl.NoOpLog;

/**
 * Silences the HTTP client's log, which can hold credentials. {@code commons-logging.properties} names this class.
 *
 * <p>The wrapper builds that client before anything else, so this is also the first code of ours that a cold start
 * runs, and the place to start the {@link WarmUp}.
 */
public final class QuietLog extends NoOpLog {
    private static final long serialVersionUID = 1L;

    static {
        WarmUp.start();
    }

    public QuietLog(String name) {
        super(name);
    }
}
