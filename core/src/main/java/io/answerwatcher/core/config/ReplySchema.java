package io.answerwatcher.core.config;

/** A named JSON Schema that a model's reply must fit. */
public record ReplySchema(String name, String schemaJson) {}
