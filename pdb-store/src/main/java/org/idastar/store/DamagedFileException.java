package org.idastar.store;

import java.nio.file.Path;

/** A stored file cannot be trusted: it is damaged, foreign, swapped for another, or of a newer format. */
public final class DamagedFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final String problem;
    private final boolean newerFormat;

    private DamagedFileException(Path file, String problem, boolean newerFormat) {
        super(file + ": " + problem);
        this.file = file.toString();
        this.problem = problem;
        this.newerFormat = newerFormat;
    }

    /** The file's content is wrong in the way that {@code problem} states. */
    public static DamagedFileException damaged(Path file, String problem) {
        return new DamagedFileException(file, problem, false);
    }

    /** The file may be sound, but only a later release can read it. */
    public static DamagedFileException newerFormat(Path file, long version, int newestKnown) {
        return new DamagedFileException(
                file, "format version " + version + " is newer than this release reads (" + newestKnown + ")", true);
    }

    /** The file at fault. */
    public Path file() {
        return Path.of(file);
    }

    /** What is wrong, without the file's name. */
    public String problem() {
        return problem;
    }

    /** Whether upgrading, not rebuilding, is the likely cure. */
    public boolean isNewerFormat() {
        return newerFormat;
    }
}
