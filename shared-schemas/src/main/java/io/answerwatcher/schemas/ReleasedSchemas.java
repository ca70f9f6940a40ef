package io.answerwatcher.schemas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.jspecify.annotations.NullMarked;

/** Every schema that a release has written with. They are the jar's {@code released/NAME.vN.avsc}, never edited. */
@NullMarked
public final class ReleasedSchemas {
    private ReleasedSchemas() {}

    /** The versions of one message, oldest first. */
    public static List<Schema> named(String name) {
        List<Schema> versions = new ArrayList<>();
        while (true) {
            String resource = "released/" + name + ".v" + (versions.size() + 1) + ".avsc";
            try (InputStream in = ReleasedSchemas.class.getResourceAsStream(resource)) {
                if (in == null) {
                    return List.copyOf(versions);
                }
                versions.add(new Schema.Parser().parse(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
