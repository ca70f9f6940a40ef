package io.answerwatcher.results.web;

import com.fasterxml.jackson.annotation.Nulls;
import io.answerwatcher.core.Json;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Reads requests without guessing: a misspelt budget must not turn into no budget. */
public final class StrictJson {
    static final String HOLDS_NUL = "must not hold the character NUL.";

    public static final JsonMapper MAPPER = Json.MAPPER
            .rebuild()
            .addMixIn(ProblemDetail.class, ProblemDetailJacksonMixin.class)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .changeDefaultNullHandling(nulls -> nulls.withContentNulls(Nulls.FAIL))
            .addModule(new SimpleModule().addDeserializer(String.class, new StorableText()))
            .build();

    private StrictJson() {}

    static final class NulInTextException extends DatabindException {
        private static final long serialVersionUID = 1L;

        NulInTextException(JsonParser parser) {
            super(parser, HOLDS_NUL);
        }
    }

    private static final class StorableText extends ValueDeserializer<String> {
        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.hasToken(JsonToken.VALUE_STRING)) {
                throw MismatchedInputException.from(parser, String.class, "Not text");
            }
            if (parser.getString().indexOf('\0') >= 0) {
                throw new NulInTextException(parser);
            }
            return parser.getString();
        }
    }
}
