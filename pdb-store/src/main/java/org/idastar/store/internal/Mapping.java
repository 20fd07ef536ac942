package org.idastar.store.internal;

import java.io.IOException;
import java.nio.file.Path;
import net.openhft.chronicle.bytes.MappedBytesStore;
import net.openhft.chronicle.bytes.MappedFile;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.core.io.IORuntimeException;
import net.openhft.chronicle.core.io.ReferenceOwner;

/** A whole file mapped in one piece, however large. Its region must not be touched after {@link #close}. */
final class Mapping implements AutoCloseable {
    /** Mapped files are a multiple of this long, which covers the page sizes of common systems. */
    static final int GRANULE_BYTES = 1 << 16;

    private final ReferenceOwner owner = ReferenceOwner.temporary("idastar");
    private final MappedFile file;
    private final MappedBytesStore bytes;
    private final Region region;

    private Mapping(Path path, long sizeBytes, boolean readOnly) throws IOException {
        try {
            file = MappedFile.ofSingle(path.toFile(), sizeBytes, readOnly);
        } catch (IORuntimeException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
        file.syncMode(SyncMode.NONE);
        file.singleThreadedCheckDisabled(true);
        bytes = file.acquireByteStore(owner, 0);
        region = new Region(bytes.addressForRead(0), sizeBytes);
    }

    static Mapping read(Path path, long sizeBytes) throws IOException {
        Platform.requireRawMemory();
        return new Mapping(path, sizeBytes, true);
    }

    /** Creates a file of zeros, reserves its disk space and maps it for writing. */
    static Mapping create(Path path, long sizeBytes) throws IOException {
        Platform.requireRawMemory();
        Platform.reserve(path, sizeBytes);
        return new Mapping(path, sizeBytes, false);
    }

    Region region() {
        return region;
    }

    /** Returns once everything written is on the disk. */
    void sync() throws IOException {
        file.raf().getFD().sync();
    }

    @Override
    public void close() {
        bytes.release(owner);
        file.releaseLast();
    }
}
