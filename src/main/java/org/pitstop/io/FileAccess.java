package org.pitstop.io;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;

/** Who may use a file, and under how many names. Replacing the file by another must change neither. */
final class FileAccess {
    /** The largest extended attribute that Linux holds. */
    private static final int LARGEST_ACL = 1 << 16;

    /** Java cannot see a POSIX access control list, which Linux keeps in an extended attribute. */
    private interface CLibrary extends Library {
        NativeLong getxattr(String path, String name, byte[] value, NativeLong size);
    }

    private FileAccess() {}

    /**
     * Creates {@code twin} with the file's owner, group, permissions and access control list, and returns whether it can
     * take the file's place unnoticed. If not, it is readable by its owner alone.
     */
    static boolean createTwin(Path file, Path twin) throws IOException {
        // This is the one call that carries extended attributes over.
        Files.copy(file, twin, StandardCopyOption.COPY_ATTRIBUTES);
        boolean posix = Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
        try {
            if (posix ? samePosixAccess(file, twin) : copyAcl(file, twin)) {
                return true;
            }
        } catch (IOException | UnsupportedOperationException | LinkageError ignored) {
            // What cannot be compared counts as different.
        }
        if (posix) {
            try {
                Files.setPosixFilePermissions(twin, PosixFilePermissions.fromString("rw-------"));
            } catch (IOException ignored) {
                // Memory sticks and some shares have no permissions.
            }
        }
        return false;
    }

    private static boolean samePosixAccess(Path file, Path twin) throws IOException {
        PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
        PosixFileAttributes made = Files.readAttributes(twin, PosixFileAttributes.class);
        return old.owner().equals(made.owner())
                && old.group().equals(made.group())
                && old.permissions().equals(made.permissions())
                && Files.getAttribute(file, "unix:nlink").equals(1)
                && System.getProperty("os.name", "").equals("Linux")
                && Arrays.equals(linuxAcl(file), linuxAcl(twin));
    }

    /** Empty if the file has none. */
    private static byte[] linuxAcl(Path file) {
        byte[] acl = new byte[LARGEST_ACL];
        int size = Native.load("c", CLibrary.class)
                .getxattr(file.toString(), "system.posix_acl_access", acl, new NativeLong(acl.length))
                .intValue();
        return Arrays.copyOf(acl, Math.max(0, size));
    }

    private static boolean copyAcl(Path file, Path twin) throws IOException {
        AclFileAttributeView old = Files.getFileAttributeView(file, AclFileAttributeView.class);
        AclFileAttributeView made = Files.getFileAttributeView(twin, AclFileAttributeView.class);
        if (old == null || made == null) {
            return true;
        }
        // Setting a list that is the same would turn its inherited entries into explicit ones.
        if (!old.getAcl().equals(made.getAcl())) {
            made.setAcl(old.getAcl());
        }
        return old.getOwner().equals(made.getOwner()) && old.getAcl().equals(made.getAcl());
    }
}
