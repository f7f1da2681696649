# Two nodes on a three-member replica set. One host is still one point of failure: use this to rehearse failover.

x-node: &node
  # Both nodes build the same image; Compose names one for each.
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  depends_on:
    mongo-init:
      condition: service_completed_successfully
  environment:
    TRACKLEDGER_STORE: "mongodb://trackledger:${MONGODB_PASSWORD:?see deploy/README.md}@\
      mongo-1,mongo-2,mongo-3/trackledger?replicaSet=rs0"
    TRACKLEDGER_SECRET: ${TRACKLEDGER_SECRET:?see deploy/README.md}
    # With no value, this is passed on only when it is set.
    TRACKLEDGER_ADMIN_TOKEN:
  networks: [default, store]
  # A node that cannot reach its store at start exits.
  restart: unless-stopped
  # Draining takes up to 30 s.
  stop_grace_period: 45s
  mem_limit: 1g
  read_only: true
  # SQLite's driver loads a native library from here, and a tmpfs is noexec by default.
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-member-key: &member-key
  MONGODB_KEY: ${MONGODB_KEY:?see deploy/README.md}

x-member: &member
  # 8.0 and later crash, or refuse to start, on Linux from 6.19 (SERVER-121912). 7.0 has another allocator.
  image: mongo:7.0.41
  user: mongodb
  # mongod takes its members' key only from a file that no one else can read.
  entrypoint:
    - bash
    - -ec
    - |
      (umask 077 && printenv MONGODB_KEY >/tmp/key)
      exec docker-entrypoint.sh mongod --replSet rs0 --keyFile /tmp/key --bind_ip_all --wiredTigerCacheSizeGB 0.5
  environment: *member-key
  healthcheck:
    # Not loopback, where the image runs a temporary server while it creates the root user.
    test: [CMD, bash, -c, ": </dev/tcp/$$HOSTNAME/27017"]
    interval: 5s
    start_period: 2m
  networks: [store]
  restart: unless-stopped
  stop_grace_period: 45s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  node-1:
    <<: *node
    ports: ["127.0.0.1:8081:8080"]
    volumes: ["node-1:/var/lib/trackledger"]

  node-2:
    <<: *node
    ports: ["127.0.0.1:8082:8080"]
    volumes: ["node-2:/var/lib/trackledger"]

  mongo-1:
    <<: *member
    # Only the member that initiates a set may hold data, so only this one creates the root user.
    environment:
      <<: *member-key
      MONGO_INITDB_ROOT_USERNAME: root
      MONGO_INITDB_ROOT_PASSWORD: ${MONGODB_ROOT_PASSWORD:?see deploy/README.md}
    volumes: ["mongo-1:/data/db"]

  mongo-2:
    <<: *member
    volumes: ["mongo-2:/data/db"]

  mongo-3:
    <<: *member
    volumes: ["mongo-3:/data/db"]

  mongo-init:
    image: mongo:7.0.41
    user: mongodb
    entrypoint: [mongosh, --nodb, --quiet, --file, /mongo-init.js]
    depends_on:
      mongo-1:
        condition: service_healthy
      mongo-2:
        condition: service_healthy
      mongo-3:
        condition: service_healthy
    environment:
      MONGODB_ROOT_PASSWORD: ${MONGODB_ROOT_PASSWORD:?see deploy/README.md}
      MONGODB_PASSWORD: ${MONGODB_PASSWORD:?see deploy/README.md}
    networks: [store]
    volumes: ["./mongo-init.js:/mongo-init.js:ro"]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

networks:
  store:
    internal: true

volumes:
  node-1:
  node-2:
  mongo-1:
  mongo-2:
  mongo-3:
