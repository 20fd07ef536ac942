package org.idastar.store;

/** The work needs more memory, disk or time than there is, or passes a stated limit. The message gives the amounts. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one whose message names the resource and the amounts. */
    public LimitException(String message) {
        super(message);
    }
}
