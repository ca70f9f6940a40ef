package io.answerwatcher.results.exports;

import io.answerwatcher.core.Worded;
import io.answerwatcher.core.text.Csv;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The formats of an export. Each one's word is also the ending of its files. */
public enum ExportFormat implements Worded {
    CSV(Csv.MEDIA_TYPE),
    JSON("application/json");

    private final String mediaType;

    ExportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    String mediaType() {
        return mediaType;
    }

    Sheet start(OutputStream out, List<String> columns) throws IOException {
        return switch (this) {
            case CSV -> new Sheet.AsCsv(Csv.start(out, columns));
            case JSON -> new Sheet.AsJson(out, columns);
        };
    }
}
