package io.swmi.standalone.run;

import static java.util.Objects.requireNonNullElse;

import io.swmi.embedded.StartFailure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** The folder that holds all that a SwMI stores, locked for as long as it runs. */
public final class DataFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;
    private final boolean temporary;

    private DataFolder(Path path, FileChannel lock, boolean temporary) {
        this.path = path;
        this.lock = lock;
        this.temporary = temporary;
    }

    /** With no path given, a new folder that is deleted on closing. */
    public static DataFolder open(@Nullable Path given) {
        try {
            Path path = (given == null
                            ? Files.createTempDirectory("swmi-")
                            : Files.createDirectories(given, ownerOnly("rwx------")))
                    .toRealPath();
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new StartFailure("the data folder " + path
                        + " is in use by another swmi; stop that one or choose another with --data");
            }
            return new DataFolder(path, lock, given == null);
        } catch (IOException e) {
            throw new StartFailure(
                    "cannot use " + requireNonNullElse(given, "a temporary folder") + " as the data folder: " + e, e);
        }
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** Reads a file, and first creates it from {@code first} if it is missing. */
    String readOrCreate(String name, Supplier<String> first) {
        try {
            if (!Files.exists(resolve(name))) {
                write(name, first.get());
            }
            return Files.readString(resolve(name)).strip();
        } catch (IOException e) {
            throw new StartFailure("cannot read " + resolve(name), e);
        }
    }

    /** Writes atomically, readable by the owner only. */
    void write(String name, String text) {
        try {
            Path draft = Files.createTempFile(path, name, ".new", ownerOnly("rw-------"));
            Files.writeString(draft, text + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new StartFailure("cannot write " + resolve(name), e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
        if (temporary) {
            FileSystemUtils.deleteRecursively(path);
        }
    }

    @Override
    public String toString() {
        return path + (temporary ? " (deleted on exit)" : "");
    }

    private static FileAttribute<?>[] ownerOnly(String permissions) {
        return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }
}
