package io.answerwatcher.store;

import org.flywaydb.core.Flyway;

/** Brings a database up to date, for a process that starts several services and need do so only once. */
public final class Migrations {
    private Migrations() {}

    public static void apply(String url, String user, String password) {
        Flyway.configure()
                .dataSource(url, user.isEmpty() ? null : user, password.isEmpty() ? null : password)
                .load()
                .migrate();
    }
}
