// Initiates the replica set of compose.yaml, and creates the nodes' user. It runs at every start, so it repeats nothing.
/* global connect, process */
const hosts = ["mongo-1:27017", "mongo-2:27017", "mongo-3:27017"];
const root = `root:${encodeURIComponent(process.env.MONGODB_ROOT_PASSWORD)}`;

const first = connect(`mongodb://${root}@${hosts[0]}/admin?directConnection=true`);
try {
  first.runCommand({ replSetInitiate: { _id: "rs0", members: hosts.map((host, _id) => ({ _id, host })) } });
} catch (error) {
  if (error.codeName !== "AlreadyInitialized") throw error;
}

// Connecting to the set waits for it to elect a primary.
const set = connect(`mongodb://${root}@${hosts.join(",")}/admin?replicaSet=rs0&serverSelectionTimeoutMS=120000`);
const ledger = set.getSiblingDB("trackledger");
if (!ledger.getUser("trackledger")) {
  ledger.createUser(
    { user: "trackledger", pwd: process.env.MONGODB_PASSWORD, roles: ["readWrite"] },
    { w: "majority", wtimeout: 120000 },
  );
}
