// The browser's store: a journal of events for each text, which is only ever added to.
// IndexedDB can be told to write to the disk at once; localStorage cannot, and is too small.

const journal = {
  database: null,
  // Events that are on their way to the disk, and whether any could not be kept.
  waiting: 0,
  refused: false,
  onRefusal: () => {},

  async open() {
    const request = indexedDB.open("dilacar-py review", 1);
    request.onupgradeneeded = () => {
      const events = request.result.createObjectStore("events", { autoIncrement: true });
      events.createIndex("identity", "identity");
      events.createIndex("page", "page");
    };
    this.database = await answerTo(request);
    this.database.onclose = () => this.refuse();
  },

  refuse() {
    this.refused = true;
    this.onRefusal();
  },

  index(name) {
    return this.database.transaction("events").objectStore("events").index(name);
  },

  events(identity = data.identity) {
    return answerTo(this.index("identity").getAll(identity));
  },

  size() {
    return answerTo(this.index("identity").count(data.identity));
  },

  // The text that was last worked on in a page at this address.
  async lastIdentity() {
    const cursor = await answerTo(this.index("page").openCursor(location.pathname, "prev"));
    return cursor?.value.identity;
  },

  add(event) {
    try {
      const transaction = this.database.transaction("events", "readwrite", { durability: "strict" });
      transaction.objectStore("events").add({ ...event, identity: data.identity, page: location.pathname });
      transaction.oncomplete = () => this.waiting--;
      transaction.onabort = () => {
        this.waiting--;
        this.refuse();
      };
      this.waiting++;
      transaction.commit();
    } catch {
      this.refuse();
    }
  },
};

function answerTo(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
