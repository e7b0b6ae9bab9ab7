package io.itinerant.formats.text;

/** Is told how far a reader has come, as often as for every record. */
public interface ProgressListener {
    void show(String task, long done, long total);
}
