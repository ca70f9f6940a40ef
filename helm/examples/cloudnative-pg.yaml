# For a CloudNativePG cluster named "postgres" in the release's namespace, which makes the database and both Secrets.
# Give that cluster bootstrap.initdb.localeCType: C.UTF-8.
database:
  url: jdbc:postgresql://postgres-rw:5432/app
  existingSecret: postgres-app
  ca:
    existingSecret: postgres-ca
