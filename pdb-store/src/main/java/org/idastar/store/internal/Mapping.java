package org.idastar.store.internal;

import java.io.IOException;
import java.nio.file.Path;

/** A whole file mapped in one piece, however large. Its region must not be touched after {@link #close}. */
interface Mapping extends AutoCloseable {
    /** Mapped files are a multiple of this long, which covers the page sizes of common systems. */
    int GRANULE_BYTES = 1 << 16;

    static Mapping read(Path path, long sizeBytes) throws IOException {
        Platform.requireRawMemory();
        return map(path, sizeBytes, true);
    }

    /** Creates a file of zeros, reserves its disk space and maps it for writing. */
    static Mapping create(Path path, long sizeBytes) throws IOException {
        Platform.requireRawMemory();
        Platform.reserve(path, sizeBytes);
        return map(path, sizeBytes, false);
    }

    /** Loading Chronicle takes a third of a second, so the JDK maps the files that its buffers can hold. */
    private static Mapping map(Path path, long sizeBytes, boolean readOnly) throws IOException {
        return sizeBytes <= Integer.MAX_VALUE
                ? BufferMapping.of(path, sizeBytes, readOnly)
                : ChronicleMapping.of(path, sizeBytes, readOnly);
    }

    Region region();

    /** Returns once everything written is on the disk. */
    void sync() throws IOException;

    @Override
    void close();
}
