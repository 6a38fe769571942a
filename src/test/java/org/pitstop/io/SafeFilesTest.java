package org.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    private static final String ACL = "system.posix_acl_access";

    private interface CLibrary extends Library {
        int setxattr(String path, String name, byte[] value, long size, int flags);

        long getxattr(String path, String name, byte[] value, long size);
    }

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("plant.pitstop"), "the old content");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aHardLinkStillNamesTheFile() throws Exception {
        Path link = Files.createLink(folder.resolve("other"), file);
        save("new");
        assertThat(link).hasContent("new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plant.pitstop", "other");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSharedFileKeepsItsOwnerGroupAndMode() throws Exception {
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        save("new");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
        assertThat(file).hasContent("new");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anAccessListIsNeitherDroppedNorInheritedFromTheFolder() throws Exception {
        CLibrary c = Native.load("c", CLibrary.class);
        ByteBuffer acl = ByteBuffer.allocate(44).order(ByteOrder.LITTLE_ENDIAN).putInt(2);
        // The owner, user 1234, the group, the mask and others: each a tag, permissions and an id.
        for (int[] entry : new int[][] {{1, 6, -1}, {2, 6, 1234}, {4, 0, -1}, {16, 6, -1}, {32, 0, -1}}) {
            acl.putShort((short) entry[0]).putShort((short) entry[1]).putInt(entry[2]);
        }
        assumeTrue(c.setxattr(folder.toString(), "system.posix_acl_default", acl.array(), 44, 0) == 0);
        save("new");
        assertThat(c.getxattr(file.toString(), ACL, new byte[44], 44)).isNegative();

        acl.putInt(16, 4321);
        c.setxattr(file.toString(), ACL, acl.array(), 44, 0);
        save("newer");
        byte[] kept = new byte[44];
        c.getxattr(file.toString(), ACL, kept, 44);
        assertThat(kept).isEqualTo(acl.array());
    }

    @Test
    void aMoveThatFailsForAMomentIsTriedAgain() throws Exception {
        AtomicInteger refusals = new AtomicInteger(3);
        SafeFiles.write(file, out -> out.write('x'), true, (draft, target) -> {
            if (refusals.getAndDecrement() > 0) {
                throw new AccessDeniedException(target.toString());
            }
            Replacement.Mover.ATOMIC.move(draft, target);
        });
        assertThat(file).hasContent("x");
    }

    @Test
    void aFileThatStaysLockedIsLeftWholeAndTheCauseIsNamed() {
        assertThatThrownBy(() -> SafeFiles.write(file, out -> out.write('x'), true, (draft, target) -> {
                    throw new AccessDeniedException(target.toString());
                }))
                .hasMessageContaining("another program");
        assertThat(file).hasContent("the old content");
        assertThat(folder.toFile().list()).containsExactly("plant.pitstop");
    }

    @Test
    void aFileThatACrashLeftHalfWrittenPointsToItsCompleteCopy() throws IOException {
        Files.writeString(folder.resolve("plant.pitstop.saving"), "{}");
        assertThatThrownBy(() -> DocumentFiles.read(file)).hasMessageContaining("plant.pitstop.saving");
    }

    private void save(String text) throws FileException {
        SafeFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
