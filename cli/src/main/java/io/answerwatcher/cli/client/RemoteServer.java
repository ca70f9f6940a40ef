package io.answerwatcher.cli.client;

/** A deployment that {@code --server} names. */
record RemoteServer(Door door) implements Server {
    @Override
    public boolean isLocal() {
        return false;
    }

    @Override
    public void close() {}
}
