package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A range of gas days as offsets from the need's first day, both ends included. */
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

    /** Splits the range before each day that is set in {@code starts}. */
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
