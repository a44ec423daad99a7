package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Gas days by their distance from the need's first, both ends included. */
record DayIndexRange(int first, int last) {
    int length() {
        return last - first + 1;
    }

    boolean contains(int day) {
        return first <= day && day <= last;
    }

    boolean contains(DayIndexRange other) {
        return first <= other.first && other.last <= last;
    }

    int sharedWith(DayIndexRange other) {
        return Math.max(0, Math.min(last, other.last) - Math.max(first, other.first) + 1);
    }

    /** These days, cut before each of the marked ones. */
    List<DayIndexRange> cutAt(BitSet starts) {
        List<DayIndexRange> parts = new ArrayList<>();
        int start = first;
        while (start <= last) {
            int next = starts.nextSetBit(start + 1);
            int end = next < 0 ? last : Math.min(last, next - 1);
            parts.add(new DayIndexRange(start, end));
            start = end + 1;
        }
        return parts;
    }
}
