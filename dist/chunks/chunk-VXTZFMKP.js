import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  BEGIN,
  DEFAULT_BASE,
  DEPENDING_ON_W,
  EXTENSIONS_SCHEMA,
  IS_PART,
  LIBRARY_MARK,
  LIBRARY_PART_BYTES,
  MAX_NAME_BYTES,
  PatientDropper,
  SQLSTATE,
  SchemaJanitorError,
  SchemaLedger,
  Session,
  announcedPid,
  bounded,
  checkOptionNames,
  checkPlainPrefix,
  chunks,
  connect,
  describeReport,
  describeTarget,
  digest,
  disconnect,
  errno,
  finalSweep,
  findTarget,
  forgetPreparedStatements,
  holdLease,
  ident,
  installExtensions,
  isBroken,
  isBusy,
  isProtected,
  libraryName,
  literal,
  lockExtensions,
  lockKey,
  markKept,
  messageOf,
  newRunPrefix,
  oidArray,
  onAnswer,
  onCommand,
  oneRow,
  printable,
  printableLines,
  psqlCommand,
  randomId,
  readFootprints,
  readNote,
  readServerFacts,
  rows,
  showDuration,
  socketOf,
  sqlState,
  sweepSettings,
  textArray,
  unitOf,
  urlFor,
  usageError,
  wasCut,
  wholeNumber,
  withNote,
  withSearchPath
} from "./chunk-LSPI6B7Q.js";

// src/sandbox/options.ts
import { fileURLToPath } from "node:url";
function isolationSettings(options) {
  checkOptionNames(options, [
    "url",
    "prefix",
    "migrations",
    "seed",
    "sourceSchema",
    "extensions",
    "cacheKey",
    "maxConnections",
    "reuse",
    "keep"
  ]);
  const { sourceSchema, extensions = [] } = options;
  const joined = options.prefix ?? (process.env.TEST_SCHEMA_PREFIX || void 0);
  if (sourceSchema !== void 0 && sourceSchema !== "public" && (!sourceSchema || isProtected(sourceSchema))) {
    throw usageError(`sourceSchema cannot be empty, ${EXTENSIONS_SCHEMA} or a system schema.`);
  }
  if (typeof extensions === "string")
    throw usageError("extensions must be an array of names.");
  return {
    prefix: checkPlainPrefix(
      "The prefix",
      joined ?? newRunPrefix(DEFAULT_BASE),
      MAX_NAME_BYTES - LIBRARY_PART_BYTES
    ),
    ownsRun: joined === void 0,
    steps: ["migrations", "seed"].flatMap((name) => stepOf(name, options[name])),
    sourceSchema,
    extensions,
    cacheKey: options.cacheKey,
    maxConnections: wholeNumber(
      "maxConnections",
      options.maxConnections ?? 10,
      joined ? 1 : 2,
      1e3
    ),
    reuse: options.reuse ?? true,
    keep: options.keep ?? process.env.SCHEMA_JANITOR_KEEP === "true",
    target: findTarget(options.url)
  };
}
function stepOf(name, step) {
  if (step === void 0) return [];
  if (typeof step === "function" || typeof step === "string" && step) return [step];
  if (step?.protocol === "file:") return [fileURLToPath(step)];
  throw usageError(`${name} must be the path of a folder or a file, or a function.`);
}

// src/connections/budget.ts
var STALL = { relief: 1e3, failure: 3e4, factorWhileQueriesRun: 5 };
function releasedError() {
  return new SchemaJanitorError(
    "released",
    "This schema has been released. A query came after its test ended: look for a missing await."
  );
}
function cutError() {
  return new SchemaJanitorError(
    "connection",
    "The server cut the connection in the middle of a transaction, which was rolled back."
  );
}
var ConnectionBudget = class {
  constructor(open, size) {
    this.open = open;
    this.size = size;
    this.slots = Array.from({ length: size }, () => ({ lent: false }));
    this.reserve = Math.min(2, Math.floor(size / 2));
  }
  open;
  size;
  slots;
  waiters = [];
  /** Slots on their way to a borrower, whose connection it has yet to see. */
  arriving = /* @__PURE__ */ new Map();
  /**
   * If every connection went to a test that holds one and then asks for another, none could go on.
   * So the last few are kept for one such test at a time.
   */
  reserve;
  inReserve;
  movedAt = 0;
  stallTimer;
  async borrow(borrower) {
    if (borrower.evicted) throw releasedError();
    const slot = await new Promise((grant, reject) => {
      if (this.waiters.length === 0) this.movedAt = Date.now();
      this.waiters.push({ borrower, grant, reject });
      this.dispatch();
    });
    try {
      const cut = slot.connection?.isBroken;
      if (cut && slot.borrower === borrower && slot.connection?.inTransaction) throw cutError();
      if (slot.borrower !== borrower || cut) await this.vacate(slot);
      slot.connection ??= await this.open();
      slot.connection.keepProcessAlive(true);
      const path = borrower.path?.join(", ");
      if (path !== void 0) await this.firstUse(slot, (connection) => connection.serve(path));
      if (borrower.evicted) throw releasedError();
      slot.borrower = borrower;
      return slot;
    } catch (error) {
      void this.giveBack(slot, true);
      throw error;
    } finally {
      this.arriving.delete(slot);
    }
  }
  /** That a connection was cut while it was idle may show only now. Another then takes its place. */
  async firstUse(slot, work) {
    try {
      return await work(slot.connection);
    } catch (error) {
      if (!wasCut(error)) throw error;
      await slot.connection.close();
      return work(slot.connection = await this.open());
    }
  }
  async giveBack(slot, destroy = false) {
    const { connection, borrower } = slot;
    if (connection && !destroy) await connection.settled();
    if (borrower?.evicted && !destroy) return;
    if (destroy || connection?.isBroken) {
      slot.connection = slot.borrower = void 0;
      if (connection) await this.retire(connection);
    }
    this.free(slot);
  }
  free(slot) {
    if (slot.borrower?.path === void 0) slot.borrower = void 0;
    slot.connection?.keepProcessAlive(false);
    slot.lent = false;
    this.movedAt = Date.now();
    this.dispatch();
  }
  /** Runs our own SQL. It never asks for a second connection, so it may use the reserve. */
  async use(work) {
    const slot = await this.borrow({ path: void 0 });
    let queries = 0;
    const server = {
      query: (sql) => {
        const send2 = (connection) => connection.housekeeping.query(sql);
        return queries++ === 0 ? this.firstUse(slot, send2) : send2(slot.connection);
      }
    };
    try {
      return await work(server);
    } finally {
      await slot.connection.settled();
      if (slot.connection.inTransaction) await server.query("rollback").catch(() => {
      });
      await this.giveBack(slot);
    }
  }
  /** Takes every connection from a borrower, and with them its transactions, locks and settings. */
  async evict(borrower) {
    borrower.evicted = true;
    for (const waiter of this.waiters)
      if (waiter.borrower === borrower) waiter.reject(releasedError());
    this.waiters = this.waiters.filter((waiter) => waiter.borrower !== borrower);
    const slots = this.slotsOf(borrower).filter((slot) => !this.arriving.has(slot));
    await Promise.all(
      slots.map(async (slot) => {
        slot.lent = true;
        await this.vacate(slot);
        this.free(slot);
      })
    );
  }
  /** Leaves the slot with a clean connection, or with none. */
  async vacate(slot) {
    const { connection } = slot;
    slot.borrower = void 0;
    if (!connection) return;
    connection.keepProcessAlive(true);
    const usable = !connection.mustClose && !connection.isBusy && !connection.isBroken;
    if (usable && await connection.scrub().then(
      () => true,
      () => false
    ))
      return;
    slot.connection = void 0;
    await this.retire(connection);
  }
  /** Closing a socket does not stop a running query, nor free its locks: another connection must. */
  async retire(connection) {
    const running = connection.isBusy && !connection.isBroken;
    await connection.close();
    if (!running) return;
    const other = await this.open().catch(() => void 0);
    if (!other) return;
    await other.housekeeping.query(
      `select pg_terminate_backend(pid, 5000) from pg_stat_activity
        where pid = ${connection.pid} and usename = session_user`
    ).catch(() => {
    });
    await other.close();
  }
  async close() {
    await Promise.all(this.slots.splice(0).flatMap(({ connection }) => connection?.close() ?? []));
  }
  slotsOf(borrower) {
    return this.slots.filter((slot) => slot.borrower === borrower);
  }
  waiting(borrower) {
    return this.waiters.filter((waiter) => waiter.borrower === borrower).length;
  }
  dispatch(relief = false) {
    this.waiters = this.waiters.filter(({ borrower, grant }) => {
      const slot = this.choose(borrower, relief);
      if (!slot) return true;
      relief = false;
      slot.lent = true;
      this.arriving.set(slot, borrower);
      grant(slot);
      return false;
    });
    if (this.waiters.length > 0) {
      this.stallTimer ??= setInterval(() => this.checkStall(), 200);
    } else {
      clearInterval(this.stallTimer);
      this.stallTimer = void 0;
    }
  }
  choose(borrower, relief) {
    const isPinned = (slot) => Boolean(slot.borrower?.pinned || slot.connection?.inTransaction);
    const idle = this.slots.filter((slot) => !slot.lent);
    const pinned = idle.find((slot) => slot.borrower === borrower && isPinned(slot));
    if (pinned) return pinned;
    const free = idle.filter((slot) => !isPinned(slot));
    if (free.length <= this.reserve && borrower.path !== void 0 && !relief) {
      const holds = (who) => this.slots.filter(
        (slot) => (this.arriving.get(slot) ?? slot.borrower) === who && !free.includes(slot)
      ).length;
      const taken = this.inReserve && this.inReserve !== borrower && holds(this.inReserve) > 1;
      if (free.length === 0 || taken || holds(borrower) === 0) return void 0;
      this.inReserve = borrower;
    }
    const byLastUse = (a, b) => (a.connection?.answeredAt ?? 0) - (b.connection?.answeredAt ?? 0);
    return free.filter((slot) => slot.borrower === borrower).sort(byLastUse).at(-1) ?? free.find((slot) => slot.connection && !slot.borrower) ?? free.sort(byLastUse)[0];
  }
  checkStall() {
    const connections = this.slots.flatMap(({ connection }) => connection ?? []);
    const still = Date.now() - Math.max(this.movedAt, ...connections.map((connection) => connection.answeredAt));
    const factor = connections.some((connection) => connection.isBusy) ? STALL.factorWhileQueriesRun : 1;
    if (still > STALL.failure * factor) {
      const message = `No connection came free in ${Math.round(still / 1e3)}s: all ${this.size} are checked out or in a transaction. Release the clients taken from schema.pool, or raise maxConnections.`;
      for (const waiter of this.waiters.splice(0))
        waiter.reject(new SchemaJanitorError("timeout", message));
    }
    this.dispatch(still > STALL.relief * factor);
  }
};

// src/connections/connection.ts
var APPLICATION = "schema-janitor isolation";
var HOUSEKEEPING_TIMEOUT = 12e4;
var NOWHERE = "schema_janitor_unassigned";
var SCRUB = `close all; set session authorization default; reset all; deallocate all; unlisten *;
  select pg_advisory_unlock_all(); discard temp; discard sequences;`;
var NEEDS_NEW_CONNECTION = String.raw`set_config\s*\(|set\s+(local\s+|session\s+)?"?\w+"?\.|setseed|prepare\s+transaction|^\s*load\s`;
var Connection = class _Connection {
  constructor(client, pid) {
    this.client = client;
    this.pid = pid;
    onAnswer(client, (inTransaction) => {
      this.inTransaction = inTransaction;
      this.answeredAt = Date.now();
    });
    onCommand(client, (tag) => {
      if (tag === "RESET" || tag === "DISCARD ALL") this.path = void 0;
    });
  }
  client;
  pid;
  /** Must be closed rather than serve another schema. */
  mustClose = false;
  /** The search path that it is known to have. */
  path;
  inTransaction = false;
  /** When it last finished a query. */
  answeredAt = 0;
  /** Counts the times it has changed hands. */
  scrubs = 0;
  used = false;
  /** Opens it the way that `schema.url` is opened, which proves that the URL works too. */
  static opener(target) {
    const marked = withSearchPath(target, [NOWHERE]);
    const pooler = (cause) => new SchemaJanitorError(
      "connection",
      `Each test needs connections of its own, with their own search_path, but a pooler such as PgBouncer stands between us and ${describeTarget(target)}. Connect to PostgreSQL directly.`,
      { cause }
    );
    return async () => {
      const client = await connect(marked, APPLICATION).catch((error) => {
        throw /unsupported (startup parameter|options)/i.test(messageOf(error)) ? pooler(error) : error;
      });
      try {
        const { path, pid, neon } = await oneRow(
          bounded(client, 3e4),
          `select current_setting('search_path') as path, pg_backend_pid() as pid,
            current_setting('neon.tenant_id', true) is not null as neon`
        );
        const direct = pid === announcedPid(client) || neon && !target.host.includes("-pooler");
        if (path !== NOWHERE || !direct) throw pooler();
        return new _Connection(client, pid);
      } catch (error) {
        await disconnect(client);
        throw error;
      }
    };
  }
  /** For our own SQL, which is bounded in time. */
  housekeeping = {
    query: (sql) => bounded(this.client, HOUSEKEEPING_TIMEOUT).query(sql)
  };
  get isBusy() {
    return isBusy(this.client);
  }
  get isBroken() {
    return isBroken(this.client);
  }
  /** Resolves when no query is under way. After an error, pg reports before the server is ready. */
  async settled() {
    if (!this.isBusy || this.isBroken) return;
    await new Promise((resolve) => {
      const done = () => {
        this.client.off("drain", done);
        socketOf(this.client).off("close", done);
        resolve();
      };
      this.client.on("drain", done);
      socketOf(this.client).on("close", done);
    });
  }
  async serve(path) {
    this.used = true;
    if (this.path === path || this.inTransaction) return;
    await this.housekeeping.query(`set search_path = ${path}`);
    this.path = path;
  }
  /** Makes it like a new connection, on the server and in this process. */
  async scrub() {
    if (!this.used) return;
    this.scrubs++;
    this.client.removeAllListeners().on("error", () => {
    });
    forgetPreparedStatements(this.client);
    await this.housekeeping.query(`${this.inTransaction ? "rollback;" : ""} ${SCRUB}`);
    this.path = void 0;
    this.used = false;
  }
  /** An idle connection must not keep the process alive. */
  keepProcessAlive(keep) {
    socketOf(this.client)[keep ? "ref" : "unref"]();
  }
  close() {
    this.keepProcessAlive(true);
    return disconnect(this.client);
  }
};

// src/connections/guarded-client.ts
import pg from "pg";
var NEEDS_NEW_PATTERN = new RegExp(NEEDS_NEW_CONNECTION, "i");
function guardClient(connection, loan) {
  const { client } = connection;
  const send2 = (args) => {
    const refusal = loan.refusal();
    if (refusal) return fail(args, refusal);
    return client.query(...args);
  };
  const query = (...args) => {
    const [first, ...rest] = args;
    const text = typeof first === "string" ? first : first?.text;
    if (text && NEEDS_NEW_PATTERN.test(text)) connection.mustClose = true;
    const adapt2 = loan.adapter();
    if (!adapt2 || !first || loan.refusal()) return send2(args);
    if (isStream(first)) return adaptStream(args, send2, adapt2, connection);
    const values = rest.filter((arg) => typeof arg !== "function");
    const config = typeof first === "string" ? {} : { ...first, callback: void 0 };
    const sendText = async (sql) => await send2([{ ...config, text: sql }, ...values]);
    const result = adapt2({ text: text ?? "", isStream: false, send: sendText }, connection);
    const callback = callbackOf(args);
    if (!callback) return result;
    return void result.then(
      (value) => process.nextTick(callback, null, value),
      (error) => process.nextTick(callback, error)
    );
  };
  const own = Object.assign(Object.create(pg.Client.prototype), { query });
  return new Proxy(own, {
    get(_, key, facade) {
      if (Object.hasOwn(own, key) || key === "constructor") return Reflect.get(own, key);
      const value = Reflect.get(client, key);
      if (typeof value !== "function") return value;
      return (...args) => {
        if (loan.refusal() && /^(on|once|addListener|end|setTypeParser)$/.test(String(key)))
          return facade;
        if (key === "setTypeParser" || key === "end") connection.mustClose = true;
        const result = Reflect.apply(value, client, args);
        return result === client ? facade : result;
      };
    }
  });
}
function adaptStream(args, send2, adapt2, connection) {
  const stream = args[0];
  const holder = stream.cursor ?? stream;
  let submitted = false;
  const submit = (sql) => {
    if (sql !== (holder.text ?? "")) holder.text = sql;
    send2(args);
    submitted = true;
    return connection.settled();
  };
  adapt2({ text: holder.text ?? "", isStream: true, send: submit }, connection).catch(
    (error) => submitted || stream.handleError(error, connection.client.connection)
  );
  return stream;
}
function callbackOf(args) {
  const first = args[0];
  const callback = args.find((arg) => typeof arg === "function");
  return callback ?? (typeof first === "object" ? first.callback : void 0);
}
function isStream(query) {
  return typeof query === "object" && typeof query.submit === "function";
}
function fail(args, error) {
  const callback = callbackOf(args);
  if (callback) return void process.nextTick(callback, error);
  if (isStream(args[0])) throw error;
  return Promise.reject(error);
}

// src/connections/group.ts
var ConnectionGroup = class {
  constructor(budget, path) {
    this.budget = budget;
    this.path = path;
  }
  budget;
  path;
  pinned = false;
  evicted = false;
  adapt;
  /** Its functions set custom settings, so no connection that ran them may serve another schema. */
  spoilsConnections = false;
  /** ORMs key their state on the client, so it stays the same until its connection is scrubbed. */
  loans = /* @__PURE__ */ new WeakMap();
  async checkOut() {
    const slot = await this.budget.borrow(this);
    const { connection } = slot;
    if (this.evicted) throw releasedError();
    connection.mustClose ||= this.spoilsConnections;
    let loan = this.loans.get(connection);
    if (loan?.scrubs !== connection.scrubs) {
      const refusal = () => {
        if (this.evicted) return releasedError();
        return made.out ? void 0 : new SchemaJanitorError("released", "This client has been returned to its pool.");
      };
      const made = {
        client: guardClient(connection, { refusal, adapter: () => this.adapt }),
        scrubs: connection.scrubs,
        out: false
      };
      this.loans.set(connection, loan = made);
    }
    const current = loan;
    current.out = true;
    return {
      client: current.client,
      giveBack: async (destroy) => {
        current.out = false;
        if (!this.evicted) await this.budget.giveBack(slot, destroy);
      }
    };
  }
  /** Unlike pg.Pool, it keeps its connection after an error, so that a transaction stays one. */
  async withClient(work) {
    const checkout = await this.checkOut();
    try {
      return await work(checkout.client);
    } finally {
      await checkout.giveBack();
    }
  }
  hasOpenTransaction() {
    return this.budget.slotsOf(this).some(({ connection }) => connection?.inTransaction);
  }
  end() {
    return this.budget.evict(this);
  }
};

// src/sandbox/exit.ts
var closers = /* @__PURE__ */ new Set();
function closeAll() {
  for (const close of closers) close();
}
function closeBeforeExit(close) {
  if (closers.size === 0) process.on("beforeExit", closeAll);
  closers.add(close);
  return () => {
    closers.delete(close);
    if (closers.size === 0) process.off("beforeExit", closeAll);
  };
}

// src/connections/pg-pool.ts
import pg2 from "pg";
function deliver(promise, callback) {
  if (typeof callback !== "function") return promise;
  const call = callback;
  promise.then(
    (value) => process.nextTick(call, void 0, value),
    (error) => process.nextTick(call, error)
  );
  return void 0;
}
function createPgPool(group, url) {
  const pool = new pg2.Pool({ max: group.budget.size });
  Object.defineProperty(pool.options, "connectionString", { get: url });
  const announced = /* @__PURE__ */ new WeakSet();
  const checkOpen = () => {
    if (pool.ending) throw new Error("Cannot use a pool after calling end on the pool");
  };
  const announce = (client) => {
    if (!announced.has(client)) pool.emit("connect", client);
    announced.add(client);
    pool.emit("acquire", client);
  };
  async function checkOut() {
    checkOpen();
    const checkout = await group.checkOut();
    const { client } = checkout;
    let released = false;
    client.release = (error) => {
      if (released)
        throw new Error("Release called on client which has already been released to the pool.");
      released = true;
      pool.emit("release", error, client);
      void checkout.giveBack(Boolean(error));
    };
    announce(client);
    return client;
  }
  async function run(args) {
    checkOpen();
    return group.withClient(async (client) => {
      announce(client);
      try {
        return await client.query(...args);
      } finally {
        pool.emit("release", void 0, client);
      }
    });
  }
  Object.defineProperties(pool, {
    totalCount: { get: () => group.budget.slotsOf(group).length },
    idleCount: {
      get: () => group.budget.slotsOf(group).filter(({ lent }) => !lent).length
    },
    waitingCount: { get: () => group.budget.waiting(group) }
  });
  return Object.assign(pool, {
    connect: (callback) => deliver(
      checkOut(),
      callback && ((error, client) => callback(error, client, (how) => client?.release(how)))
    ),
    query: (...args) => deliver(run(args.filter((arg) => typeof arg !== "function")), args.at(-1))
  });
}

// src/sandbox/handle.ts
function createHandle(target, place, group, release) {
  let pool;
  let released;
  const schema = {
    name: place.name,
    get url() {
      return urlFor(target, { searchPath: place.path });
    },
    get pool() {
      return pool ??= createPgPool(group, () => schema.url);
    },
    query: (query, values) => group.withClient((client) => client.query(query, values)),
    release: (outcome) => released ??= release(outcome?.failed === true),
    [Symbol.asyncDispose]: async () => void await schema.release()
  };
  return schema;
}

// src/sandbox/idle-pool.ts
import { availableParallelism } from "node:os";

// src/migrations/rewrite/destination.ts
var Destination = class {
  constructor(schema, sourceSchema) {
    this.schema = schema;
    this.sourceSchema = sourceSchema;
  }
  schema;
  sourceSchema;
  /** Other schemas in which extensions that the set-up needs already live. */
  extensionHomes = [];
  /** The names that the set-up has created. */
  created = /* @__PURE__ */ new Set();
  /** Places where it reads the catalog in a way that sibling schemas could sway. */
  catalogReads = [];
  members = /* @__PURE__ */ new Map();
  installed = /* @__PURE__ */ new Set();
  get path() {
    return searchPath(this.schema, this.extensionHomes);
  }
  /** Where `<sourceSchema>.<name>` is now: a dump calls an extension's objects `public.citext` too. */
  homeOf(name) {
    const home = this.created.has(name) ? void 0 : this.members.get(name);
    return home === void 0 ? this.schema : ident(home);
  }
  async install(client, requests) {
    for (const { name, optional } of requests) {
      if (this.installed.has(name)) continue;
      const homes = await installExtensions(client, [name]).catch((error) => {
        if (!optional) throw error;
      });
      if (!homes) continue;
      this.installed.add(name);
      this.extensionHomes.push(...homes.filter((home) => !this.extensionHomes.includes(home)));
      if (this.sourceSchema !== void 0) await this.learnMembers(client);
    }
  }
  async learnMembers(client) {
    const members = await rows(
      client,
      `select distinct nspname as home, case when classid = 'pg_opclass'::regclass or classid = 'pg_opfamily'::regclass
         then object_names[3] else coalesce(object_names[2], substring(object_names[1] from '[^.]*$')) end as name
       from pg_extension e join pg_namespace n on n.oid = extnamespace
       join pg_depend on refclassid = e.tableoid and refobjid = e.oid and deptype = 'e',
         pg_identify_object_as_address(classid, objid, 0)
       where nspname = any(${textArray([EXTENSIONS_SCHEMA, ...this.extensionHomes])}) or extname = any(${textArray([...this.installed])})`
    );
    for (const { name, home } of members) this.members.set(name, home);
  }
};
function searchPath(schema, extensionHomes) {
  return [schema, EXTENSIONS_SCHEMA, ...extensionHomes.map(ident)];
}

// src/reset/fingerprint.ts
function versionsOf(origin, filter = "") {
  const where = filter && ` filter (where ${filter})`;
  return `count(*)${where} || ':' || coalesce(sum(age(xmin))${where} - count(*)${where} * age('${origin}'::xid), 0)`;
}
function fingerprintSql(schema, layout) {
  const { members, parts, origin } = layout;
  const { tables, indexes } = layout.relations;
  const sequences = layout.sequences.map(({ oid }) => oid);
  const types = members.pg_type ?? [];
  const functions = members.pg_proc ?? [];
  const lookups = [
    // Whatever is added, in the schema or on one of its objects, depends on something here.
    ["pg_depend", "refobjid", [schema], `refclassid = 'pg_namespace'::regclass`],
    ["pg_depend", "refobjid", tables, `refclassid = 'pg_class'::regclass`],
    ["pg_depend", "refobjid", types, `refclassid = 'pg_type'::regclass`],
    ["pg_depend", "refobjid", functions, `refclassid = 'pg_proc'::regclass`],
    ...Object.entries(members).map(
      ([catalog, oids]) => [catalog, "oid", oids]
    ),
    ["pg_class", "oid", [...tables, ...indexes, ...sequences]],
    ["pg_attribute", "attrelid", [...tables, ...indexes], "attnum > 0"],
    ["pg_constraint", "conrelid", tables],
    ["pg_constraint", "contypid", types],
    ["pg_index", "indrelid", tables],
    ["pg_trigger", "tgrelid", tables],
    ["pg_rewrite", "ev_class", tables],
    ["pg_policy", "polrelid", tables],
    ["pg_inherits", "inhrelid", tables],
    ["pg_foreign_table", "ftrelid", tables],
    ["pg_sequence", "seqrelid", sequences],
    ["pg_enum", "enumtypid", types],
    ["pg_ts_config_map", "mapcfg", members.pg_ts_config ?? []]
  ];
  const branches = lookups.filter(([, , oids]) => oids.length > 0).map(
    ([catalog, column, oids, condition = "true"]) => `select xmin from ${catalog} where ${column} = any((select ${oidArray(oids)})::oid[]) and ${condition}`
  );
  const [low, high] = [
    parts.reduce((a, b) => Math.min(a, b)),
    parts.reduce((a, b) => Math.max(a, b))
  ];
  branches.push(`select xmin from pg_description where objoid between ${low} and ${high}
    and objoid::int8 in (select unnest(${oidArray(parts)})::int8)`);
  return `(select ${versionsOf(origin)} from (${branches.join(" union all ")}) catalog_rows)
    || (select concat(':', nspowner, nspacl) from pg_namespace where oid = ${schema})`;
}

// src/reset/layout.ts
function beginInSchema(path) {
  return `${BEGIN} set local search_path = ${path.join(", ")}; set local lock_timeout = '2s';
    set local synchronous_commit = off; set local row_security = off; set local extra_float_digits = 3;
    set local synchronize_seqscans = off; set local max_parallel_workers_per_gather = 0;
    set local enable_seqscan = off; set local enable_bitmapscan = off;`;
}
async function readLayout(server, schema) {
  const oids = (kinds) => `array(select oid::int8 from rel where relkind in (${kinds}))`;
  const enable = (state) => `case ${state} when 'A' then 'enable always' when 'R' then 'enable replica' else 'enable' end`;
  const fires = (state) => `${state} in ('A', case when replica then 'R' else 'O' end)`;
  const { layout } = await oneRow(
    server,
    `with rel as materialized (select * from pg_class where relnamespace = ${schema.oid}),
       role as (select current_setting('is_superuser')::bool as replica),
       functions as materialized (
         select oid, concat(prosrc, ' set ', array_to_string(proconfig, ' set '), pg_get_function_arguments(oid),
           case when prosqlbody is not null then pg_get_function_sqlbody(oid) end) as source
         from pg_proc where pronamespace = ${schema.oid} and prokind <> 'a'),
       refers as materialized (
         select conrelid, confrelid from pg_constraint where contype = 'f' and confrelid = any(array(select oid from rel)))
     select json_build_object(
       'replica', replica,
       'origin', (select xmin from pg_namespace where oid = ${schema.oid}),
       'tables', array(
         select json_build_object('oid', c.oid::int8, 'name', quote_ident(relname), 'bytes', pg_relation_size(c.oid),
           'kind', case relkind when 'r' then 'table' when 'p' then 'partitioned' else 'materialized' end,
           'columns', array(select quote_ident(attname) from pg_attribute
             where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum),
           'followers', array(select conrelid::int8 from refers where confrelid = c.oid
             union select inhrelid::int8 from pg_inherits where inhparent = c.oid and relkind = 'p'),
           'silence', array(
             select json_build_array(format('disable trigger %I', tgname), format('%s trigger %I', ${enable("tgenabled")}, tgname))
             from pg_trigger where tgrelid = c.oid and (not tgisinternal or tgconstraint = 0) and ${fires("tgenabled")}
             union all
             select json_build_array(format('disable rule %I', rulename), format('%s rule %I', ${enable("ev_enabled")}, rulename))
             from pg_rewrite where ev_class = c.oid and relkind <> 'm' and ${fires("ev_enabled")}
             union all
             select json_build_array('no force row level security', 'force row level security')
             where relforcerowsecurity and not replica))
         from rel c where relkind in ('r', 'p', 'm')),
       'members', (
         select coalesce(json_object_agg(catalog, oids), '{}') from (
           select classid::regclass as catalog, array_agg(objid::int8) as oids from pg_depend
           where refclassid = 'pg_namespace'::regclass and refobjid = ${schema.oid} and classid <> 'pg_class'::regclass
           group by 1) members),
       'relations', json_build_object(
         'tables', ${oids(`'r', 'p', 'm', 'v', 'f', 'c'`)}, 'indexes', ${oids(`'i', 'I'`)}),
       'parts', array(
         with recursive walk(classid, objid) as (
           select 'pg_namespace'::regclass::oid, ${schema.oid}::oid
           union select d.classid, d.objid from walk w, ${DEPENDING_ON_W} where ${IS_PART})
         select objid::int8 from walk),
       'sequences', array(select json_build_object('oid', oid::int8, 'name', quote_ident(relname)) from rel where relkind = 'S'),
       'namingFunctions', array(select oid::int8 from functions where strpos(source, '${schema.name}') > 0),
       'catalogs', array(select oid::int8 from pg_class where oid < 10000 and relkind = 'r'),
       'setsCustomSettings', exists (select from functions where source ~* ${literal(NEEDS_NEW_CONNECTION)}),
       'referredFromOutside', exists (select from refers where conrelid not in (select oid from rel))
     ) as layout from role`
  );
  return layout;
}

// src/reset/baseline.ts
var MAX_SEED_BYTES = 64 * 2 ** 20;
var allRows = (table) => `(select array_agg(r.*)::text from only ${table.name} r)`;
function marksSql(table, origin) {
  return `(select json_build_object('count', count(*), 'versions', ${versionsOf(origin)},
    'newest', (select xmin from only ${table.name} order by age(xmin) limit 1)) from only ${table.name})`;
}
async function takeBaseline(server, built) {
  await server.query(beginInSchema(built.path));
  const layout = await readLayout(server, built);
  const filled = layout.tables.filter((table) => table.bytes > 0);
  if (layout.referredFromOutside || filled.reduce((sum, table) => sum + table.bytes, 0) > MAX_SEED_BYTES) {
    return void 0;
  }
  const seeds = /* @__PURE__ */ new Map();
  for (const table of filled) {
    const seed = await oneRow(
      server,
      `select ${allRows(table)} as rows, ${marksSql(table, layout.origin)} as marks`
    );
    if (seed.rows !== null)
      seeds.set(table.oid, {
        ...seed.marks,
        rows: seed.rows,
        namesSchema: seed.rows.includes(built.name)
      });
  }
  const sql = fingerprintSql(built.oid, layout);
  const sequences = await readSequences(server, layout);
  const { fingerprint } = await oneRow(
    server,
    `select ${sql} as fingerprint; commit`
  );
  return { layout, fingerprintSql: sql, fingerprint, seeds, sequences };
}
async function readSequences(server, { sequences }) {
  const states = [];
  for (const chunk of chunks(sequences, 100)) {
    const reads = chunk.map(
      ({ oid, name }) => `select ${oid}::oid as oid, last_value::text as last, is_called as called from ${name}`
    );
    states.push(...await rows(server, reads.join(" union all ")));
  }
  return states;
}
function isTestRow(seed) {
  return `(age(xmin) < (select age('${seed.newest}'::xid)))`;
}

// src/reset/in-use.ts
function inUseSql(schema) {
  return `exists (
    select from pg_locks
    where pid is distinct from pg_backend_pid() and mode <> 'ShareUpdateExclusiveLock'
      and database = (select oid from pg_database where datname = current_database())
      and (objid = ${schema} or (
        select relnamespace = ${schema} and relkind not in ('i', 'I') from pg_class where oid = relation)))`;
}

// src/reset/probe.ts
async function probe(server, { layout, seeds, fingerprint, fingerprintSql: fingerprintSql2 }, { old, next }) {
  const seeded = layout.tables.filter(({ oid }) => seeds.has(oid));
  const seedState = ({ oid, name }) => `(select count(*) || ' ' || ${versionsOf(layout.origin, `not ${isTestRow(seeds.get(oid))}`)} from only ${name})`;
  const { state } = await oneRow(
    server,
    `begin; set local synchronous_commit = off; set local lock_timeout = '2s';
     alter schema ${old} rename to ${next.name}; commit;
     ${beginInSchema(next.path)}
     select case when not ${inUseSql(next.oid)}
       and ${fingerprintSql2} = ${literal(fingerprint)}
     then json_build_object(
       'sizes', array(select json_build_array(oid::int8, bytes)
         from unnest(${oidArray(layout.tables.map(({ oid }) => oid))}) oid, pg_relation_size(oid) bytes where bytes > 0),
       'seeds', array[${seeded.map(seedState).join()}]::text[]) end as state`
  );
  if (!state) return void 0;
  const states = new Map(state.sizes.map(([oid, bytes]) => [oid, { bytes }]));
  for (const [i, { oid }] of seeded.entries()) {
    const [count, versions] = state.seeds[i].split(" ");
    const seed = seeds.get(oid);
    states.set(oid, {
      bytes: 0,
      ...states.get(oid),
      intact: versions === seed.versions,
      added: Number(count) > seed.count
    });
  }
  return states;
}

// src/reset/reset-plan.ts
var PAGE = 8192;
function planReset({ layout, seeds }, states) {
  const byOid = new Map(layout.tables.map((table) => [table.oid, table]));
  const withFollowers = (tables) => {
    const all = new Set(tables);
    for (const table of all)
      for (const oid of table.followers) if (byOid.has(oid)) all.add(byOid.get(oid));
    return all;
  };
  const [bloated, spoilt, trim] = [[], [], []];
  for (const [oid, { bytes, intact, added }] of states) {
    const table = byOid.get(oid);
    if (table.kind === "materialized") {
      if (intact && !added) continue;
      return void 0;
    }
    const seeded = seeds.has(oid);
    const big = seeded && table.bytes > PAGE;
    if (bytes > (big ? table.bytes * 1.25 + PAGE : PAGE) || big && !intact) bloated.push(table);
    else if (!intact) spoilt.push(table);
    else if (added) trim.push(table);
  }
  const truncate = withFollowers(bloated);
  const reloading = spoilt.filter((table) => seeds.has(table.oid));
  const emptied = /* @__PURE__ */ new Set([...spoilt, ...layout.replica ? [] : withFollowers(reloading)]);
  const empty = [...emptied].filter((table) => table.kind === "table" && !truncate.has(table));
  const trimmed = trim.filter((table) => !truncate.has(table) && !emptied.has(table));
  const touched = [...truncate, ...empty, ...trimmed];
  return {
    truncate: [...truncate],
    empty,
    trim: trimmed,
    reload: [...truncate, ...empty].filter((table) => seeds.has(table.oid)),
    disturbed: layout.replica ? touched : [...withFollowers(touched)]
  };
}

// src/reset/reset.ts
async function reset(server, baseline, names) {
  const { seeds, layout } = baseline;
  const makeIdle = (name) => `alter schema ${name} rename to ${names.idle}; commit`;
  const naming = [...seeds].filter(([, seed]) => seed.namesSchema);
  const states = await probe(server, baseline, names);
  if (!states) return false;
  for (const [oid, seed] of naming) {
    seed.rows = seed.rows.replaceAll(names.old, names.next.name);
    states.get(oid).intact = false;
  }
  const plan = planReset(baseline, states);
  if (!plan) return false;
  const work = [
    ...renameInFunctions(layout.namingFunctions, names),
    restoreRows(plan, baseline),
    rewindSql(baseline.sequences)
  ].join(";");
  const finish = makeIdle(names.next.name);
  if (onlyDeletes(plan, layout)) {
    await server.query(`${work}; ${finish}`);
    return true;
  }
  const { fingerprint, reloaded } = await oneRow(
    server,
    `${work}; select ${baseline.fingerprintSql} as fingerprint, array[${plan.reload.map(
      (table) => `json_build_array(encode(sha256(convert_to(${allRows(table)}, 'UTF8')), 'hex'), ${marksSql(table, layout.origin)})`
    ).join()}]::json[] as reloaded`
  );
  baseline.fingerprint = fingerprint;
  for (const [i, [hash, marks]] of reloaded.entries()) {
    const seed = seeds.get(plan.reload[i].oid);
    if (hash !== digest(seed.rows, 64)) return false;
    Object.assign(seed, marks);
  }
  await server.query(finish);
  return true;
}
function onlyDeletes({ truncate, reload, disturbed }, { namingFunctions }) {
  const alters = disturbed.some(({ silence }) => silence.length > 0);
  return !alters && truncate.length + reload.length + namingFunctions.length === 0;
}
function rewindSql(sequences) {
  const list = (key) => `'{${sequences.map((sequence) => sequence[key]).join()}}'`;
  return `select count(setval(oid, last, called))
    from unnest(${list("oid")}::oid[], ${list("last")}::int8[], ${list("called")}::bool[]) s(oid, last, called)`;
}
function restoreRows({ truncate, empty, trim, reload, disturbed }, { seeds, layout }) {
  const alter = (turn) => disturbed.flatMap(
    ({ name, silence }) => silence.map((actions) => `alter table only ${name} ${actions[turn]}`)
  );
  const together = (statements) => statements.length < 2 ? statements : [`with ${statements.map((sql, i) => `"step ${i}" as (${sql})`).join()} select`];
  const insert = ({ oid, name, columns }) => (
    // The row type is found through the table, because a built-in type may have the same name.
    `insert into ${name} ${columns.length > 0 ? `(${columns.join()}) overriding system value` : ""}
     select ${columns.join()} from unnest(coalesce(${literal(seeds.get(oid).rows)}, (select array_agg(r.*) from only ${name} r where false)))`
  );
  const truncated = truncate.map(
    ({ kind, name }) => kind === "partitioned" ? name : `only ${name}`
  );
  return [
    layout.replica ? "set local session_replication_role = replica" : "set constraints all immediate",
    ...alter(0),
    ...truncate.length > 0 ? [`truncate ${truncated.join()}`] : [],
    ...together([
      ...empty.map(({ name }) => `delete from only ${name}`),
      ...trim.map(
        ({ oid, name }) => `delete from only ${name} where ${isTestRow(seeds.get(oid))}`
      )
    ]),
    ...together(reload.map(insert)),
    ...alter(1)
  ].join(";");
}
function renameInFunctions(functions, { old, next }) {
  if (functions.length === 0) return [];
  return [
    "set local check_function_bodies = off",
    `do $$ declare f oid; begin foreach f in array ${oidArray(functions)} loop
       execute replace(pg_get_functiondef(f), '${old}', '${next.name}'); end loop; end $$`
  ];
}

// src/migrations/files/read-text.ts
import { readFileSync, statSync } from "node:fs";
function readText(file, maxMegabytes) {
  let bytes;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > maxMegabytes * 2 ** 20)
      throw new Error(`it is over the limit of ${maxMegabytes} MB`);
    bytes = readFileSync(file);
  } catch (error) {
    const reason = errno(error) === "ENOENT" ? "it does not exist" : messageOf(error);
    throw usageError(`${file}: cannot be read: ${reason}.`);
  }
  const encoding = encodingOf(bytes);
  const decode = (fatal) => new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r+\n|\r/g, "\n");
  try {
    const text2 = decode(true);
    if (!text2.includes("\0")) return text2.replace(/^\ufeff+/, "").replace(/\cZ$/, "");
  } catch {
  }
  const text = decode(false);
  const line = lineAt(text, text.search(/[\0\ufffd]/));
  throw usageError(
    `${file}:${line}: this is not valid UTF-8 or UTF-16 text. Save the file as UTF-8.`
  );
}
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
  return "utf-8";
}
function lineAt(text, offset) {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

// src/migrations/files/find-files.ts
import { existsSync, readdirSync, statSync as statSync2 } from "node:fs";
import { basename, join } from "node:path";
var DOWN = /(^|[._-])(down|undo|rollback)\.sql$|^U\d[\d._]*__/i;
var IN_FOLDER = /[\\/](up|migration)\.sql$/i;
var FLYWAY_VERSION = /^([VB])(\d+(?:[._]\d+)*)(?:__|\.sql$)/;
var CODE_MIGRATION = /^V?\d.*\.(js|cjs|mjs|ts|go|py|rb|java|kt|php|exs)$/;
function findFiles(path) {
  if (!statSync2(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const journal = join(path, "meta", "_journal.json");
  const files = existsSync(journal) ? drizzleFiles(journal) : listedFiles(path);
  if (files.length === 0) throw usageError(`${path} holds no .sql migrations.`);
  return files.map((file) => join(path, file));
}
function drizzleFiles(journal) {
  try {
    const { entries } = JSON.parse(readText(journal, 16));
    return entries.map(({ tag }) => `${tag}.sql`);
  } catch (error) {
    throw usageError(`${journal} is not a Drizzle journal: ${messageOf(error)}`);
  }
}
function listedFiles(folder) {
  const all = walk(folder, "");
  const code = all.find((file) => CODE_MIGRATION.test(basename(file)));
  if (code) {
    throw usageError(
      `${join(folder, code)} is a migration in code. Pass a function that runs your migration tool instead of the folder.`
    );
  }
  const sql = all.filter((file) => /\.sql$/i.test(file));
  const hasFolders = sql.some((file) => IN_FOLDER.test(file));
  const isDown = (file) => DOWN.test(basename(file)) && (!/[_-](down|undo|rollback)\.sql$/i.test(file) || sql.some((other) => other !== file && stem(other) === stem(file)));
  const isStray = (file) => hasFolders && !IN_FOLDER.test(file) && !/^\d[^\\/]*$/.test(file);
  const files = sql.filter((file) => !isDown(file) && !isStray(file));
  const isFlyway = files.some((file) => FLYWAY_VERSION.test(basename(file)));
  return isFlyway ? flywayOrder(files) : files.sort((a, b) => compare(keyOf(a), keyOf(b)));
}
function stem(file) {
  return file.replace(/([._-](up|do|down|undo|rollback))?\.sql$/i, "");
}
function walk(root, folder) {
  return readdirSync(join(root, folder)).filter((name) => !name.startsWith(".") && name !== "node_modules").map((name) => join(folder, name)).flatMap((path) => statSync2(join(root, path)).isDirectory() ? walk(root, path) : [path]);
}
function flywayOrder(files) {
  const version = (file) => FLYWAY_VERSION.exec(basename(file))[2].split(/[._]/).map(BigInt);
  const named = (pattern) => files.filter((file) => pattern.test(basename(file))).sort((a, b) => compare([basename(a)], [basename(b)]));
  const versioned = named(FLYWAY_VERSION).sort((a, b) => compare(version(a), version(b)));
  const baseline = versioned.findLast((file) => basename(file).startsWith("B"));
  const [before, repeatable, after] = [
    /^beforeMigrate(__.*)?\.sql$/,
    /^R__/,
    /^afterMigrate(__.*)?\.sql$/
  ].map(named);
  const known = /* @__PURE__ */ new Set([...versioned, ...before, ...repeatable, ...after]);
  const stray = files.find((file) => !known.has(file));
  if (stray)
    throw usageError(
      `${stray} lies among Flyway migrations, but its name gives it no place in their order.`
    );
  const later = versioned.filter(
    (file) => !baseline || file === baseline || compare(version(file), version(baseline)) > 0
  );
  return [...before, ...later, ...repeatable, ...after];
}
function keyOf(file) {
  const name = file.replaceAll("\\", "/").replace(
    /^20\d\d-?[01]\d-?[0-3]\d[\d-]*(?=.*\/)/,
    (date) => date.replaceAll("-", "").padEnd(24, "0")
  );
  return name.split(/(\d+)/).map((part, i) => i % 2 ? BigInt(part) : part.replace(/^\.$/, "~"));
}
function compare(a, b) {
  const at = a.findIndex((part, i) => part !== b[i]);
  if (at < 0 || at >= b.length) return a.length - b.length;
  return a[at] < b[at] ? -1 : 1;
}

// src/migrations/files/lexer.ts
var BLANK = /(?:[ \t\n\r\f\v]+|--[^\n]*)/y;
var WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y;
var DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y;
var NUMBER_OR_CAST = /\d+(?:\.\d+)?|::|\|\|/y;
function matchAt(pattern, text, at) {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}
function nextToken(text, from) {
  const start = skipBlank(text, from);
  if (start >= text.length) return void 0;
  const token = (kind, end, value = text.slice(start, end)) => ({
    kind,
    value,
    start,
    end
  });
  const char = text[start];
  if (char === "'") return token("string", endOfQuote(text, start, false));
  if ((char === "e" || char === "E") && text[start + 1] === "'") {
    return token("string", endOfQuote(text, start + 1, true));
  }
  if (char === '"') {
    const end = endOfQuote(text, start, false);
    return token("quoted", end, text.slice(start + 1, end - 1).replaceAll('""', '"'));
  }
  const tag = matchAt(DOLLAR_TAG, text, start);
  if (tag) {
    const close = text.indexOf(tag, start + tag.length);
    return token("string", close < 0 ? text.length : close + tag.length);
  }
  const word = matchAt(WORD, text, start);
  if (word)
    return token(
      "word",
      start + word.length,
      word.replace(/[A-Z]+/g, (s) => s.toLowerCase())
    );
  return token("symbol", start + (matchAt(NUMBER_OR_CAST, text, start)?.length ?? 1));
}
function tokenize(text) {
  const tokens = [];
  for (let token = nextToken(text, 0); token; token = nextToken(text, token.end)) tokens.push(token);
  return tokens;
}
function headOf(sql) {
  const tokens = [];
  for (let token = nextToken(sql, 0); token && tokens.length < 12; token = nextToken(sql, token.end))
    tokens.push(token);
  return outline(tokens);
}
function skipBlank(text, from) {
  for (let at = from; ; ) {
    const end = text.startsWith("/*", at) ? endOfComment(text, at) : at + (matchAt(BLANK, text, at)?.length ?? 0);
    if (end === at) return at;
    at = end;
  }
}
function endOfComment(text, start) {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return start;
}
function endOfQuote(text, open, backslashes) {
  for (let at = open + 1; at < text.length; at++) {
    if (backslashes && text[at] === "\\") at++;
    else if (text[at] === text[open] && text[++at] !== text[open]) return at;
  }
  return text.length;
}
function contentOf({ value, start }) {
  const tag = matchAt(DOLLAR_TAG, value, 0);
  if (tag)
    return { text: value.slice(tag.length, -tag.length), outer: (at) => start + tag.length + at };
  const backslashes = value[0] !== "'";
  const escapes = { n: "\n", t: "	", r: "\r" };
  const places = [];
  let text = "";
  for (let at = backslashes ? 2 : 1; at < value.length - 1; at++) {
    places.push(at);
    if (backslashes && value[at] === "\\") text += escapes[value[++at]] ?? value[at];
    else text += value[value[at] === "'" ? ++at : at];
  }
  return { text, outer: (at) => start + (places[at] ?? value.length - 1) };
}
function isName(token) {
  return token?.kind === "word" || token?.kind === "quoted";
}
function outline(tokens) {
  return tokens.map(({ kind, value }) => kind === "quoted" ? '"' : kind === "string" ? "'" : value).join(" ");
}

// src/migrations/files/statements.ts
function splitStatements(text) {
  const statements = [];
  for (let first = nextToken(text, 0); first; ) {
    const { end, next, head } = first.value === "\\" ? psqlCommand2(text, first) : scan(text, first);
    const statement = { sql: text.slice(first.start, end), start: first.start };
    let resume = next;
    if (first.value === "copy" && / from stdin\b/.test(outline(head))) {
      const from = endOfLine(text, next) + 1;
      const terminator = /^\\\.[ \t]*$/gm;
      terminator.lastIndex = from;
      const to = terminator.exec(text)?.index ?? text.length;
      statement.copyData = text.slice(from, to);
      resume = to + 2;
    }
    if (statement.sql) statements.push(statement);
    first = nextToken(text, resume);
  }
  return statements;
}
function endOfLine(text, from) {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}
function psqlCommand2(text, first) {
  const end = endOfLine(text, first.start);
  return { end, next: end, head: [] };
}
function scan(text, first) {
  const head = [];
  let [parentheses, blocks, end, previous] = [0, 0, first.start, ""];
  for (let token = first; token; token = nextToken(text, token.end)) {
    const value = token.kind === "quoted" ? "" : token.value;
    if (value === ";" && parentheses === 0 && blocks === 0) return { end, next: token.end, head };
    if (value === "(") parentheses++;
    else if (value === ")") parentheses = Math.max(0, parentheses - 1);
    else if (value === "atomic" && previous === "begin") blocks++;
    else if (blocks > 0 && previous !== "." && previous !== "as") {
      blocks += value === "case" ? 1 : value === "end" ? -1 : 0;
    }
    if (parentheses === 0 && head.length < 12) head.push(token);
    end = token.end;
    previous = value;
  }
  return { end, next: text.length, head };
}

// src/migrations/files/script.ts
var MAX_MEGABYTES = 64;
var DIRECTION = /^[ \t]*--+ *(?:(?:migrate:|\+goose +|\+migrate +)(up|down)\b|(up|down) migration *$|(create above \/ drop below)).*$/gim;
var NO_TRANSACTION = /^[ \t]*--.*(?:goose +no transaction|no-?transaction\b|transaction: *false|disable-tx|txmode none)/im;
function loadScripts(path) {
  return findFiles(path).map((file) => parseScript(file, readText(file, MAX_MEGABYTES)));
}
function parseScript(file, source) {
  const text = withoutDownSections(source);
  return {
    file,
    text,
    statements: splitStatements(text),
    transactional: !NO_TRANSACTION.test(text)
  };
}
function withoutDownSections(text) {
  const all = [...text.matchAll(DIRECTION)];
  const marks = all.filter(
    (mark) => !mark[2] || all.some((other) => other[2]?.toLowerCase() === "up")
  );
  const sections = marks.map((mark, i) => {
    const section = text.slice(mark.index, marks[i + 1]?.index);
    return (mark[1] ?? mark[2])?.toLowerCase() === "up" ? section : section.replace(/[^\n]/g, "");
  });
  return text.slice(0, marks[0]?.index) + sections.join("");
}
var EXCERPT_WIDTH = 120;
function errorAt({ file, text }, offset, message, cause) {
  const line = lineAt(text, offset);
  const column = offset - (text.lastIndexOf("\n", offset - 1) + 1);
  const skipped = Math.max(0, column - EXCERPT_WIDTH / 2);
  const from = offset - column + skipped;
  const excerpt = text.slice(from, from + EXCERPT_WIDTH).split("\n")[0];
  const [headline, ...rest] = message.split("\n");
  const lines = [
    `${file}:${line}: ${headline}`,
    `  ${line} | ${excerpt}`,
    `  ${" ".repeat(String(line).length)} | ${" ".repeat(column - skipped)}^`,
    ...rest
  ];
  return new SchemaJanitorError("migration", printableLines(lines.join("\n")), { cause });
}

// src/migrations/rewrite/catalog-views.ts
var inSchemas = (column, names) => `${column} in (select oid from pg_catalog.pg_namespace where nspname = any(${names}))`;
var BY_NAMESPACE = {
  pg_class: "relnamespace",
  pg_type: "typnamespace",
  pg_proc: "pronamespace",
  pg_constraint: "connamespace",
  pg_collation: "collnamespace",
  pg_operator: "oprnamespace",
  pg_statistic_ext: "stxnamespace",
  pg_ts_config: "cfgnamespace",
  pg_ts_dict: "dictnamespace"
};
var BY_PARENT = {
  pg_attribute: ["attrelid", "pg_class"],
  pg_index: ["indrelid", "pg_class"],
  pg_trigger: ["tgrelid", "pg_class"],
  pg_policy: ["polrelid", "pg_class"],
  pg_rewrite: ["ev_class", "pg_class"],
  pg_enum: ["enumtypid", "pg_type"]
};
var BY_NAME = [
  [
    /^pg_(tables|views|matviews|indexes|sequences|policies|rules|stat_(user|all)_(tables|indexes))$/,
    "schemaname"
  ],
  [
    /^information_schema\.(tables|columns|views|table_constraints|(key|constraint)_column_usage)$/,
    "table_schema"
  ],
  [/^information_schema\.(referential|check)_constraints$/, "constraint_schema"],
  [/^information_schema\.triggers$/, "trigger_schema"],
  [/^information_schema\.sequences$/, "sequence_schema"],
  [/^information_schema\.routines$/, "routine_schema"],
  [/^information_schema\.domains$/, "domain_schema"]
];
function narrowed(catalog, schemas) {
  const names = `$janitor\${${schemas.join(",")}}$janitor$::name[]`;
  const subquery = (condition) => `(select * from ${catalog.includes(".") ? "" : "pg_catalog."}${catalog} where ${condition})`;
  if (Object.hasOwn(BY_NAMESPACE, catalog))
    return subquery(inSchemas(BY_NAMESPACE[catalog], names));
  if (Object.hasOwn(BY_PARENT, catalog)) {
    const [column2, parent] = BY_PARENT[catalog];
    return subquery(`${column2} in (select oid from ${narrowed(parent, schemas)} parent)`);
  }
  const column = BY_NAME.find(([views]) => views.test(catalog))?.[1];
  return column && subquery(`${column} = any(${names})`);
}

// src/migrations/rewrite/grammar.ts
var KIND = "(?:table|view|index|sequence|type|domain|function|procedure|routine|aggregate|collation|statistics|configuration|dictionary|operator(?: class| family)?)";
var MODIFIERS = "(?: (?:or replace|unique|unlogged|materialized|recursive|foreign|text search))*";
var CONDITION = "(?: concurrently)?(?: if(?: not)? exists)?";
var ON_TABLE = "(?:create(?: unique)? index|(?:create(?: or replace)?(?: constraint)?|alter|drop) (?:trigger|policy)|comment on (?:constraint|trigger|policy)|grant|revoke)";
var BEFORE = {
  created: new RegExp(`\\bcreate${MODIFIERS} ${KIND}${CONDITION}$|\\brename to$`),
  written: new RegExp(
    `\\b(?:(?:insert|merge) into|delete from|update|truncate(?: table)?|partition of|attach partition|(?:create|alter|drop|refresh|comment on)${MODIFIERS} ${KIND}${CONDITION}|comment on column|${ON_TABLE}(?: (?!on\\b)\\S+)* on(?: ${KIND})?)(?: only)?$|^copy$`
  ),
  schema: /(?:\b(?:create|on|in|set)|(?:^|\b(?:begin|then|else) )(?:alter|drop)) schema(?: if(?: not)? exists)?$/,
  table: /(?:\bfrom|\bjoin|,)$/
};
var BEFORE_STRING = {
  runCode: /\bdo(?: language \S+)?$/,
  storedCode: /\bas$/,
  dynamicSql: /\bexecute(?:(?: format \()|(?: \S+)*? \|\|)?$/,
  objectName: /\b(?:nextval|currval|setval|pg_get_serial_sequence|to_reg[a-z]+) \($/,
  schemaName: /\b(?:nspname|schemaname|[a-z]+_schema)(?: :: \w+)? (?:=|in \(|! =|< >|like)$/
};
var AFTER_OBJECT_NAME = /^(?::: text )?(?:::|as) (?:pg_catalog \. )?reg(?:class|type|proc|procedure|config|dictionary|collation|namespace)\b/;
var NOT_AN_ALIAS = /^(?:where|join|inner|left|right|full|cross|natural|on|using|group|order|having|limit|offset|fetch|union|except|intersect|window|for|into|loop|then|returning)$/;
var STATEMENT = {
  /** Ownership, and settings or comments for things that the schema does not have to itself. */
  skipped: /^(?:alter [^,]*?(?:\(.*\))?(?<! (?:rename|column|constraint|attribute)) owner to \S+$|comment on (?:extension|schema)|drop extension|set transaction_timeout|(?:set(?: local| session)?|reset) (?:search_path|schema)\b|\\ (?:(?:un)?restrict|echo|set on_error_stop)\b)/,
  databaseWide: /^(?:alter (?:system|extension)|(?:create|alter|drop) (?:database|tablespace|event trigger|publication|subscription)|alter (?:role|user) \S+(?: in database \S+)? (?:re)?set|(?:drop|reassign) owned|alter default privileges(?!.* in schema))\b/,
  begin: /^(?:begin|start transaction)\b/,
  end: /^(?:commit|end|rollback|abort)(?: work| transaction)?(?: and(?: no)? chain)?$/,
  /** Cannot be put inside a savepoint of ours. */
  ownsTransaction: /^(?:savepoint|release|rollback|set transaction)\b/,
  /** May run code that does anything. */
  runsCode: /^(?:do|select|call|with|reset|discard)\b/
};

// src/migrations/rewrite/outside.ts
function outsideMessage(what, schema) {
  const advice = schema === void 0 ? "Every test would share it, so do that once, before the tests." : `If ${schema} is the schema that these migrations are written for, set sourceSchema: '${schema}' (--source-schema).`;
  return `${what} is outside the test's schema.
${advice}`;
}
var isOlder = (oid, schema) => `(${oid} >= 16384 and (${schema} - ${oid}::int8 + 4294967296) % 4294967296 between 1 and 2147483648)`;
var IS_MINE = `case when age(xmin) between -10000000 and 0
  then pg_xact_status((pg_current_xact_id()::text::int8 - age(xmin))::text::xid8) = 'in progress' end`;
async function findOutsideWrite(client, schema) {
  const isOutside = `nspname <> '${schema.name}' and nspname !~ '^pg_(toast|temp)'`;
  const [write] = await rows(
    client,
    `select pg_current_xact_id();
     with locks as materialized (
       select coalesce(classid, 'pg_class'::regclass) as classid, coalesce(objid, relation) as objid from pg_locks
       where pid = pg_backend_pid() and locktype in ('relation', 'object')
         and mode not in ('AccessShareLock', 'RowShareLock', 'ShareRowExclusiveLock')
         and not (mode = 'RowExclusiveLock' and exists (select from pg_sequence where seqrelid = relation))
     ), changed as (
       select classid, objid from locks
       where ${isOlder("objid", schema.oid)} or objid >= 16384 and classid = 'pg_class'::regclass and exists (
         select from pg_class c join pg_namespace n on n.oid = relnamespace where c.oid = objid and ${isOutside} offset 0)
       union all
       select tableoid, oid from pg_namespace where ${isOutside} and ${IS_MINE}
       union all
       select classid, objid from pg_depend
       where refclassid = 'pg_namespace'::regclass and ${IS_MINE} and refobjid = any(array(
         select oid from pg_namespace where ${isOutside} and nspname !~ '${LIBRARY_MARK}'))
     )
     select coalesce(identity, 'Something that it drops') as what, schema
     from changed, pg_identify_object(classid, objid, 0)
     where identity is null or identity !~ '^pg_(toast_)?temp' order by type = 'index', objid limit 1`
  );
  return write;
}

// src/migrations/rewrite/adapt.ts
function adapt(sql, destination) {
  return new Adapter(sql, destination).result;
}
var Adapter = class {
  constructor(sql, destination) {
    this.sql = sql;
    this.destination = destination;
    const tokens = tokenize(sql);
    const head = outline(tokens[0]?.value === "alter" ? tokens : tokens.slice(0, 12));
    this.result = { outline: head, edits: [], extensions: [], catalogReads: [] };
    const setsPath = /^select (pg_catalog \. )?set_config \( ' , ' , \w+ \)$/.test(head) && /'search_path'/i.test(sql);
    if (STATEMENT.skipped.test(head) || setsPath) {
      this.result.edits.push({ start: 0, end: sql.length, text: "" });
    } else if (head.startsWith("\\")) {
      this.refuse(
        0,
        "This psql command is not supported.\nDump one database, without --create, as plain SQL."
      );
    } else if (STATEMENT.databaseWide.test(head)) {
      this.refuse(0, outsideMessage("What this statement changes", void 0));
    } else {
      const stored = /^create (or replace )?(\w+ )?(function|procedure|view|rule)\b/.test(head);
      this.visit({ tokens, outer: (at) => at, runs: true, nested: false }, stored);
    }
  }
  sql;
  destination;
  result;
  refuse(at, message) {
    this.result.refusal ??= { at, message };
  }
  replace({ outer }, first, last, text) {
    this.result.edits.push({ start: outer(first.start), end: outer(last.end), text });
  }
  visit(scope, stored = !scope.runs) {
    const { tokens } = scope;
    let statementStart = 0;
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      if (token.kind === "symbol") {
        if (token.value === ";") statementStart = i + 1;
        continue;
      }
      if (tokens[i - 1]?.value === ".") continue;
      let text;
      const before = () => text ??= outline(tokens.slice(Math.max(statementStart, i - 24), i));
      if (token.kind === "string") {
        this.string(scope, i, before);
      } else if (token.value === "create" && tokens[i + 1]?.value === "extension" && scope.runs) {
        i = this.extension(scope, i);
      } else if (token.value === "concurrently" && tokens[i - 1]?.value === "index" && scope.runs) {
        this.replace(scope, token, token, "");
      } else if (token.value === "search_path" && tokens[i - 1]?.value === "set") {
        i = this.searchPath(scope, i);
      } else if (/^(pg_|information_schema$)/.test(token.value)) {
        i = this.catalog(scope, i, before(), stored);
      } else if (tokens[i + 1]?.value === ".") {
        this.qualified(scope, i, before());
      } else if (tokens[i - 1]?.kind === "word" && token.value !== "if" && tokens[i - 1]?.value !== "if" && token.value !== "exists") {
        if (BEFORE.created.test(before())) this.destination.created.add(token.value);
        else if (BEFORE.schema.test(before())) this.schemaName(scope, i, before());
      }
    }
  }
  /** `a.b`, where `a` may be a schema. */
  qualified(scope, i, before) {
    const { schema, sourceSchema, created } = this.destination;
    const qualifier = scope.tokens[i];
    const name = nameAfterDot(scope.tokens, i + 2);
    if (before.endsWith("on column") && scope.tokens[i + 3]?.value !== ".") return;
    const isOurs = qualifier.value === schema || qualifier.value === sourceSchema;
    if (isOurs && BEFORE.created.test(before)) created.add(name);
    if (qualifier.value === sourceSchema) {
      this.replace(scope, qualifier, qualifier, this.destination.homeOf(name));
    } else if (!isOurs) {
      const isPublic = qualifier.value === "public";
      if (isPublic && created.has(name) || (scope.runs || isPublic) && BEFORE.written.test(before)) {
        const advice = sourceSchema === void 0 ? qualifier.value : void 0;
        this.refuse(
          scope.outer(qualifier.start),
          outsideMessage(`${qualifier.value}.${name}`, advice)
        );
      }
    }
  }
  /** The name after the word SCHEMA. */
  schemaName(scope, i, before) {
    const { schema, sourceSchema } = this.destination;
    const name = scope.tokens[i];
    const creates = /create schema( if not exists)?$/.test(before);
    if (creates && [schema, sourceSchema, "public", EXTENSIONS_SCHEMA].includes(name.value)) {
      this.replace(
        scope,
        name,
        name,
        `${before.endsWith("exists") ? "" : "if not exists "}${schema}`
      );
    } else if (name.value === sourceSchema) {
      this.replace(scope, name, name, schema);
    } else if (name.value !== schema && scope.runs) {
      const advice = sourceSchema === void 0 ? name.value : void 0;
      this.refuse(scope.outer(name.start), outsideMessage(`The schema ${name.value}`, advice));
    }
  }
  /** The extension is installed beforehand, in the shared schema, so the statement finds it there. */
  extension(scope, i) {
    const { tokens } = scope;
    const name = tokens[i + (tokens[i + 2]?.value === "if" ? 5 : 2)];
    if (!isName(name)) return i;
    let last = i;
    while (last + 1 < tokens.length && tokens[last + 1].value !== ";") last++;
    this.result.extensions.push({ name: name.value, optional: scope.nested });
    this.replace(
      scope,
      tokens[i],
      tokens[last],
      `create extension if not exists ${ident(name.value)} schema ${EXTENSIONS_SCHEMA}`
    );
    return last;
  }
  /** A function's own SET search_path: `public` there means the schema that it was written for. */
  searchPath(scope, i) {
    const { sourceSchema = "public", path } = this.destination;
    if (!["=", "to"].includes(scope.tokens[i + 1]?.value ?? "")) return i;
    for (let at = i + 2; ; at += 2) {
      const entry = scope.tokens[at];
      const name = entry?.kind === "string" ? contentOf(entry).text : entry?.value;
      if (entry && name === sourceSchema) this.replace(scope, entry, entry, path.join(", "));
      if (scope.tokens[at + 1]?.value !== ",") return at;
    }
  }
  catalog(scope, i, before, stored) {
    const { tokens } = scope;
    const first = tokens[i];
    const qualified = ["pg_catalog", "information_schema"].includes(first.value) && tokens[i + 1]?.value === ".";
    const last = qualified ? i + 2 : i;
    const name = tokens[last]?.value ?? "";
    const next = tokens[last + 1];
    const catalog = first.value === "information_schema" ? `information_schema.${name}` : name;
    const subquery = narrowed(catalog, this.visibleSchemas());
    if ((subquery || qualified) && scope.runs && BEFORE.written.test(before)) {
      this.refuse(scope.outer(first.start), outsideMessage(`The catalog ${catalog}`, void 0));
    }
    if (!BEFORE.table.test(before) || next?.value === "." || next?.value === "(") return last;
    if (!subquery || stored) {
      this.result.catalogReads.push(scope.outer(first.start));
    } else {
      const aliased = next?.kind === "quoted" || next?.kind === "word" && !NOT_AN_ALIAS.test(next.value);
      this.replace(scope, first, tokens[last], aliased ? subquery : `${subquery} ${name}`);
    }
    return last;
  }
  /** Its own, the shared ones, and any other that the statement asks about by name. */
  visibleSchemas() {
    const { schema, sourceSchema } = this.destination;
    const named = [...this.sql.matchAll(/(?<=')\w{1,63}(?=['.])/g)].map(([name]) => name);
    const others = named.filter((name) => name !== "public" && name !== sourceSchema);
    return [.../* @__PURE__ */ new Set([schema, "pg_catalog", EXTENSIONS_SCHEMA, ...others])];
  }
  string(scope, i, before) {
    const token = scope.tokens[i];
    const after = () => outline(scope.tokens.slice(i + 1, i + 8));
    const previous = scope.tokens[i - 1]?.value;
    if (previous === "," && scope.tokens[i + 1]?.value !== "::") return;
    const inner = (runs) => {
      const { text, outer } = contentOf(token);
      return { tokens: tokenize(text), outer: (at) => scope.outer(outer(at)), runs, nested: true };
    };
    if (BEFORE_STRING.storedCode.test(before())) {
      this.visit(inner(false));
    } else if (BEFORE_STRING.runCode.test(before()) || scope.nested && BEFORE_STRING.dynamicSql.test(before())) {
      this.visit(inner(scope.runs));
    } else if (BEFORE_STRING.schemaName.test(before()) || /^:: (pg_catalog \. )?regnamespace/.test(after())) {
      this.schemaString(inner(scope.runs));
    } else if (BEFORE_STRING.objectName.test(before()) || AFTER_OBJECT_NAME.test(after())) {
      this.visit(inner(scope.runs));
    }
  }
  /** A schema's name compared with a catalog's column, as in `table_schema = 'public'`. */
  schemaString(scope) {
    const { schema, sourceSchema } = this.destination;
    const [name, ...more] = scope.tokens;
    const aboutCatalog = /\bpg_|information_schema|regnamespace/i.test(this.sql);
    if (!name || more.length > 0 || !aboutCatalog) return;
    if (name.value === sourceSchema) this.replace(scope, name, name, schema);
    else if (name.value === "public" && sourceSchema === void 0) {
      this.refuse(
        scope.outer(name.start),
        outsideMessage("The schema public, which this looks in,", "public")
      );
    }
  }
};
function nameAfterDot(tokens, at) {
  let name = tokens[at]?.value ?? "";
  if (tokens[at - 4]?.value !== "operator") return name;
  for (let i = at + 1; tokens[i]?.kind === "symbol" && tokens[i].value !== ")"; i++)
    name += tokens[i].value;
  return name;
}

// src/migrations/script-run.ts
import { pipeline } from "node:stream/promises";
import pg3 from "pg";
import { from as copyFrom } from "pg-copy-streams";

// src/migrations/rewrite/edits.ts
function applyEdits(sql, edits) {
  const parts = edits.map((edit, i) => sql.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + sql.slice(edits.at(-1)?.end ?? 0);
}
function mergeEdits(edits, insertions) {
  const merged = [];
  for (const edit of [...insertions, ...edits].sort((a, b) => a.start - b.start))
    if (edit.start >= (merged.at(-1)?.end ?? 0)) merged.push(edit);
  return merged;
}
function originalOffset(offset, edits) {
  let at = offset;
  for (const { start, end, text } of edits) {
    if (at < start + text.length) return Math.min(at, start);
    at += end - start - text.length;
  }
  return at;
}

// src/migrations/roles.ts
var retrying = (handler) => [
  "declare janitor_tries int := 0; begin loop begin ",
  `; exit; exception ${handler} when unique_violation or internal_error then janitor_tries := janitor_tries + 1; if janitor_tries > 100 then raise; end if; end; end loop; end`
];
var WRAPPERS = {
  create: retrying("when duplicate_object then exit;"),
  alter: retrying(""),
  grant: retrying(""),
  // The role may be somebody else's, and other sandboxes may be using it.
  drop: ["if false then ", "; end if"]
};
function roleStatements(sql) {
  if (!/^(create|alter|drop|grant|revoke|do)\b/i.test(sql)) return [];
  if (!/\b(role|user|group|grant|revoke)\b/i.test(sql)) return [];
  const tokens = tokenize(sql);
  if (tokens[0].value === "do") return inDoBlock(tokens);
  const found = classify(tokens);
  if (!found) return [];
  const [before, after] = WRAPPERS[found.action];
  const edits = [
    insertion(0, `do $janitor_role$ begin ${before}`),
    insertion(sql.length, `${after}; end $janitor_role$`)
  ];
  return [{ ...found, edits }];
}
function inDoBlock(tokens) {
  const languageAt = tokens.findIndex(({ value }) => value === "language");
  const language = languageAt < 0 ? void 0 : tokens[languageAt + 1];
  const body = tokens.find((token) => token.kind === "string" && token !== language);
  if (!body || language && !/plpgsql/i.test(language.value)) return [];
  const { text, outer } = contentOf(body);
  const code = tokenize(text);
  const statements = [];
  for (let i = 1; i < code.length; i++) {
    if (!/^(;|begin|then|else|loop)$/.test(code[i - 1].value)) continue;
    if (!/^(create|alter|drop|grant|revoke|execute)$/.test(code[i].value)) continue;
    const start = i;
    while (i < code.length && !isSemicolon(code[i])) i++;
    const statement = code.slice(start, i);
    const found = statement[0].value === "execute" ? executed(statement) : classify(statement);
    if (!found) continue;
    const [before, after] = WRAPPERS[found.action];
    const edits = [
      insertion(outer(statement[0].start), before),
      insertion(outer(statement.at(-1).end), after)
    ];
    statements.push({ ...found, edits });
  }
  return statements;
}
function executed(tokens) {
  const sql = tokens[tokens[1]?.value === "format" ? 3 : 1];
  if (sql?.kind !== "string") return void 0;
  const inner = tokenize(contentOf(sql).text);
  return inner.slice(0, -1).some(isSemicolon) ? void 0 : classify(inner);
}
function classify(tokens) {
  const head = outline(tokens.slice(0, 5));
  const action = /^(create|alter|drop) (?:role|group|user(?! mapping (?:for|if)\b))\b/.exec(head);
  if (action) {
    const name = tokens[head.includes(" if exists") ? 4 : 2];
    return { action: action[1], role: isName(name) ? name.value : void 0 };
  }
  const isMembership = /^(grant|revoke)\b/.test(head) && !tokens.some(({ value }) => value === "on");
  return isMembership ? { action: "grant", role: void 0 } : void 0;
}
var isSemicolon = ({ kind, value }) => kind === "symbol" && value === ";";
var insertion = (at, text) => ({ start: at, end: at, text });

// src/migrations/script-run.ts
var NEEDS_NO_TRANSACTION = ["25001", "2D000"];
var NEEDS_NEW_TRANSACTION = ["55P04", SQLSTATE.outOfSharedMemory];
var SAVEPOINT = "savepoint janitor;";
async function send(client, sql, copyData) {
  if (copyData === void 0) await client.query(sql);
  else await pipeline([Buffer.from(copyData)], client.query(copyFrom(sql)));
}
var ScriptRun = class {
  constructor(client, script, rules) {
    this.client = client;
    this.script = script;
    this.rules = rules;
  }
  client;
  script;
  rules;
  transaction = "none";
  /** The first statement whose effects have not been checked. */
  unchecked;
  async run() {
    const { statements } = this.script;
    for (const statement of statements)
      await this.blaming(statement, async () => this.rules.prepare?.(statement));
    await this.rules.afterCode?.();
    for (const statement of statements) await this.blaming(statement, () => this.step(statement));
    const last = statements.at(-1);
    if (last) await this.blaming(last, () => this.commit());
  }
  async step(statement) {
    const head = headOf(statement.sql);
    if (STATEMENT.begin.test(head)) {
      if (this.transaction === "ours") await this.commit();
      await this.client.query(statement.sql);
      this.transaction = "theirs";
    } else if (STATEMENT.end.test(head)) {
      await this.commit(statement.sql);
    } else {
      const roles = roleStatements(statement.sql).flatMap(({ edits: edits2 }) => edits2);
      const edits = mergeEdits(this.rules.edits(statement), roles);
      const runsCode = STATEMENT.runsCode.test(head);
      if (runsCode) await this.check();
      if (roles.length > 0) await this.takeTurnAtRoles();
      await this.execute(statement, edits);
      if (runsCode) await this.check().then(() => this.rules.afterCode?.());
      if (!this.script.transactional && this.transaction === "ours") await this.commit();
    }
  }
  /** Two files that change the same roles in different orders would deadlock. */
  async takeTurnAtRoles() {
    await this.begin();
    await this.client.query(`select pg_advisory_xact_lock(${lockKey("extensions", "roles")})`);
  }
  async execute(statement, edits, retried = false) {
    const { client } = this;
    const { copyData } = statement;
    const sql = applyEdits(statement.sql, edits);
    if (!sql) return;
    await this.begin();
    const canRetry = this.transaction === "ours" && !retried && copyData === void 0 && !STATEMENT.ownsTransaction.test(headOf(sql));
    const locate = (error, skip) => this.sqlError(
      statement,
      error,
      (position) => originalOffset([...sql].slice(0, position - 1 - skip).join("").length, edits)
    );
    try {
      await send(client, canRetry ? `${SAVEPOINT}${sql}
;release janitor` : sql, copyData);
      this.unchecked ??= statement;
    } catch (error) {
      const state = sqlState(error) ?? "";
      if (!canRetry || ![...NEEDS_NO_TRANSACTION, ...NEEDS_NEW_TRANSACTION].includes(state)) {
        throw locate(error, canRetry ? SAVEPOINT.length : 0);
      }
      await client.query("rollback to janitor");
      await this.commit();
      if (NEEDS_NEW_TRANSACTION.includes(state)) return this.execute(statement, edits, true);
      await this.rules.checkAlone?.(sql);
      await client.query(sql).catch((cause) => Promise.reject(locate(cause, 0)));
    }
  }
  async begin() {
    if (this.transaction !== "none") return;
    await this.client.query("begin");
    this.transaction = "ours";
  }
  async check() {
    const { unchecked } = this;
    this.unchecked = void 0;
    if (unchecked) await this.blaming(unchecked, async () => this.rules.check?.());
  }
  async commit(sql = "commit") {
    if (this.transaction === "none") return;
    if (!/^(rollback|abort)/i.test(sql)) {
      await this.client.query("set constraints all immediate");
      this.unchecked ??= this.script.statements.at(-1);
    }
    await this.check();
    await this.client.query(sql);
    if (!headOf(sql).endsWith("and chain")) this.transaction = "none";
  }
  async blaming(statement, work) {
    try {
      await work();
    } catch (error) {
      const located = error instanceof SchemaJanitorError && error.message.startsWith(this.script.file);
      throw located ? error : this.sqlError(statement, error, () => 0);
    }
  }
  sqlError(statement, error, offsetOf) {
    const { script } = this;
    if (!(error instanceof pg3.DatabaseError))
      return errorAt(script, statement.start, messageOf(error), error);
    const advice = this.rules.advice(error, statement);
    const lines = [error.message, error.detail, error.hint, error.where, advice];
    const offset = error.position ? Math.min(offsetOf(Number(error.position)), statement.sql.length) : 0;
    return errorAt(script, statement.start + offset, lines.filter(Boolean).join("\n"), error);
  }
};

// src/migrations/files/own-tool.ts
function useOwnTool(command = "<your tool's command>") {
  return `Let the tool run them: set isolate: 'database' and migrate: '${command}' in place of migrations (--isolate database --migrate).`;
}

// src/migrations/tool-syntax.ts
var PSQL = "psql -v ON_ERROR_STOP=1 -f <file>";
var HARMLESS = /^\\(?:(?:un)?restrict|q?echo|warn|timing|pset|encoding\s+'?utf-?8|(?:un)?set\s+(?:on_error_stop|echo|quiet|verbosity))\b/i;
function checkPsqlCommand(script, { sql, start }) {
  if (!sql.startsWith("\\")) return false;
  if (HARMLESS.test(sql)) return true;
  const command = /^\\\w{0,20}/.exec(sql)[0];
  const remedy = /^\\c(onnect)?$/.test(command) ? "It would leave the sandbox. Remove it, or dump one database, without --create." : useOwnTool(PSQL);
  throw errorAt(script, start, `${command} is a command of psql, not SQL.
${remedy}`);
}
var PLACEHOLDERS = [
  [/\$\{[\w:.-]{1,80}\}/, "a placeholder, as Flyway, Liquibase and goose have"],
  [/\{\{[^{}\n]{1,80}\}\}|\{%[^%\n]{1,80}%\}|<%[^%\n]{1,80}%>/, "part of a template"],
  [
    /(?<![:\w\])]):(?:[a-z_]\w{0,80}|'\w{1,80}'|"\w{1,80}")/i,
    "a variable of psql or of a migration tool"
  ],
  [/@\w{1,80}@|%\(\w{1,80}\)s|\$[a-z_]\w{0,80}\$?/i, "a placeholder"],
  [/(?<=\s)\\[a-z]{1,20}/, "a command of psql", PSQL]
];
function toolAdvice({ sql }) {
  const code = withoutComments(sql);
  for (const [i, [pattern, what, command]] of PLACEHOLDERS.entries()) {
    const found = pattern.exec(i < 2 ? code.all : code.outsideStrings)?.[0];
    if (found && !/^\{\{[\d"]/.test(found))
      return `${found} looks like ${what}, and nothing fills it in here.
${useOwnTool(command)}`;
  }
  return void 0;
}
function withoutComments(sql) {
  const tokens = tokenize(sql);
  const join2 = (strings) => tokens.map(({ kind, value, start, end }, i) => {
    const previous = tokens[i - 1];
    const isData = kind === "string" && previous?.value !== ":" && previous?.value !== "do";
    const text = isData && !strings ? "''" : sql.slice(start, end);
    const isBody = kind === "string" && value.startsWith("$") && previous?.value === "do";
    return (previous?.end === start ? "" : " ") + (isBody ? text.replace(/\$\w*\$/g, " ") : text);
  }).join("");
  return { all: join2(true), outsideStrings: join2(false) };
}

// src/migrations/apply.ts
var LOCK_TIMEOUT = `set lock_timeout = '1min'`;
async function applyScripts(client, scripts, destination, schemaOid) {
  await client.query(LOCK_TIMEOUT);
  for (const script of scripts)
    await new ScriptRun(client, script, schemaRules(client, script, destination, schemaOid)).run();
}
function schemaRules(client, script, destination, oid) {
  return {
    async prepare({ sql }) {
      if (/extension/i.test(sql))
        await destination.install(client, adapt(sql, destination).extensions);
    },
    edits(statement) {
      const { sql, start } = statement;
      if (checkPsqlCommand(script, statement)) return [{ start: 0, end: sql.length, text: "" }];
      const { refusal, catalogReads, edits } = adapt(sql, destination);
      if (refusal) throw errorAt(script, start + refusal.at, refusal.message);
      for (const at of catalogReads)
        destination.catalogReads.push(`${script.file}:${lineAt(script.text, start + at)}`);
      return edits;
    },
    async check() {
      const write = await findOutsideWrite(client, { oid, name: destination.schema });
      if (!write) return;
      const advice = destination.sourceSchema === void 0 && write.schema || void 0;
      throw new Error(outsideMessage(`${write.what}, which is changed from here on,`, advice));
    },
    async afterCode() {
      await client.query(`set search_path = ${destination.path.join(", ")}`);
    },
    advice: (error, statement) => /\bpublic\..* does not exist/.test(error.message) ? "If public stands for the test's schema, set sourceSchema: 'public' (--source-schema)." : toolAdvice(statement)
  };
}

// src/migrations/sequences.ts
async function advanceSequences(client, schemaOid) {
  const statements = await rows(
    client,
    `with feeds as (
       select objid as sequence, refobjid as relation, refobjsubid as attnum from pg_depend
       where classid = 'pg_class'::regclass and refclassid = classid and deptype in ('a', 'i')
         and objid = any(array(select oid from pg_class where relnamespace = ${schemaOid} and relkind = 'S'))
       union
       select d.refobjid, adrelid, adnum from pg_attrdef a
       join pg_depend d on d.classid = a.tableoid and d.objid = a.oid and d.refclassid = 'pg_class'::regclass
       where adrelid = any(array(select oid from pg_class where relnamespace = ${schemaOid} and relkind in ('r', 'p')))
     )
     select format(
         'select setval(%1$s, edge::int8) from (select %2$s(%3$I) as edge from %4$s where %3$I between %5$s and %6$s) ids, %7$s s where edge %8$s s.last_value',
         seqrelid, case when seqincrement > 0 then 'max' else 'min' end, attname, relation::regclass,
         seqmin, seqmax, seqrelid::regclass, case when seqincrement > 0 then '>=' else '<=' end) as sql
     from feeds join pg_sequence on seqrelid = sequence
     join pg_class s on s.oid = seqrelid and s.relnamespace = ${schemaOid}
     join pg_class t on t.oid = relation
     join pg_attribute a on attrelid = relation and a.attnum = feeds.attnum
     where atttypid = any('{int2,int4,int8,numeric}'::regtype[])
       and (t.relkind = 'p' or t.relhassubclass or pg_relation_size(t.oid) > 0)`
  );
  if (statements.length > 0) await client.query(statements.map(({ sql }) => sql).join(";"));
}

// src/sandbox/schema/compare-builds.ts
async function readShape(server, schema) {
  const lines = await rows(
    server,
    `${BEGIN} set local search_path = ${schema.name};
     with rel as materialized (select oid, relname, relkind, relpartbound from pg_class where relnamespace = ${schema.oid}),
       oids as (select array(select oid from rel) as oids)
     select relkind::text || relname as object, case
         when relkind in ('v', 'm') then pg_get_viewdef(oid, true)
         when relkind in ('i', 'I') then pg_get_indexdef(oid, 0, true)
         else pg_get_expr(relpartbound, oid) end as definition from rel
     union all select concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull), null
       from oids, pg_attribute where attrelid = any(oids) and attnum > 0 and not attisdropped
     union all select 'default ' || adrelid::regclass, pg_get_expr(adbin, adrelid, true) from oids, pg_attrdef where adrelid = any(oids)
     union all select 'constraint ' || conname, case when contype = 'c' then pg_get_constraintdef(oid, true) end
       from pg_constraint where connamespace = ${schema.oid}
     union all select 'trigger ' || tgname, pg_get_triggerdef(oid, true) from oids, pg_trigger where tgrelid = any(oids) and not tgisinternal
     union all select 'rule ' || rulename, pg_get_ruledef(oid, true) from oids, pg_rewrite where ev_class = any(oids) and rulename <> '_RETURN'
     union all select 'policy ' || polname, concat(pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
       from oids, pg_policy where polrelid = any(oids)
     union all select concat_ws(' ', 'type', typname, (select array_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = t.oid)),
         pg_get_expr(typdefaultbin, 0) from pg_type t where typnamespace = ${schema.oid} and typelem = 0 and typrelid = 0
     union all select concat_ws(' ', 'function', proname, pronargs), null from pg_proc where pronamespace = ${schema.oid};
     commit`
  );
  const objects = lines.map(({ object }) => object.replaceAll(schema.name, "")).sort();
  return {
    hash: digest(objects.join("\n"), 16),
    boundToName: lines.some(
      ({ object, definition }) => `${object} ${definition}`.includes(schema.name)
    )
  };
}

// src/sandbox/schema/function-step.ts
function queryAdapter(destination, group) {
  let previous = Promise.resolve();
  const adaptQuery = async ({ text, send: send2 }, connection) => {
    const edits = [];
    for (const { sql, start } of splitStatements(text)) {
      const adapted = adapt(sql, destination);
      const { refusal, extensions } = adapted;
      if (refusal)
        throw errorAt(
          { file: "SQL of the set-up function", text },
          start + refusal.at,
          refusal.message
        );
      edits.push(
        ...adapted.edits.map((edit) => ({
          ...edit,
          start: start + edit.start,
          end: start + edit.end
        }))
      );
      if (extensions.length === 0) continue;
      if (connection.inTransaction)
        await group.budget.use((server) => destination.install(server, extensions));
      else await destination.install(connection.client, extensions);
      group.path = destination.path;
      await connection.client.query(`set search_path = ${group.path.join(", ")}`);
    }
    return [send2(applyEdits(text, edits))];
  };
  return (query, connection) => {
    const result = previous.then(() => adaptQuery(query, connection));
    previous = result.catch(() => {
    });
    return result.then((sent) => sent[0]);
  };
}

// src/sandbox/schema/build.ts
function readBuildNote(comment) {
  return readNote(comment, "built");
}
async function findBuilt(server, name) {
  const [row] = await rows(
    server,
    `select oid, obj_description(oid, 'pg_namespace') as comment from pg_namespace where nspname = '${name}'`
  );
  const note = row && readBuildNote(row.comment);
  return row && { built: note && { oid: row.oid, name, path: searchPath(name, note.extensionHomes) } };
}
async function build(name, group, settings, recipe) {
  const destination = new Destination(name, settings.sourceSchema);
  const followPath = () => void (group.path = destination.path);
  const { oid } = await group.withClient(async (client) => {
    await destination.install(
      client,
      settings.extensions.map((name2) => ({ name: name2, optional: false }))
    );
    return oneRow(
      client,
      `create schema ${name}; select '${name}'::regnamespace::oid`
    );
  });
  for (const step of recipe.steps) {
    followPath();
    if (typeof step === "function") {
      group.adapt = queryAdapter(destination, group);
      await step(
        createHandle(
          settings.target,
          { name, path: destination.path },
          group,
          () => Promise.resolve(void 0)
        )
      );
      group.adapt = void 0;
    } else {
      await group.withClient((client) => applyScripts(client, step, destination, oid));
    }
  }
  followPath();
  return group.withClient(async (client) => {
    if (group.hasOpenTransaction()) {
      throw new SchemaJanitorError(
        "migration",
        "The set-up function left a transaction open. Commit it."
      );
    }
    await client.query("reset role; set lock_timeout = 30000; set row_security = on");
    const built = {
      oid: (await oneRow(client, `select '${name}'::regnamespace::oid`)).oid,
      name,
      path: destination.path
    };
    await shareExtensions(client, built.oid);
    await advanceSequences(client, built.oid);
    const shape = await readShape(client, built);
    if (!recipe.fromFiles || destination.catalogReads.length > 0) {
      await compareWithSiblings(client, shape.hash, destination, settings, recipe);
    }
    const note = {
      key: recipe.key,
      shape: shape.hash,
      extensionHomes: destination.extensionHomes
    };
    await client.query(`comment on schema ${name} is ${literal(withNote(null, "built", note))}`);
    return { ...built, boundToName: shape.boundToName };
  });
}
async function shareExtensions(client, schemaOid) {
  const strays = await rows(
    client,
    `select extname as name from pg_extension where extnamespace = ${schemaOid}`
  );
  for (const { name } of strays) {
    try {
      await lockExtensions(client);
      await client.query(`alter extension ${ident(name)} set schema ${EXTENSIONS_SCHEMA}; commit`);
    } catch (cause) {
      const message = `The set-up installed ${name} in the test's schema, and it cannot be moved: ${messageOf(cause)}. List it in the extensions option.`;
      throw new SchemaJanitorError("migration", message, { cause });
    }
  }
}
async function compareWithSiblings(client, shape, { catalogReads }, { prefix }, { key, fromFiles }) {
  const siblings = await rows(
    client,
    `select description as comment from pg_namespace n join pg_description on objoid = n.oid and classoid = n.tableoid
     where strpos(description, '"${key}"') > 0 and (${fromFiles} or starts_with(nspname, '${prefix}'))`
  );
  if (siblings.every(({ comment }) => (readBuildNote(comment)?.shape ?? shape) === shape)) return;
  const where = catalogReads.length > 0 ? `${[...new Set(catalogReads)].slice(0, 5).join(", ")}: ` : "";
  throw new SchemaJanitorError(
    "migration",
    `${where}The set-up built a schema that differs from one that it built before. It may have found another test's objects in the catalog, or in a migration journal that all schemas share. Limit catalog lookups to current_schema(), and keep the journal in the test's schema.`
  );
}

// src/janitor/schemas/drop-one.ts
async function dropOneSchema(server, inspector, oid) {
  const connection = {
    query: (sql) => server.query(sql),
    rollback: () => server.query("rollback").then(() => {
    }),
    open: () => server.query("select")
  };
  await server.query(BEGIN);
  const facts = await readServerFacts(server);
  const footprint = (await readFootprints(server, [oid])).get(oid);
  await server.query("commit");
  if (!footprint) return;
  const settings = sweepSettings({ prefix: footprint.name, lockTimeout: "200ms" });
  const only = /* @__PURE__ */ new Set([oid]);
  const context = {
    settings,
    // Several tests may be dropping at once.
    facts: { ...facts, lockBudget: facts.lockBudget / 2 },
    ledger: new SchemaLedger(only, [], false),
    inspector
  };
  await new PatientDropper(context, connection).dropAll([unitOf([{ ...footprint, oid }], only)]);
}

// src/sandbox/schema/drop.ts
var inspectors = /* @__PURE__ */ new WeakMap();
async function dropSchema(server, { target, prefix }, names) {
  const [schema] = await rows(
    server,
    `select oid, nspname as name from pg_namespace where nspname = any(${textArray(names)})`
  );
  if (!schema) return;
  await server.query(`${BEGIN} set local synchronous_commit = off; set local lock_timeout = '5s';
    alter schema ${ident(schema.name)} rename to ${libraryName.spent(prefix)}; commit`);
  await withInspector(
    target,
    (inspector) => dropOneSchema(server, inspector, schema.oid).catch(async (error) => {
      if (!sqlState(error)) throw error;
      await server.query("rollback");
    })
  );
}
async function withInspector(target, work) {
  const shared = inspectors.get(target) ?? { session: new Session(target), users: 0 };
  inspectors.set(target, shared);
  shared.users++;
  try {
    if (await shared.session.retrying.query("select").catch(() => false)) await work(shared.session);
  } finally {
    if (--shared.users === 0) {
      inspectors.delete(target);
      await shared.session.close();
    }
  }
}

// src/sandbox/idle-pool.ts
var ID_LENGTH = 8;
var MOST_BUILDS_AT_ONCE = Math.max(2, Math.floor(availableParallelism() / 2));
var LOST_RACE = [
  SQLSTATE.noSuchSchema,
  SQLSTATE.catalogRace,
  SQLSTATE.uniqueViolation,
  SQLSTATE.duplicateSchema,
  SQLSTATE.lockNotAvailable
];
function closedError() {
  return new SchemaJanitorError("released", "This isolation has been closed.");
}
var IdlePool = class {
  constructor(budget, settings, recipe) {
    this.budget = budget;
    this.settings = settings;
    this.recipe = recipe;
  }
  budget;
  settings;
  recipe;
  /** What this process released, while nobody else has used it: its baseline still holds. */
  released = [];
  waiting = [];
  building = 0;
  closed = false;
  /** A caller that finds builds under way takes whichever comes first: its turn, or a release. */
  async take() {
    try {
      for (let first = true; !this.closed; first = false) {
        const held = this.settings.reuse && await this.budget.use((server) => this.claim(server));
        if (held) return held;
        if (this.released.length > 0 || this.closed) continue;
        if (this.building < MOST_BUILDS_AT_ONCE) return await this.buildNew();
        await new Promise((wake) => this.waiting[first ? "push" : "unshift"](wake));
      }
      throw closedError();
    } finally {
      if (this.building < MOST_BUILDS_AT_ONCE) this.waiting.shift()?.();
    }
  }
  async putBack(held) {
    const { prefix } = this.settings;
    const id = randomId(ID_LENGTH);
    const name = libraryName.held(prefix, id);
    const next = { ...held, name, path: [name, ...held.path.slice(1)] };
    await this.budget.use(async (server) => {
      const { baseline } = held;
      const names = { old: held.name, next, idle: this.idleName(id) };
      if (baseline && await unlessRefused(server, reset(server, baseline, names))) {
        this.released.push({ ...next, id });
        this.waiting.shift()?.();
      } else {
        await dropSchema(server, this.settings, [held.name, name]);
      }
    });
  }
  stopWaiters() {
    this.closed = true;
    for (const wake of this.waiting.splice(0)) wake();
  }
  /** Idle schemas that no other instance could use would only wait for the final sweep. */
  async dropUnshared() {
    for (const { id } of this.recipe.shared ? [] : this.released.splice(0)) {
      await this.budget.use((server) => dropSchema(server, this.settings, [this.idleName(id)]));
    }
  }
  idleName(id) {
    return libraryName.idle(this.settings.prefix, this.recipe.key, id);
  }
  async claim(server) {
    for (let held = this.released.pop(); held; held = this.released.pop()) {
      if (await this.rename(server, held.id)) return held;
    }
    if (!this.recipe.shared) return void 0;
    const idle = await rows(
      server,
      `select right(nspname, ${ID_LENGTH}) as id from pg_namespace
       where nspname ~ '^${this.idleName(`[a-z0-9]{${ID_LENGTH}}`)}$' order by random()`
    );
    for (const { id } of idle) {
      if (!await this.rename(server, id)) continue;
      const name = libraryName.held(this.settings.prefix, id);
      const built = (await findBuilt(server, name))?.built;
      if (built)
        return { ...built, baseline: await unlessRefused(server, takeBaseline(server, built)) };
      await dropSchema(server, this.settings, [name]);
    }
    return void 0;
  }
  async rename(server, id) {
    try {
      await server.query(`set local synchronous_commit = off; set local lock_timeout = '1s';
        alter schema ${this.idleName(id)} rename to ${libraryName.held(this.settings.prefix, id)}`);
      return true;
    } catch (error) {
      if (LOST_RACE.includes(sqlState(error) ?? "")) return false;
      throw error;
    }
  }
  async buildNew() {
    const { budget, settings } = this;
    const name = libraryName.held(settings.prefix, randomId(ID_LENGTH));
    const group = new ConnectionGroup(budget, searchPath(name, []));
    this.building++;
    try {
      const built = await build(name, group, settings, this.recipe).finally(() => group.end());
      if (!settings.reuse || built.boundToName) return built;
      return {
        ...built,
        baseline: await budget.use((server) => unlessRefused(server, takeBaseline(server, built)))
      };
    } catch (error) {
      await budget.use((server) => dropSchema(server, settings, [name])).catch(() => {
      });
      throw error;
    } finally {
      this.building--;
    }
  }
};
async function unlessRefused(server, work) {
  const result = await work.catch((error) => {
    if (!sqlState(error)) throw error;
    return void 0;
  });
  if (!result) await server.query("rollback");
  return result;
}

// src/sandbox/recipe.ts
function loadRecipe(settings) {
  const { target, sourceSchema, extensions, cacheKey } = settings;
  const steps = settings.steps.map((step) => typeof step === "string" ? loadScripts(step) : step);
  const fromFiles = steps.every((step) => typeof step !== "function");
  const shared = settings.reuse && (fromFiles || cacheKey !== void 0);
  const texts = steps.map(
    (step) => typeof step === "function" ? null : step.map(({ text }) => text)
  );
  const inputs = [
    texts,
    sourceSchema,
    extensions,
    target.user,
    target.options,
    cacheKey,
    shared || randomId(16)
  ];
  return { steps, key: digest(JSON.stringify(inputs), 10), shared, fromFiles };
}

// src/sandbox/workers.ts
import { setTimeout as sleep } from "node:timers/promises";
var BUILD_WAIT = 3e5;
function checkWorkerId(id) {
  const text = typeof id === "string" || Number.isSafeInteger(id) ? String(id) : "";
  if (/^[\w-]{1,64}$/.test(text)) return text;
  throw usageError(
    `A worker id is 1 to 64 letters, digits, - and _, not ${printable(String(JSON.stringify(id)).slice(0, 80))}.`
  );
}
async function ensureWorkerSchema(id, fresh, context) {
  const { budget, settings, recipe } = context;
  const name = libraryName.worker(settings.prefix, id);
  const group = new ConnectionGroup(budget, searchPath(name, []));
  group.pinned = true;
  try {
    const existing = await group.withClient(async (client) => {
      await lock(client, name, id);
      const found = await findBuilt(client, name);
      if (found?.built && !fresh) return found.built;
      if (found) await dropSchema(client, settings, [name]);
      return void 0;
    });
    return existing ?? await build(name, group, settings, recipe).catch(async (error) => {
      group.adapt = void 0;
      await group.withClient(
        (client) => client.query("rollback").then(() => dropSchema(client, settings, [name]))
      ).catch(() => {
      });
      throw error;
    });
  } finally {
    await group.end();
  }
}
async function lock(client, name, id) {
  const deadline = Date.now() + BUILD_WAIT;
  const sql = `select pg_try_advisory_lock(${lockKey("worker", name)}) as locked`;
  while (!(await oneRow(client, sql)).locked) {
    if (Date.now() > deadline) {
      throw new SchemaJanitorError(
        "timeout",
        `Another process has been building the schema of worker ${id} for ${showDuration(BUILD_WAIT)}.`
      );
    }
    await sleep(25);
  }
}

// src/sandbox/instance.ts
var Instance = class {
  settings;
  started;
  closing;
  underWay = /* @__PURE__ */ new Set();
  groups = /* @__PURE__ */ new Set();
  workers = /* @__PURE__ */ new Map();
  /** Worker schemas are built in turn, since each build holds a connection for its lock. */
  workerQueue = Promise.resolve();
  kept = [];
  forgetExit;
  constructor(options) {
    this.settings = isolationSettings(options);
  }
  acquire() {
    return this.track(async ({ idlePool, budget }) => {
      const held = await idlePool.take();
      const group = new ConnectionGroup(budget, held.path);
      group.spoilsConnections = held.baseline?.layout.setsCustomSettings ?? false;
      const putBack = () => idlePool.putBack(held);
      return this.lend(held, group, { putBack });
    });
  }
  async withSchema(test) {
    const schema = await this.acquire();
    let result;
    try {
      result = await test(schema);
    } catch (error) {
      const whereKept = await schema.release({ failed: true }).catch(() => void 0);
      if (whereKept && error instanceof Error) {
        const message = `${error.message}
${whereKept}`;
        Reflect.set(
          error,
          "stack",
          error.stack?.replace(error.message, () => message)
        );
        Reflect.set(error, "message", message);
      }
      throw error;
    }
    await schema.release();
    return result;
  }
  async warm(count) {
    const length = wholeNumber("The count to warm", count, 0, 1e3);
    const results = await Promise.allSettled(Array.from({ length }, () => this.acquire()));
    for (const result of results) if (result.status === "fulfilled") await result.value.release();
    for (const result of results) if (result.status === "rejected") throw result.reason;
  }
  async forWorker(worker, { fresh = false } = {}) {
    const id = checkWorkerId(worker);
    const known = this.workers.get(id);
    if (known && !fresh && !this.closing) return known;
    const forget = () => void (this.workers.get(id) === schema && this.workers.delete(id));
    const turn = this.workerQueue;
    const schema = this.track(async (started) => {
      await turn;
      const built = await ensureWorkerSchema(id, fresh, started);
      return this.lend(built, new ConnectionGroup(started.budget, built.path), {
        onRelease: forget
      });
    });
    this.workers.set(id, schema);
    this.workerQueue = schema.catch(forget);
    return schema;
  }
  close() {
    return this.closing ??= this.shutDown();
  }
  lend(built, group, hooks) {
    const { target, keep } = this.settings;
    this.groups.add(group);
    return createHandle(target, built, group, (failed) => {
      if (this.closing) return Promise.resolve(void 0);
      this.groups.delete(group);
      hooks.onRelease?.();
      const ended = group.end();
      return this.track(async ({ budget }) => {
        await ended;
        if (!failed || !keep) return void await hooks.putBack?.();
        this.kept.push(built.name);
        await budget.use((server) => markKept(server, "schema", built.name));
        const passfile = process.env.SCHEMA_JANITOR_PASSFILE;
        const open = psqlCommand(
          withSearchPath({ ...target, ...passfile && { passfile } }, built.path)
        );
        return `The schema ${built.name} was kept. Open it with: ${open}`;
      });
    });
  }
  /** Runs work that closing must wait for. */
  track(work) {
    if (this.closing) return Promise.reject(closedError());
    this.started ??= this.start().catch((error) => {
      this.started = void 0;
      throw error;
    });
    const result = this.started.then(work);
    const settled = result.catch(() => {
    }).then(() => this.underWay.delete(settled));
    this.underWay.add(settled);
    return result;
  }
  async start() {
    const { settings } = this;
    const recipe = loadRecipe(settings);
    const lease = settings.ownsRun ? await holdLease(settings.target, settings.prefix) : void 0;
    if (lease) {
      this.forgetExit = closeBeforeExit(
        () => this.close().catch((error) => process.emitWarning(messageOf(error)))
      );
    }
    const budget = new ConnectionBudget(
      Connection.opener(settings.target),
      settings.maxConnections - (lease ? 1 : 0)
    );
    return { settings, recipe, budget, idlePool: new IdlePool(budget, settings, recipe), lease };
  }
  async shutDown() {
    const started = await this.started?.catch(() => void 0);
    if (!started) return;
    const { idlePool, budget, lease } = started;
    this.forgetExit?.();
    try {
      idlePool.stopWaiters();
      const endGroups = () => Promise.allSettled([...this.groups].map((group) => group.end()));
      await endGroups();
      await Promise.all(this.underWay);
      await endGroups();
      if (!lease) await idlePool.dropUnshared();
    } finally {
      await budget.close();
      if (lease) await this.sweepOwnRun(lease).finally(() => lease.release());
    }
  }
  async sweepOwnRun(lease) {
    const { target, prefix, maxConnections } = this.settings;
    if (maxConnections < 3) await lease.release();
    const report = await finalSweep(target, {
      prefix,
      exclude: this.kept,
      jobs: maxConnections < 4 ? 1 : 2
    });
    if (!report.verified) throw new SchemaJanitorError("sweep", describeReport(report).join("\n"));
  }
};

export {
  Destination,
  readText,
  lineAt,
  nextToken,
  splitStatements,
  loadScripts,
  send,
  applyScripts,
  isolationSettings,
  checkWorkerId,
  Instance
};
