name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      # .ci/run installs Debian's packages. Debian 12 has Java 17, but its own Node is too old for ESLint.
      image: node:22-bookworm
      # The crash tests kill processes, whose orphans must be reaped. Chromium needs more than 64 MB of /dev/shm.
      options: --init --shm-size 1g
    env:
      LANG: C.UTF-8
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: bash .ci/run

  mongodb:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - name: Start a replica set of three
        timeout-minutes: 5
        # On the host's network, so that the members and the tests know each member by the same address.
        run: |
          for port in 27017 27018 27019; do
            docker run --detach --name "mongo-$port" --network host mongo:7.0.41 \
              mongod --replSet rs0 --bind_ip 127.0.0.1 --port "$port"
            until docker exec "mongo-$port" mongosh --quiet --port "$port" --eval 'db.hello().ok'; do sleep 1; done
          done
          docker exec mongo-27017 mongosh --quiet --eval '
            const members = [27017, 27018, 27019].map((port, _id) => ({ _id, host: "127.0.0.1:" + port }));
            rs.initiate({ _id: "rs0", members });
            const states = () => rs.status().members.map((member) => member.stateStr).sort().join();
            while (states() !== "PRIMARY,SECONDARY,SECONDARY") sleep(500);'
      - name: Test the store
        env:
          TRACKLEDGER_TEST_MONGODB_URI: mongodb://127.0.0.1:27017,127.0.0.1:27018,127.0.0.1:27019/?replicaSet=rs0
        run: mvn -B -pl core test -Dtest='Mongo*Test'
      - name: Show the members' logs
        if: failure()
        run: for port in 27017 27018 27019; do docker logs --tail 200 "mongo-$port"; done
