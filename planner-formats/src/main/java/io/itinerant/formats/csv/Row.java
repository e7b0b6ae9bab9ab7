package io.itinerant.formats.csv;

import java.util.List;

/** The trimmed cells of a record, with the line on which it begins. */
record Row(long line, List<String> cells) {
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Up to the last cell that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
