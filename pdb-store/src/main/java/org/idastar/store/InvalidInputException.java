package org.idastar.store;

/** Something that the user supplied is wrong. The message names the place and the cause. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one whose message can be shown to the user as it is. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** The same fault, with the place where it was met put first. */
    public InvalidInputException at(String place) {
        return new InvalidInputException(place + ": " + getMessage());
    }
}
