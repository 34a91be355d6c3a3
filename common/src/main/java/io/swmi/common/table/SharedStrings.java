package io.swmi.common.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The texts that a workbook's cells refer to by number. They are packed, since a large fleet has millions. */
final class SharedStrings {
    private static final int MEBIBYTES_MAX = 64;
    private static final int PER_BLOCK = 64;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
    private record Block(byte[] utf8, int[] ends) {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<String> rest = new ArrayList<>();
    private long bytes;

    void add(String text) {
        rest.add(text);
        if (rest.size() == PER_BLOCK) {
            pack();
        }
    }

    String get(int index) {
        int packed = blocks.size() * PER_BLOCK;
        Workbook.require(index < packed + rest.size());
        if (index >= packed) {
            return rest.get(index - packed);
        }
        Block block = blocks.get(index / PER_BLOCK);
        int place = index % PER_BLOCK;
        int start = place == 0 ? 0 : block.ends[place - 1];
        return new String(block.utf8, start, block.ends[place] - start, UTF_8);
    }

    private void pack() {
        ByteArrayOutputStream utf8 = new ByteArrayOutputStream();
        int[] ends = new int[PER_BLOCK];
        for (int i = 0; i < PER_BLOCK; i++) {
            utf8.writeBytes(rest.get(i).getBytes(UTF_8));
            ends[i] = utf8.size();
        }
        rest.clear();
        bytes += utf8.size() + PER_BLOCK * Integer.BYTES;
        if (bytes > MEBIBYTES_MAX << 20) {
            throw Upload.tooLarge(
                    "a workbook may have at most " + MEBIBYTES_MAX + " MiB of different texts; save it as CSV");
        }
        blocks.add(new Block(utf8.toByteArray(), ends));
    }
}
