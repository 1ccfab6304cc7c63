import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  LAST_USE,
  MAX_BATCH_SIZE,
  NEWEST_MAJOR,
  OLDEST_MAJOR,
  PROGRAM_TIMEOUT,
  ProgramError,
  SettingsError,
  addPath,
  cacheEntry,
  checkOptionNames,
  checksum,
  createConnectionLog,
  describeBackends,
  dropDatabase,
  exec,
  exportVariable,
  fillEntry,
  finalSweep,
  findBackends,
  findClientTools,
  findDatabase,
  findInstallation,
  getBooleanInput,
  getInput,
  group,
  holdLeaseDetached,
  info,
  isReachable,
  isRoot,
  lastUseOf,
  listDatabases,
  passwordFile,
  preparedIn,
  program,
  readNote,
  readPidFile,
  refuseStrayPassword,
  removeAbandonedDrafts,
  removeFolder,
  saveState,
  serverAccount,
  serverEnv,
  setFailed,
  setOutput,
  setSecret,
  showGid,
  stopServer,
  warning,
  wholeNumber,
  withConnection,
  withNote
} from "./chunks/chunk-VHRSMH2N.js";
import {
  BEGIN,
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  KEY_LENGTH,
  LIBRARY_PART_BYTES,
  MAX_NAME_BYTES,
  REFUSED_ENV,
  RUN_PART_BYTES,
  SQLSTATE,
  bounded,
  checkPlainPrefix,
  connect,
  databaseName,
  describeTarget,
  digest,
  disconnect,
  esm_default,
  ident,
  literal,
  lockKey,
  majorVersion,
  newRunPrefix,
  oidArray,
  oneRow,
  parseTarget,
  passwordLine,
  randomId,
  realEnv,
  rows,
  socketOf,
  sqlState,
  textArray,
  urlFor,
  withSearchPath
} from "./chunks/chunk-EJWUAON7.js";
import {
  ADD_APT_REPOSITORY,
  aptPackage,
  missingExtensionAdvice,
  runMigrateCommand
} from "./chunks/chunk-2GNII76G.js";
import {
  FileError,
  SUPPORTED,
  SchemaJanitorError,
  encode,
  errno,
  formatUri,
  listSome,
  messageOf,
  parseConnectionString,
  printable,
  printableLines,
  showDuration,
  showName,
  showValue,
  uriParts,
  usageError
} from "./chunks/chunk-I6OQQGY6.js";
import {
  __commonJS,
  __require,
  __toESM
} from "./chunks/chunk-FXP4WNXL.js";

// node_modules/pg-copy-streams/obuf.js
var require_obuf = __commonJS({
  "node_modules/pg-copy-streams/obuf.js"(exports, module) {
    var Buffer2 = __require("buffer").Buffer;
    function OffsetBuffer() {
      this.offset = 0;
      this.size = 0;
      this.buffers = [];
    }
    module.exports = OffsetBuffer;
    OffsetBuffer.prototype.isEmpty = function isEmpty() {
      return this.size === 0;
    };
    OffsetBuffer.prototype.clone = function clone(size) {
      const r = new OffsetBuffer();
      r.offset = this.offset;
      r.size = size;
      r.buffers = this.buffers.slice();
      return r;
    };
    OffsetBuffer.prototype.toChunks = function toChunks() {
      if (this.size === 0) return [];
      if (this.offset !== 0) {
        this.buffers[0] = this.buffers[0].slice(this.offset);
        this.offset = 0;
      }
      const chunks = [];
      let off = 0;
      let i;
      for (i = 0; off <= this.size && i < this.buffers.length; i++) {
        let buf = this.buffers[i];
        off += buf.length;
        if (off > this.size) {
          buf = buf.slice(0, buf.length - (off - this.size));
          this.buffers[i] = buf;
        }
        chunks.push(buf);
      }
      if (i < this.buffers.length) this.buffers.length = i;
      return chunks;
    };
    OffsetBuffer.prototype.toString = function toString(enc) {
      return this.toChunks().map(function(c) {
        return c.toString(enc);
      }).join("");
    };
    OffsetBuffer.prototype.use = function use(buf, off, n) {
      this.buffers = [buf];
      this.offset = off;
      this.size = n;
    };
    OffsetBuffer.prototype.push = function push(data) {
      if (data.length === 0) return;
      this.size += data.length;
      this.buffers.push(data);
    };
    OffsetBuffer.prototype.has = function has(n) {
      return this.size >= n;
    };
    OffsetBuffer.prototype.skip = function skip(n) {
      if (this.size === 0) return;
      this.size -= n;
      if (this.offset + n < this.buffers[0].length) {
        this.offset += n;
        return;
      }
      let left = n - (this.buffers[0].length - this.offset);
      this.offset = 0;
      let shift;
      for (shift = 1; left > 0 && shift < this.buffers.length; shift++) {
        const buf = this.buffers[shift];
        if (buf.length > left) {
          this.offset = left;
          break;
        }
        left -= buf.length;
      }
      this.buffers = this.buffers.slice(shift);
    };
    OffsetBuffer.prototype.copy = function copy(target, targetOff, off, n) {
      if (this.size === 0) return;
      if (off !== 0) throw new Error("Unsupported offset in .copy()");
      let toff = targetOff;
      const first = this.buffers[0];
      const toCopy = Math.min(n, first.length - this.offset);
      first.copy(target, toff, this.offset, this.offset + toCopy);
      toff += toCopy;
      let left = n - toCopy;
      for (let i = 1; left > 0 && i < this.buffers.length; i++) {
        const buf = this.buffers[i];
        const toCopy2 = Math.min(left, buf.length);
        buf.copy(target, toff, 0, toCopy2);
        toff += toCopy2;
        left -= toCopy2;
      }
    };
    OffsetBuffer.prototype.take = function take(n) {
      if (n === 0) return Buffer2.alloc(0);
      this.size -= n;
      const first = this.buffers[0].length - this.offset;
      if (first === n) {
        let r = this.buffers.shift();
        if (this.offset !== 0) {
          r = r.slice(this.offset);
          this.offset = 0;
        }
        return r;
      } else if (first > n) {
        const r = this.buffers[0].slice(this.offset, this.offset + n);
        this.offset += n;
        return r;
      }
      const out = Buffer2.alloc(n);
      let toOff = 0;
      let startOff = this.offset;
      let i;
      for (i = 0; toOff !== n && i < this.buffers.length; i++) {
        const buf = this.buffers[i];
        const toCopy = Math.min(buf.length - startOff, n - toOff);
        buf.copy(out, toOff, startOff, startOff + toCopy);
        if (startOff + toCopy < buf.length) {
          this.offset = startOff + toCopy;
          break;
        } else {
          toOff += toCopy;
          startOff = 0;
        }
      }
      this.buffers = this.buffers.slice(i);
      if (this.buffers.length === 0) this.offset = 0;
      return out;
    };
    OffsetBuffer.prototype.peekUInt8 = function peekUInt8() {
      return this.buffers[0][this.offset];
    };
    OffsetBuffer.prototype.readUInt8 = function readUInt8() {
      this.size -= 1;
      const first = this.buffers[0];
      const r = first[this.offset];
      if (++this.offset === first.length) {
        this.offset = 0;
        this.buffers.shift();
      }
      return r;
    };
    OffsetBuffer.prototype.readUInt16LE = function readUInt16LE() {
      const first = this.buffers[0];
      this.size -= 2;
      let r;
      let shift;
      if (first.length - this.offset >= 2) {
        r = first.readUInt16LE(this.offset);
        shift = 0;
        this.offset += 2;
      } else {
        r = first[this.offset] | this.buffers[1][0] << 8;
        shift = 1;
        this.offset = 1;
      }
      if (this.offset === this.buffers[shift].length) {
        this.offset = 0;
        shift++;
      }
      if (shift !== 0) this.buffers = this.buffers.slice(shift);
      return r;
    };
    OffsetBuffer.prototype.readUInt24LE = function readUInt24LE() {
      const first = this.buffers[0];
      let r;
      let shift;
      const firstHas = first.length - this.offset;
      if (firstHas >= 3) {
        r = first.readUInt16LE(this.offset) | first[this.offset + 2] << 16;
        shift = 0;
        this.offset += 3;
      } else if (firstHas >= 2) {
        r = first.readUInt16LE(this.offset) | this.buffers[1][0] << 16;
        shift = 1;
        this.offset = 1;
      } else {
        r = first[this.offset];
        this.offset = 0;
        this.buffers.shift();
        this.size -= 1;
        r |= this.readUInt16LE() << 8;
        return r;
      }
      this.size -= 3;
      if (this.offset === this.buffers[shift].length) {
        this.offset = 0;
        shift++;
      }
      if (shift !== 0) this.buffers = this.buffers.slice(shift);
      return r;
    };
    OffsetBuffer.prototype.readUInt32LE = function readUInt32LE() {
      const first = this.buffers[0];
      let r;
      let shift;
      const firstHas = first.length - this.offset;
      if (firstHas >= 4) {
        r = first.readUInt32LE(this.offset);
        shift = 0;
        this.offset += 4;
      } else if (firstHas >= 3) {
        r = (first.readUInt16LE(this.offset) | first[this.offset + 2] << 16) + this.buffers[1][0] * 16777216;
        shift = 1;
        this.offset = 1;
      } else if (firstHas >= 2) {
        r = first.readUInt16LE(this.offset);
        this.offset = 0;
        this.buffers.shift();
        this.size -= 2;
        r += this.readUInt16LE() * 65536;
        return r;
      } else {
        r = first[this.offset];
        this.offset = 0;
        this.buffers.shift();
        this.size -= 1;
        r += this.readUInt24LE() * 256;
        return r;
      }
      this.size -= 4;
      if (this.offset === this.buffers[shift].length) {
        this.offset = 0;
        shift++;
      }
      if (shift !== 0) this.buffers = this.buffers.slice(shift);
      return r;
    };
    OffsetBuffer.prototype.readUInt16BE = function readUInt16BE() {
      const r = this.readUInt16LE();
      return (r & 255) << 8 | r >> 8;
    };
    OffsetBuffer.prototype.readUInt24BE = function readUInt24BE() {
      const r = this.readUInt24LE();
      return (r & 255) << 16 | (r >> 8 & 255) << 8 | r >> 16;
    };
    OffsetBuffer.prototype.readUInt32BE = function readUInt32BE() {
      const r = this.readUInt32LE();
      return ((r & 255) << 24 | (r >>> 8 & 255) << 16 | (r >>> 16 & 255) << 8 | r >>> 24) >>> 0;
    };
    function signedInt8(num) {
      if (num >= 128) return -(255 ^ num) - 1;
      else return num;
    }
    OffsetBuffer.prototype.peekInt8 = function peekInt8() {
      return signedInt8(this.peekUInt8());
    };
    OffsetBuffer.prototype.readInt8 = function readInt8() {
      return signedInt8(this.readUInt8());
    };
    function signedInt16(num) {
      if (num >= 32768) return -(65535 ^ num) - 1;
      else return num;
    }
    OffsetBuffer.prototype.readInt16BE = function readInt16BE() {
      return signedInt16(this.readUInt16BE());
    };
    OffsetBuffer.prototype.readInt16LE = function readInt16LE() {
      return signedInt16(this.readUInt16LE());
    };
    function signedInt24(num) {
      if (num >= 8388608) return -(16777215 ^ num) - 1;
      else return num;
    }
    OffsetBuffer.prototype.readInt24BE = function readInt24BE() {
      return signedInt24(this.readUInt24BE());
    };
    OffsetBuffer.prototype.readInt24LE = function readInt24LE() {
      return signedInt24(this.readUInt24LE());
    };
    function signedInt32(num) {
      if (num >= 2147483648) return -(4294967295 ^ num) - 1;
      else return num;
    }
    OffsetBuffer.prototype.readInt32BE = function readInt32BE() {
      return signedInt32(this.readUInt32BE());
    };
    OffsetBuffer.prototype.readInt32LE = function readInt32LE() {
      return signedInt32(this.readUInt32LE());
    };
  }
});

// node_modules/pg-copy-streams/message-formats.js
var require_message_formats = __commonJS({
  "node_modules/pg-copy-streams/message-formats.js"(exports, module) {
    module.exports = {
      ErrorResponse: 69,
      // E
      CopyInResponse: 71,
      // G
      CopyOutResponse: 72,
      // H
      CopyBothResponse: 87,
      // W
      CopyDone: 99,
      // c
      CopyData: 100,
      // d
      CopyFail: 102,
      // f
      CommandComplete: 67,
      // C
      ReadyForQuery: 90,
      // Z
      // It is possible for NoticeResponse and ParameterStatus messages to be interspersed between CopyData messages;
      // frontends must handle these cases, and should be prepared for other asynchronous message types as well
      // (see Section 50.2.6).
      // Otherwise, any message type other than CopyData or CopyDone may be treated as terminating copy-out mode.
      NotificationResponse: 65,
      // A
      NoticeResponse: 78,
      // N
      ParameterStatus: 83
      // S
    };
  }
});

// node_modules/pg-copy-streams/copy-to.js
var require_copy_to = __commonJS({
  "node_modules/pg-copy-streams/copy-to.js"(exports, module) {
    "use strict";
    module.exports = function(txt, options) {
      return new CopyStreamQuery(txt, options);
    };
    var { Readable } = __require("stream");
    var assert = __require("assert");
    var BufferList = require_obuf();
    var code = require_message_formats();
    var PG_CODE = 0;
    var PG_LENGTH = 1;
    var PG_MESSAGE = 2;
    var CopyStreamQuery = class extends Readable {
      constructor(text, options) {
        super(options);
        this.text = text;
        this.rowCount = 0;
        this._state = PG_CODE;
        this._buffer = new BufferList();
        this._unreadMessageContentLength = 0;
        this._copyDataChunks = new BufferList();
        this._pgDataHandler = null;
        this._drained = false;
        this._forwarding = false;
        this._onReadableEvent = this._onReadable.bind(this);
      }
      submit(connection) {
        this.connection = connection;
        this._attach();
        connection.query(this.text);
      }
      _attach() {
        const connectionStream = this.connection.stream;
        const pgDataListeners = connectionStream.listeners("data");
        assert(pgDataListeners.length == 1);
        this._pgDataHandler = pgDataListeners.pop();
        connectionStream.removeListener("data", this._pgDataHandler);
        connectionStream.pause();
        this._forward();
        connectionStream.on("readable", this._onReadableEvent);
      }
      _detach() {
        const connectionStream = this.connection.stream;
        const unreadBuffer = this._buffer.take(this._buffer.size);
        connectionStream.removeListener("readable", this._onReadableEvent);
        connectionStream.addListener("data", this._pgDataHandler);
        this._pgDataHandler(unreadBuffer);
        process.nextTick(function() {
          connectionStream.resume();
        });
      }
      _cleanup() {
        this._buffer = null;
        this._copyDataChunks = null;
        this._pgDataHandler = null;
        this._onReadableEvent = null;
      }
      _onReadable() {
        this._forward();
      }
      _read() {
        this._drained = true;
        this._forward();
      }
      _forward() {
        if (this._forwarding || !this._drained || !this.connection) return;
        this._forwarding = true;
        const connectionStream = this.connection.stream;
        let chunk;
        while (this._drained && (chunk = connectionStream.read()) !== null) {
          this._drained = this._parse(chunk);
        }
        this._forwarding = false;
      }
      _parse(chunk) {
        let done = false;
        let drained = true;
        this._buffer.push(chunk);
        while (!done && this._buffer.size > 0) {
          if (PG_CODE === this._state) {
            if (!this._buffer.has(1)) break;
            this._code = this._buffer.peekUInt8();
            if (this._code === code.ErrorResponse) {
              this._detach();
              return;
            }
            this._buffer.readUInt8();
            this._state = PG_LENGTH;
          }
          if (PG_LENGTH === this._state) {
            if (!this._buffer.has(4)) break;
            this._unreadMessageContentLength = this._buffer.readUInt32BE() - 4;
            this._state = PG_MESSAGE;
          }
          if (PG_MESSAGE === this._state) {
            if (this._unreadMessageContentLength > 0 && this._buffer.size > 0) {
              const n = Math.min(this._buffer.size, this._unreadMessageContentLength);
              const messageContentChunk = this._buffer.take(n);
              this._unreadMessageContentLength -= n;
              if (this._code === code.CopyData) {
                this._copyDataChunks.push(messageContentChunk);
              }
            }
            if (this._unreadMessageContentLength === 0) {
              switch (this._code) {
                case code.CopyOutResponse:
                case code.CopyData:
                // standard interspersed messages.
                // see https://www.postgresql.org/docs/9.6/protocol-flow.html#PROTOCOL-COPY
                case code.ParameterStatus:
                case code.NoticeResponse:
                case code.NotificationResponse:
                  break;
                case code.CopyDone:
                default:
                  done = true;
                  break;
              }
              this._state = PG_CODE;
            }
          }
        }
        const len = this._copyDataChunks.size;
        if (len > 0) {
          drained = this.push(this._copyDataChunks.take(len));
        }
        if (done) {
          this._detach();
          this.push(null);
          this._cleanup();
        }
        return drained;
      }
      handleError(err) {
        this.emit("error", err);
        this._cleanup();
      }
      handleCommandComplete(msg) {
        const match = /COPY (\d+)/.exec((msg || {}).text);
        if (match) {
          this.rowCount = parseInt(match[1], 10);
        }
      }
      handleReadyForQuery() {
      }
    };
  }
});

// node_modules/pg-copy-streams/copy-from.js
var require_copy_from = __commonJS({
  "node_modules/pg-copy-streams/copy-from.js"(exports, module) {
    "use strict";
    module.exports = function(txt, options) {
      return new CopyStreamQuery(txt, options);
    };
    var { Writable } = __require("stream");
    var code = require_message_formats();
    var CopyStreamQuery = class extends Writable {
      constructor(text, options) {
        super(options);
        this.text = text;
        this.rowCount = 0;
        this._gotCopyInResponse = false;
        this.chunks = [];
        this.cb_CopyInResponse = null;
        this.cb_ReadyForQuery = null;
        this.cb_destroy = null;
        this.cork();
      }
      submit(connection) {
        this.connection = connection;
        connection.query(this.text);
      }
      callback() {
      }
      _write(chunk, enc, cb) {
        this.chunks.push({ chunk, encoding: enc });
        if (this._gotCopyInResponse) {
          return this.flush(cb);
        }
        this.cb_CopyInResponse = cb;
      }
      _writev(chunks, cb) {
        if (this.chunks.length == 0) {
          this.chunks = chunks;
        } else {
          const QUANTUM = 125e3;
          for (let i = 0; i < chunks.length; i += QUANTUM) {
            this.chunks.push(...chunks.slice(i, Math.min(i + QUANTUM, chunks.length)));
          }
        }
        if (this._gotCopyInResponse) {
          return this.flush(cb);
        }
        this.cb_CopyInResponse = cb;
      }
      _destroy(err, cb) {
        if (this.cb_ReadyForQuery) return cb(err);
        this.cb_destroy = cb;
        const msg = err ? err.message : "NODE-PG-COPY-STREAMS destroy() was called";
        const self = this;
        const done = function() {
          self.connection.sendCopyFail(msg);
        };
        this.chunks = [];
        if (this._gotCopyInResponse) {
          return this.flush(done);
        }
        this.cb_CopyInResponse = done;
      }
      _final(cb) {
        this.cb_ReadyForQuery = cb;
        const self = this;
        const done = function() {
          const Int32Len = 4;
          const finBuffer = Buffer.from([code.CopyDone, 0, 0, 0, Int32Len]);
          self.connection.stream.write(finBuffer);
        };
        if (this._gotCopyInResponse) {
          return this.flush(done);
        }
        this.cb_CopyInResponse = done;
      }
      flush(callback) {
        let chunk;
        let ok = true;
        while (ok && (chunk = this.chunks.shift())) {
          ok = this.flushChunk(chunk.chunk);
        }
        if (callback) {
          if (ok) {
            callback();
          } else {
            if (this.chunks.length) {
              this.connection.stream.once("drain", this.flush.bind(this, callback));
            } else {
              this.connection.stream.once("drain", callback);
            }
          }
        }
      }
      flushChunk(chunk) {
        const Int32Len = 4;
        const lenBuffer = Buffer.from([code.CopyData, 0, 0, 0, 0]);
        lenBuffer.writeUInt32BE(chunk.length + Int32Len, 1);
        this.connection.stream.write(lenBuffer);
        return this.connection.stream.write(chunk);
      }
      handleError(e) {
        this.callback();
        if (this.cb_destroy) {
          const cb = this.cb_destroy;
          this.cb_destroy = null;
          cb(e);
        } else {
          this.emit("error", e);
        }
        this.connection = null;
      }
      handleCopyInResponse(connection) {
        this._gotCopyInResponse = true;
        if (!this.destroyed) {
          this.uncork();
        }
        const cb = this.cb_CopyInResponse || function() {
        };
        this.cb_CopyInResponse = null;
        this.flush(cb);
      }
      handleCommandComplete(msg) {
        const match = /COPY (\d+)/.exec((msg || {}).text);
        if (match) {
          this.rowCount = parseInt(match[1], 10);
        }
      }
      handleReadyForQuery() {
        this.callback();
        this.cb_ReadyForQuery();
        this.connection = null;
      }
    };
  }
});

// node_modules/pg-copy-streams/copy-both.js
var require_copy_both = __commonJS({
  "node_modules/pg-copy-streams/copy-both.js"(exports, module) {
    "use strict";
    module.exports = function(txt, options) {
      return new CopyStreamQuery(txt, options);
    };
    var { Duplex } = __require("stream");
    var assert = __require("assert");
    var BufferList = require_obuf();
    var code = require_message_formats();
    var PG_CODE = 0;
    var PG_LENGTH = 1;
    var PG_MESSAGE = 2;
    var CopyStreamQuery = class extends Duplex {
      constructor(text, options) {
        super(options);
        this.text = text;
        this._state = PG_CODE;
        this._buffer = new BufferList();
        this._unreadMessageContentLength = 0;
        this._copyDataChunks = new BufferList();
        this._pgDataHandler = null;
        this._drained = false;
        this._forwarding = false;
        this._onReadableEvent = this._onReadable.bind(this);
        this.alignOnCopyDataFrame = options ? options.alignOnCopyDataFrame === true : false;
        this._gotCopyInResponse = false;
        this.chunks = [];
        this.cb = null;
        this.cork();
      }
      submit(connection) {
        this.connection = connection;
        this._attach();
        connection.query(this.text);
      }
      /* Readable implementation */
      _attach() {
        const connectionStream = this.connection.stream;
        const pgDataListeners = connectionStream.listeners("data");
        assert(pgDataListeners.length == 1);
        this._pgDataHandler = pgDataListeners.pop();
        connectionStream.removeListener("data", this._pgDataHandler);
        connectionStream.pause();
        this._forward();
        connectionStream.on("readable", this._onReadableEvent);
      }
      _detach() {
        const connectionStream = this.connection.stream;
        const unreadBuffer = this._buffer.take(this._buffer.size);
        connectionStream.removeListener("readable", this._onReadableEvent);
        connectionStream.addListener("data", this._pgDataHandler);
        this._pgDataHandler(unreadBuffer);
        process.nextTick(function() {
          connectionStream.resume();
        });
      }
      _cleanup() {
        this._buffer = null;
        this._copyDataChunks = null;
        this._pgDataHandler = null;
        this._onReadableEvent = null;
      }
      _onReadable() {
        this._forward();
      }
      _read() {
        this._drained = true;
        this._forward();
      }
      _forward() {
        if (this._forwarding || !this._drained || !this.connection) return;
        this._forwarding = true;
        const connectionStream = this.connection.stream;
        let chunk;
        while (this._drained && (chunk = connectionStream.read()) !== null) {
          this._drained = this._parse(chunk);
        }
        this._forwarding = false;
      }
      _parse(chunk) {
        let done = false;
        let drained = true;
        this._buffer.push(chunk);
        while (!done && this._buffer.size > 0) {
          if (PG_CODE === this._state) {
            if (!this._buffer.has(1)) break;
            this._code = this._buffer.peekUInt8();
            if (this._code === code.ErrorResponse) {
              this._detach();
              return;
            }
            this._buffer.readUInt8();
            this._state = PG_LENGTH;
          }
          if (PG_LENGTH === this._state) {
            if (!this._buffer.has(4)) break;
            this._unreadMessageContentLength = this._buffer.readUInt32BE() - 4;
            this._state = PG_MESSAGE;
          }
          if (PG_MESSAGE === this._state) {
            if (this._unreadMessageContentLength > 0 && this._buffer.size > 0) {
              const n = Math.min(this._buffer.size, this._unreadMessageContentLength);
              const messageContentChunk = this._buffer.take(n);
              this._unreadMessageContentLength -= n;
              if (this._code === code.CopyData) {
                this._copyDataChunks.push(messageContentChunk);
              }
            }
            if (this._unreadMessageContentLength === 0) {
              switch (this._code) {
                case code.CopyBothResponse:
                  this._startCopyIn();
                  break;
                case code.CopyData:
                  if (this.alignOnCopyDataFrame) {
                    drained = this._flushCopyData();
                  }
                  break;
                // standard interspersed messages.
                // see https://www.postgresql.org/docs/9.6/protocol-flow.html#PROTOCOL-COPY
                case code.ParameterStatus:
                case code.NoticeResponse:
                case code.NotificationResponse:
                  break;
                case code.CopyDone:
                default:
                  done = true;
                  break;
              }
              this._state = PG_CODE;
            }
          }
        }
        if (!this.alignOnCopyDataFrame) {
          drained = this._flushCopyData();
        }
        if (done) {
          this._detach();
          this.push(null);
          this._cleanup();
        }
        return drained;
      }
      _flushCopyData() {
        let drained = true;
        const len = this._copyDataChunks.size;
        if (len > 0) {
          drained = this.push(this._copyDataChunks.take(len));
        }
        return drained;
      }
      /* Writable implementation */
      _write(chunk, enc, cb) {
        this.chunks.push({ chunk, encoding: enc });
        if (this._gotCopyInResponse) {
          return this.flush(cb);
        }
        this.cb = cb;
      }
      _writev(chunks, cb) {
        this.chunks.push(...chunks);
        if (this._gotCopyInResponse) {
          return this.flush(cb);
        }
        this.cb = cb;
      }
      _final(cb) {
        this.flush();
        const Int32Len = 4;
        const finBuffer = Buffer.from([code.CopyDone, 0, 0, 0, Int32Len]);
        this.connection.stream.write(finBuffer);
        this.cb_flush = cb;
      }
      flush(callback) {
        let chunk;
        let ok = true;
        while (ok && (chunk = this.chunks.shift())) {
          ok = this.flushChunk(chunk.chunk);
        }
        if (callback) {
          if (ok) {
            callback();
          } else {
            if (this.chunks.length) {
              this.connection.stream.once("drain", this.flush.bind(this, callback));
            } else {
              this.connection.stream.once("drain", callback);
            }
          }
        }
      }
      flushChunk(chunk) {
        const Int32Len = 4;
        const lenBuffer = Buffer.from([code.CopyData, 0, 0, 0, 0]);
        lenBuffer.writeUInt32BE(chunk.length + Int32Len, 1);
        this.connection.stream.write(lenBuffer);
        return this.connection.stream.write(chunk);
      }
      _startCopyIn() {
        this._gotCopyInResponse = true;
        this.uncork();
        this.flush();
        if (this.cb) {
          const { cb } = this;
          this.cb = null;
          cb();
        }
      }
      handleError(err) {
        this.emit("error", err);
        this._cleanup();
      }
      handleCopyData(chunk) {
      }
      handleCommandComplete() {
      }
      handleReadyForQuery() {
        this.connection = null;
        this.cb_flush();
      }
    };
  }
});

// node_modules/pg-copy-streams/index.js
var require_pg_copy_streams = __commonJS({
  "node_modules/pg-copy-streams/index.js"(exports) {
    "use strict";
    var CopyToQueryStream = require_copy_to();
    var CopyFromQueryStream = require_copy_from();
    var CopyBothQueryStream = require_copy_both();
    exports.to = function copyTo(txt, options) {
      return new CopyToQueryStream(txt, options);
    };
    exports.from = function copyFrom2(txt, options) {
      return new CopyFromQueryStream(txt, options);
    };
    exports.both = function copyBoth(txt, options) {
      return new CopyBothQueryStream(txt, options);
    };
  }
});

// node_modules/dotenv/package.json
var require_package = __commonJS({
  "node_modules/dotenv/package.json"(exports, module) {
    module.exports = {
      name: "dotenv",
      version: "16.6.1",
      description: "Loads environment variables from .env file",
      main: "lib/main.js",
      types: "lib/main.d.ts",
      exports: {
        ".": {
          types: "./lib/main.d.ts",
          require: "./lib/main.js",
          default: "./lib/main.js"
        },
        "./config": "./config.js",
        "./config.js": "./config.js",
        "./lib/env-options": "./lib/env-options.js",
        "./lib/env-options.js": "./lib/env-options.js",
        "./lib/cli-options": "./lib/cli-options.js",
        "./lib/cli-options.js": "./lib/cli-options.js",
        "./package.json": "./package.json"
      },
      scripts: {
        "dts-check": "tsc --project tests/types/tsconfig.json",
        lint: "standard",
        pretest: "npm run lint && npm run dts-check",
        test: "tap run --allow-empty-coverage --disable-coverage --timeout=60000",
        "test:coverage": "tap run --show-full-coverage --timeout=60000 --coverage-report=text --coverage-report=lcov",
        prerelease: "npm test",
        release: "standard-version"
      },
      repository: {
        type: "git",
        url: "git://github.com/motdotla/dotenv.git"
      },
      homepage: "https://github.com/motdotla/dotenv#readme",
      funding: "https://dotenvx.com",
      keywords: [
        "dotenv",
        "env",
        ".env",
        "environment",
        "variables",
        "config",
        "settings"
      ],
      readmeFilename: "README.md",
      license: "BSD-2-Clause",
      devDependencies: {
        "@types/node": "^18.11.3",
        decache: "^4.6.2",
        sinon: "^14.0.1",
        standard: "^17.0.0",
        "standard-version": "^9.5.0",
        tap: "^19.2.0",
        typescript: "^4.8.4"
      },
      engines: {
        node: ">=12"
      },
      browser: {
        fs: false
      }
    };
  }
});

// node_modules/dotenv/lib/main.js
var require_main = __commonJS({
  "node_modules/dotenv/lib/main.js"(exports, module) {
    var fs6 = __require("fs");
    var path4 = __require("path");
    var os2 = __require("os");
    var crypto = __require("crypto");
    var packageJson = require_package();
    var version = packageJson.version;
    var LINE = /(?:^|^)\s*(?:export\s+)?([\w.-]+)(?:\s*=\s*?|:\s+?)(\s*'(?:\\'|[^'])*'|\s*"(?:\\"|[^"])*"|\s*`(?:\\`|[^`])*`|[^#\r\n]+)?\s*(?:#.*)?(?:$|$)/mg;
    function parse2(src) {
      const obj = {};
      let lines = src.toString();
      lines = lines.replace(/\r\n?/mg, "\n");
      let match;
      while ((match = LINE.exec(lines)) != null) {
        const key = match[1];
        let value = match[2] || "";
        value = value.trim();
        const maybeQuote = value[0];
        value = value.replace(/^(['"`])([\s\S]*)\1$/mg, "$2");
        if (maybeQuote === '"') {
          value = value.replace(/\\n/g, "\n");
          value = value.replace(/\\r/g, "\r");
        }
        obj[key] = value;
      }
      return obj;
    }
    function _parseVault(options) {
      options = options || {};
      const vaultPath = _vaultPath(options);
      options.path = vaultPath;
      const result = DotenvModule.configDotenv(options);
      if (!result.parsed) {
        const err = new Error(`MISSING_DATA: Cannot parse ${vaultPath} for an unknown reason`);
        err.code = "MISSING_DATA";
        throw err;
      }
      const keys = _dotenvKey(options).split(",");
      const length = keys.length;
      let decrypted;
      for (let i = 0; i < length; i++) {
        try {
          const key = keys[i].trim();
          const attrs = _instructions(result, key);
          decrypted = DotenvModule.decrypt(attrs.ciphertext, attrs.key);
          break;
        } catch (error) {
          if (i + 1 >= length) {
            throw error;
          }
        }
      }
      return DotenvModule.parse(decrypted);
    }
    function _warn(message) {
      console.log(`[dotenv@${version}][WARN] ${message}`);
    }
    function _debug(message) {
      console.log(`[dotenv@${version}][DEBUG] ${message}`);
    }
    function _log(message) {
      console.log(`[dotenv@${version}] ${message}`);
    }
    function _dotenvKey(options) {
      if (options && options.DOTENV_KEY && options.DOTENV_KEY.length > 0) {
        return options.DOTENV_KEY;
      }
      if (process.env.DOTENV_KEY && process.env.DOTENV_KEY.length > 0) {
        return process.env.DOTENV_KEY;
      }
      return "";
    }
    function _instructions(result, dotenvKey) {
      let uri;
      try {
        uri = new URL(dotenvKey);
      } catch (error) {
        if (error.code === "ERR_INVALID_URL") {
          const err = new Error("INVALID_DOTENV_KEY: Wrong format. Must be in valid uri format like dotenv://:key_1234@dotenvx.com/vault/.env.vault?environment=development");
          err.code = "INVALID_DOTENV_KEY";
          throw err;
        }
        throw error;
      }
      const key = uri.password;
      if (!key) {
        const err = new Error("INVALID_DOTENV_KEY: Missing key part");
        err.code = "INVALID_DOTENV_KEY";
        throw err;
      }
      const environment = uri.searchParams.get("environment");
      if (!environment) {
        const err = new Error("INVALID_DOTENV_KEY: Missing environment part");
        err.code = "INVALID_DOTENV_KEY";
        throw err;
      }
      const environmentKey = `DOTENV_VAULT_${environment.toUpperCase()}`;
      const ciphertext = result.parsed[environmentKey];
      if (!ciphertext) {
        const err = new Error(`NOT_FOUND_DOTENV_ENVIRONMENT: Cannot locate environment ${environmentKey} in your .env.vault file.`);
        err.code = "NOT_FOUND_DOTENV_ENVIRONMENT";
        throw err;
      }
      return { ciphertext, key };
    }
    function _vaultPath(options) {
      let possibleVaultPath = null;
      if (options && options.path && options.path.length > 0) {
        if (Array.isArray(options.path)) {
          for (const filepath of options.path) {
            if (fs6.existsSync(filepath)) {
              possibleVaultPath = filepath.endsWith(".vault") ? filepath : `${filepath}.vault`;
            }
          }
        } else {
          possibleVaultPath = options.path.endsWith(".vault") ? options.path : `${options.path}.vault`;
        }
      } else {
        possibleVaultPath = path4.resolve(process.cwd(), ".env.vault");
      }
      if (fs6.existsSync(possibleVaultPath)) {
        return possibleVaultPath;
      }
      return null;
    }
    function _resolveHome(envPath) {
      return envPath[0] === "~" ? path4.join(os2.homedir(), envPath.slice(1)) : envPath;
    }
    function _configVault(options) {
      const debug2 = Boolean(options && options.debug);
      const quiet = options && "quiet" in options ? options.quiet : true;
      if (debug2 || !quiet) {
        _log("Loading env from encrypted .env.vault");
      }
      const parsed = DotenvModule._parseVault(options);
      let processEnv = process.env;
      if (options && options.processEnv != null) {
        processEnv = options.processEnv;
      }
      DotenvModule.populate(processEnv, parsed, options);
      return { parsed };
    }
    function configDotenv(options) {
      const dotenvPath = path4.resolve(process.cwd(), ".env");
      let encoding = "utf8";
      const debug2 = Boolean(options && options.debug);
      const quiet = options && "quiet" in options ? options.quiet : true;
      if (options && options.encoding) {
        encoding = options.encoding;
      } else {
        if (debug2) {
          _debug("No encoding is specified. UTF-8 is used by default");
        }
      }
      let optionPaths = [dotenvPath];
      if (options && options.path) {
        if (!Array.isArray(options.path)) {
          optionPaths = [_resolveHome(options.path)];
        } else {
          optionPaths = [];
          for (const filepath of options.path) {
            optionPaths.push(_resolveHome(filepath));
          }
        }
      }
      let lastError;
      const parsedAll = {};
      for (const path5 of optionPaths) {
        try {
          const parsed = DotenvModule.parse(fs6.readFileSync(path5, { encoding }));
          DotenvModule.populate(parsedAll, parsed, options);
        } catch (e) {
          if (debug2) {
            _debug(`Failed to load ${path5} ${e.message}`);
          }
          lastError = e;
        }
      }
      let processEnv = process.env;
      if (options && options.processEnv != null) {
        processEnv = options.processEnv;
      }
      DotenvModule.populate(processEnv, parsedAll, options);
      if (debug2 || !quiet) {
        const keysCount = Object.keys(parsedAll).length;
        const shortPaths = [];
        for (const filePath of optionPaths) {
          try {
            const relative4 = path4.relative(process.cwd(), filePath);
            shortPaths.push(relative4);
          } catch (e) {
            if (debug2) {
              _debug(`Failed to load ${filePath} ${e.message}`);
            }
            lastError = e;
          }
        }
        _log(`injecting env (${keysCount}) from ${shortPaths.join(",")}`);
      }
      if (lastError) {
        return { parsed: parsedAll, error: lastError };
      } else {
        return { parsed: parsedAll };
      }
    }
    function config(options) {
      if (_dotenvKey(options).length === 0) {
        return DotenvModule.configDotenv(options);
      }
      const vaultPath = _vaultPath(options);
      if (!vaultPath) {
        _warn(`You set DOTENV_KEY but you are missing a .env.vault file at ${vaultPath}. Did you forget to build it?`);
        return DotenvModule.configDotenv(options);
      }
      return DotenvModule._configVault(options);
    }
    function decrypt(encrypted, keyStr) {
      const key = Buffer.from(keyStr.slice(-64), "hex");
      let ciphertext = Buffer.from(encrypted, "base64");
      const nonce = ciphertext.subarray(0, 12);
      const authTag = ciphertext.subarray(-16);
      ciphertext = ciphertext.subarray(12, -16);
      try {
        const aesgcm = crypto.createDecipheriv("aes-256-gcm", key, nonce);
        aesgcm.setAuthTag(authTag);
        return `${aesgcm.update(ciphertext)}${aesgcm.final()}`;
      } catch (error) {
        const isRange = error instanceof RangeError;
        const invalidKeyLength = error.message === "Invalid key length";
        const decryptionFailed = error.message === "Unsupported state or unable to authenticate data";
        if (isRange || invalidKeyLength) {
          const err = new Error("INVALID_DOTENV_KEY: It must be 64 characters long (or more)");
          err.code = "INVALID_DOTENV_KEY";
          throw err;
        } else if (decryptionFailed) {
          const err = new Error("DECRYPTION_FAILED: Please check your DOTENV_KEY");
          err.code = "DECRYPTION_FAILED";
          throw err;
        } else {
          throw error;
        }
      }
    }
    function populate(processEnv, parsed, options = {}) {
      const debug2 = Boolean(options && options.debug);
      const override = Boolean(options && options.override);
      if (typeof parsed !== "object") {
        const err = new Error("OBJECT_REQUIRED: Please check the processEnv argument being passed to populate");
        err.code = "OBJECT_REQUIRED";
        throw err;
      }
      for (const key of Object.keys(parsed)) {
        if (Object.prototype.hasOwnProperty.call(processEnv, key)) {
          if (override === true) {
            processEnv[key] = parsed[key];
          }
          if (debug2) {
            if (override === true) {
              _debug(`"${key}" is already defined and WAS overwritten`);
            } else {
              _debug(`"${key}" is already defined and was NOT overwritten`);
            }
          }
        } else {
          processEnv[key] = parsed[key];
        }
      }
    }
    var DotenvModule = {
      configDotenv,
      _configVault,
      _parseVault,
      config,
      decrypt,
      parse: parse2,
      populate
    };
    module.exports.configDotenv = DotenvModule.configDotenv;
    module.exports._configVault = DotenvModule._configVault;
    module.exports._parseVault = DotenvModule._parseVault;
    module.exports.config = DotenvModule.config;
    module.exports.decrypt = DotenvModule.decrypt;
    module.exports.parse = DotenvModule.parse;
    module.exports.populate = DotenvModule.populate;
    module.exports = DotenvModule;
  }
});

// src/action/main.ts
import { dirname as dirname7, join as join16 } from "node:path";

// node_modules/@actions/exec/lib/exec.js
import { StringDecoder } from "string_decoder";

// node_modules/@actions/exec/lib/toolrunner.js
import * as os from "os";
import * as events from "events";
import * as child from "child_process";
import * as path3 from "path";

// node_modules/@actions/io/lib/io.js
import * as path2 from "path";

// node_modules/@actions/io/lib/io-util.js
import * as fs from "fs";
import * as path from "path";
var __awaiter = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve4) {
      resolve4(value);
    });
  }
  return new (P || (P = Promise))(function(resolve4, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve4(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
var { chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs.promises;
var IS_WINDOWS = process.platform === "win32";
var READONLY = fs.constants.O_RDONLY;
function exists(fsPath) {
  return __awaiter(this, void 0, void 0, function* () {
    try {
      yield stat(fsPath);
    } catch (err) {
      if (err.code === "ENOENT") {
        return false;
      }
      throw err;
    }
    return true;
  });
}
function isRooted(p) {
  p = normalizeSeparators(p);
  if (!p) {
    throw new Error('isRooted() parameter "p" cannot be empty');
  }
  if (IS_WINDOWS) {
    return p.startsWith("\\") || /^[A-Z]:/i.test(p);
  }
  return p.startsWith("/");
}
function tryGetExecutablePath(filePath, extensions) {
  return __awaiter(this, void 0, void 0, function* () {
    let stats = void 0;
    try {
      stats = yield stat(filePath);
    } catch (err) {
      if (err.code !== "ENOENT") {
        console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
      }
    }
    if (stats && stats.isFile()) {
      if (IS_WINDOWS) {
        const upperExt = path.extname(filePath).toUpperCase();
        if (extensions.some((validExt) => validExt.toUpperCase() === upperExt)) {
          return filePath;
        }
      } else {
        if (isUnixExecutable(stats)) {
          return filePath;
        }
      }
    }
    const originalFilePath = filePath;
    for (const extension of extensions) {
      filePath = originalFilePath + extension;
      stats = void 0;
      try {
        stats = yield stat(filePath);
      } catch (err) {
        if (err.code !== "ENOENT") {
          console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
        }
      }
      if (stats && stats.isFile()) {
        if (IS_WINDOWS) {
          try {
            const directory = path.dirname(filePath);
            const upperName = path.basename(filePath).toUpperCase();
            for (const actualName of yield readdir(directory)) {
              if (upperName === actualName.toUpperCase()) {
                filePath = path.join(directory, actualName);
                break;
              }
            }
          } catch (err) {
            console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
          }
          return filePath;
        } else {
          if (isUnixExecutable(stats)) {
            return filePath;
          }
        }
      }
    }
    return "";
  });
}
function normalizeSeparators(p) {
  p = p || "";
  if (IS_WINDOWS) {
    p = p.replace(/\//g, "\\");
    return p.replace(/\\\\+/g, "\\");
  }
  return p.replace(/\/\/+/g, "/");
}
function isUnixExecutable(stats) {
  return (stats.mode & 1) > 0 || (stats.mode & 8) > 0 && process.getgid !== void 0 && stats.gid === process.getgid() || (stats.mode & 64) > 0 && process.getuid !== void 0 && stats.uid === process.getuid();
}

// node_modules/@actions/io/lib/io.js
var __awaiter2 = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve4) {
      resolve4(value);
    });
  }
  return new (P || (P = Promise))(function(resolve4, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve4(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
function which(tool, check) {
  return __awaiter2(this, void 0, void 0, function* () {
    if (!tool) {
      throw new Error("parameter 'tool' is required");
    }
    if (check) {
      const result = yield which(tool, false);
      if (!result) {
        if (IS_WINDOWS) {
          throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
        } else {
          throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
        }
      }
      return result;
    }
    const matches = yield findInPath(tool);
    if (matches && matches.length > 0) {
      return matches[0];
    }
    return "";
  });
}
function findInPath(tool) {
  return __awaiter2(this, void 0, void 0, function* () {
    if (!tool) {
      throw new Error("parameter 'tool' is required");
    }
    const extensions = [];
    if (IS_WINDOWS && process.env["PATHEXT"]) {
      for (const extension of process.env["PATHEXT"].split(path2.delimiter)) {
        if (extension) {
          extensions.push(extension);
        }
      }
    }
    if (isRooted(tool)) {
      const filePath = yield tryGetExecutablePath(tool, extensions);
      if (filePath) {
        return [filePath];
      }
      return [];
    }
    if (tool.includes(path2.sep)) {
      return [];
    }
    const directories = [];
    if (process.env.PATH) {
      for (const p of process.env.PATH.split(path2.delimiter)) {
        if (p) {
          directories.push(p);
        }
      }
    }
    const matches = [];
    for (const directory of directories) {
      const filePath = yield tryGetExecutablePath(path2.join(directory, tool), extensions);
      if (filePath) {
        matches.push(filePath);
      }
    }
    return matches;
  });
}

// node_modules/@actions/exec/lib/toolrunner.js
import { setTimeout as setTimeout2 } from "timers";
var __awaiter3 = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve4) {
      resolve4(value);
    });
  }
  return new (P || (P = Promise))(function(resolve4, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve4(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
var IS_WINDOWS2 = process.platform === "win32";
var ToolRunner = class extends events.EventEmitter {
  constructor(toolPath, args, options) {
    super();
    if (!toolPath) {
      throw new Error("Parameter 'toolPath' cannot be null or empty.");
    }
    this.toolPath = toolPath;
    this.args = args || [];
    this.options = options || {};
  }
  _debug(message) {
    if (this.options.listeners && this.options.listeners.debug) {
      this.options.listeners.debug(message);
    }
  }
  _getCommandString(options, noPrefix) {
    const toolPath = this._getSpawnFileName();
    const args = this._getSpawnArgs(options);
    let cmd = noPrefix ? "" : "[command]";
    if (IS_WINDOWS2) {
      if (this._isCmdFile()) {
        cmd += toolPath;
        for (const a of args) {
          cmd += ` ${a}`;
        }
      } else if (options.windowsVerbatimArguments) {
        cmd += `"${toolPath}"`;
        for (const a of args) {
          cmd += ` ${a}`;
        }
      } else {
        cmd += this._windowsQuoteCmdArg(toolPath);
        for (const a of args) {
          cmd += ` ${this._windowsQuoteCmdArg(a)}`;
        }
      }
    } else {
      cmd += toolPath;
      for (const a of args) {
        cmd += ` ${a}`;
      }
    }
    return cmd;
  }
  _processLineBuffer(data, strBuffer, onLine) {
    try {
      let s = strBuffer + data.toString();
      let n = s.indexOf(os.EOL);
      while (n > -1) {
        const line = s.substring(0, n);
        onLine(line);
        s = s.substring(n + os.EOL.length);
        n = s.indexOf(os.EOL);
      }
      return s;
    } catch (err) {
      this._debug(`error processing line. Failed with error ${err}`);
      return "";
    }
  }
  _getSpawnFileName() {
    if (IS_WINDOWS2) {
      if (this._isCmdFile()) {
        return process.env["COMSPEC"] || "cmd.exe";
      }
    }
    return this.toolPath;
  }
  _getSpawnArgs(options) {
    if (IS_WINDOWS2) {
      if (this._isCmdFile()) {
        let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
        for (const a of this.args) {
          argline += " ";
          argline += options.windowsVerbatimArguments ? a : this._windowsQuoteCmdArg(a);
        }
        argline += '"';
        return [argline];
      }
    }
    return this.args;
  }
  _endsWith(str, end) {
    return str.endsWith(end);
  }
  _isCmdFile() {
    const upperToolPath = this.toolPath.toUpperCase();
    return this._endsWith(upperToolPath, ".CMD") || this._endsWith(upperToolPath, ".BAT");
  }
  _windowsQuoteCmdArg(arg) {
    if (!this._isCmdFile()) {
      return this._uvQuoteCmdArg(arg);
    }
    if (!arg) {
      return '""';
    }
    const cmdSpecialChars = [
      " ",
      "	",
      "&",
      "(",
      ")",
      "[",
      "]",
      "{",
      "}",
      "^",
      "=",
      ";",
      "!",
      "'",
      "+",
      ",",
      "`",
      "~",
      "|",
      "<",
      ">",
      '"'
    ];
    let needsQuotes = false;
    for (const char of arg) {
      if (cmdSpecialChars.some((x) => x === char)) {
        needsQuotes = true;
        break;
      }
    }
    if (!needsQuotes) {
      return arg;
    }
    let reverse = '"';
    let quoteHit = true;
    for (let i = arg.length; i > 0; i--) {
      reverse += arg[i - 1];
      if (quoteHit && arg[i - 1] === "\\") {
        reverse += "\\";
      } else if (arg[i - 1] === '"') {
        quoteHit = true;
        reverse += '"';
      } else {
        quoteHit = false;
      }
    }
    reverse += '"';
    return reverse.split("").reverse().join("");
  }
  _uvQuoteCmdArg(arg) {
    if (!arg) {
      return '""';
    }
    if (!arg.includes(" ") && !arg.includes("	") && !arg.includes('"')) {
      return arg;
    }
    if (!arg.includes('"') && !arg.includes("\\")) {
      return `"${arg}"`;
    }
    let reverse = '"';
    let quoteHit = true;
    for (let i = arg.length; i > 0; i--) {
      reverse += arg[i - 1];
      if (quoteHit && arg[i - 1] === "\\") {
        reverse += "\\";
      } else if (arg[i - 1] === '"') {
        quoteHit = true;
        reverse += "\\";
      } else {
        quoteHit = false;
      }
    }
    reverse += '"';
    return reverse.split("").reverse().join("");
  }
  _cloneExecOptions(options) {
    options = options || {};
    const result = {
      cwd: options.cwd || process.cwd(),
      env: options.env || process.env,
      silent: options.silent || false,
      windowsVerbatimArguments: options.windowsVerbatimArguments || false,
      failOnStdErr: options.failOnStdErr || false,
      ignoreReturnCode: options.ignoreReturnCode || false,
      delay: options.delay || 1e4
    };
    result.outStream = options.outStream || process.stdout;
    result.errStream = options.errStream || process.stderr;
    return result;
  }
  _getSpawnOptions(options, toolPath) {
    options = options || {};
    const result = {};
    result.cwd = options.cwd;
    result.env = options.env;
    result["windowsVerbatimArguments"] = options.windowsVerbatimArguments || this._isCmdFile();
    if (options.windowsVerbatimArguments) {
      result.argv0 = `"${toolPath}"`;
    }
    return result;
  }
  /**
   * Exec a tool.
   * Output will be streamed to the live console.
   * Returns promise with return code
   *
   * @param     tool     path to tool to exec
   * @param     options  optional exec options.  See ExecOptions
   * @returns   number
   */
  exec() {
    return __awaiter3(this, void 0, void 0, function* () {
      if (!isRooted(this.toolPath) && (this.toolPath.includes("/") || IS_WINDOWS2 && this.toolPath.includes("\\"))) {
        this.toolPath = path3.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
      }
      this.toolPath = yield which(this.toolPath, true);
      return new Promise((resolve4, reject) => __awaiter3(this, void 0, void 0, function* () {
        this._debug(`exec tool: ${this.toolPath}`);
        this._debug("arguments:");
        for (const arg of this.args) {
          this._debug(`   ${arg}`);
        }
        const optionsNonNull = this._cloneExecOptions(this.options);
        if (!optionsNonNull.silent && optionsNonNull.outStream) {
          optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + os.EOL);
        }
        const state = new ExecState(optionsNonNull, this.toolPath);
        state.on("debug", (message) => {
          this._debug(message);
        });
        if (this.options.cwd && !(yield exists(this.options.cwd))) {
          return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
        }
        const fileName = this._getSpawnFileName();
        const cp = child.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
        let stdbuffer = "";
        if (cp.stdout) {
          cp.stdout.on("data", (data) => {
            if (this.options.listeners && this.options.listeners.stdout) {
              this.options.listeners.stdout(data);
            }
            if (!optionsNonNull.silent && optionsNonNull.outStream) {
              optionsNonNull.outStream.write(data);
            }
            stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
              if (this.options.listeners && this.options.listeners.stdline) {
                this.options.listeners.stdline(line);
              }
            });
          });
        }
        let errbuffer = "";
        if (cp.stderr) {
          cp.stderr.on("data", (data) => {
            state.processStderr = true;
            if (this.options.listeners && this.options.listeners.stderr) {
              this.options.listeners.stderr(data);
            }
            if (!optionsNonNull.silent && optionsNonNull.errStream && optionsNonNull.outStream) {
              const s = optionsNonNull.failOnStdErr ? optionsNonNull.errStream : optionsNonNull.outStream;
              s.write(data);
            }
            errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
              if (this.options.listeners && this.options.listeners.errline) {
                this.options.listeners.errline(line);
              }
            });
          });
        }
        cp.on("error", (err) => {
          state.processError = err.message;
          state.processExited = true;
          state.processClosed = true;
          state.CheckComplete();
        });
        cp.on("exit", (code) => {
          state.processExitCode = code;
          state.processExited = true;
          this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
          state.CheckComplete();
        });
        cp.on("close", (code) => {
          state.processExitCode = code;
          state.processExited = true;
          state.processClosed = true;
          this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
          state.CheckComplete();
        });
        state.on("done", (error, exitCode) => {
          if (stdbuffer.length > 0) {
            this.emit("stdline", stdbuffer);
          }
          if (errbuffer.length > 0) {
            this.emit("errline", errbuffer);
          }
          cp.removeAllListeners();
          if (error) {
            reject(error);
          } else {
            resolve4(exitCode);
          }
        });
        if (this.options.input) {
          if (!cp.stdin) {
            throw new Error("child process missing stdin");
          }
          cp.stdin.end(this.options.input);
        }
      }));
    });
  }
};
function argStringToArray(argString) {
  const args = [];
  let inQuotes = false;
  let escaped = false;
  let arg = "";
  function append(c) {
    if (escaped && c !== '"') {
      arg += "\\";
    }
    arg += c;
    escaped = false;
  }
  for (let i = 0; i < argString.length; i++) {
    const c = argString.charAt(i);
    if (c === '"') {
      if (!escaped) {
        inQuotes = !inQuotes;
      } else {
        append(c);
      }
      continue;
    }
    if (c === "\\" && escaped) {
      append(c);
      continue;
    }
    if (c === "\\" && inQuotes) {
      escaped = true;
      continue;
    }
    if (c === " " && !inQuotes) {
      if (arg.length > 0) {
        args.push(arg);
        arg = "";
      }
      continue;
    }
    append(c);
  }
  if (arg.length > 0) {
    args.push(arg.trim());
  }
  return args;
}
var ExecState = class _ExecState extends events.EventEmitter {
  constructor(options, toolPath) {
    super();
    this.processClosed = false;
    this.processError = "";
    this.processExitCode = 0;
    this.processExited = false;
    this.processStderr = false;
    this.delay = 1e4;
    this.done = false;
    this.timeout = null;
    if (!toolPath) {
      throw new Error("toolPath must not be empty");
    }
    this.options = options;
    this.toolPath = toolPath;
    if (options.delay) {
      this.delay = options.delay;
    }
  }
  CheckComplete() {
    if (this.done) {
      return;
    }
    if (this.processClosed) {
      this._setResult();
    } else if (this.processExited) {
      this.timeout = setTimeout2(_ExecState.HandleTimeout, this.delay, this);
    }
  }
  _debug(message) {
    this.emit("debug", message);
  }
  _setResult() {
    let error;
    if (this.processExited) {
      if (this.processError) {
        error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
      } else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
        error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
      } else if (this.processStderr && this.options.failOnStdErr) {
        error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
      }
    }
    if (this.timeout) {
      clearTimeout(this.timeout);
      this.timeout = null;
    }
    this.done = true;
    this.emit("done", error, this.processExitCode);
  }
  static HandleTimeout(state) {
    if (state.done) {
      return;
    }
    if (!state.processClosed && state.processExited) {
      const message = `The STDIO streams did not close within ${state.delay / 1e3} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
      state._debug(message);
    }
    state._setResult();
  }
};

// node_modules/@actions/exec/lib/exec.js
var __awaiter4 = function(thisArg, _arguments, P, generator) {
  function adopt(value) {
    return value instanceof P ? value : new P(function(resolve4) {
      resolve4(value);
    });
  }
  return new (P || (P = Promise))(function(resolve4, reject) {
    function fulfilled(value) {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    }
    function rejected(value) {
      try {
        step(generator["throw"](value));
      } catch (e) {
        reject(e);
      }
    }
    function step(result) {
      result.done ? resolve4(result.value) : adopt(result.value).then(fulfilled, rejected);
    }
    step((generator = generator.apply(thisArg, _arguments || [])).next());
  });
};
function exec2(commandLine, args, options) {
  return __awaiter4(this, void 0, void 0, function* () {
    const commandArgs = argStringToArray(commandLine);
    if (commandArgs.length === 0) {
      throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
    }
    const toolPath = commandArgs[0];
    args = commandArgs.slice(1).concat(args || []);
    const runner = new ToolRunner(toolPath, args, options);
    return runner.exec();
  });
}
function getExecOutput(commandLine, args, options) {
  return __awaiter4(this, void 0, void 0, function* () {
    var _a, _b;
    let stdout = "";
    let stderr = "";
    const stdoutDecoder = new StringDecoder("utf8");
    const stderrDecoder = new StringDecoder("utf8");
    const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
    const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
    const stdErrListener = (data) => {
      stderr += stderrDecoder.write(data);
      if (originalStdErrListener) {
        originalStdErrListener(data);
      }
    };
    const stdOutListener = (data) => {
      stdout += stdoutDecoder.write(data);
      if (originalStdoutListener) {
        originalStdoutListener(data);
      }
    };
    const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
    const exitCode = yield exec2(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
    stdout += stdoutDecoder.end();
    stderr += stderrDecoder.end();
    return {
      exitCode,
      stdout,
      stderr
    };
  });
}

// src/run/begin.ts
import { writeFileSync as writeFileSync4 } from "node:fs";

// src/postgres/extensions.ts
var POSTGIS_SCHEMAS = /* @__PURE__ */ new Map([
  ["postgis_topology", "topology"],
  ["postgis_tiger_geocoder", "tiger"]
]);
async function installExtensions(client, names, target) {
  if (names.length === 0) return [];
  const present = await rows(client, "select extname as name from pg_extension");
  for (const name of names) {
    if (present.some((row) => row.name === name)) continue;
    if (target && POSTGIS_SCHEMAS.has(name)) await installWithPath(client, name, target);
    else await install(client, name);
  }
  const homes = await rows(
    client,
    `with recursive needed(oid) as (
       select oid from pg_extension where extname = any(${textArray(names)})
       union
       select refobjid from pg_depend join needed on objid = needed.oid
       where classid = 'pg_extension'::regclass and refclassid = classid)
     select distinct nspname as name
     from needed join pg_extension e using (oid) join pg_namespace n on n.oid = e.extnamespace
     where nspname not in ('pg_catalog', '${EXTENSIONS_SCHEMA}') order by 1`
  );
  return homes.map((row) => row.name);
}
async function installWithPath(client, name, target) {
  const homes = await rows(
    client,
    "select distinct extnamespace::regnamespace::text as name from pg_extension"
  );
  const path4 = [EXTENSIONS_SCHEMA, POSTGIS_SCHEMAS.get(name), ...homes.map((home) => home.name)];
  const own = await connect(withSearchPath(target, path4), "schema-janitor");
  try {
    await install(bounded(own, 6e4), name);
  } finally {
    await disconnect(own);
  }
}
async function install(client, name) {
  try {
    await lockExtensions(client);
    const [fixed] = await rows(
      client,
      `select 1 from pg_available_extension_versions where name = ${literal(name)} and schema is not null`
    );
    const place = fixed ? "" : `schema ${EXTENSIONS_SCHEMA}`;
    await client.query(`set local search_path = ${EXTENSIONS_SCHEMA};
      create extension if not exists ${ident(name)} ${place} cascade; commit`);
  } catch (cause) {
    await client.query("rollback").catch(() => {
    });
    const message = `Could not install the extension ${showName(name)}: ${printable(messageOf(cause))}.`;
    const advice = await majorVersion(client).then(
      (major) => missingExtensionAdvice(messageOf(cause), major),
      () => void 0
    );
    throw new SchemaJanitorError("migration", advice ? `${message} ${advice}` : message, { cause });
  }
}
async function lockExtensions(client) {
  await client.query(`${BEGIN} set local lock_timeout = '45s';
    select pg_advisory_xact_lock(${lockKey("extensions", "")});
    do $$ begin
      if not exists (select from pg_namespace where nspname = '${EXTENSIONS_SCHEMA}') then
        create schema ${EXTENSIONS_SCHEMA};
        grant usage on schema ${EXTENSIONS_SCHEMA} to public;
      end if;
    end $$`);
}

// src/postgres/advisory-lock.ts
import { setTimeout as sleep } from "node:timers/promises";
async function waitForLock(server, key, { timeout, activity }) {
  const deadline = Date.now() + timeout;
  const sql = `select pg_catalog.pg_try_advisory_lock(${key}) as locked`;
  while (!(await oneRow(server, sql)).locked) {
    if (Date.now() > deadline) {
      const message = `Another process has been ${activity} for ${showDuration(timeout)}.`;
      throw new SchemaJanitorError("timeout", message);
    }
    await sleep(25);
  }
}

// src/support/warn.ts
var given = /* @__PURE__ */ new Set();
var listener = { warn: (message) => process.emitWarning(message, "SchemaJanitorWarning") };
function warnOnce(cause, message) {
  if (given.has(cause)) return;
  given.add(cause);
  listener.warn(message);
}

// src/template/databases.ts
import { setTimeout as sleep2 } from "node:timers/promises";
var DISCONNECT_WAIT = 5e3;
var MONITOR_ADVICE = "If it is a monitor that connects to every database, have it skip the tests', or grant pg_signal_backend to this role.";
async function createDatabase(server, name, how = "") {
  try {
    await server.query(`create database ${name} ${how}`);
  } catch (cause) {
    if (sqlState(cause) !== SQLSTATE.insufficientPrivilege) throw cause;
    const [role] = await rows(
      server,
      "select rolname as name from pg_catalog.pg_roles where rolname = current_user and not rolcreatedb"
    );
    const message = role ? `The role ${showName(role.name)} lacks CREATEDB, which a database for each test needs. Have a superuser run ALTER ROLE ${showName(role.name)} CREATEDB, or isolate tests in schemas, which need no such right: isolate: 'schema'.` : `Could not create a database: ${printable(messageOf(cause))}.`;
    throw new SchemaJanitorError("usage", message, { cause });
  }
}
async function cloneDatabase(server, template, name) {
  const found = await findDatabase(server, template);
  if (!found) {
    throw new SchemaJanitorError(
      "usage",
      `The template database ${showName(template)} is not on this server. Has its run ended?`
    );
  }
  await createDatabase(server, name, `template ${ident(template)} owner ${ident(found.owner)}`);
}
async function closeDatabase(server, name) {
  await server.query(`set local synchronous_commit = off; set local lock_timeout = '5s';
    alter database ${name} allow_connections false`);
  const deadline = performance.now() + DISCONNECT_WAIT;
  for (let pause = 1; ; pause = Math.min(pause + 1, 50)) {
    const open2 = await findBackends(server, `datname = '${name}'`);
    if (open2.length === 0) return void 0;
    if (performance.now() > deadline) return describeBackends(open2);
    for (const { pid } of open2) {
      await server.query(
        `select pg_catalog.pg_terminate_backend(pid) from pg_catalog.pg_stat_activity
           where pid = ${pid} and datname = '${name}'`
      ).catch((error) => {
        if (sqlState(error) !== SQLSTATE.insufficientPrivilege) throw error;
      });
    }
    await sleep2(pause);
  }
}
async function renameDatabase(server, from, to, { open: open2 }) {
  try {
    return await tryRename(server, from, to, open2);
  } catch (cause) {
    if (sqlState(cause) !== SQLSTATE.objectInUse) throw cause;
    const [gid] = await preparedIn(server, from);
    if (gid !== void 0) {
      const message = `The prepared transaction ${showGid(gid)} was left in the database. Commit it or roll it back.`;
      throw new SchemaJanitorError("reset", message, { cause });
    }
    await closeDatabase(server, from);
    return tryRename(server, from, to, open2);
  }
}
async function tryRename(server, from, to, open2) {
  try {
    await server.query(`set local synchronous_commit = off; set local lock_timeout = '10s';
      alter database ${from} rename to ${to}; alter database ${to} allow_connections ${open2}`);
    return true;
  } catch (error) {
    const lost = [
      SQLSTATE.noSuchDatabase,
      SQLSTATE.duplicateDatabase,
      SQLSTATE.uniqueViolation
    ];
    if (lost.includes(sqlState(error) ?? "")) return false;
    throw error;
  }
}

// src/template/blank-database.ts
async function createBlankDatabase(server, blank2) {
  const obstacle = await copyTemplate1(server, blank2);
  if (!obstacle) return;
  const { locale } = await oneRow(
    server,
    `select format('encoding %s lc_collate %L lc_ctype %L', encoding, datcollate, datctype) as locale
     from pg_catalog.pg_database where datname = 'template1'`
  );
  await createDatabase(server, blank2.dbname, `template template0 ${locale}`);
  warnOnce(
    obstacle,
    `template1 ${obstacle}. So the template is made from template0, and lacks any extension that was added to template1.`
  );
}
async function copyTemplate1(server, blank2) {
  try {
    await createDatabase(server, blank2.dbname);
  } catch (error) {
    if (sqlState(error) !== SQLSTATE.objectInUse) throw error;
    const users = await findBackends(server, `datname = 'template1'`);
    return `cannot be copied while ${describeBackends(users) || "somebody"} is connected to it`;
  }
  const { isSuperuser } = await oneRow(
    server,
    `select current_setting('is_superuser') = 'on' as "isSuperuser"`
  );
  const foreign = isSuperuser ? void 0 : await withConnection(blank2, findOutOfReach);
  if (!foreign) return void 0;
  await dropDatabase(server, blank2.dbname);
  return `holds ${printable(foreign)}, which this role could not reset`;
}
async function findOutOfReach(inside) {
  const [found] = await rows(
    inside,
    `set search_path = pg_catalog;
       select pg_describe_object(tableoid, oid, 0) || ' of the role ' || relowner::regrole as name from pg_class c
       where oid >= 16384 and relkind in ('r', 'm', 'S')
         and not (has_schema_privilege(relnamespace, 'usage')
           and has_table_privilege(oid, case relkind when 'S' then 'update' else 'select' end))
         and not exists (select from pg_depend where classid = c.tableoid and objid = c.oid and deptype = 'e')
       order by relkind desc, oid limit 1`
  );
  return found?.name;
}

// src/template/cache-files.ts
import { createHash } from "node:crypto";
import * as fs2 from "node:fs";
import { basename as basename3, dirname as dirname3, join as join3, relative as relative2, resolve as resolve2 } from "node:path";
var MOST_FILES = 2e4;
var SKIPPED = ["node_modules", ".git", "__pycache__", ".DS_Store"];
var FOLDER = "folder ";
function checkCache(cache, recipe) {
  if (cache === void 0 || cache === false) return void 0;
  const patterns = cache === true ? [] : [cache].flat();
  const isPattern = (each) => typeof each === "string" && each.trim() !== "" && !each.includes("\0");
  if (!patterns.every(isPattern) || cache !== true && patterns.length === 0) {
    throw usageError(
      "cache must list files, folders or globs, such as ['db/migrations'], or be true."
    );
  }
  if (recipe.isEmpty) {
    throw usageError(
      "cache has nothing to keep: give it together with migrate, migrations or seed."
    );
  }
  if (cache === true && recipe.runsCode) {
    throw usageError(
      "cache: true is for SQL files alone. For a command or a function, list the files, folders or globs that it reads."
    );
  }
  return patterns;
}
async function readCacheFiles(patterns, cwd) {
  const stamps = await stampFiles(patterns, cwd);
  const buffer = Buffer.allocUnsafe(1 << 20);
  const listing = [...stamps.keys()].sort().map((path4) => {
    const isFolder = stamps.get(path4).startsWith(FOLDER);
    return [relative2(cwd, path4), isFolder || hashFile(path4, buffer)];
  });
  return {
    patterns,
    stamps,
    digest: createHash("sha256").update(JSON.stringify(listing)).digest("hex")
  };
}
async function findChange(before, cwd) {
  const now = await readCacheFiles(before.patterns, cwd).catch(() => void 0);
  const changed = firstChange(before.stamps, now?.stamps ?? /* @__PURE__ */ new Map());
  if (changed) return relative2(cwd, changed) || ".";
  return now?.digest === before.digest ? void 0 : "A file";
}
function firstChange(before, now) {
  const paths = [.../* @__PURE__ */ new Set([...before.keys(), ...now.keys()])].sort();
  return paths.findLast((path4) => before.get(path4) !== now.get(path4));
}
async function stampFiles(patterns, cwd) {
  const stamps = /* @__PURE__ */ new Map();
  for (const pattern of patterns) {
    const refuse = (why) => usageError(`cache: ${showValue(pattern)} ${why}.`);
    let files = 0;
    const add = (path4, inside) => {
      const stats = stamp(stamps, path4);
      if (stamps.size > MOST_FILES) throw refuse(`brings the list to over ${MOST_FILES} files`);
      if (stats?.isFile()) files++;
      if (!stats?.isDirectory() || inside.includes(`${stats.dev} ${stats.ino}`)) return;
      for (const name of fs2.readdirSync(path4).filter((name2) => !SKIPPED.includes(name2))) {
        add(join3(path4, name), [...inside, `${stats.dev} ${stats.ino}`]);
      }
    };
    try {
      const literal2 = resolve2(cwd, pattern);
      for (const path4 of fs2.existsSync(literal2) ? [literal2] : await expand(pattern, cwd, stamps))
        add(path4, []);
    } catch (error) {
      throw errno(error)?.startsWith("E") ? refuse(`cannot be read: ${printable(messageOf(error))}`) : error;
    }
    if (files === 0) throw refuse(`matches no file in ${printable(cwd)}`);
  }
  return stamps;
}
async function expand(pattern, cwd, stamps) {
  const { glob, isDynamicPattern } = await import("./chunks/dist-UVAY7MKU.js");
  const ignore = SKIPPED.filter((name) => !pattern.includes(name)).map((name) => `**/${name}/**`);
  const how = { cwd, ignore, dot: true, onlyFiles: false, expandDirectories: false };
  const matches = (await glob(pattern, how)).map((match) => resolve2(cwd, match));
  let base = resolve2(cwd, pattern);
  while (isDynamicPattern(relative2(cwd, base).replaceAll("\\", "/"))) base = dirname3(base);
  for (let path4 of matches) {
    while (path4.length > base.length && basename3(path4)) stamp(stamps, path4 = dirname3(path4));
  }
  return matches;
}
function stamp(stamps, path4) {
  const stats = fs2.statSync(path4, { bigint: true, throwIfNoEntry: false });
  if (stats?.isFile() || stats?.isDirectory())
    stamps.set(path4, `${stats.isDirectory() ? FOLDER : ""}${stats.ino} ${stats.ctimeNs}`);
  return stats;
}
function hashFile(path4, buffer) {
  const hash = createHash("sha256");
  try {
    const file = fs2.openSync(path4, "r");
    try {
      for (let size; (size = fs2.readSync(file, buffer)) > 0; ) hash.update(buffer.subarray(0, size));
    } finally {
      fs2.closeSync(file);
    }
  } catch (error) {
    throw usageError(`cache: a file cannot be read: ${printable(messageOf(error))}.`);
  }
  return hash.digest("hex");
}

// src/template/fill.ts
import { setTimeout as sleep3 } from "node:timers/promises";
import { TLSSocket } from "node:tls";

// src/sql-text/lexer.ts
var UNCLOSED_COMMENT = "/*";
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
  if (text.startsWith("/*", start)) return token("symbol", text.length, UNCLOSED_COMMENT);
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
function endOfQuote(text, open2, backslashes) {
  for (let at = open2 + 1; at < text.length; at++) {
    if (backslashes && text[at] === "\\") at++;
    else if (text[at] === text[open2] && text[++at] !== text[open2]) return at;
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
  return tokens.map(
    ({ kind, value }) => kind === "quoted" ? '"' : kind === "string" ? "'" : value.slice(0, 64)
  ).join(" ");
}

// src/migrations/files/script.ts
import { statSync as statSync4 } from "node:fs";
import { basename as basename10 } from "node:path";

// src/sql-text/statements.ts
var STATEMENT = {
  begin: /^(?:begin|start transaction)\b/,
  end: /^(?:commit|end|rollback|abort)(?: work| transaction)?(?: and(?: no)? chain)?$/,
  /** Cannot be put inside a savepoint of ours. */
  ownsTransaction: /^(?:savepoint|release|rollback|set transaction)\b/,
  definesTable: /^(?:(?:create|alter) table|create(?: unique)? index)\b/,
  /** May run code that does anything. */
  runsCode: /^(?:do|select|call|with|reset|discard)\b/
};
function splitStatements(text) {
  const statements = [];
  for (let first = nextToken(text, 0); first; ) {
    const { end, next, head } = first.value === "\\" ? psqlCommand(text, first) : scan(text, first);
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
function psqlCommand(text, first) {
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

// src/support/read-text.ts
import { readFileSync, statSync as statSync2 } from "node:fs";
var MAX_MEGABYTES = 64;
function readText(file, maxMegabytes) {
  let bytes;
  try {
    const stats = statSync2(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > maxMegabytes * 2 ** 20)
      throw new Error(`it is over the limit of ${maxMegabytes} MB`);
    bytes = readFileSync(file);
  } catch (error) {
    const reason = errno(error) === "ENOENT" ? "it does not exist" : messageOf(error);
    throw new FileError("usage", { file }, `cannot be read: ${reason}.`);
  }
  const encoding = encodingOf(bytes);
  const decode = (fatal) => new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r+\n?/g, (ends) => ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length));
  try {
    const text2 = decode(true);
    if (!text2.includes("\0")) return text2.replace(/^\ufeff+/, "").replace(/\cZ$/, "");
  } catch {
  }
  const text = decode(false);
  const line = lineAt(text, text.search(/[\0\ufffd]/));
  throw new FileError(
    "usage",
    { file, line },
    "this is not valid UTF-8 or UTF-16 text. Save the file as UTF-8."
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

// src/migrations/files/directives.ts
import { basename as basename6 } from "node:path";

// src/migrations/files/flyway.ts
import { basename as basename4, join as join5 } from "node:path";

// src/migrations/files/own-tool.ts
function useOwnTool(command = "<your tool's command>") {
  return `Let the tool run them: set migrate: '${command}' (--migrate) in place of migrations. createIsolation, create and test also need isolate: 'database' (--isolate database).`;
}
function jdbcVariables(url, user, password) {
  return `${url}=jdbc:postgresql://$PGHOST:$PGPORT/$PGDATABASE ${user}=$PGUSER ${password}=$PGPASSWORD`;
}

// src/migrations/files/sort-keys.ts
import { join as join4 } from "node:path";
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
function refuseTwins(folder, files, versionOf) {
  const seen = /* @__PURE__ */ new Map();
  for (const file of files) {
    const twin = seen.get(versionOf(file));
    if (twin) {
      throw usageError(
        `${join4(folder, twin)} and ${file} have the same version, which their tool refuses. Give one of them another.`
      );
    }
    seen.set(versionOf(file), file);
  }
}

// src/migrations/files/flyway.ts
var FLYWAY = `${jdbcVariables("FLYWAY_URL", "FLYWAY_USER", "FLYWAY_PASSWORD")} flyway migrate`;
var FLYWAY_VERSION = /^([VB])(\d+(?:[._]\d+)*)(?:__|\.sql$)/;
function flywayOrder(folder, files) {
  const version = (file) => FLYWAY_VERSION.exec(basename4(file))[2].split(/[._]/).map(BigInt);
  const named = (pattern) => files.filter((file) => pattern.test(basename4(file))).sort((a, b) => compare([basename4(a)], [basename4(b)]));
  const versioned = named(FLYWAY_VERSION).sort((a, b) => compare(version(a), version(b)));
  refuseTwins(
    folder,
    versioned,
    (file) => basename4(file)[0] + version(file).join(".").replace(/(\.0)+$/, "")
  );
  const baseline = versioned.findLast((file) => basename4(file).startsWith("B"));
  const [before, repeatable, after] = [
    /^beforeMigrate(__.*)?\.sql$/,
    /^R__/,
    /^afterMigrate(__.*)?\.sql$/
  ].map(named);
  const known = /* @__PURE__ */ new Set([...versioned, ...before, ...repeatable, ...after]);
  const stray = files.find((file) => !known.has(file));
  if (stray)
    throw usageError(
      `${join5(folder, stray)} lies among Flyway migrations, but its name gives it no place in their order. Move it out of the folder.
${useOwnTool(FLYWAY)}`
    );
  const later = versioned.filter(
    (file) => !baseline || file === baseline || compare(version(file), version(baseline)) > 0
  );
  return [...before, ...later, ...repeatable, ...after];
}

// src/migrations/files/liquibase.ts
import { basename as basename5, join as join6 } from "node:path";
var LIQUIBASE = `${jdbcVariables("LIQUIBASE_COMMAND_URL", "LIQUIBASE_COMMAND_USERNAME", "LIQUIBASE_COMMAND_PASSWORD")} liquibase update`;
var LIQUIBASE_SQL = /^[ \t]*--[ \t]*liquibase formatted sql/im;
function checkChangelogs(folder, all, running) {
  const changelogs = all.filter((file) => /\.(xml|ya?ml|json)$/i.test(file)).map((file) => ({ file: join6(folder, file), text: textOf(join6(folder, file)) })).filter(({ text }) => text.includes("databaseChangeLog"));
  const refuse = (file, why) => {
    throw usageError(`${file} is a Liquibase changelog${why}.
${useOwnTool(LIQUIBASE)}`);
  };
  const place = new Map(running.map((file, at) => [basename5(file), at]));
  const named = /* @__PURE__ */ new Set();
  for (const { file, text } of changelogs) {
    const count = (pattern) => text.match(pattern)?.length ?? 0;
    if (running.length === 0) refuse(file, ", not SQL");
    if (count(/<changeSet\b|changeSet"?:/g) > count(/<sqlFile\b|sqlFile"?:/g))
      refuse(file, " with changes that are not in SQL files");
    let previous = -1;
    for (const { 0: name, index } of text.matchAll(/(?<![\w.-])[\w.-]{1,200}\.sql\b/g)) {
      const before = text.slice(Math.max(0, index - 300), index);
      const isUndo = /(?:<rollback>|rollback"?:)(?![^]*(?:changeSet|<\/rollback))/.test(before);
      const at = place.get(name);
      if (isUndo && at !== void 0) refuse(file, ` that keeps undo SQL in ${name}`);
      if (isUndo) continue;
      if (at === void 0 || at < previous) refuse(file, ` that gives ${name} a place of its own`);
      previous = at;
      named.add(name);
    }
  }
  const unnamed = running.find((file) => !named.has(basename5(file)));
  if (changelogs[0] && unnamed && !changelogs.some(({ text }) => text.includes("includeAll")))
    refuse(changelogs[0].file, ` that leaves out ${unnamed}`);
}
function textOf(file) {
  try {
    return readText(file, MAX_MEGABYTES / 8);
  } catch {
    return "";
  }
}

// src/migrations/files/directives.ts
var PLACEHOLDER = /\$\{[\w:.-]{1,80}\}/;
var TOOLS = [
  {
    name: "Liquibase",
    command: LIQUIBASE,
    wrote: (_, text) => LIQUIBASE_SQL.test(text),
    refused: /^-- ?(?:ignoreLines:|include(?:All)? (?:file|path):|changeset .{0,500}?\b(?:ignore:true|dbms:(?:\S{0,200}!postgresql|(?!\S{0,200}(?:postgresql|all|!)))))/im,
    doubtful: new RegExp(
      String.raw`${PLACEHOLDER.source}|onFail:(?:MARK_RAN|CONTINUE)|\bcontext(?:Filter)?:\S{1,40}`,
      "i"
    )
  },
  {
    name: "Flyway",
    command: FLYWAY,
    wrote: (file) => FLYWAY_VERSION.test(basename6(file)) || basename6(file).startsWith("R__"),
    doubtful: PLACEHOLDER
  },
  {
    name: "goose",
    command: "GOOSE_DRIVER=postgres GOOSE_DBSTRING=$DATABASE_URL goose -dir <folder> up",
    wrote: (_, text) => /^-- \+goose envsub on/im.test(text),
    doubtful: PLACEHOLDER
  },
  {
    name: "tern",
    command: "tern migrate",
    wrote: (_, text) => text.includes("create above / drop below"),
    doubtful: /\{\{ ?(?:\.|env )[^{}\n]{1,80}\}\}/
  },
  {
    name: "Graphile Migrate",
    command: "graphile-migrate migrate",
    wrote: (_, text) => /^--! ?(?:Hash:|include )/m.test(text),
    refused: /^--! ?include .{1,80}/m,
    doubtful: /':[A-Z][A-Z_]{2,80}'/
  }
];
function checkDirectives(file, text) {
  for (const tool of TOOLS.filter((each) => each.wrote(file, text))) {
    const describe = (found) => `${file}:${lineAt(text, found.index)}: ${printable(found[0].slice(0, 100))} means something to ${tool.name}, and nothing here.
${useOwnTool(tool.command)}`;
    const refused = tool.refused?.exec(text);
    if (refused) throw usageError(describe(refused));
    const doubtful = tool.doubtful.exec(text);
    if (doubtful) warnOnce(`directive:${tool.name}`, describe(doubtful));
  }
}

// src/migrations/files/down-sections.ts
var PLAY = /^[ \t]*(?:#|--)[^!\n]*!(Up|Down)s\b/m;
var TOOL_MARKS = [
  PLAY,
  // dbmate; goose, sql-migrate and their like.
  /^--+ *(?:migrate: ?|\+[a-z]+ +)(up|down)\b/i,
  // tern.
  /^--+ *(create above \/ drop below)/i,
  // MyBatis and dbdeploy.
  /^--+ *(?:\/\/ *)?@(undo)\b/i
];
var MIGRATION_MARK = /^--+ *(up|down) migration *$/i;
var WORD_MARK = /^--\W*(?:migrat(?:e|ion)\W+)?(up|down|undo|rollback|revert)(?:grade)?(?: migration\b.*|\W*)$/i;
function hasToolMark(text) {
  return marksOf(text).some(({ kind }) => kind === "tool");
}
function withoutDownSections(file, text) {
  const all = marksOf(text);
  const marks = trusted(all, text);
  if (marks.length === 0) warnOfDoubt(file, text, all);
  const sections = marks.map(({ at, up }, i) => {
    const section = text.slice(at, marks[i + 1]?.at);
    return up ? section : blank(section);
  });
  const preamble = text.slice(0, marks[0]?.at);
  if (!PLAY.test(text)) return preamble + sections.join("");
  return blank(preamble) + sections.join("").replace(/^[ \t]*#[^!\n]*!Ups.*/gm, "").replaceAll(";;", ";");
}
var blank = (text) => text.replace(/[^\n]+/g, "");
function marksOf(text) {
  return [...text.matchAll(/^[ \t]*((?:--|#).*)/gm)].flatMap((match) => {
    const line = match[1].slice(0, 200);
    const mark = (kind, pattern) => {
      const direction = pattern.exec(line)?.[1];
      return direction ? [{ at: match.index, up: direction.toLowerCase() === "up", kind }] : [];
    };
    return [
      ...TOOL_MARKS.flatMap((pattern) => mark("tool", pattern)),
      ...mark("migration", MIGRATION_MARK),
      ...mark("word", WORD_MARK)
    ].slice(0, 1);
  });
}
function trusted(marks, text) {
  const hasUpMigration = marks.some(({ kind, up }) => kind === "migration" && up);
  const sure = marks.filter(
    ({ kind }) => kind === "tool" || kind === "migration" && hasUpMigration
  );
  if (sure.length > 0 && !sure.every(({ kind, up }) => kind === "migration" && up)) return sure;
  const opensFile = marks[0]?.up && marks[0].at < (nextToken(text, 0)?.start ?? Infinity);
  return opensFile ? marks : sure;
}
function warnOfDoubt(file, text, marks) {
  const down = marks.findLast(({ up }) => !up);
  const next = down && nextToken(text, down.at);
  if (!next || !/^(alter\b[^;]{0,200}\b)?drop\b/i.test(text.slice(next.start, next.start + 300)))
    return;
  warnOnce(
    `down:${file}`,
    `${file}:${lineAt(text, down.at)}: what follows this comment looks like undo SQL, but it is run, since the file has no "-- Up" to match. To skip it, write "-- migrate:down" there.`
  );
}

// src/migrations/files/find-files.ts
import { existsSync as existsSync3, readdirSync as readdirSync2, statSync as statSync3 } from "node:fs";
import { basename as basename9, dirname as dirname5, join as join8 } from "node:path";

// src/migrations/files/sqitch.ts
import { existsSync as existsSync2 } from "node:fs";
import { basename as basename7, join as join7, resolve as resolve3 } from "node:path";
function sqitchFiles(folder) {
  const isDeploy = basename7(resolve3(folder)) === "deploy";
  const plan = join7(folder, isDeploy ? ".." : "", "sqitch.plan");
  if (!existsSync2(plan)) return void 0;
  const names = readText(plan, 16).split("\n").map((line) => /^\s*(?:\+\s*)?([^\s%#[][^\s[]*)?/.exec(line)[1]).filter((name) => name !== void 0);
  if (names.some((name) => name.startsWith("-")))
    throw usageError(`${plan} reverts a change on the way.
${useOwnTool("sqitch deploy db:pg:")}`);
  const script = (name) => join7(isDeploy ? "" : "deploy", `${name}.sql`);
  const lastAt = new Map(names.map((name, at) => [name, at]));
  return names.flatMap((name, at) => {
    if (name.startsWith("@")) return [];
    if (lastAt.get(name) === at) return [script(name)];
    const earlier = names.slice(at, names.indexOf(name, at + 1)).filter((tag) => tag.startsWith("@")).map((tag) => script(name + tag));
    const found = earlier.findLast((file) => existsSync2(join7(folder, file)));
    return [found ?? earlier.at(-1) ?? script(name)];
  });
}

// src/migrations/files/undo-files.ts
import { basename as basename8, dirname as dirname4 } from "node:path";
var UNDO = "(?:down|downgrade|undo|rollback|revert)";
var FOLDER2 = new RegExp(`(?:^|[\\\\/])(?:${UNDO}s?[\\\\/]|verify[\\\\/](?!V\\d.*__))`, "i");
var NAME = new RegExp(
  `(?:^|\\.)(?:${UNDO}|verify)\\.sql$|^\\d+\\.${UNDO}\\.|^U\\d[\\d._]*(?:__|\\.sql$)`,
  "i"
);
var UNDO_WORD = new RegExp(`^${UNDO}$`);
var DO_WORD = /^(?:up|upgrade|do|deploy|apply|forward)$/;
var wordsOf = (file) => basename8(file).toLowerCase().split(/[._-]+/).slice(0, -1);
function withoutUndoFiles(files) {
  const rest = files.filter((file) => !FOLDER2.test(file) && !NAME.test(basename8(file)));
  const key = (file, words) => [dirname4(file), ...words].join("/");
  const numberOf = (words) => words.filter((word) => /^v?\d+$/.test(word));
  const forward = /* @__PURE__ */ new Set();
  const numbers = /* @__PURE__ */ new Set();
  const upNumbers = /* @__PURE__ */ new Set();
  for (const file of rest) {
    const words = wordsOf(file);
    forward.add(key(file, words));
    const at = words.findLastIndex((word) => DO_WORD.test(word));
    if (at >= 0) forward.add(key(file, words.toSpliced(at, 1)));
    if (numberOf(words).length === 0 || UNDO_WORD.test(words.at(-1))) continue;
    numbers.add(key(file, numberOf(words)));
    if (at === words.length - 1) upNumbers.add(key(file, numberOf(words)));
  }
  return rest.filter((file) => {
    const words = wordsOf(file);
    return !words.some((word, at) => {
      if (!UNDO_WORD.test(word)) return false;
      const others = words.toSpliced(at, 1);
      return forward.has(key(file, others)) || numbers.has(key(file, others)) || at === others.length && upNumbers.has(key(file, numberOf(words)));
    });
  });
}

// src/migrations/files/find-files.ts
var IN_FOLDER = /[\\/](up|migration)\.sql$/i;
var NUMBERED_AT_TOP = /^\d[^\\/]*$/;
var CODE_MIGRATION = /^V?\d.*\.(js|cjs|mjs|ts|go|py|rb|java|kt|php|exs|cs)$/;
var DESTRUCTIVE = /^(drop|teardown|reset|clean|wipe|destroy|rollback|undo|revert)/i;
var isMigration = (file) => NUMBERED_AT_TOP.test(file) || IN_FOLDER.test(file);
function findFiles(path4) {
  if (!statSync3(path4, { throwIfNoEntry: false })?.isDirectory()) {
    checkChangelogs(dirname5(path4), [basename9(path4)], []);
    return [path4];
  }
  const journal = join8(path4, "meta", "_journal.json");
  const files = existsSync3(journal) ? drizzleFiles(journal) : sqitchFiles(path4) ?? listedFiles(path4);
  if (files.length === 0)
    throw usageError(
      `${path4} holds no .sql migrations. Are they in another format?
${useOwnTool()}`
    );
  return files.map((file) => join8(path4, file));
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
  const code = all.find((file) => CODE_MIGRATION.test(basename9(file)));
  if (code) {
    throw usageError(
      `${join8(folder, code)} is a migration in code. Pass a function that runs your migration tool instead of the folder.
${useOwnTool()}`
    );
  }
  const sql = withoutUndoFiles(all.filter((file) => /\.sql$/i.test(file)));
  const files = onlyFolders(folder, sql);
  const ordered = files.some((file) => FLYWAY_VERSION.test(basename9(file))) ? flywayOrder(folder, files) : withoutStrays(
    folder,
    files.sort((a, b) => compare(keyOf(a), keyOf(b)))
  );
  checkChangelogs(folder, all, ordered);
  return ordered;
}
function onlyFolders(folder, files) {
  const isPrisma = existsSync3(join8(folder, "migration_lock.toml"));
  const own = [/^[^\\/]+[\\/]migration\.sql$/i, /^[^\\/]+[\\/]up\.sql$/i].find(
    (pattern) => files.some((file) => pattern.test(file) && (isPrisma || /^\d/.test(file)))
  );
  if (!own) {
    const hasFolders = files.some((file) => IN_FOLDER.test(file));
    return hasFolders ? files.filter(isMigration) : files;
  }
  const strays = files.filter((file) => !own.test(file) && isMigration(file));
  if (strays.length > 0) {
    warnOnce(
      `strays:${folder}`,
      `Skipped ${listSome(strays)} in ${folder}: the tool of these migrations runs only one file of each folder. To run another file, give it as the seed.`
    );
  }
  return files.filter((file) => own.test(file));
}
function withoutStrays(folder, files) {
  const numbered = files.filter((file) => NUMBERED_AT_TOP.test(file));
  const first = numbered[0] ? readText(join8(folder, numbered[0]), MAX_MEGABYTES) : "";
  if (!hasToolMark(first) && !numbered.some((file) => /\.up\.sql$|^\d+\.do\./i.test(file))) {
    const doubtful = files.filter((file) => DESTRUCTIVE.test(basename9(file)));
    if (numbered.length > 0 && doubtful.length > 0) {
      warnOnce(
        `strays:${folder}`,
        `Every .sql file in ${folder} is run, and so is ${listSome(doubtful)}. If that is no migration, move it out of the folder.`
      );
    }
    return files;
  }
  const byVersion = /^-- ?(\+goose|migrate:)|^---- create above/im.test(first);
  const versioned = numbered.filter(
    (file) => /^(\d{6}|\d{14})_\D.*\.up\.sql$|^\d+\.do\./i.test(file) || byVersion && /^\d+_\D/.test(file)
  );
  refuseTwins(folder, versioned, (file) => /^0*(\d+)/.exec(file)[1]);
  const strays = files.filter((file) => !isMigration(file));
  if (strays.length > 0) {
    warnOnce(
      `strays:${folder}`,
      `Skipped ${listSome(strays)} in ${folder}: the tool of these migrations runs only the numbered files at the top of the folder. To run another file, give it as the seed.`
    );
  }
  return files.filter(isMigration);
}
function walk(root, folder) {
  return readdirSync2(join8(root, folder)).filter((name) => !name.startsWith(".") && name !== "node_modules").map((name) => join8(folder, name)).flatMap((path4) => statSync3(join8(root, path4)).isDirectory() ? walk(root, path4) : [path4]);
}

// src/migrations/files/script.ts
var NO_TRANSACTION = /^[ \t]*--.*(?:goose +no transaction|no-?transaction\b|transaction(?:al)?: *false|disable-tx|txmode none)/im;
var PROGRAM = /\.([cm]?[jt]s|py|rb|sh)$/;
function loadScripts(path4) {
  const stats = statSync4(path4, { throwIfNoEntry: false });
  if (stats ? stats.isFile() && PROGRAM.test(path4) : /\s/.test(path4) || PROGRAM.test(path4)) {
    throw usageError(
      `${showValue(path4)} ${stats ? "is a program" : "does not exist"}. seed and migrations take SQL: a file or a folder. To run a command, add it to migrate, as in migrate: 'npm run migrate && npm run seed'.`
    );
  }
  return inDependencyOrder(
    findFiles(path4).map((file) => parseScript(file, readText(file, MAX_MEGABYTES)))
  );
}
function parseScript(file, source) {
  const text = withoutDownSections(file, source);
  checkDirectives(file, text);
  return {
    file,
    text,
    statements: splitStatements(text),
    transactional: !NO_TRANSACTION.test(text)
  };
}
function inDependencyOrder(scripts) {
  const byName = new Map(scripts.map((script) => [basename10(script.file, ".sql"), script]));
  const seen = /* @__PURE__ */ new Set();
  const ordered = [];
  const add = (script) => {
    if (!script || seen.has(script)) return;
    seen.add(script);
    const header = script.text.slice(0, script.statements[0]?.start);
    for (const name of /^-- depends:(.*)/m.exec(header)?.[1].split(/\s+/) ?? [])
      add(byName.get(name));
    ordered.push(script);
  };
  scripts.forEach(add);
  return ordered;
}
var EXCERPT_WIDTH = 120;
var [MOST_LINES, MESSAGE_WIDTH] = [30, 600];
function hidePasswords(text) {
  return text.replace(
    /(\bpassword\s{0,9}(?:=\s{0,9})?e?'{1,2})((?:[^'\n]|''(?![\s;'])){0,1000})/gi,
    (_, before, secret) => before + "*".repeat(secret.length)
  );
}
function errorAt({ file, text }, offset, message, cause) {
  const line = lineAt(text, offset);
  const column = offset && offset - (text.lastIndexOf("\n", offset - 1) + 1);
  const skipped = Math.max(0, column - EXCERPT_WIDTH / 2);
  const from = offset - column + skipped;
  const lineEnd = text.indexOf("\n", from);
  const excerpt = hidePasswords(
    text.slice(offset - column, lineEnd < 0 ? void 0 : lineEnd)
  ).slice(skipped, skipped + EXCERPT_WIDTH);
  const [headline, ...rest] = hidePasswords(message).split("\n", MOST_LINES).map((part) => part.length > MESSAGE_WIDTH ? `${part.slice(0, MESSAGE_WIDTH)}\u2026` : part);
  const lines = [
    headline,
    `  ${line} | ${excerpt}`,
    `  ${" ".repeat(String(line).length)} | ${" ".repeat(column - skipped)}^`,
    ...rest
  ];
  return new FileError(
    "migration",
    { file: printableLines(file), line },
    printableLines(lines.join("\n")),
    { cause }
  );
}

// src/migrations/other-databases.ts
var CREATES_OR_DROPS = /^(?:create|drop) database\b/;
var CHANGES = /^(?:alter|alter (?:role|user) \S+ in|comment on|(?:grant|revoke) [a-z, ]+ on) database (?!(?:to|from|,|\.) )/;
var CHANGES_SERVER = /^(?:alter system|drop tablespace)\b/;
var MAY_REACH_OTHERS = /\b(?:(?:alter|in|on)\s+database|(?:drop|reassign)\s+owned)\b/i;
var USE_CURRENT_DATABASE = "Have the server fill in the name, as in: do $$ begin execute format('alter database %I set timezone = ''UTC''', current_database()); end $$";
function refuseOtherDatabase(script, { sql, start }) {
  const head = headOf(sql);
  const refuse = (message) => {
    throw errorAt(script, start, message);
  };
  if (CREATES_OR_DROPS.test(head)) {
    refuse(
      "This creates or drops another database than the tests' own.\nRemove it, or dump one database, without --create."
    );
  }
  if (CHANGES.test(/^(?:grant|revoke)\b/.test(head) ? outline(tokenize(sql)) : head)) {
    refuse(
      `This changes another database than the tests' own, whose name differs from run to run.
${USE_CURRENT_DATABASE}`
    );
  }
  if (CHANGES_SERVER.test(head)) {
    refuse(
      "This changes the whole server, and would outlast the tests.\nRemove it. A started server takes its settings from `settings`, and the tests' database from ALTER DATABASE \u2026 SET."
    );
  }
}
function refuseReachingCode(code) {
  if (!MAY_REACH_OTHERS.test(code)) return;
  throw new SchemaJanitorError(
    "migration",
    "This commits by itself, and may change another database than the tests' own, so it was not run.\nMove what concerns a database into a statement that does not commit."
  );
}
var STATE = `
  select d.oid, 'the database ' || pg_catalog.quote_ident(datname) as name, pg_catalog.concat_ws('|',
      datname, datdba, datacl, datconnlimit, datallowconn, datistemplate, pg_catalog.shobj_description(d.oid, 'pg_database'),
      array(select row(setrole, setconfig) from pg_catalog.pg_db_role_setting where setdatabase = d.oid order by setrole)) as state
  from pg_catalog.pg_database d
  union all
  select oid, 'the tablespace ' || pg_catalog.quote_ident(spcname), t::text from pg_catalog.pg_tablespace t`;
async function watchOtherDatabases(inside, outside) {
  const read = async (client) => new Map((await rows(client, STATE)).map((row) => [row.oid, row]));
  const [own] = await rows(
    inside,
    "select oid from pg_catalog.pg_database where datname = pg_catalog.current_database()"
  );
  let known = await read(outside);
  return async () => {
    const seen = await read(inside);
    const differing = [...known.values()].filter(
      ({ oid, state }) => oid !== own.oid && (seen.get(oid)?.state ?? state) !== state
    );
    if (differing.length === 0 && [...seen.keys()].every((oid) => known.has(oid))) return;
    known = await read(outside);
    const changed = differing.filter(({ oid, state }) => known.get(oid)?.state === state);
    if (changed.length === 0) return;
    throw new SchemaJanitorError(
      "migration",
      `This changes ${listSome(changed.map(({ name }) => name))}, which is not the tests' own, so it was not committed.
${USE_CURRENT_DATABASE}`
    );
  };
}

// src/migrations/roles.ts
var retrying = (handler) => [
  "declare janitor_tries int := 0; begin loop begin ",
  `; exit; exception ${handler} when unique_violation or internal_error then janitor_tries := janitor_tries + 1; if janitor_tries > 100 then raise; end if; end; end loop; end`
];
var SKIPPING = ["if false then ", "; end if"];
var WRAPPERS = {
  create: retrying("when duplicate_object then exit;"),
  alter: retrying(""),
  grant: retrying(""),
  // The role may be somebody else's, and other sandboxes may be using it.
  drop: SKIPPING,
  "grant on database": SKIPPING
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
    const changesLogin = tokens.some(({ value }) => /^(password|nologin|rename)$/.test(value));
    return {
      changesLogin,
      action: action[1],
      role: isName(name) ? name.value : void 0
    };
  }
  if (!/^(grant|revoke)\b/.test(head)) return void 0;
  const on = tokens.findIndex(({ value }) => value === "on");
  if (on < 0) return { action: "grant", role: void 0 };
  const onDatabase = tokens[on + 1]?.value === "database" && !/^(to|from|,|\.)$/.test(tokens[on + 2]?.value ?? "");
  return onDatabase ? { action: "grant on database", role: void 0 } : void 0;
}
var isSemicolon = ({ kind, value }) => kind === "symbol" && value === ";";
function editsForRoles(sql) {
  return roleStatements(sql).flatMap(
    ({ action, edits }) => action === "grant on database" ? [] : edits
  );
}
var insertion = (at, text) => ({ start: at, end: at, text });
function noteRoles(statements, created) {
  for (const { action, role, changesLogin } of statements) {
    if (action === "create") created.add(role ?? "");
    if (action !== "alter" || created.has(role ?? "") && !changesLogin) continue;
    warnOnce(
      `alter-role:${role}`,
      `The migrations alter ${role ? `the role ${showName(role)}` : "a role"}. Roles belong to the whole server, so the change outlasts the tests and reaches whoever else uses that role. To avoid that, give the tests a server of their own.`
    );
  }
}

// src/migrations/script-run.ts
import { pipeline } from "node:stream/promises";
var import_pg_copy_streams = __toESM(require_pg_copy_streams(), 1);

// src/sql-text/edits.ts
function applyEdits(sql, edits) {
  const parts = edits.map((edit, i) => sql.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + sql.slice(edits.at(-1)?.end ?? 0);
}
function originalOffset(offset, edits) {
  let at = offset;
  for (const { start, end, text } of edits) {
    if (at < start + text.length) return Math.min(at, start);
    at += end - start - text.length;
  }
  return at;
}

// src/migrations/script-run.ts
var NEEDS_NO_TRANSACTION = ["25001", "2D000"];
var NEEDS_NEW_TRANSACTION = ["55P04", SQLSTATE.outOfSharedMemory];
var LOCK_TIMEOUT = `set lock_timeout = '1min'`;
var SAVEPOINT = "savepoint janitor;";
async function send(client, sql, copyData) {
  if (copyData === void 0) await client.query(sql);
  else await pipeline([Buffer.from(copyData)], client.query((0, import_pg_copy_streams.from)(sql)));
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
  /** Whether all of those lock what they change, so that a quick check will do. */
  locksShowChanges = true;
  latest;
  async run() {
    const { statements } = this.script;
    for (const statement of statements)
      await this.blaming(statement, async () => this.rules.prepare?.(statement));
    await this.rules.settle?.();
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
      const edits = this.rules.edits(statement);
      const runsCode = STATEMENT.runsCode.test(head);
      if (runsCode) await this.check();
      if (roleStatements(statement.sql).length > 0) await this.takeTurnAtRoles();
      await this.execute(statement, edits);
      if (runsCode) await this.check().then(() => this.rules.settle?.());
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
    await this.rules.checkBefore?.(sql);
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
      this.latest = statement;
      this.locksShowChanges &&= STATEMENT.definesTable.test(headOf(sql));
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
    const { unchecked, locksShowChanges } = this;
    this.unchecked = void 0;
    this.locksShowChanges = true;
    if (unchecked)
      await this.blaming(unchecked, async () => this.rules.check?.({ locksShowChanges }));
  }
  async commit(sql = "commit") {
    if (this.transaction === "none") return;
    if (!/^(rollback|abort)/i.test(sql)) {
      await this.client.query("set constraints all immediate");
      this.unchecked ??= this.latest;
    }
    await this.check();
    await this.client.query(sql);
    if (!headOf(sql).endsWith("and chain")) this.transaction = "none";
  }
  async blaming(statement, work) {
    try {
      await work();
    } catch (error) {
      throw error instanceof FileError ? error : this.sqlError(statement, error, () => 0);
    }
  }
  sqlError(statement, error, offsetOf) {
    const { script } = this;
    if (!(error instanceof esm_default.DatabaseError))
      return errorAt(script, statement.start, messageOf(error), error);
    const advice = this.rules.advice(error, statement);
    const lines = [error.message, error.detail, error.hint, error.where, advice];
    const offset = error.position ? Math.min(offsetOf(Number(error.position)), statement.sql.length) : 0;
    return errorAt(script, statement.start + offset, lines.filter(Boolean).join("\n"), error);
  }
};
async function withProcedure(client, sql) {
  if (!headOf(sql).startsWith("call")) return sql;
  const words = sql.split("(", 1)[0].match(/\w+/g) ?? [];
  const bodies = await rows(
    client,
    `select prosrc as body from pg_proc where prokind = 'p'
       and proname = any(${textArray(words.flatMap((word) => [word, word.toLowerCase()]))})`
  );
  return [sql, ...bodies.map(({ body }) => body)].join("\n");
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
function toolAdvice({ text }, { sql }) {
  const code = withoutComments(sql);
  for (const [i, [pattern, what, command]] of PLACEHOLDERS.entries()) {
    const found = pattern.exec(i < 2 ? code.all : code.outsideStrings)?.[0];
    if (found && !/^\{\{[\d"]/.test(found))
      return `${found} looks like ${what}, and nothing fills it in here.
${useOwnTool(command)}`;
  }
  if (!LIQUIBASE_SQL.test(text)) return void 0;
  return `This is a Liquibase changelog, whose delimiters, contexts and preconditions are not obeyed here.
${useOwnTool(LIQUIBASE)}`;
}
function withoutComments(sql) {
  const tokens = tokenize(sql);
  const join17 = (strings) => tokens.map(({ kind, value, start, end }, i) => {
    const previous = tokens[i - 1];
    const isData = kind === "string" && previous?.value !== ":" && previous?.value !== "do";
    const text = isData && !strings ? "''" : sql.slice(start, end);
    const isBody = kind === "string" && value.startsWith("$") && previous?.value === "do";
    return (previous?.end === start ? "" : " ") + (isBody ? text.replace(/\$\w*\$/g, " ") : text);
  }).join("");
  return { all: join17(true), outsideStrings: join17(false) };
}

// src/migrations/apply.ts
async function applyAsWritten(client, scripts, observer) {
  const check = await watchOtherDatabases(client, observer);
  const roles = /* @__PURE__ */ new Set();
  const version = await majorVersion(client);
  for (const script of scripts) {
    await client.query(LOCK_TIMEOUT);
    await new ScriptRun(client, script, {
      edits(statement) {
        refuseOtherDatabase(script, statement);
        noteRoles(roleStatements(statement.sql), roles);
        const skipped = checkPsqlCommand(script, statement) || /^set transaction_timeout = 0$/i.test(statement.sql);
        return skipped ? [{ start: 0, end: statement.sql.length, text: "" }] : editsForRoles(statement.sql);
      },
      check,
      checkAlone: async (sql) => refuseReachingCode(await withProcedure(client, sql)),
      advice: ({ message }, statement) => missingExtensionAdvice(message, version) ?? toolAdvice(script, statement)
    }).run();
    await client.query("reset session authorization; reset role; reset all");
  }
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

// src/reset/reset.ts
import { debuglog } from "node:util";

// src/reset/sql/copy-rows.sql
var copy_rows_default = "-- Copies the rows of tables into a snapshot, as text. A copy with the columns' own types would keep\n-- tests from dropping or altering those types.\n\n-- SQL for a value in a form whose text gives the same value back. The text of xml leaves out its\n-- declaration, and that of a regproc or a regoper is a name that several may share.\ncreate function schema_janitor.lossless_sql(value text, type_id oid) returns text\nlanguage plpgsql stable as $$\ndeclare\n  type pg_type := (select t from pg_type t where oid = type_id);\n  element oid := type.typelem;\nbegin\n  if type.typtype = 'd' then return schema_janitor.lossless_sql(value, type.typbasetype); end if;\n  while (select typtype = 'd' from pg_type where oid = element) loop\n    element := (select typbasetype from pg_type where oid = element);\n  end loop;\n  return case\n    when type_id = 'xml'::regtype then value || '::text'\n    when element = 'xml'::regtype then value || '::text[]'\n    when type_id in ('regproc'::regtype, 'regoper'::regtype) then value || '::oid'\n    when element in ('regproc'::regtype, 'regoper'::regtype) then value || '::oid[]'\n    when type.typtype = 'c' then format('case when pg_catalog.num_nonnulls(%s) = 1 then %s end',\n      value, schema_janitor.fields_sql('(' || value || ')', type.typrelid))\n    else value end;\nend $$;\n\ncreate function schema_janitor.fields_sql(whole text, relation oid) returns text\nlanguage plpgsql stable as $$\nbegin\n  return (\n    select format('row(%s)', string_agg(case\n        -- Most columns are of a built-in type that needs nothing, and are not worth a call.\n        when atttypid < 16384 and format_type(atttypid, null) !~ '^(xml|regproc|regoper)(\\[\\])?$' then field\n        else schema_janitor.lossless_sql(field, atttypid) end, ', ' order by attnum))\n    from pg_attribute, format('%s.%I', whole, attname) field\n    where attrelid = relation and attnum > 0 and not attisdropped);\nend $$;\n\n-- SQL for the text of a table's row `r`. Unlike a cast, concat() cannot be given a function of the user's.\ncreate function schema_janitor.row_text_sql(id oid) returns text\nlanguage plpgsql stable as $$\nbegin\n  return format('pg_catalog.concat(%s)', schema_janitor.fields_sql('r', id));\nend $$;\n\n-- A table's rows in their physical order.\ncreate function schema_janitor.rows_of(app_path text, id oid)\nreturns table (number bigint, content text, place tid, version xid)\nlanguage plpgsql set synchronize_seqscans = off set search_path = pg_catalog, pg_temp as $$\ndeclare\n  query text := format(\n    'select row_number() over () - 1::bigint, %s, ctid, xmin from only %s r', schema_janitor.row_text_sql(id), id::regclass);\nbegin\n  app_path := set_config('search_path', app_path, true);\n  return query execute query;\nend $$;\n\n-- Keeps the result of a query in a materialized view. Going through a function means that the view\n-- depends on none of the user's tables, and that refreshing it later leaves it as it is.\ncreate function schema_janitor.store(s schema_janitor.snapshot, name text, query text) returns void\nlanguage plpgsql as $$\nbegin\n  perform schema_janitor.run(s, array[format(\n    'create materialized view schema_janitor.%1$I with (autovacuum_enabled = off)\n       as select * from schema_janitor.stored_rows(%1$L::text, %2$L::xid8, %3$L::text);\n     create index on schema_janitor.%1$I (id, number)',\n    name, pg_current_xact_id(), query)]);\nend $$;\n\ncreate function schema_janitor.stored_rows(name text, stored_in xid8, query text)\nreturns table (id oid, number bigint, content text, place tid, version xid)\nlanguage plpgsql set search_path = pg_catalog, pg_temp as $$\nbegin\n  return query execute case when stored_in = pg_current_xact_id() then query\n    else format('table schema_janitor.%I', name) end;\nend $$;\n\n-- Records the rows of those tables of `s` that are listed in `ids`.\ncreate function schema_janitor.copy_tables(inout s schema_janitor.snapshot, ids oid[], caller_wrote boolean)\nlanguage plpgsql as $$\ndeclare\n  -- Up to this size a seed keeps its order, for which it is reloaded whole.\n  most_small_bytes constant integer := 65536;\n  name text := schema_janitor.sandbox_name(s);\n  filled oid[] := array(select id from unnest(ids) id where pg_relation_size(id) > 0);\n  t schema_janitor.table_facts;\n  tables schema_janitor.table_facts[] := '{}';\n  source text;\nbegin\n  if filled <> '{}' then\n    perform schema_janitor.store(s, s.name || '_rows',\n      format('select id, r.* from unnest(%L::oid[]) id, schema_janitor.rows_of(%L, id) r', filled, schema_janitor.app_path(s)));\n  end if;\n  foreach t in array s.tables loop\n    if t.id = any(ids) then\n      t.recorded_by := s.name;\n      t.row_count := 0;\n      t.spelt_name := null;\n      t.first_seen := null;\n      if t.id = any(filled) then\n        source := format('schema_janitor.%s_rows where id = %s', s.name, t.id);\n        execute format('select count(*), min($1) filter (where $1 <> '''' and strpos(content, $1) > 0) from %s', source)\n        into t.row_count, t.spelt_name using name;\n      end if;\n      t.is_large := t.row_count > 0 and pg_relation_size(t.id) > most_small_bytes;\n      if t.row_count > 0 then t.first_seen := schema_janitor.remember_rows(t, source); end if;\n      -- The caller's transaction could go on to write other rows with the same places and versions.\n      if caller_wrote and age((t.first_seen).newest_version) <= 0 then t.first_seen := null; end if;\n    end if;\n    tables := tables || t;\n  end loop;\n  s.tables := tables;\n  s.seeded_ids := array(select id from unnest(tables) where row_count > 0);\nend $$;\n";

// src/reset/sql/database.sql
var database_default = `-- What a whole database has on top: its own settings and grants, replication slots, and the two
-- functions that tests call.

-- CREATE DATABASE copies neither settings nor grants, so they are kept as statements, in which %1$I
-- is the database.
create function schema_janitor.database_settings() returns text[]
language plpgsql stable as $$
begin
  return array(
    select format('alter %s database %%1$I set %s',
      'role ' || replace(nullif(setrole, 0)::regrole::text, '%', '%%') || ' in',
      replace(format('%I = %s', name, case
        -- The server stores these as lists that are quoted already.
        when name ~ '^(search_path|temp_tablespaces|\\w+_preload_libraries)$' then regexp_replace(value, '^("")?$', '''''')
        else quote_literal(value) end), '%', '%%'))
    from pg_database d join pg_db_role_setting on setdatabase = d.oid, unnest(setconfig) setting,
      split_part(setting, '=', 1) name, substr(setting, length(name) + 2) value
    where datname = current_database()
    union all
    select format('grant %s on database %%1$I to %s%s', privilege_type,
      coalesce(replace(nullif(grantee, 0)::regrole::text, '%', '%%'), 'public'), case when is_grantable then ' with grant option' end)
    from pg_database, aclexplode(coalesce(datacl, acldefault('d', datdba)))
    where datname = current_database() and grantee <> datdba
    order by 1);
end $$;

-- Returns whether they had to be changed. Connections that are open keep the settings they began with.
create function schema_janitor.restore_database_settings(s schema_janitor.snapshot) returns boolean
language plpgsql as $$
begin
  if schema_janitor.database_settings() = s.database_settings then return false; end if;
  perform schema_janitor.run(s, array(
    select format('alter %s database %I reset all', 'role ' || nullif(setrole, 0)::regrole || ' in', datname)
    from pg_database d join pg_db_role_setting on setdatabase = d.oid where datname = current_database()
    union
    select format('revoke all on database %I from %s cascade', datname, coalesce(nullif(grantee, 0)::regrole::text, 'public'))
    from pg_database, aclexplode(coalesce(datacl, acldefault('d', datdba)))
    where datname = current_database() and grantee <> datdba
  ) || array(select format(statement, current_database()) from unnest(s.database_settings) statement));
  return true;
end $$;

-- The logical slots of this database. Null if the server can have none.
create function schema_janitor.replication_slots() returns name[]
language plpgsql stable as $$
begin
  if current_setting('wal_level') <> 'logical' then return null; end if;
  return array(select slot_name from pg_replication_slots where database = current_database() order by 1);
end $$;

create function schema_janitor.drop_added_slots(s schema_janitor.snapshot) returns void
language plpgsql as $$
declare
  slot record;
begin
  for slot in
    select slot_name, active_pid from pg_replication_slots
    where database = current_database() and slot_name <> all(s.replication_slots) order by active desc
  loop
    if slot.active_pid is not null or not (select rolsuper or rolreplication from pg_roles where rolname = current_user) then
      raise object_not_in_prerequisite_state using message = format(
        'The sandbox cannot be reset in place: replication slot %s was added, and %s. Drop it before the test ends.', slot.slot_name,
        coalesce('PID ' || slot.active_pid || ' is reading it', 'only a role with REPLICATION may drop it'));
    end if;
    perform pg_drop_replication_slot(slot.slot_name);
  end loop;
end $$;

-- They run as the role that built the template, so that the app's role needs no right of its own.
create function schema_janitor.reset() returns void
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
  perform schema_janitor.reset_sandbox('database', false, '5s');
end $$;

create function schema_janitor.snapshot() returns void
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
  perform schema_janitor.take_snapshot('database', null, '5s');
end $$;

grant usage on schema schema_janitor to public;
grant execute on function schema_janitor.reset(), schema_janitor.snapshot() to public;
-- For helpers that empty every table that they can find.
grant select, delete, truncate on schema_janitor.last_seen, schema_janitor.last_seen_tables, schema_janitor.last_seen_rows to public;
`;

// src/reset/sql/drop-added.sql
var drop_added_default = "-- Drops the objects that a test added.\n\n-- Where there is an outside, nothing is dropped with CASCADE. What cannot be dropped stays, and the\n-- comparison that follows names it.\ncreate function schema_janitor.drop_added(s schema_janitor.snapshot, unknown schema_janitor.catalog_row[])\nreturns text[] language plpgsql set client_min_messages = warning as $$\ndeclare\n  added_tables oid[] := array(\n    select oid from pg_class\n    where oid in (select objid from unnest(unknown) where is_inside and classid = 'pg_class'::regclass)\n      and oid > s.newest_object and relkind in ('r', 'p') order by oid desc);\n  added record;\n  dropped text[] := '{}';\n  dropped_before integer;\nbegin\n  if not s.whole_database then\n    -- Even without CASCADE, a table takes its partitions along. The locks keep new ones away.\n    perform schema_janitor.run(s, array(select format('lock table only %s', unnest(added_tables)::regclass)));\n    if schema_janitor.tie_to_outside(s.schemas) is not null then return dropped; end if;\n  end if;\n  perform schema_janitor.release_added_tables(s, added_tables);\n\n  -- Newest first, which mostly puts users before what they use. Another round takes the rest.\n  loop\n    dropped_before := cardinality(dropped);\n    for added in\n      select objid, type, identity\n      from (select distinct classid, objid from unnest(unknown) where is_inside and objid > s.newest_object) o,\n        pg_identify_object(classid, objid, 0)\n      where identity is not null and not exists (\n        select from pg_depend d where d.classid = o.classid and d.objid = o.objid and d.objsubid = 0\n          and d.deptype in ('i', 'e') and d.refobjid <> d.objid)\n      order by objid desc\n    loop\n      begin\n        perform schema_janitor.run(s, array[schema_janitor.drop_sql(added.objid, added.type, added.identity, s.whole_database)]);\n        dropped := dropped || (added.type || ' ' || added.identity);\n      exception when dependent_objects_still_exist or undefined_object or undefined_table or undefined_function\n        or invalid_schema_name or insufficient_privilege or invalid_table_definition or syntax_error\n        or null_value_not_allowed\n      then\n        null;\n      end;\n    end loop;\n    if cardinality(dropped) = dropped_before then return dropped; end if;\n  end loop;\nend $$;\n\n-- Frees new tables from the foreign keys that refer to them. Keys from outside were ruled out before.\ncreate function schema_janitor.release_added_tables(s schema_janitor.snapshot, added oid[]) returns void\nlanguage plpgsql as $$\ndeclare\n  referred_partitions oid[];\n  to_empty oid[];\n  undo text[];\nbegin\n  -- New tables may refer to each other in a circle.\n  perform schema_janitor.run(s, array(\n    select format('alter table %s drop constraint %I', conrelid::regclass, conname) from pg_constraint\n    where (confrelid = any(added) or conrelid = any(added)) and contype = 'f' and conparentid = 0));\n\n  -- What still refers to one is an old key to its parent. Dropping the partition would take that whole\n  -- key along, so it is detached, for which no row may refer to it. The later steps fill the tables again.\n  referred_partitions := array(select distinct confrelid from pg_constraint where confrelid = any(added));\n  if referred_partitions = '{}' then return; end if;\n  s.relations := s.relations || added;\n  to_empty := schema_janitor.with_followers(s, referred_partitions);\n  undo := schema_janitor.disable_hooks(s, to_empty, only_for_delete => false);\n  perform schema_janitor.truncate_tables(s, to_empty, alone => false);\n  perform schema_janitor.run(s, undo || array(\n    select format('alter table %s detach partition %s', inhparent::regclass, inhrelid::regclass) from pg_inherits\n    where inhrelid = any(referred_partitions) and inhparent <> all(added)));\nend $$;\n\n-- Null if the object has gone already.\ncreate function schema_janitor.drop_sql(id oid, type text, identity text, cascade boolean) returns text\nlanguage plpgsql as $$\ndeclare\n  behaviour constant text := case when cascade then ' cascade' else '' end;\nbegin\n  return case type\n    when 'large object' then format('select lo_unlink(%L::oid)', id)\n    when 'user mapping' then (\n      select format('drop user mapping for %s server %I', quote_ident(usename), srvname) from pg_user_mappings where umid = id)\n    when 'table constraint' then (\n      select format('alter table %s drop constraint %I', conrelid::regclass, conname) from pg_constraint where oid = id) || behaviour\n    when 'domain constraint' then (\n      select format('alter domain %s drop constraint %I', contypid::regtype, conname) from pg_constraint where oid = id) || behaviour\n    when 'composite type' then 'drop type ' || identity || behaviour\n    when 'statistics object' then 'drop statistics ' || identity || behaviour\n    else format('drop %s %s', replace(type, '-', ' '), identity) || behaviour\n  end;\nend $$;\n\n-- Describes one way in which emptying or dropping the sandbox's tables would change something\n-- outside it, if there is any.\ncreate function schema_janitor.tie_to_outside(schemas oid[]) returns text\nlanguage sql stable as $$\n  with inside as materialized (select oid from pg_class where relnamespace = any(schemas))\n  select pg_describe_object(classid, objid, 0) from (\n    select tableoid, oid from pg_constraint\n    where confrelid in (table inside) and conrelid not in (table inside)\n    union all\n    select 'pg_class'::regclass, case when inhrelid in (table inside) then inhparent else inhrelid end\n    from pg_inherits join pg_class on oid = inhrelid\n    where relispartition and (inhrelid in (table inside)) <> (inhparent in (table inside))\n    union all\n    select tableoid, oid from pg_trigger\n    where tgconstrrelid in (table inside) and tgrelid not in (table inside) and not tgisinternal\n    union all\n    select tableoid, oid from pg_statistic_ext where stxrelid in (table inside) and stxnamespace <> all(schemas)\n    union all\n    select tableoid, oid from pg_publication_rel where prrelid in (table inside)\n  ) ties(classid, objid)\n  limit 1\n$$;\n";

// src/reset/sql/find-changes.sql
var find_changes_default = "-- Step 3: finds the tables that a test wrote to, and decides how each is put back.\n--\n--   delete   the rows that were added. The seed's are all there\n--   patch    the same, and insert the seed's rows that have gone. An update is both\n--   reload   truncate it, and load the seed in its old order\n--   refresh  a materialized view\n--\n-- DELETE is far cheaper than TRUNCATE, but leaves dead rows. When PostgreSQL clears those away in\n-- the middle of a later test, that test's rows come out in another order than they went in, and\n-- tests do rely on that order. So a small table may collect only a few dead rows before it is reloaded.\n\ncreate type schema_janitor.change as (\n  facts schema_janitor.table_facts,\n  action text,\n  differs boolean,   -- its rows are not the snapshot's; false if it only holds dead ones\n  added tid[],\n  missing bigint[],  -- the numbers of the rows to insert\n  seen schema_janitor.last_seen_tables  -- what to remember once the added rows are deleted\n);\n\n-- A row's place as one number. Rows written one after another in a page differ by 1.\ncreate function schema_janitor.place_number(place tid) returns bigint\nlanguage plpgsql immutable as $$\nbegin\n  return ((place::text::point)[0] * 65536 + (place::text::point)[1])::bigint;\nend $$;\n\n-- SQL for a row's share of a checksum. A version can be read as a number only through its age.\ncreate function schema_janitor.checksum_sql(place text, version text) returns text\nlanguage plpgsql as $$\nbegin\n  return format('hashtidextended(%s, (%s - age(%s)::bigint) & 4294967295)', place, age('3'::xid), version);\nend $$;\n\n-- `ids` are the tables to look at. With `avoid_reloads`, small seeds are patched as large ones are.\ncreate function schema_janitor.find_changes(\n  s schema_janitor.snapshot, ids oid[], names_old_schema boolean, avoid_reloads boolean)\nreturns schema_janitor.change[] language plpgsql as $$\ndeclare\n  page_bytes constant integer := 8192;\n  likely_empty oid[];\n  to_inspect oid[];\n  id oid;\n  t schema_janitor.table_facts;\n  changes schema_janitor.change[] := '{}';\nbegin\n  -- A table that has held no row since it was truncated has an empty file, and needs no scan. Most\n  -- others were empty too, and hold a few dead rows.\n  select array_agg(sized.id) filter (where bytes > 0 and not needs_a_look), array_agg(sized.id) filter (where needs_a_look)\n  into likely_empty, to_inspect\n  from (select each_id as id, pg_relation_size(each_id) as bytes from unnest(ids) each_id offset 0) sized,\n    lateral (select bytes > page_bytes or sized.id = any(s.seeded_ids) or bytes > 0 and sized.id = any(s.approximate_ids)) l(needs_a_look);\n\n  foreach id in array to_inspect || schema_janitor.those_with_rows(s, likely_empty) loop\n    t := s.tables[array_position(s.table_ids, id)];\n    changes := changes || case\n      when names_old_schema and t.spelt_name is not null then schema_janitor.reload_of(t, true)\n      when id = any(s.approximate_ids) and not avoid_reloads then schema_janitor.inspect_approximate_table(s, t)\n      when t.row_count = 0 then schema_janitor.inspect_empty_table(s, t)\n      else schema_janitor.inspect_seeded_table(s, t, t.is_large or avoid_reloads) end;\n  end loop;\n  return changes;\nend $$;\n\ncreate function schema_janitor.those_with_rows(s schema_janitor.snapshot, ids oid[]) returns oid[]\nlanguage plpgsql as $$\ndeclare\n  id oid;\n  scans text[];\n  result record;\nbegin\n  if ids is null then return '{}'; end if;\n  if s.whole_database then\n    execute 'select schema_janitor.' || s.structure || '_with_rows($1) as ids' into result using ids;\n  else\n    foreach id in array ids loop\n      scans := scans || format('select %s::oid from only %s', id, id::regclass);\n    end loop;\n    result := schema_janitor.one_row(s, format(\n      'select array(select distinct id from (%s) found(id)) as ids', array_to_string(scans, ' union all ')));\n  end if;\n  return result.ids;\nend $$;\n\n-- Planning a scan costs several times as much as running it, and a function keeps the plans of the\n-- statements that are written out in it. So a database gets a function with one for each table, at\n-- the leaves of a binary search. A schema would gain nothing: each rename discards every plan.\ncreate function schema_janitor.write_with_rows_function(s schema_janitor.snapshot) returns void\nlanguage plpgsql as $$\nbegin\n  perform schema_janitor.run(s, array[format(\n    'create function schema_janitor.%s_with_rows(ids oid[]) returns oid[] language plpgsql set search_path = %s as %L',\n    s.name, schema_janitor.app_path(s), format($body$\n      declare id oid; result oid[] := '{}';\n      begin\n        foreach id in array ids loop %s if found then result := pg_catalog.array_append(result, id); end if; end loop;\n        return result;\n      end $body$, schema_janitor.scan_by_id(s.table_ids)))]);\nend $$;\n\ncreate function schema_janitor.scan_by_id(sorted oid[]) returns text\nlanguage plpgsql stable as $$\ndeclare\n  half integer := cardinality(sorted) / 2;\nbegin\n  if half = 0 then return coalesce('perform from only ' || sorted[1]::regclass || ';', ''); end if;\n  return format('if id <= %L then %s else %s end if;',\n    sorted[half], schema_janitor.scan_by_id(sorted[:half]), schema_janitor.scan_by_id(sorted[half + 1:]));\nend $$;\n\n-- Each of the following returns one change, or none.\n\ncreate function schema_janitor.reload_of(t schema_janitor.table_facts, differs boolean)\nreturns schema_janitor.change[] language plpgsql as $$\ndeclare\n  change schema_janitor.change;\nbegin\n  if t.is_view and not differs then return '{}'; end if;\n  change.facts := t;\n  change.action := case when t.is_view then 'refresh' else 'reload' end;\n  change.differs := differs;\n  return array[change];\nend $$;\n\n-- Listing the rows of a table that has more than doubled would cost more than reloading it.\ncreate function schema_janitor.has_outgrown(id oid, seed_bytes bigint) returns boolean\nlanguage plpgsql as $$\nbegin\n  return pg_relation_size(id) > seed_bytes * 2 + 65536;\nend $$;\n\ncreate function schema_janitor.inspect_empty_table(s schema_janitor.snapshot, t schema_janitor.table_facts)\nreturns schema_janitor.change[] language plpgsql as $$\ndeclare\n  seen schema_janitor.last_seen_tables := schema_janitor.recall_table(t);\n  scan record;\nbegin\n  if schema_janitor.has_outgrown(t.id, 0) then return schema_janitor.reload_of(t, true); end if;\n  if seen.file is distinct from pg_relation_filenode(t.id) then\n    seen := row(t.recorded_by, t.id, pg_relation_filenode(t.id), 0, null, null, null, 0, 0, false);\n  end if;\n  scan := schema_janitor.one_row(s, format(\n    'select pg_catalog.array_agg(ctid) as added, max(pg_catalog.pg_column_size(r.*)) as widest from only %s r', t.id::regclass));\n  return schema_janitor.delete_or_reload(t, seen, coalesce(scan.added, '{}'), scan.widest);\nend $$;\n\ncreate function schema_janitor.inspect_seeded_table(s schema_janitor.snapshot, t schema_janitor.table_facts, may_patch boolean)\nreturns schema_janitor.change[] language plpgsql as $$\ndeclare\n  seen schema_janitor.last_seen_tables := schema_janitor.recall_table(t);\n  scan record;\n  change schema_janitor.change;\nbegin\n  if seen.file is distinct from pg_relation_filenode(t.id) or schema_janitor.has_outgrown(t.id, seen.bytes) then\n    return schema_janitor.reload_of(t, true);\n  end if;\n  scan := schema_janitor.one_row(s, format(\n    'select coalesce(bit_xor(%s) filter (where age(xmin) >= %s), 0) as checksum,\n       coalesce(pg_catalog.array_agg(ctid) filter (where age(xmin) < %2$s), ''{}'') as added\n     from only %s', schema_janitor.checksum_sql('ctid', 'xmin'), age(seen.newest_version), t.id::regclass));\n\n  if scan.checksum = seen.checksum and scan.added = '{}' and (may_patch or not schema_janitor.has_grown(seen)) then\n    return '{}';\n  elsif may_patch and not t.is_view and (t.allows_delete or scan.added = '{}') then\n    change.facts := t;\n    change.action := case when scan.checksum = seen.checksum then 'delete' else 'patch' end;\n    change.differs := true;\n    change.added := scan.added;\n    if change.action = 'patch' then change.missing := schema_janitor.find_missing_rows(s, seen, scan.checksum); end if;\n    seen.checksum := scan.checksum;\n    change.seen := seen;\n    if change.action = 'delete' or change.missing is not null then return array[change]; end if;\n  elsif scan.checksum = seen.checksum then\n    return schema_janitor.delete_or_reload(t, seen, scan.added, schema_janitor.widest_row(s, t, scan.added));\n  end if;\n  return schema_janitor.reload_of(t, true);\nend $$;\n\n-- An index such as pgvector's HNSW looks at a fixed number of neighbours, dead or alive, so one test's\n-- deleted rows would hide the next one's. Rows that were rolled back show only in the index's size.\ncreate function schema_janitor.inspect_approximate_table(s schema_janitor.snapshot, t schema_janitor.table_facts)\nreturns schema_janitor.change[] language plpgsql as $$\ndeclare\n  changes schema_janitor.change[] := case when t.row_count = 0\n    then schema_janitor.inspect_empty_table(s, t) else schema_janitor.inspect_seeded_table(s, t, may_patch => false) end;\nbegin\n  if cardinality(changes) = 0 and pg_indexes_size(t.id) = (schema_janitor.recall_table(t)).index_bytes then return '{}'; end if;\n  return schema_janitor.reload_of(t, coalesce(changes[1].differs, false));\nend $$;\n\ncreate function schema_janitor.widest_row(s schema_janitor.snapshot, t schema_janitor.table_facts, places tid[]) returns integer\nlanguage plpgsql as $$\ndeclare\n  scan record := schema_janitor.one_row(s, format(\n    'select max(pg_catalog.pg_column_size(r.*)) as widest from only %s r where ctid = any(%L::tid[])', t.id::regclass, places));\nbegin\n  return scan.widest;\nend $$;\n\n-- Whether it has more than the one page and the eighth that dead rows may take.\ncreate function schema_janitor.has_grown(seen schema_janitor.last_seen_tables) returns boolean\nlanguage plpgsql as $$\nbegin\n  return pg_relation_size(seen.id) > seen.bytes + seen.bytes / 8 + 8192;\nend $$;\n\n-- For a small table that still has the seed's rows, and has had others written to it.\ncreate function schema_janitor.delete_or_reload(\n  t schema_janitor.table_facts, seen schema_janitor.last_seen_tables, added tid[], widest integer)\nreturns schema_janitor.change[] language plpgsql as $$\ndeclare\n  -- Well under the page that must fill before PostgreSQL clears dead rows away.\n  most_dead_bytes constant bigint := 3072 + seen.bytes / 8;\n  -- Counting this much for each keeps their number under the 50 that wake autovacuum.\n  least_row_bytes constant integer := 80;\n  -- A place further on than this is in another page.\n  most_rows_in_page constant integer := 300;\n  last_place bigint := coalesce(schema_janitor.place_number(added[cardinality(added)]), seen.last_place);\n  places_used bigint := last_place - seen.last_place;\n  -- A gap among the new rows is a row that was updated, deleted or rolled back, of unknown size.\n  has_gap boolean := places_used <> cardinality(added);\n  change schema_janitor.change;\nbegin\n  seen.last_place := last_place;\n  seen.dead_bytes := seen.dead_bytes + greatest(widest, least_row_bytes)\n    * greatest(cardinality(added), case when places_used < most_rows_in_page then places_used end);\n  if t.is_view or not t.allows_delete or has_gap and t.truncates_quickly\n    or seen.dead_bytes > most_dead_bytes or schema_janitor.has_grown(seen)\n  then\n    return schema_janitor.reload_of(t, added <> '{}');\n  end if;\n  change.facts := t;\n  change.action := 'delete';\n  change.differs := added <> '{}';\n  change.added := added;\n  change.seen := seen;\n  return array[change];\nend $$;\n\n-- The numbers of the seed's rows that have gone, given the checksum of those that are left. Null if so\n-- many have that a reload is cheaper, or if they do not account for the whole difference.\ncreate function schema_janitor.find_missing_rows(\n  s schema_janitor.snapshot, seen schema_janitor.last_seen_tables, checksum_now bigint)\nreturns bigint[] language plpgsql set enable_seqscan = off as $$\ndeclare\n  most_missing constant integer := 20000;\n  stored schema_janitor.last_seen_rows;\n  scan record;\n  gone record;\n  missing bigint[] := '{}';\n  unexplained bigint := seen.checksum # checksum_now;\nbegin\n  for stored in select * from schema_janitor.last_seen_rows where snapshot = seen.snapshot and id = seen.id loop\n    scan := schema_janitor.one_row(s, format(\n      'select pg_catalog.array_agg(t.ctid) as present from only %s t where t.ctid = any((\n         select places from schema_janitor.last_seen_rows where snapshot = %L and id = %L and chunk = %s)::tid[])\n       and age(t.xmin) >= %s', seen.id::regclass, seen.snapshot, seen.id, stored.chunk, age(seen.newest_version)));\n    continue when cardinality(scan.present) = cardinality(stored.places);\n    execute format(\n      'select array_agg($1 + n - 1 order by n) as numbers, bit_xor(%s) as checksum\n       from unnest($2, $3) with ordinality r(place, version, n) where place not in (select unnest($4))',\n      schema_janitor.checksum_sql('place', 'version'))\n    into gone using stored.chunk::bigint * schema_janitor.chunk_size(), stored.places, stored.versions, scan.present;\n    missing := missing || gone.numbers;\n    unexplained := unexplained # gone.checksum;\n    if unexplained = 0 then return missing; end if;\n    exit when cardinality(missing) > most_missing;\n  end loop;\n  return null;\nend $$;\n";

// src/reset/sql/inventory.sql
var inventory_default = "-- Lists the catalog rows that describe a sandbox, and writes the two functions that read them.\n\n-- One lookup in the catalog. Nearly all can use an index, and the functions leave the planner only a\n-- bitmap scan, which is the quickest whatever the statistics say.\ncreate type schema_janitor.lookup as (\n  catalog text,\n  condition text,      -- finds the rows\n  object text,         -- gives the classid, objid and objsubid of what a row describes; null if that is the row itself\n  is_inside boolean,   -- a new row here is an object that was added to the sandbox\n  is_watched boolean   -- the quick check needs it even while it finds nothing. Most additions also add\n                       -- a row to pg_depend, so most empty lookups can be left out\n);\n\n-- The subquery hides the array from the planner, which would weigh each element. Null for no ids.\ncreate function schema_janitor.one_of_sql(key text, ids oid[]) returns text\nlanguage sql immutable as $$\n  select key || ' = any((select ' || quote_literal(nullif(ids, '{}')) || '::oid[])::oid[])'\n$$;\n\n-- Constraints, indexes, triggers, policies and defaults are found by their table, and not by their own\n-- OIDs. So one that a test drops, and adds again as it was, counts as the same.\ncreate function schema_janitor.lookups_in_schemas(s schema_janitor.snapshot) returns setof schema_janitor.lookup\nlanguage sql stable as $$\n  with members as (\n    select classid::regclass::text as catalog, array_agg(objid) as ids from pg_depend\n    where refclassid = 'pg_namespace'::regclass and refobjid = any(s.schemas) and classid <> 'pg_class'::regclass\n    group by 1\n  ), sets as (\n    select array(select oid from pg_class where oid = any(s.relations) and relkind not in ('i', 'I', 'S')) as tables,\n      array(select oid from pg_class where oid = any(s.relations) and relkind = 'S') as sequences,\n      (select ids from members where catalog = 'pg_type') as types,\n      (select ids from members where catalog = 'pg_proc') as functions,\n      (select ids from members where catalog = 'pg_ts_config') as configurations\n  )\n  select catalog, schema_janitor.one_of_sql(key, ids) || coalesce(' and ' || extra, ''), object, is_inside, is_watched\n  from sets, lateral (values\n    ('pg_depend', 'refobjid', s.schemas, 'refclassid = ''pg_namespace''::regclass', 'classid, objid, objsubid', true, true),\n    ('pg_depend', 'refobjid', tables, 'refclassid = ''pg_class''::regclass and deptype <> ''i''', 'classid, objid, objsubid', false, true),\n    ('pg_depend', 'refobjid', types, 'refclassid = ''pg_type''::regclass', 'classid, objid, objsubid', false, true),\n    ('pg_depend', 'refobjid', functions, 'refclassid = ''pg_proc''::regclass', 'classid, objid, objsubid', false, true),\n    ('pg_namespace', 'oid', case when not s.whole_database then s.schemas end, null, null, false, true),\n    ('pg_class', 'oid', tables || sequences, null, null, false, false),\n    ('pg_attribute', 'attrelid', tables, 'attnum > 0', '''pg_class''::regclass, attrelid, attnum', false, false),\n    ('pg_attrdef', 'adrelid', tables, null, null, false, false),\n    ('pg_index', 'indrelid', tables, null, '''pg_class''::regclass, indexrelid, 0', true, false),\n    ('pg_constraint', 'conrelid', tables, null, null, true, false),\n    ('pg_constraint', 'contypid', types, null, null, true, false),\n    ('pg_trigger', 'tgrelid', tables, null, null, true, false),\n    ('pg_rewrite', 'ev_class', tables, null, null, true, false),\n    ('pg_policy', 'polrelid', tables, null, null, true, false),\n    ('pg_inherits', 'inhrelid', tables, null, '''pg_class''::regclass, inhrelid, 0', false, false),\n    ('pg_foreign_table', 'ftrelid', tables, null, '''pg_class''::regclass, ftrelid, 0', false, false),\n    ('pg_sequence', 'seqrelid', sequences, null, '''pg_class''::regclass, seqrelid, 0', false, false),\n    ('pg_enum', 'enumtypid', types, null, '''pg_type''::regclass, enumtypid, 0', false, true),\n    ('pg_ts_config_map', 'mapcfg', configurations, null, '''pg_ts_config''::regclass, mapcfg, 0', false, true)\n  ) by_id(catalog, key, ids, extra, object, is_inside, is_watched)\n  union all\n  select 'pg_class', 'oid = any(array(select indexrelid from pg_index where ' || schema_janitor.one_of_sql('indrelid', tables) || '))',\n    null, false, false from sets\n  union all\n  select catalog, schema_janitor.one_of_sql('oid', ids), null, false, false from members\n  union all\n  -- Comments are few and objects are many, so one range beats a probe for each object. The schema\n  -- public is older than all that users make.\n  select 'pg_description', format('(objoid between %s and newest_object or objoid = %s and classoid = ''pg_namespace''::regclass)',\n      greatest(16384, min(id)), (select min(id) from unnest(s.schemas || s.newest_object) id)),\n    'classoid, objoid, objsubid', false, true\n  from unnest(s.schemas || s.relations || array(select unnest(ids) from members)) id\n$$;\n\n-- What belongs to no schema of the user's.\ncreate function schema_janitor.lookups_in_database() returns setof schema_janitor.lookup\nlanguage sql stable as $$\n  select 'pg_namespace', 'nspname !~ ''^pg_''', null, true, true\n  union all\n  select catalog, 'oid >= 16384', null, true, true\n  from unnest('{pg_extension, pg_event_trigger, pg_publication, pg_default_acl, pg_cast, pg_language,\n    pg_foreign_data_wrapper, pg_foreign_server, pg_am, pg_transform}'::text[]) catalog\n  union all\n  select catalog, format('oid >= 16384 and %snamespace in (%s, %s)', prefix, 'pg_catalog'::regnamespace::oid,\n    coalesce(to_regnamespace('information_schema')::oid, 0)), null, true, true\n  from (values ('pg_proc', 'pro'), ('pg_type', 'typ'), ('pg_class', 'rel'), ('pg_operator', 'opr'), ('pg_collation', 'coll'),\n    ('pg_ts_config', 'cfg'), ('pg_ts_dict', 'dict')) system_schemas(catalog, prefix)\n  union all\n  -- A built-in function that a test replaced, as some do with now(), is no longer internal.\n  select 'pg_proc', 'oid < 16384 and prolang <> (select oid from pg_language where lanname = ''internal'')', null, false, true\n  where schema_janitor.is_superuser()\n  union all\n  select 'pg_user_mappings', 'true', '''pg_user_mapping''::regclass, umid, 0', true, exists (select from pg_foreign_server)\n  union all\n  select 'pg_largeobject_metadata', 'true', '''pg_largeobject''::regclass, oid, 0', true, true\n  union all\n  select 'pg_largeobject', 'true', '''pg_largeobject''::regclass, loid, 0', false, true\n  where has_table_privilege('pg_largeobject', 'select')\n$$;\n\ncreate function schema_janitor.catalog_lookups(s schema_janitor.snapshot) returns setof schema_janitor.lookup\nlanguage sql stable as $$\n  select * from schema_janitor.lookups_in_schemas(s) where condition is not null\n  union all\n  select * from schema_janitor.lookups_in_database() where s.whole_database\n$$;\n\n-- Whether the versions of a catalog's rows say nothing, so that their content is read each time. A\n-- schema's row gets a new one at each rename, and an ordinary role may not read some catalogs.\ncreate function schema_janitor.is_read_by_content(s schema_janitor.snapshot, catalog text) returns boolean\nlanguage sql stable as $$\n  select catalog = 'pg_user_mappings' or catalog = 'pg_namespace' and not s.whole_database\n    or catalog = 'pg_largeobject_metadata' and not has_table_privilege('pg_largeobject', 'select')\n$$;\n\n-- SQL for the row `c` of a catalog as text, without what vacuum and TRUNCATE change.\ncreate function schema_janitor.content_sql(s schema_janitor.snapshot, catalog text) returns text\nlanguage sql stable as $$\n  select case catalog\n    when 'pg_class' then $c$case when relkind in ('i', 'I') then concat(pg_get_indexdef(oid), reloptions, reltablespace, relispartition)\n      else (to_jsonb(c) - '{relfilenode, reltoastrelid, relpages, reltuples, relallvisible,\n        relallfrozen, relfrozenxid, relminmxid, relhasindex, relhasrules, relhastriggers, relhassubclass}'::text[])::text end$c$\n    when 'pg_attribute' then $c$(to_jsonb(c) - '{atthasmissing, attmissingval}'::text[])::text$c$\n    when 'pg_attrdef' then $c$concat(adrelid, ' ', adnum, ' ', pg_get_expr(adbin, adrelid))$c$\n    when 'pg_index' then $c$concat(pg_get_indexdef(indexrelid), indisvalid, indisclustered, indisreplident, indimmediate)$c$\n    when 'pg_constraint' then $c$concat(conrelid, ' ', contypid, conname, pg_get_constraintdef(oid), conislocal, coninhcount)$c$\n    -- The name of a foreign key's trigger is made of its OID.\n    when 'pg_trigger' then $c$concat(tgenabled, case when schema_janitor.is_users_trigger(tgisinternal, tgconstraint) then pg_get_triggerdef(oid)\n      else concat(tgrelid, ' ', tgfoid, ' ', tgtype, pg_describe_object('pg_constraint'::regclass, tgconstraint, 0)) end)$c$\n    when 'pg_policy' then $c$concat(polrelid, polname, polcmd, polpermissive, polroles,\n      pg_get_expr(polqual, polrelid), ' ', pg_get_expr(polwithcheck, polrelid))$c$\n    when 'pg_depend' then $c$concat(refclassid, ' ', refobjid, ' ', refobjsubid, deptype, case\n      when classid = any('{pg_class, pg_attrdef, pg_constraint, pg_trigger, pg_policy}'::regclass[])\n      then pg_describe_object(classid, objid, objsubid) else concat(classid, ' ', objid) end)$c$\n    when 'pg_namespace' then case when s.whole_database then 'c::text' else 'concat(oid, '' '', nspowner, nspacl)' end\n    when 'pg_proc' then $c$case prokind when 'a' then c::text else concat(oid, pg_get_functiondef(oid), proowner, proacl) end$c$\n    -- A janitor may add a line of its own to a schema's comment.\n    when 'pg_description' then $c$concat(pg_describe_object(classoid, objoid, objsubid),\n      regexp_replace(description, '\\n?schema-janitor:v1 (?!built)[^\\n]*', '', 'g'))$c$\n    when 'pg_largeobject_metadata' then 'concat(c' || case when schema_janitor.is_read_by_content(s, catalog)\n      then $c$, case when pg_has_role(lomowner, 'usage') then md5(lo_get(oid)) end$c$ else '' end || ')'\n    else 'c::text'\n  end\n$$;\n\n-- DDL writes new versions of catalog rows, and a new version has a new xmin. So the number of the\n-- rows and the sum of their xmins change with any DDL, even DDL that was undone. Vacuum and analyze\n-- write in place, and do not show. An xid can only be read as an age, hence the fixed origin.\ncreate function schema_janitor.write_versions_function(s schema_janitor.snapshot) returns void\nlanguage plpgsql as $$\ndeclare\n  lookup schema_janitor.lookup;\n  has_rows boolean;\n  versions text[];\n  contents text[];\nbegin\n  for lookup in select * from schema_janitor.catalog_lookups(s) loop\n    if not lookup.is_watched then\n      execute format('select exists (select from %s where %s)', lookup.catalog, lookup.condition) into has_rows;\n      continue when not has_rows;\n    end if;\n    if schema_janitor.is_read_by_content(s, lookup.catalog) then\n      contents := contents || format('(select sum(hashtext(%s)) from %s c where %s)',\n        schema_janitor.content_sql(s, lookup.catalog), lookup.catalog, lookup.condition);\n    else\n      versions := versions || format('select xmin from %s where %s', lookup.catalog, lookup.condition);\n    end if;\n  end loop;\n  perform schema_janitor.run(s, array[format(\n    'create or replace function schema_janitor.%s_versions(newest_object oid) returns text language plpgsql stable\n     set enable_seqscan = off set enable_indexscan = off as %L',\n    s.name,\n    format(\n      'begin return (select concat_ws('':'', count(*), sum(nullif(age(xmin), 2147483647) - (select age(%L::xid)))%s) from (%s) catalog); end',\n      pg_current_xact_id()::xid, ', ' || array_to_string(contents, ', '), array_to_string(versions, ' union all ')))]);\nend $$;\n\n-- Only rows written since the horizon are hashed. Without a horizon, all are.\ncreate function schema_janitor.write_catalog_function(s schema_janitor.snapshot) returns void\nlanguage plpgsql as $$\ndeclare\n  queries record;\nbegin\n  select string_agg(query, ' union all ') filter (where catalog <> 'pg_description') as objects,\n    -- The range of comments may take in other schemas.\n    min(replace(query, 'newest_object', '(select max(objid) from objects)')) filter (where catalog = 'pg_description') as comments\n  into queries\n  from schema_janitor.catalog_lookups(s), format(\n    'select classid::oid, objid, objsubid::integer, %L::boolean, hash from (\n       select %s, case when %s then hashtextextended(%L || replace(%s, $2, ''''), 0) end from %s c where %s\n     ) found(classid, objid, objsubid, hash)',\n    is_inside, coalesce(object, 'tableoid, oid, 0'),\n    case when schema_janitor.is_read_by_content(s, catalog) then 'true' else '$1 is null or age(xmin) <= age($1)' end,\n    catalog, schema_janitor.content_sql(s, catalog), catalog,\n    condition || case when catalog = 'pg_description' then ' and (classoid, objoid) in (select classid, objid from objects)' else '' end\n  ) query;\n  perform schema_janitor.run(s, array[format(\n    'create function schema_janitor.%s_catalog(horizon xid, sandbox_name text) returns setof schema_janitor.catalog_row\n     language plpgsql stable set enable_seqscan = off set enable_indexscan = off as %L',\n    s.name, format('begin return query with objects as materialized (%s) table objects union all %s; end', queries.objects, queries.comments))]);\nend $$;\n\n-- Fills in the structure of `s`, given its schemas and relations.\ncreate function schema_janitor.take_inventory(inout s schema_janitor.snapshot)\nlanguage plpgsql set search_path = pg_catalog, pg_temp as $$\ndeclare\n  name text := schema_janitor.sandbox_name(s);\n  catalog_rows bigint;\n  tie text := case when not s.whole_database then schema_janitor.tie_to_outside(s.schemas) end;\nbegin\n  if tie is not null then\n    raise object_not_in_prerequisite_state using message = format(\n      'The sandbox cannot be reset without changing %s, which is outside it. Drop that, or move it into the sandbox.', tie);\n  end if;\n\n  s.structure := s.name;\n  -- The only way to learn the next OID is to use one. The function gets its real body below.\n  perform schema_janitor.run(s, array[format(\n    'create function schema_janitor.%s_versions(newest_object oid) returns text language plpgsql as ''begin end''', s.name)]);\n  s.newest_object := format('schema_janitor.%s_versions', s.name)::regproc;\n  s.unfilled_views := array(select oid from pg_class where oid = any(s.relations) and not relispopulated);\n  s.watches_ddl := s.whole_database\n    and exists (select from pg_event_trigger where evtname = 'schema_janitor_note_ddl' and evtenabled = 'A');\n\n  perform schema_janitor.write_catalog_function(s), schema_janitor.write_versions_function(s);\n  if s.whole_database then perform schema_janitor.write_with_rows_function(s); end if;\n  perform schema_janitor.store(s, s.name || '_hashes', format(\n    'select 0::oid, hash, replace(pg_describe_object(classid, objid, objsubid), %L, %L), null::tid, null::xid\n     from schema_janitor.%s_catalog(null, %L)',\n    coalesce(nullif(name, '') || '.', ''), '', s.name, name));\n  execute format('select count(*) from schema_janitor.%s_hashes', s.name) into catalog_rows;\n  s.catalog_rows := catalog_rows;\n\n  s.naming_functions := '{}';\n  if s.whole_database then return; end if;\n  -- With the schema on the path, its name appears only where somebody wrote it as text.\n  perform set_config('search_path', 'pg_catalog, ' || name, true);\n  s.naming_functions := array(\n    select oid from pg_proc where pronamespace = s.schemas[1] and prokind <> 'a'\n      and strpos(pg_catalog.concat(prosrc, proconfig, pg_get_function_arguments(oid), pg_get_function_sqlbody(oid)), name) > 0);\nend $$;\n";

// src/reset/sql/load-rows.sql
var load_rows_default = "-- Inserts the seed's rows from the snapshot's copy, checks them, and remembers where they lie.\n\n-- How many rows are loaded in one statement, and have their places stored together.\ncreate function schema_janitor.chunk_size() returns integer\nlanguage sql immutable as 'select 2000';\n\n-- Inserts the rows that have these numbers, which are in order.\ncreate function schema_janitor.load_rows(\n  s schema_janitor.snapshot, t schema_janitor.table_facts, numbers bigint[], out places tid[], out versions xid[])\nlanguage plpgsql as $$\ndeclare\n  columns text := (\n    select string_agg(quote_ident(attname), ', ' order by attnum) from pg_attribute\n    where attrelid = t.id and attnum > 0 and not attisdropped and attgenerated = '');\n  content text := case when t.spelt_name is null then 'content'\n    else format('replace(content, %L, %L)', t.spelt_name, schema_janitor.sandbox_name(s)) end;\n  result record;\nbegin\n  result := schema_janitor.one_row(s, format($sql$\n    with wanted(content) as materialized (\n      select %1$s from schema_janitor.%2$s_rows where id = %3$L and number = any(%4$L::bigint[]) order by number\n    ), loaded(place, version, hash) as (\n      insert into %5$s as r %6$s\n      select %7$s from (select (parsed).* from (select content::%8$s as parsed from wanted offset 0) rows) fields\n      returning ctid, xmin, hashtextextended(%9$s, 0)\n    )\n    select pg_catalog.array_agg(place) as places, pg_catalog.array_agg(version) as versions,\n      sum(hash) = (select sum(hashtextextended(content, 0)) from wanted) as are_the_same\n    from loaded\n    $sql$, content, t.recorded_by, t.id, numbers, t.id::regclass, '(' || columns || ') overriding system value', columns,\n    (select reltype::regtype from pg_class where oid = t.id), schema_janitor.row_text_sql(t.id)));\n  if result.are_the_same is not true then\n    raise object_not_in_prerequisite_state using message = format(\n      'The sandbox cannot be reset in place: the rows of table %s do not come back as they were. Was the function of a generated column replaced after they were written?',\n      t.id::regclass);\n  end if;\n  places := result.places;\n  versions := result.versions;\nend $$;\n\n-- Truncates the tables, and loads those that have a seed.\n--\n-- PostgreSQL may put a short row in a gap of an earlier page. If that spoils the order of a small seed,\n-- we begin again, and from then on load that table row by row.\ncreate function schema_janitor.reload_tables(s schema_janitor.snapshot, ids oid[], alone boolean) returns void\nlanguage plpgsql as $$\ndeclare\n  seeded schema_janitor.table_facts[];\n  t schema_janitor.table_facts;\n  singly oid[];\n  disordered oid[];\nbegin\n  if ids = '{}' then return; end if;\n  seeded := array(select f from unnest(s.tables) f where row_count > 0 and id = any(ids));\n  singly := array(select id from unnest(seeded) f where (schema_janitor.recall_table(f)).loads_singly);\n  -- Not in the block: after ALTER DOMAIN, PostgreSQL allows no DDL in one until something was written.\n  delete from schema_janitor.last_seen_rows where (snapshot, id) in (select recorded_by, id from unnest(seeded));\n  loop\n    begin\n      disordered := '{}';\n      perform schema_janitor.truncate_tables(s, ids, alone);\n      foreach t in array seeded loop\n        if not schema_janitor.load_table(s, t, t.id = any(singly)) then disordered := disordered || t.id; end if;\n      end loop;\n      exit when disordered = '{}';\n      raise sqlstate 'SJ001';\n    exception when sqlstate 'SJ001' then\n      singly := singly || disordered;\n    end;\n  end loop;\nend $$;\n\n-- Loads an empty table. False if its rows have a promised order, and do not lie in it.\ncreate function schema_janitor.load_table(s schema_janitor.snapshot, t schema_janitor.table_facts, singly boolean)\nreturns boolean language plpgsql as $$\ndeclare\n  size constant integer := schema_janitor.chunk_size();\n  numbers bigint[];\n  loaded record;\n  previous tid := '(0,0)';\nbegin\n  for chunk in 0..(t.row_count - 1) / size loop\n    numbers := array(select generate_series(chunk::bigint * size, least((chunk + 1)::bigint * size, t.row_count) - 1));\n    loaded := case when singly then schema_janitor.load_rows_singly(s, t, numbers, previous)\n      else schema_janitor.load_rows(s, t, numbers) end;\n    if not t.is_large and previous || loaded.places <> array(select unnest(previous || loaded.places) order by 1) then\n      return false;\n    end if;\n    previous := loaded.places[cardinality(loaded.places)];\n    insert into schema_janitor.last_seen_rows values (t.recorded_by, t.id, chunk, loaded.places, loaded.versions);\n  end loop;\n  perform schema_janitor.remember_table(schema_janitor.sum_up_rows(t, singly));\n  return true;\nend $$;\n\n-- A row that lands in an earlier page is rolled back, which leaves the gap filled, and is inserted again.\ncreate function schema_janitor.load_rows_singly(\n  s schema_janitor.snapshot, t schema_janitor.table_facts, numbers bigint[], previous tid, out places tid[], out versions xid[])\nlanguage plpgsql as $$\ndeclare\n  number bigint;\n  loaded record;\nbegin\n  foreach number in array numbers loop\n    loop\n      begin\n        loaded := schema_janitor.load_rows(s, t, array[number]);\n        exit when loaded.places[1] > previous;\n        raise sqlstate 'SJ001';\n      exception when sqlstate 'SJ001' then\n        null;\n      end;\n    end loop;\n    previous := loaded.places[1];\n    places := places || previous;\n    versions := versions || loaded.versions;\n  end loop;\nend $$;\n\n-- Inserts the rows that a table lacks, wherever there is room.\ncreate function schema_janitor.patch_table(s schema_janitor.snapshot, change schema_janitor.change) returns void\nlanguage plpgsql as $$\ndeclare\n  size constant integer := schema_janitor.chunk_size();\n  seen schema_janitor.last_seen_tables := change.seen;\n  part record;\n  loaded record;\n  stored schema_janitor.last_seen_rows;\n  checksum bigint;\nbegin\n  for part in select n / size as chunk, array_agg(n order by n) as numbers from unnest(change.missing) n group by 1 loop\n    loaded := schema_janitor.load_rows(s, change.facts, part.numbers);\n    delete from schema_janitor.last_seen_rows where snapshot = seen.snapshot and id = seen.id and chunk = part.chunk\n    returning * into strict stored;\n    for i in 1..cardinality(part.numbers) loop\n      stored.places[part.numbers[i] % size + 1] := loaded.places[i];\n      stored.versions[part.numbers[i] % size + 1] := loaded.versions[i];\n    end loop;\n    insert into schema_janitor.last_seen_rows select stored.*;\n    execute format('select bit_xor(%s) from unnest($1, $2) r(place, version)', schema_janitor.checksum_sql('place', 'version'))\n    into checksum using loaded.places, loaded.versions;\n    seen.checksum := seen.checksum # checksum;\n    seen.newest_version := loaded.versions[1];\n  end loop;\n  perform schema_janitor.remember_table(seen);\nend $$;\n\n-- What to remember of a table, once last_seen_rows has all its rows.\ncreate function schema_janitor.sum_up_rows(\n  t schema_janitor.table_facts, loads_singly boolean, out seen schema_janitor.last_seen_tables)\nlanguage plpgsql as $$\ndeclare\n  totals record;\nbegin\n  execute format($sql$\n    select bit_xor(%s) as checksum, max(place) as last_place, (max(array[-age(version), version::text::bigint]))[2] as newest\n    from schema_janitor.last_seen_rows, unnest(places, versions) r(place, version) where snapshot = $1 and id = $2\n    $sql$, schema_janitor.checksum_sql('place', 'version'))\n  into totals using t.recorded_by, t.id;\n  seen := row(t.recorded_by, t.id, pg_relation_filenode(t.id), pg_relation_size(t.id), pg_indexes_size(t.id),\n    totals.newest::text::xid, totals.checksum, schema_janitor.place_number(totals.last_place), 0, loads_singly);\nend $$;\n\n-- Remembers a table whose rows are given by `source`: SQL for a relation with a number, a place and a version.\ncreate function schema_janitor.remember_rows(t schema_janitor.table_facts, source text, out seen schema_janitor.last_seen_tables)\nlanguage plpgsql as $$\nbegin\n  delete from schema_janitor.last_seen_rows where snapshot = t.recorded_by and id = t.id;\n  execute format(\n    'insert into schema_janitor.last_seen_rows\n     select $1, $2, number / $3, array_agg(place order by number), array_agg(version order by number) from %s group by 3', source)\n  using t.recorded_by, t.id, schema_janitor.chunk_size();\n  seen := schema_janitor.sum_up_rows(t, false);\nend $$;\n\n-- A materialized view cannot be written to. Refreshing it may give the old rows, or may not.\ncreate function schema_janitor.refresh_view(s schema_janitor.snapshot, t schema_janitor.table_facts) returns void\nlanguage plpgsql as $$\ndeclare\n  rows_now text := format('schema_janitor.rows_of(%L, %s)', schema_janitor.app_path(s), t.id);\n  differs boolean;\nbegin\n  perform schema_janitor.run(s, array[format('refresh materialized view %s', t.id::regclass)]);\n  execute format(\n    'select exists (select from %s now full join (%s) before using (number) where now.content is distinct from before.content)',\n    rows_now, case when t.row_count = 0 then 'select 0 as number, '''' as content limit 0'\n      else format('select * from schema_janitor.%s_rows where id = %s', t.recorded_by, t.id) end)\n  into differs;\n  if differs then\n    raise object_not_in_prerequisite_state using message = format(\n      'The sandbox cannot be reset in place: materialized view %s was refreshed, and its old rows cannot be computed again. Refresh it at the end of the seed.',\n      t.id::regclass);\n  end if;\n  if t.row_count > 0 then perform schema_janitor.remember_table(schema_janitor.remember_rows(t, rows_now)); end if;\nend $$;\n";

// src/reset/sql/make-way.sql
var make_way_default = "-- Turns off what would fire, or object, while rows are put back. Each function returns the\n-- statements that undo it. A superuser acts as a replica, and so has little left to turn off.\n\n-- `in_place` are the tables that are deleted from or patched. With `alone`, the tables that refer to\n-- the `truncated` ones are not emptied with them.\ncreate function schema_janitor.make_way(\n  s schema_janitor.snapshot, in_place schema_janitor.change[], truncated oid[], alone boolean)\nreturns text[] language plpgsql as $$\ndeclare\n  keys_are_off boolean := schema_janitor.is_superuser();\n  patched oid[] := array(select (facts).id from unnest(in_place) where action = 'patch');\n  deleted_from oid[] := array(select (facts).id from unnest(in_place));\n  hooked oid[] := array(select (facts).id from unnest(in_place) where (facts).has_hooks);\n  loaded oid[] := patched || array(select id from unnest(truncated) id where id = any(s.seeded_ids));\n  undo text[] := '{}';\nbegin\n  if not keys_are_off then\n    perform schema_janitor.refuse_foreign_triggers();\n    hooked := schema_janitor.with_followers(s, hooked);\n    undo := schema_janitor.lift_foreign_keys(s, loaded, patched, deleted_from, case when alone then truncated end);\n  end if;\n  if loaded <> '{}' then\n    undo := undo || schema_janitor.disable_checks(loaded) || schema_janitor.lift_unproven_checks(s, loaded);\n  end if;\n  undo := undo || schema_janitor.disable_hooks(s, truncated || patched, only_for_delete => false);\n  return undo || schema_janitor.disable_hooks(s, hooked, only_for_delete => true);\nend $$;\n\n-- Not one that serves a key. On PostgreSQL 14, a partition's copy of a user's trigger counts as internal.\ncreate function schema_janitor.is_users_trigger(is_internal boolean, constraint_id oid) returns boolean\nlanguage sql stable as $$\n  select not is_internal or not exists (select from pg_constraint where oid = constraint_id and contype <> 't')\n$$;\n\n-- A DELETE trigger does. So does a statement's UPDATE trigger, through ON DELETE SET NULL.\ncreate function schema_janitor.fires_on_delete(tgtype smallint) returns boolean\nlanguage plpgsql immutable as $$\ndeclare\n  for_each_row constant integer := 1;\n  on_delete constant integer := 8;\n  on_update constant integer := 16;\nbegin\n  return tgtype & on_delete <> 0 or tgtype & (on_update | for_each_row) = on_update;\nend $$;\n\n-- The user's triggers and rules that would still fire.\ncreate function schema_janitor.disable_hooks(s schema_janitor.snapshot, ids oid[], only_for_delete boolean)\nreturns text[] language plpgsql as $$\ndeclare\n  hooks record;\nbegin\n  if ids = '{}' then return '{}'; end if;\n  select array_agg(format('alter table only %s disable %s %I', id::regclass, kind, name)) as disable,\n    array_agg(format('alter table only %s enable %s %s %I', id::regclass,\n      case state when 'A' then 'always' when 'R' then 'replica' end, kind, name)) as enable\n  into hooks\n  from (\n    select tgrelid, 'trigger', tgname, tgenabled from pg_trigger\n    where tgrelid = any(ids) and schema_janitor.is_users_trigger(tgisinternal, tgconstraint)\n      and (not only_for_delete or schema_janitor.fires_on_delete(tgtype))\n    union all\n    select ev_class, 'rule', rulename, ev_enabled from pg_rewrite where ev_class = any(ids) and rulename <> '_RETURN'\n  ) hook(id, kind, name, state)\n  where state in ('A', case current_setting('session_replication_role') when 'replica' then 'R' else 'O' end::\"char\");\n  perform schema_janitor.run(s, coalesce(hooks.disable, '{}'));\n  return coalesce(hooks.enable, '{}');\nend $$;\n\n-- An ordinary role cannot turn a foreign key off. Deferring it lets tables be loaded in any order. It is\n-- dropped for the while if it would act on rows that stay, or if the seed may not satisfy it.\ncreate function schema_janitor.lift_foreign_keys(\n  s schema_janitor.snapshot, loaded oid[], patched oid[], deleted_from oid[], truncated_alone oid[])\nreturns text[] language plpgsql as $$\ndeclare\n  no_action constant \"char\" := 'a';\n  keys record;\nbegin\n  loaded := schema_janitor.with_parents(loaded);\n  patched := schema_janitor.with_parents(patched);\n  deleted_from := schema_janitor.with_parents(deleted_from);\n  truncated_alone := schema_janitor.with_parents(truncated_alone);\n  select array_agg(oid) filter (where must_drop) as to_drop,\n    array_agg(format('alter table %s alter constraint %I deferrable', conrelid::regclass, conname))\n      filter (where must_defer and not must_drop) as defer,\n    array_agg(format('alter table %s alter constraint %I not deferrable', conrelid::regclass, conname))\n      filter (where must_defer and not must_drop) as undefer\n  into keys\n  from pg_constraint, lateral (select\n      confrelid = any(truncated_alone) or confrelid = any(patched) and confdeltype <> no_action\n        or not convalidated and (conrelid = any(loaded) or confrelid = any(deleted_from)) as must_drop,\n      not condeferrable and (conrelid = any(loaded) or confrelid = any(patched)) as must_defer) needs\n  where conrelid = any(s.relations) and contype = 'f' and conparentid = 0;\n\n  perform schema_janitor.run(s, keys.defer || array['set constraints all deferred']);\n  -- A table with checks still pending cannot be altered.\n  return array['set constraints all immediate'] || keys.undefer || schema_janitor.drop_constraints(s, keys.to_drop);\nend $$;\n\n-- A seed row may be older than a NOT VALID check, on its table or on a domain.\ncreate function schema_janitor.lift_unproven_checks(s schema_janitor.snapshot, loaded oid[]) returns text[]\nlanguage plpgsql as $$\nbegin\n  return schema_janitor.drop_constraints(s, array(\n    select oid from pg_constraint\n    where conrelid = any(schema_janitor.with_parents(loaded)) and coninhcount = 0 and not convalidated\n      and (contype = 'n' or contype = 'c' and not schema_janitor.is_superuser())\n    union all\n    select oid from pg_constraint where contypid > 0 and connamespace = any(s.schemas) and not convalidated));\nend $$;\n\ncreate function schema_janitor.drop_constraints(s schema_janitor.snapshot, ids oid[]) returns text[]\nlanguage plpgsql as $$\ndeclare\n  statements record;\nbegin\n  select array_agg(format('alter %s drop constraint %I', owner, conname)) as drops,\n    array_agg(format('alter %1$s add constraint %2$I %3$s; comment on constraint %2$I on %4$s is %5$L',\n      owner, conname, pg_get_constraintdef(oid), regexp_replace(owner, '^table ', ''), obj_description(oid, 'pg_constraint'))) as adds\n  into statements\n  from pg_constraint, coalesce('domain ' || nullif(contypid, 0)::regtype, 'table ' || conrelid::regclass) owner\n  where oid = any(ids);\n  perform schema_janitor.run(s, coalesce(statements.drops, '{}'));\n  return coalesce(statements.adds, '{}');\nend $$;\n\n-- A superuser hides the tables' CHECK constraints, unseen by other transactions.\ncreate function schema_janitor.disable_checks(ids oid[]) returns text[]\nlanguage plpgsql as $$\ndeclare\n  undo text[] := array(\n    select format('update pg_class set relchecks = %s where oid = %L', relchecks, oid)\n    from pg_class where oid = any(ids) and relchecks > 0 and schema_janitor.is_superuser());\nbegin\n  if undo = '{}' then return undo; end if;\n  -- As for DDL: nobody else changes these catalog rows meanwhile, and vacuum stays away.\n  execute format('lock table %s in share update exclusive mode', array_to_string(ids::regclass[], ', '));\n  update pg_class set relchecks = 0 where oid = any(ids) and relchecks > 0;\n  return undo;\nend $$;\n\n-- Lets us see the rows that a table hides even from its owner.\ncreate function schema_janitor.lift_row_security(s schema_janitor.snapshot) returns text[]\nlanguage plpgsql as $$\ndeclare\n  names text[] := array(\n    select id::regclass::text from unnest(s.forced_security) id where pg_relation_size(id) > 0 or id = any(s.seeded_ids));\nbegin\n  perform schema_janitor.run(s, array(select format('alter table %s no force row level security', unnest(names))));\n  return array(select format('alter table %s force row level security', unnest(names)));\nend $$;\n\n-- The tables, and those that they are partitions of or inherit from: a constraint belongs to the topmost.\ncreate function schema_janitor.with_parents(ids oid[]) returns oid[]\nlanguage sql stable as $$\n  with recursive found(id) as (select unnest(ids) union select inhparent from found join pg_inherits on inhrelid = id)\n  select array(table found)\n$$;\n";

// src/reset/sql/reset.sql
var reset_default = "-- The reset: start here. docs/how-it-works.md tells the same steps with an example.\n--\n-- It decides from the state of the server alone, so it is right whoever wrote to the sandbox. It is one\n-- transaction: it restores everything, or fails and changes nothing.\n\n-- Returns the sandbox to its latest snapshot, or with `to_first`, forgets that and returns it to its\n-- first. `patience` is for open transactions. The result says what was done, for the debug log.\ncreate function schema_janitor.reset_sandbox(sandbox text, to_first boolean, patience interval, pool_pids integer[] default null)\nreturns text language plpgsql as $$\ndeclare\n  caller_wrote boolean := schema_janitor.take_turn(sandbox);\n  s schema_janitor.snapshot := schema_janitor.choose_snapshot(sandbox, to_first);\n  seen_before schema_janitor.last_seen := schema_janitor.recall(s);\n  seen schema_janitor.last_seen;\n  ddl_before_wait bigint := schema_janitor.latest_ddl(s);\n  locks text[];\n  restored record;\nbegin\n  -- 1. Wait for open transactions.\n  perform schema_janitor.wait_for_transactions(s, patience);\n  locks := schema_janitor.warn_of_advisory_locks(s, pool_pids, coalesce(seen_before.advisory_locks, '{}'));\n\n  -- 2 to 5. The structure, the rows, and the check.\n  restored := schema_janitor.restore_yielding(s, seen_before, to_first);\n\n  seen := restored.seen;\n  seen.last_ddl := ddl_before_wait;\n  seen.advisory_locks := locks;\n  -- The caller may go on to change the same catalog rows again, which would not change their versions.\n  if caller_wrote then seen.catalog_versions := null; end if;\n  if seen is distinct from seen_before then perform schema_janitor.remember(seen); end if;\n\n  -- 6. Last, what a failure would not roll back.\n  if s.replication_slots is not null then perform schema_janitor.drop_added_slots(s); end if;\n  perform schema_janitor.rewind_sequences(s);\n  return array_to_string(restored.report, '; ');\nend $$;\n\ncreate function schema_janitor.choose_snapshot(sandbox text, to_first boolean, out s schema_janitor.snapshot)\nlanguage plpgsql as $$\nbegin\n  if to_first then perform schema_janitor.drop_snapshot(sandbox || '_later'); end if;\n  s := schema_janitor.read_snapshot(sandbox || '_later');\n  if s.name is null then s := schema_janitor.read_snapshot(sandbox); end if;\n  if s.name is null then\n    raise no_data_found using message = 'The sandbox has no snapshot to return to.';\n  end if;\nend $$;\n\n-- An app that polls takes its locks in its own order, and may come to wait for us while we wait for it.\n-- So we wait only briefly, then give up all our locks and begin again. The app's connection would look\n-- for a deadlock only after a second.\n--\n-- No block with an EXCEPTION clause within this one may delete a row: once such a block has ended,\n-- whoever waits for that row waits for our whole transaction, and is not freed when we give way.\ncreate function schema_janitor.restore_yielding(\n  s schema_janitor.snapshot, seen schema_janitor.last_seen, look_at_all boolean)\nreturns record language plpgsql set lock_timeout = '40ms' as $$\ndeclare\n  -- After this we wait as others do: only a long wait makes autovacuum give way to an ordinary role.\n  yield_until constant timestamptz := clock_timestamp() + interval '3 s';\n  carefully boolean := false;\nbegin\n  loop\n    begin\n      return schema_janitor.restore(s, seen, look_at_all, carefully);\n    exception\n      when lock_not_available or deadlock_detected then\n        if current_setting('lock_timeout') = '5s' then raise; end if;\n        if clock_timestamp() > yield_until then set local lock_timeout = '5s'; end if;\n        perform pg_sleep(random() * 0.01);\n      -- A check on the time may forbid a seed row by now, or one that broke its key may refer to an added row.\n      when integrity_constraint_violation then\n        if carefully then raise; end if;\n        carefully := true;\n    end;\n  end loop;\nend $$;\n\n-- `carefully` leaves alone every seed row that the test did, and turns the foreign keys off for any DELETE.\ncreate function schema_janitor.restore(\n  s schema_janitor.snapshot, inout seen schema_janitor.last_seen, look_at_all boolean, carefully boolean, out report text[])\nlanguage plpgsql as $$\ndeclare\n  structure record;\n  data record;\n  names_old_schema boolean := seen.sandbox_name <> schema_janitor.sandbox_name(s);\nbegin\n  -- 2. The structure comes first: the rest relies on it.\n  structure := schema_janitor.restore_structure(s, seen, look_at_all);\n  seen := structure.seen;\n  -- This takes DDL, and an event trigger may write a row for that.\n  if s.cached_sequences <> '{}' then perform schema_janitor.forget_cached_values(s, only_if_moved => true); end if;\n\n  -- 3 to 5. Find the changed tables, put them back, and look again.\n  data := schema_janitor.restore_rows(s, names_old_schema, carefully);\n  if data.altered_structure then seen := (schema_janitor.compare_and_drop(s, seen)).seen; end if;\n  report := structure.report || data.report;\nend $$;\n";

// src/reset/sql/restore-rows.sql
var restore_rows_default = "-- Steps 4 and 5: puts back the rows of the tables that find_changes() found, and checks the result.\n\ncreate function schema_janitor.restore_rows(\n  s schema_janitor.snapshot, names_old_schema boolean, carefully boolean, out report text[], out altered_structure boolean)\nlanguage plpgsql as $$\ndeclare\n  undo text[] := '{}';\n  result record;\nbegin\n  if s.forced_security <> '{}' then undo := schema_janitor.lift_row_security(s); end if;\n  result := schema_janitor.restore_until_clean(s, s.table_ids, names_old_schema, carefully);\n  report := result.report;\n  altered_structure := result.altered_structure or undo <> '{}';\n  if undo = '{}' then return; end if;\n  perform schema_janitor.run(s, undo);\n  -- An event trigger may have written a row for that.\n  perform schema_janitor.restore_until_clean(\n    s, array(select unnest(schema_janitor.tables_written(s)) except select unnest(s.forced_security)), false, carefully);\nend $$;\n\n-- Putting one table back can change another, through a foreign key or an event trigger, and the app\n-- may still be writing. So after each round we look again at every table that we have written to.\ncreate function schema_janitor.restore_until_clean(\n  s schema_janitor.snapshot, ids oid[], names_old_schema boolean, carefully boolean,\n  out report text[], out altered_structure boolean)\nlanguage plpgsql as $$\ndeclare\n  most_rounds constant integer := 5;\n  changes schema_janitor.change[] := schema_janitor.find_changes(s, ids, names_old_schema, carefully);\n  change schema_janitor.change;\n  differing regclass[];\nbegin\n  altered_structure := false;\n  for round in 1..most_rounds loop\n    if cardinality(changes) = 0 then return; end if;\n    if carefully or round > 1 and schema_janitor.is_superuser() or not schema_janitor.try_plain_delete(s, changes) then\n      altered_structure := schema_janitor.put_back(s, changes, avoid_reloads => carefully) or altered_structure;\n    end if;\n    foreach change in array changes loop\n      report := report || format(case change.action\n        when 'delete' then 'deleted rows from %s' when 'patch' then 'patched %s' else 'reloaded %s' end, (change.facts).id::regclass);\n    end loop;\n\n    changes := schema_janitor.find_changes(s, schema_janitor.tables_written(s), false, carefully);\n    if cardinality(changes) = 0 then return; end if;\n    changes := array(select c from unnest(changes) c where differs);\n    differing := array(select (facts).id from unnest(changes) where not (facts).is_view);\n    -- If it is the app that keeps writing, it waits until we have done.\n    if differing <> '{}' then execute format('lock table %s in exclusive mode', array_to_string(differing, ', ')); end if;\n  end loop;\n  if cardinality(changes) = 0 then return; end if;\n  raise object_not_in_prerequisite_state using\n    message = format('The sandbox cannot be reset in place: table %s changes again each time that it is put back.',\n      (changes[1].facts).id::regclass),\n    hint = 'Look for a trigger or an event trigger that writes to it.';\nend $$;\n\n-- Every write, by whatever trigger or key, leaves a lock until the transaction ends.\ncreate function schema_janitor.tables_written(s schema_janitor.snapshot) returns oid[]\nlanguage plpgsql as $$\nbegin\n  return array(\n    select distinct relation from pg_lock_status()\n    where pid = pg_backend_pid() and mode in ('RowExclusiveLock', 'AccessExclusiveLock') and relation = any(s.table_ids));\nend $$;\n\n-- The short way, which most resets take: one DELETE, with nothing turned off. False if it will not do.\ncreate function schema_janitor.try_plain_delete(s schema_janitor.snapshot, changes schema_janitor.change[])\nreturns boolean language plpgsql as $$\ndeclare\n  -- Beyond this, turning the foreign keys off costs less than checking them.\n  most_key_checks constant integer := 32;\n  key_checks bigint := 0;\n  change schema_janitor.change;\nbegin\n  foreach change in array changes loop\n    if change.action <> 'delete' or (change.facts).has_hooks then return false; end if;\n    key_checks := key_checks + cardinality(change.added) * (change.facts).referrers;\n  end loop;\n  if key_checks > most_key_checks then return false; end if;\n  perform schema_janitor.delete_added(s, changes);\n  return true;\nend $$;\n\n-- Foreign keys are checked at the end of a statement, so within one no order of tables is needed.\ncreate function schema_janitor.delete_added(s schema_janitor.snapshot, changes schema_janitor.change[]) returns void\nlanguage plpgsql as $$\ndeclare\n  change schema_janitor.change;\n  deletes text[] := '{}';\nbegin\n  foreach change in array changes loop\n    perform schema_janitor.remember_table(change.seen);\n    continue when change.added = '{}';\n    deletes := deletes || format('step%s as (delete from only %s where ctid = any(%L::tid[]))',\n      cardinality(deletes), (change.facts).id::regclass, change.added);\n  end loop;\n  if deletes = '{}' then return; end if;\n  perform schema_janitor.run(s, array['with ' || array_to_string(deletes, ', ') || ' select']);\nend $$;\n\n-- The long way, with all that is in the way turned off. Returns whether that took DDL.\ncreate function schema_janitor.put_back(s schema_janitor.snapshot, changes schema_janitor.change[], avoid_reloads boolean)\nreturns boolean language plpgsql as $$\ndeclare\n  end_replica text[] := schema_janitor.act_as_replica();\n  to_reload oid[] := array(select (facts).id from unnest(changes) where action = 'reload');\n  alone boolean := to_reload <> '{}' and (avoid_reloads or schema_janitor.should_truncate_alone(s, to_reload));\n  truncated oid[] := case when alone then to_reload else schema_janitor.with_followers(s, to_reload) end;\n  in_place schema_janitor.change[] := array(\n    select c from unnest(changes) c where action in ('delete', 'patch') and (facts).id <> all(truncated));\n  change schema_janitor.change;\n  undo text[];\nbegin\n  undo := schema_janitor.make_way(s, in_place, truncated, alone);\n  perform schema_janitor.reload_tables(s, truncated, alone);\n  perform schema_janitor.delete_added(s, in_place);\n  foreach change in array in_place loop\n    if change.action = 'patch' then perform schema_janitor.patch_table(s, change); end if;\n  end loop;\n  perform schema_janitor.run(s, undo);\n\n  for change in select * from unnest(changes) where action = 'refresh' order by (facts).id loop\n    perform schema_janitor.refresh_view(s, change.facts);\n  end loop;\n  perform schema_janitor.run(s, end_replica);\n  return exists (select from unnest(undo) statement where starts_with(statement, 'alter '));\nend $$;\n";

// src/reset/sql/run.sql
var run_default = "-- Runs statements on the user's objects.\n--\n-- Our functions have only pg_catalog on their search path, so that nothing of the user's can stand in\n-- for a system function. But the user's indexes, checks and event triggers may rely on the path, and\n-- even planning a scan looks into an index's function. So those statements run under the app's path,\n-- and name with pg_catalog every function that takes more than one type.\n\ncreate function schema_janitor.app_path(s schema_janitor.snapshot) returns text\nlanguage plpgsql stable as $$\nbegin\n  return concat_ws(', ', 'pg_catalog', nullif(array_to_string(s.search_path::regnamespace[], ', '), ''), 'pg_temp');\nend $$;\n\n-- In both, the SET clause puts the path back when the function returns.\ncreate function schema_janitor.run(s schema_janitor.snapshot, statements text[]) returns void\nlanguage plpgsql set search_path = pg_catalog, pg_temp as $$\ndeclare\n  path text := set_config('search_path', schema_janitor.app_path(s), true);\n  statement text;\nbegin\n  foreach statement in array statements loop\n    execute statement;\n  end loop;\nend $$;\n\ncreate function schema_janitor.one_row(s schema_janitor.snapshot, query text) returns record\nlanguage plpgsql set search_path = pg_catalog, pg_temp as $$\ndeclare\n  path text := set_config('search_path', schema_janitor.app_path(s), true);\n  result record;\nbegin\n  execute query into result;\n  return result;\nend $$;\n\ncreate function schema_janitor.is_superuser() returns boolean\nlanguage plpgsql stable as $$\nbegin\n  return (select rolsuper from pg_roles where rolname = current_user);\nend $$;\n\n-- Keeps foreign keys, ordinary triggers and event triggers from firing, which only a superuser can\n-- do. Returns the statements that undo it. Either way costs the connection its cached plans.\ncreate function schema_janitor.act_as_replica() returns text[]\nlanguage plpgsql as $$\ndeclare\n  undo text[] := array[\n    format('set local session_replication_role = %L', current_setting('session_replication_role')),\n    format('set local deadlock_timeout = %L', current_setting('deadlock_timeout'))];\nbegin\n  if not schema_janitor.is_superuser() then return '{}'; end if;\n  set local session_replication_role = replica;\n  -- Autovacuum gives way to a lock only after this long, which is a second by default.\n  set local deadlock_timeout = '10ms';\n  return undo;\nend $$;\n";

// src/reset/sql/sequences.sql
var sequences_default = "-- Records sequences, and sets them back.\n\ncreate function schema_janitor.read_sequences(inout s schema_janitor.snapshot)\nlanguage plpgsql as $$\ndeclare\n  id oid;\n  state record;\n  last_values bigint[] := '{}';\n  were_called boolean[] := '{}';\nbegin\n  s.sequences := array(\n    select seqrelid from pg_sequence\n    where seqrelid in (select unnest(s.relations)) and not schema_janitor.is_out_of_reach(seqrelid, 'update') order by 1);\n  s.cached_sequences := array(select seqrelid from pg_sequence where seqrelid = any(s.sequences) and seqcache > 1);\n  foreach id in array s.sequences loop\n    execute 'select last_value, is_called from ' || id::regclass into state;\n    last_values := last_values || state.last_value;\n    were_called := were_called || state.is_called;\n  end loop;\n  s.last_values := last_values;\n  s.were_called := were_called;\nend $$;\n\n-- Setting a sequence costs less than finding out whether it has moved.\ncreate function schema_janitor.rewind_sequences(s schema_janitor.snapshot) returns void\nlanguage plpgsql as $$\nbegin\n  perform count(setval(id, last, called)) from unnest(s.sequences, s.last_values, s.were_called) r(id, last, called);\nend $$;\n\n-- A connection sets values aside from a sequence with CACHE. Only a restart takes them away again.\ncreate function schema_janitor.forget_cached_values(s schema_janitor.snapshot, only_if_moved boolean) returns void\nlanguage plpgsql as $$\ndeclare\n  restarts text[] := array(\n    select format('alter sequence %s restart', id::regclass)\n    from unnest(s.sequences, s.last_values, s.were_called) r(id, last, called)\n    where id = any(s.cached_sequences)\n      and (not only_if_moved or pg_sequence_last_value(id) is distinct from case when called then last end));\n  undo text[];\nbegin\n  if restarts = '{}' then return; end if;\n  undo := schema_janitor.act_as_replica();\n  perform schema_janitor.run(s, restarts || undo);\nend $$;\n";

// src/reset/sql/settings.sql
var settings_default = "-- The settings under which the functions run, whatever the caller's are.\ndo $$\ndeclare\n  name text;\nbegin\n  -- With only pg_catalog on the path, no object of the user's can stand in for a system one. Without\n  -- constraint exclusion, planning a query runs no function of a CHECK.\n  foreach name in array '{reset_sandbox, take_snapshot, drop_snapshot}'::text[] loop\n    execute pg_catalog.format(\n      'alter function schema_janitor.%I set search_path = pg_catalog, pg_temp set row_security = off\n       set lock_timeout = ''5s'' set jit = off set max_parallel_workers_per_gather = 0 set constraint_exclusion = off', name);\n  end loop;\n  -- The few statements of an ordinary reset are not worth planning again for their parameters.\n  alter function schema_janitor.reset_sandbox set plan_cache_mode = force_generic_plan;\n  alter function schema_janitor.compare_and_drop set plan_cache_mode = auto;\n  -- Rows and definitions pass through text, which must mean the same each time.\n  foreach name in array '{take_snapshot, put_back, compare_and_drop, rename_in_functions}'::text[] loop\n    execute pg_catalog.format(\n      'alter function schema_janitor.%I set datestyle = ''iso, mdy'' set intervalstyle = postgres\n       set timezone = utc set extra_float_digits = 3 set bytea_output = hex set lc_monetary = ''C''\n       set xmloption = content set array_nulls = on set quote_all_identifiers = off\n       set standard_conforming_strings = on', name);\n  end loop;\nend $$;\n";

// src/reset/sql/snapshot.sql
var snapshot_default = "-- Takes a snapshot: the state to which a reset returns.\n\n-- Records the present state of `schemas`, or of the whole database if that is null. The first\n-- snapshot of a sandbox stays for good. Each later one replaces the one before it, and borrows\n-- from the first whatever has not changed.\ncreate function schema_janitor.take_snapshot(sandbox text, schemas oid[], patience interval, pool_pids integer[] default null)\nreturns void language plpgsql as $$\ndeclare\n  caller_wrote boolean := schema_janitor.take_turn(sandbox);\n  first schema_janitor.snapshot := schema_janitor.read_snapshot(sandbox);\n  s schema_janitor.snapshot := schema_janitor.new_snapshot(sandbox || case when first.name is null then '' else '_later' end, schemas);\n  latest schema_janitor.snapshot;\n  seen schema_janitor.last_seen;\nbegin\n  perform schema_janitor.wait_for_transactions(s, patience);\n  if first.name is not null then latest := schema_janitor.choose_snapshot(sandbox, false); end if;\n  if first.name is null or not schema_janitor.is_at(latest) then\n    latest := schema_janitor.record_state(s, first, caller_wrote);\n  end if;\n  -- Those that are held now are part of the state, and no reset warns of them.\n  seen := schema_janitor.recall(latest);\n  seen.advisory_locks := schema_janitor.warn_of_advisory_locks(latest, pool_pids, null);\n  perform schema_janitor.remember(seen);\nend $$;\n\ncreate function schema_janitor.new_snapshot(name text, schemas oid[], out s schema_janitor.snapshot)\nlanguage plpgsql as $$\nbegin\n  s.name := name;\n  s.whole_database := schemas is null;\n  s.schemas := coalesce(schemas, array(\n    select oid from pg_namespace where nspname !~ '^(pg_|information_schema$|schema_janitor$)' order by oid));\n  s.search_path := s.schemas || array(\n    select distinct extnamespace from pg_extension where extnamespace <> all(s.schemas || 'pg_catalog'::regnamespace::oid));\n  s.relations := array(select oid from pg_class where relnamespace = any(s.schemas) order by oid);\nend $$;\n\n-- Whether the sandbox is in the state of that snapshot. When in doubt, false.\ncreate function schema_janitor.is_at(s schema_janitor.snapshot) returns boolean\nlanguage plpgsql as $$\ndeclare\n  seen schema_janitor.last_seen := schema_janitor.recall(s);\n  now schema_janitor.snapshot;\nbegin\n  if s.forced_security <> '{}' then return false; end if;\n  if schema_janitor.catalog_has_changed(s, seen) then\n    if not (schema_janitor.compare(s, seen.horizon)).is_same then return false; end if;\n  end if;\n  if schema_janitor.differing_tables(s) <> '{}' then return false; end if;\n  now := schema_janitor.read_the_rest(s);\n  return (now.last_values, now.were_called, now.database_settings, now.replication_slots)\n    is not distinct from (s.last_values, s.were_called, s.database_settings, s.replication_slots);\nend $$;\n\ncreate function schema_janitor.differing_tables(s schema_janitor.snapshot) returns oid[]\nlanguage plpgsql as $$\nbegin\n  return array(select (facts).id from unnest(schema_janitor.find_changes(s, s.table_ids, false, false)) where differs);\nend $$;\n\n-- What is neither structure nor rows.\ncreate function schema_janitor.read_the_rest(inout s schema_janitor.snapshot)\nlanguage plpgsql as $$\nbegin\n  s := schema_janitor.read_sequences(s);\n  if not s.whole_database then return; end if;\n  s.database_settings := schema_janitor.database_settings();\n  s.replication_slots := schema_janitor.replication_slots();\nend $$;\n\ncreate function schema_janitor.record_state(inout s schema_janitor.snapshot, first schema_janitor.snapshot, caller_wrote boolean)\nlanguage plpgsql as $$\ndeclare\n  name constant text := s.name;\n  difference schema_janitor.comparison;\n  end_replica text[] := schema_janitor.act_as_replica();\n  undo text[];\n  seen schema_janitor.last_seen;\nbegin\n  perform schema_janitor.drop_snapshot(name);\n  if first.name is not null then difference := schema_janitor.compare(first, (schema_janitor.recall(first)).horizon); end if;\n  if difference.is_same then\n    s := first;\n    s.name := name;\n  else\n    if first.name is not null then\n      perform schema_janitor.refuse_foreign_code(first.newest_object, array(select objid from unnest(difference.unknown)));\n    end if;\n    s := schema_janitor.list_tables(s);\n  end if;\n\n  -- The rows before the structure, whose recording takes more DDL, for which an event trigger may write rows.\n  s := schema_janitor.read_the_rest(s);\n  undo := schema_janitor.lift_row_security(s);\n  s := schema_janitor.copy_tables(s,\n    case when difference.is_same then schema_janitor.differing_tables(s) else s.table_ids end, caller_wrote);\n  perform schema_janitor.run(s, undo);\n  s.tables := schema_janitor.note_hooks(s);\n  if difference.is_same is not true then s := schema_janitor.take_inventory(s); end if;\n  -- Values that connections have set aside before now could be drawn without moving the sequence.\n  perform schema_janitor.forget_cached_values(s, only_if_moved => false);\n\n  seen.snapshot := name;\n  seen.sandbox_name := schema_janitor.sandbox_name(s);\n  seen.horizon := case when difference.is_same then difference.horizon else pg_snapshot_xmin(pg_current_snapshot())::xid end;\n  seen := (schema_janitor.compare_and_drop(s, seen)).seen;\n  if caller_wrote then seen.catalog_versions := null; end if;\n  s.first_seen := seen;\n  -- Every reset reads it, so it is left uncompressed if it fits in a page.\n  perform schema_janitor.run(s, format(\n    'create materialized view schema_janitor.%I with (toast_tuple_target = 8160)\n     as select (s).* from (select %L::schema_janitor.snapshot as s offset 0) parsed', name, s) || end_replica);\n\n  if exists (select from pg_event_trigger where evtenabled <> 'D' and evtname <> 'schema_janitor_note_ddl') and not caller_wrote then\n    perform schema_janitor.restore_yielding(s, seen, false);\n  end if;\n  perform schema_janitor.rewind_sequences(s);\nend $$;\n\n-- A table or sequence of an extension that a superuser installed, which we have no right to touch.\ncreate function schema_janitor.is_out_of_reach(id oid, privilege text) returns boolean\nlanguage plpgsql stable as $$\nbegin\n  return not has_table_privilege(id, privilege) and exists (\n    select from pg_depend where classid = 'pg_class'::regclass and objid = id and deptype = 'e');\nend $$;\n\n-- Fills in the tables of `s`, with the facts that do not depend on their rows.\ncreate function schema_janitor.list_tables(inout s schema_janitor.snapshot)\nlanguage plpgsql as $$\ndeclare\n  is_superuser boolean := schema_janitor.is_superuser();\n  listed record;\n  t schema_janitor.table_facts;\n  tables schema_janitor.table_facts[] := '{}';\nbegin\n  for listed in\n    with follows(leader, follower) as materialized (\n      select confrelid, conrelid from pg_constraint where conrelid = any(s.relations) and contype = 'f'\n    ), published(id) as materialized (\n      select format('%I.%I', schemaname, tablename)::regclass::oid from pg_publication_tables join pg_publication using (pubname)\n      where pubdelete and schemaname in (select nspname from pg_namespace where oid = any(s.schemas))\n    )\n    select oid, relkind, coalesce(referrers, 0) as referrers,\n      not exists (select from published where id = oid or id in (select pg_partition_ancestors(oid)::oid))\n        or relreplident = 'f' or pg_get_replica_identity_index(oid) is not null as allows_delete,\n      is_superuser or referrers is null or (\n        with recursive reached(id) as (select oid union select follower from reached join follows on leader = id)\n        select count(*) <= schema_janitor.most_followers() from (table reached limit schema_janitor.most_followers() + 1) few\n      ) as truncates_quickly\n    from pg_class left join (select leader as oid, count(*) as referrers from follows group by 1) referred using (oid)\n    where oid in (select unnest(s.relations)) and relkind in ('r', 'm') and not schema_janitor.is_out_of_reach(oid, 'select')\n    order by oid\n  loop\n    t.id := listed.oid;\n    t.is_view := listed.relkind = 'm';\n    t.referrers := listed.referrers;\n    t.allows_delete := listed.allows_delete;\n    t.truncates_quickly := listed.truncates_quickly;\n    tables := tables || t;\n  end loop;\n  s.tables := tables;\n  s.table_ids := array(select id from unnest(tables));\n  s.seeded_ids := '{}';\n  s.forced_security := array(\n    select oid from pg_class where oid = any(s.relations) and relkind = 'r' and row_security_active(oid));\n  -- Any kind that an extension brings may be one. IVFFlat reads whole lists, and a reload would lose them.\n  s.approximate_ids := array(\n    select indrelid from pg_index join pg_class i on i.oid = indexrelid join pg_am am on am.oid = i.relam\n    where indrelid = any(s.table_ids) and amname not in ('btree', 'hash', 'gin', 'gist', 'spgist', 'brin', 'ivfflat'));\nend $$;\n\n-- The tables of `s`, each with whether a plain DELETE could set something off, in it or in a table\n-- that refers to it. A seed that breaks a deferred key would be found out only at the commit.\ncreate function schema_janitor.note_hooks(s schema_janitor.snapshot) returns schema_janitor.table_facts[]\nlanguage plpgsql as $$\ndeclare\n  hooked oid[] := array(\n    select tgrelid from pg_trigger\n    where tgrelid = any(s.relations) and schema_janitor.is_users_trigger(tgisinternal, tgconstraint)\n      and schema_janitor.fires_on_delete(tgtype)\n    union\n    select ev_class from pg_rewrite where ev_class = any(s.relations) and rulename <> '_RETURN');\n  leaders oid[] := array(\n    select confrelid from pg_constraint\n    where conrelid = any(s.relations) and contype = 'f'\n      and (conrelid = any(hooked) or (condeferred or not convalidated) and conrelid = any(schema_janitor.with_parents(s.seeded_ids))));\n  t schema_janitor.table_facts;\n  tables schema_janitor.table_facts[] := '{}';\nbegin\n  foreach t in array s.tables loop\n    t.has_hooks := t.id = any(hooked || leaders);\n    tables := tables || t;\n  end loop;\n  return tables;\nend $$;\n";

// src/reset/sql/storage.sql
var storage_default = "-- What the reset stores. All of it is in one schema, which is called schema_janitor in a database\n-- of ours. In a shared database the same files are installed under the run's prefix instead.\n--\n-- A snapshot called `s` is made of:\n--\n--   s              a materialized view of one row, of the type `snapshot`\n--   s_rows         a materialized view with a copy of every row, as text\n--   s_hashes       a materialized view with a hash and a name for each catalog row of the sandbox\n--   s_catalog()    reads those catalog rows as they are now\n--   s_versions()   sums up their row versions, which is quicker\n--   s_with_rows()  in a whole database, tells which tables hold rows\n--\n-- They are materialized views because test helpers often truncate every table in the database.\n--\n-- The three tables below hold what the last reset saw, and let the next one skip what has not\n-- changed. They are always checked against the server, so losing them costs time and nothing else.\n\ncreate unlogged table schema_janitor.last_seen (\n  snapshot text primary key,\n  sandbox_name text,\n  catalog_versions text,   -- what s_versions() gave when the structure was last found to be right\n  horizon xid,             -- catalog rows older than this were right then\n  newest_object oid,       -- the highest OID that the sandbox had then\n  last_ddl bigint,         -- these two are explained in watch-ddl.sql\n  spot_check text,\n  advisory_locks text[]\n) with (fillfactor = 20);\n\n-- A row's *place* is its ctid, and its *version* the transaction that wrote it. Its *number* is its\n-- position in the snapshot's copy, from 0.\ncreate unlogged table schema_janitor.last_seen_tables (\n  snapshot text,           -- the one that recorded the table's rows\n  id oid,\n  file oid,                -- TRUNCATE and CLUSTER give a table a new one\n  bytes bigint,            -- its size when it held the seed alone\n  index_bytes bigint,      -- and that of its indexes\n  newest_version xid,      -- a younger row is not one of the seed's\n  checksum bigint,         -- of the places and versions of the seed's rows\n  last_place bigint,\n  dead_bytes bigint,       -- an estimate of what DELETE has left behind\n  loads_singly boolean,    -- loaded in one statement, its rows came out in another order\n  primary key (snapshot, id)\n) with (fillfactor = 50);\n\n-- Where the seed's rows lie now, in chunks of consecutive numbers.\ncreate unlogged table schema_janitor.last_seen_rows (\n  snapshot text,\n  id oid,\n  chunk integer,\n  places tid[],\n  versions xid[],\n  primary key (snapshot, id, chunk)\n);\n\ncreate type schema_janitor.table_facts as (\n  id oid,\n  is_view boolean,            -- a materialized view\n  recorded_by text,           -- the snapshot whose copy has its rows\n  row_count bigint,\n  is_large boolean,           -- its seed has no promised order\n  spelt_name text,            -- the sandbox's name as those rows spell it; null if they do not\n  referrers integer,          -- how many foreign keys are checked for each row that is deleted\n  has_hooks boolean,          -- deleting from it could run a trigger or a rule, or fail at the commit\n  allows_delete boolean,      -- a publication forbids that for a table with no key\n  truncates_quickly boolean,  -- no long chain of tables has to be emptied with it\n  first_seen schema_janitor.last_seen_tables\n);\n\ncreate type schema_janitor.snapshot as (\n  name text,\n  whole_database boolean,\n  schemas oid[],\n  search_path oid[],       -- where the user's functions may look for names\n\n  -- The structure. A later snapshot borrows these from the first while the structure is the same.\n  structure text,          -- the snapshot whose functions and hashes describe it\n  catalog_rows bigint,\n  watches_ddl boolean,\n  newest_object oid,       -- whatever has a higher OID was added later\n  relations oid[],\n  naming_functions oid[],  -- functions whose text spells the sandbox's name\n  unfilled_views oid[],    -- materialized views WITH NO DATA\n  forced_security oid[],   -- tables whose row-level security applies to their owner too\n  approximate_ids oid[],   -- tables with an index whose answers dead rows may change\n\n  -- The data. The lists of OIDs are those that every reset goes through.\n  table_ids oid[],         -- in order, and in the same order as `tables`\n  seeded_ids oid[],\n  tables schema_janitor.table_facts[],\n  sequences oid[],\n  last_values bigint[],\n  were_called boolean[],\n  cached_sequences oid[],\n  database_settings text[],\n  replication_slots name[],\n\n  first_seen schema_janitor.last_seen\n);\n\n-- Each sandbox has a first snapshot, of its pristine state, and may have one later snapshot.\n-- The result's name is null if there is none.\ncreate function schema_janitor.read_snapshot(name text, out s schema_janitor.snapshot)\nlanguage plpgsql as $$\nbegin\n  if to_regclass('schema_janitor.' || name) is not null then\n    execute 'table schema_janitor.' || name into s;\n  end if;\nend $$;\n\ncreate function schema_janitor.drop_snapshot(name text) returns void\nlanguage plpgsql set client_min_messages = warning as $$\ndeclare\n  s schema_janitor.snapshot := schema_janitor.read_snapshot(name);\n  undo text[];\nbegin\n  if s.name is null then return; end if;\n  undo := schema_janitor.act_as_replica();\n  perform schema_janitor.run(s, format(\n    'drop materialized view if exists schema_janitor.%1$s, schema_janitor.%1$s_rows, schema_janitor.%1$s_hashes;\n     drop function if exists schema_janitor.%1$s_catalog, schema_janitor.%1$s_versions, schema_janitor.%1$s_with_rows',\n    name) || undo);\n  delete from schema_janitor.last_seen where snapshot = name;\n  delete from schema_janitor.last_seen_tables where snapshot = name;\n  delete from schema_janitor.last_seen_rows where snapshot = name;\nend $$;\n\ncreate function schema_janitor.recall(s schema_janitor.snapshot, out seen schema_janitor.last_seen)\nlanguage plpgsql as $$\nbegin\n  select * into seen from schema_janitor.last_seen where snapshot = s.name;\n  if not found then seen := s.first_seen; end if;\nend $$;\n\ncreate function schema_janitor.remember(seen schema_janitor.last_seen) returns void\nlanguage plpgsql as $$\nbegin\n  delete from schema_janitor.last_seen where snapshot = seen.snapshot;\n  insert into schema_janitor.last_seen select seen.*;\nend $$;\n\ncreate function schema_janitor.recall_table(t schema_janitor.table_facts, out seen schema_janitor.last_seen_tables)\nlanguage plpgsql as $$\nbegin\n  select * into seen from schema_janitor.last_seen_tables where snapshot = t.recorded_by and id = t.id;\n  if not found then seen := t.first_seen; end if;\nend $$;\n\ncreate function schema_janitor.remember_table(seen schema_janitor.last_seen_tables) returns void\nlanguage plpgsql as $$\nbegin\n  update schema_janitor.last_seen_tables\n  set file = seen.file, bytes = seen.bytes, index_bytes = seen.index_bytes, newest_version = seen.newest_version,\n    checksum = seen.checksum, last_place = seen.last_place, dead_bytes = seen.dead_bytes, loads_singly = seen.loads_singly\n  where snapshot = seen.snapshot and id = seen.id;\n  if not found then insert into schema_janitor.last_seen_tables select seen.*; end if;\nend $$;\n\n-- A schema is renamed for each test. A whole database has no name that its objects could spell.\ncreate function schema_janitor.sandbox_name(s schema_janitor.snapshot) returns text\nlanguage plpgsql stable as $$\nbegin\n  return case when s.whole_database then '' else s.schemas[1]::regnamespace::text end;\nend $$;\n";

// src/reset/sql/structure.sql
var structure_default = "-- Step 2: compares the sandbox's structure with a snapshot. What a test added is dropped; any other\n-- difference is an error. Three checks follow each other, each dearer than the last and seldom needed:\n-- whether DDL has run (watch-ddl.sql), whether any catalog row has a new version, and what the rows say.\n\ncreate type schema_janitor.catalog_row as (\n  classid oid,\n  objid oid,\n  objsubid integer,\n  is_inside boolean,  -- the object belongs to the sandbox, and does not merely use it\n  hash bigint\n);\n\ncreate type schema_janitor.comparison as (\n  is_same boolean,\n  unknown schema_janitor.catalog_row[],   -- rows that are new, or have changed\n  missing text[],                         -- objects whose rows have gone, or have changed\n  -- What to remember if it is the same.\n  catalog_versions text,\n  horizon xid,\n  newest_object oid\n);\n\n-- A reset remembers the value from before its wait for open transactions: only then has the DDL that\n-- the value stands for surely ended when the catalog is read.\ncreate function schema_janitor.latest_ddl(s schema_janitor.snapshot) returns bigint\nlanguage plpgsql as $$\nbegin\n  if not s.watches_ddl then return null; end if;\n  return pg_sequence_last_value('schema_janitor.last_ddl');\nend $$;\n\ncreate function schema_janitor.restore_structure(\n  s schema_janitor.snapshot, inout seen schema_janitor.last_seen, look_at_all boolean, out report text[])\nlanguage plpgsql as $$\ndeclare\n  spot_check text;\n  compared record;\nbegin\n  report := '{}';\n  if s.watches_ddl then\n    spot_check := schema_janitor.spot_check();\n    if not look_at_all and spot_check = seen.spot_check and schema_janitor.latest_ddl(s) = seen.last_ddl then return; end if;\n    seen.spot_check := spot_check;\n  end if;\n  if s.whole_database then\n    -- Release 1.1 looks for these words at the start of the report.\n    if schema_janitor.restore_database_settings(s) then report := array['restored its settings']; end if;\n  elsif s.naming_functions <> '{}' and seen.sandbox_name <> schema_janitor.sandbox_name(s) then\n    perform schema_janitor.rename_in_functions(s, seen.sandbox_name);\n  end if;\n  seen.sandbox_name := schema_janitor.sandbox_name(s);\n  if not schema_janitor.catalog_has_changed(s, seen) then return; end if;\n  compared := schema_janitor.compare_and_drop(s, seen);\n  seen := compared.seen;\n  report := report || coalesce('dropped ' || nullif(array_to_string(compared.dropped, ', '), ''), 'compared the structure');\nend $$;\n\ncreate function schema_janitor.catalog_has_changed(s schema_janitor.snapshot, seen schema_janitor.last_seen) returns boolean\nlanguage plpgsql as $$\ndeclare\n  versions text;\nbegin\n  execute 'select schema_janitor.' || s.structure || '_versions($1)' into versions using seen.newest_object;\n  return versions is distinct from seen.catalog_versions;\nend $$;\n\n-- With a horizon this is quick: the structure is the same if there are as many catalog rows as in\n-- the snapshot, and each one written since the horizon has a hash that the snapshot knows. That\n-- holds after TRUNCATE, for one. Without a horizon it also tells what is missing.\n--\n-- It is one statement, so that what is remembered describes exactly the rows that were compared.\ncreate function schema_janitor.compare(s schema_janitor.snapshot, horizon xid, out result schema_janitor.comparison)\nlanguage plpgsql as $$\nbegin\n  execute format($sql$\n    with now as materialized (\n      select * from schema_janitor.%1$s_catalog($1, $2)\n    ), unknown as materialized (\n      select * from now\n      where hash is not null\n        and not exists (select from schema_janitor.%1$s_hashes where id = 0 and number = hash offset 0)\n        -- A connection's temporary table may use one of the sandbox's types or sequences.\n        and coalesce((pg_identify_object(classid, objid, 0)).identity, '') !~ '(^| )pg_temp(_\\d+)?\\.'\n    ), missing as (\n      select content from schema_janitor.%1$s_hashes\n      where $1 is null and id = 0 and not exists (select from now where hash = number)\n    )\n    select\n      not exists (table unknown) and case when $1 is null then not exists (table missing)\n        else (select count(*) from now) = $3 end,\n      array(select row(u.*)::schema_janitor.catalog_row from unknown u),\n      array(table missing),\n      schema_janitor.%1$s_versions(newest), pg_snapshot_xmin(pg_current_snapshot())::xid, newest\n    from (select max(objid) from now) objects(newest)\n    $sql$, s.structure)\n  into result using horizon, schema_janitor.sandbox_name(s), s.catalog_rows;\nend $$;\n\n-- Leaves the structure as the snapshot has it, or fails with the reason.\ncreate function schema_janitor.compare_and_drop(\n  s schema_janitor.snapshot, inout seen schema_janitor.last_seen, out dropped text[])\nlanguage plpgsql as $$\ndeclare\n  result schema_janitor.comparison := schema_janitor.compare(s, seen.horizon);\n  undo text[];\nbegin\n  if not result.is_same then\n    undo := schema_janitor.act_as_replica();\n    dropped := schema_janitor.drop_added(s, result.unknown);\n    perform schema_janitor.run(s, array(\n      select format('refresh materialized view %s with no data', oid::regclass)\n      from pg_class where oid = any(s.unfilled_views) and relispopulated) || undo);\n    result := schema_janitor.compare(s, seen.horizon);\n  end if;\n  if not result.is_same then\n    result := schema_janitor.compare(s, null);\n  end if;\n  if not result.is_same then\n    raise object_not_in_prerequisite_state using\n      message = format('The sandbox cannot be reset in place: %s.', schema_janitor.describe_difference(s, result)),\n      hint = 'Undo that in the test, call snapshot() to keep it, or take a new sandbox.';\n  end if;\n  seen.catalog_versions := result.catalog_versions;\n  seen.horizon := result.horizon;\n  seen.newest_object := result.newest_object;\nend $$;\n\ncreate function schema_janitor.describe_difference(s schema_janitor.snapshot, difference schema_janitor.comparison)\nreturns text language sql stable as $$\n  with now as (\n    select replace(pg_describe_object(classid, objid, objsubid), schema_janitor.sandbox_name(s) || '.',\n        case when s.whole_database then '.' else '' end) as object,\n      bool_or(objid > s.newest_object) as is_new\n    from unnest(difference.unknown) group by 1\n  ), before as (\n    select distinct unnest(difference.missing) as object\n  ), changes as (\n    select object, case\n        when now.object is null then 'was dropped or renamed'\n        when before.object is not null then 'was changed'\n        when is_new then 'was added and could not be dropped'\n        else 'was added or changed' end as verb\n    from now full join before using (object)\n    where object !~ '\\.pg\\.dropped\\.'\n  )\n  select concat_ws(', and ', string_agg(object || ' ' || verb, '; ' order by place) filter (where place <= 3),\n    nullif(greatest(count(*) - 3, 0), 0) || ' more')\n  from (\n    -- Tables and their columns say more than the keys and indexes that changed with them.\n    select *, row_number() over (order by object !~ '^(column .* of )?table ', object) as place\n    from changes) ranked\n$$;\n\n-- Functions hold the schema's name as text, so they do not follow when it is renamed.\ncreate function schema_janitor.rename_in_functions(s schema_janitor.snapshot, old_name text) returns void\nlanguage plpgsql set check_function_bodies = off as $$\ndeclare\n  undo text[] := schema_janitor.act_as_replica();\nbegin\n  perform schema_janitor.run(s, array(\n    select replace(pg_get_functiondef(oid), old_name, schema_janitor.sandbox_name(s))\n    from pg_proc where oid = any(s.naming_functions) and pronamespace = s.schemas[1]) || undo);\nend $$;\n";

// src/reset/sql/transactions.sql
var transactions_default = "-- Step 1. A transaction that is open during a reset could commit rows into the next test. So a reset first\n-- waits for those that are open, and fails if one stays so.\n\n-- In a whole database, any transaction counts. In a shared one, those with a lock in the sandbox.\ncreate function schema_janitor.open_transactions(s schema_janitor.snapshot, among text[])\nreturns table (id text, description text) language plpgsql as $$\ndeclare\n  here oid := (select oid from pg_database where datname = current_database());\nbegin\n  return query\n    select distinct virtualtransaction, case when l.pid is null then 'a prepared transaction' else format(\n        'PID %s (%s)', l.pid, concat_ws(', ',\n          'application \"' || nullif(application_name, '') || '\"', 'role ' || pg_get_userbyid(usesysid), state)) end\n    from pg_lock_status() l left join pg_stat_get_activity(null) a on a.pid = l.pid\n    where l.pid is distinct from pg_backend_pid() and (among is null or virtualtransaction = any(among))\n      -- Autovacuum has no role.\n      and (l.pid is null and l.database = here or datid = here and usesysid is not null)\n      and (s.whole_database or relation = any(s.relations) or objid = any(s.schemas))\n      -- Another reset, waiting for this one.\n      and (l.pid is null or pg_backend_pid() <> all(pg_blocking_pids(l.pid)));\nend $$;\n\ncreate function schema_janitor.wait_for_transactions(s schema_janitor.snapshot, patience interval) returns void\nlanguage plpgsql as $$\ndeclare\n  deadline timestamptz := clock_timestamp() + patience;\n  ids text[];\n  who text;\nbegin\n  loop\n    -- Reading every lock is slow, and there is nothing to find while all others here are idle.\n    perform pg_stat_clear_snapshot();\n    exit when current_setting('max_prepared_transactions') = '0' and not exists (\n      select from pg_stat_get_activity(null)\n      where pid <> pg_backend_pid() and state is distinct from 'idle' and usesysid is not null\n        and datid = (select datid from pg_stat_get_activity(pg_backend_pid())));\n    select array_agg(id), string_agg(description, ', ') into ids, who from schema_janitor.open_transactions(s, ids);\n    exit when ids is null;\n    if clock_timestamp() > deadline then\n      raise object_in_use using\n        message = format('The sandbox is in use: %s has a transaction open.', who),\n        hint = 'Commit it or roll it back before the test ends. Look for a missing await, or a client that was not released.';\n    end if;\n    perform pg_sleep(0.002);\n  end loop;\nend $$;\n\n-- What every reset and snapshot begins with. One of them runs at a time for each sandbox. Returns\n-- whether the caller's transaction has written anything.\ncreate function schema_janitor.take_turn(sandbox text) returns boolean\nlanguage plpgsql as $$\ndeclare\n  reset_lock_class constant integer := 1397358853;\nbegin\n  -- Under any other level, rows committed since the caller's transaction began would go unseen.\n  if current_setting('transaction_isolation') <> 'read committed' or current_setting('transaction_read_only') = 'on' then\n    raise invalid_transaction_state using\n      message = 'The sandbox can be reset only in a READ COMMITTED transaction that may write.',\n      hint = 'Run: begin isolation level read committed read write; select schema_janitor.reset(); commit';\n  end if;\n  perform pg_advisory_xact_lock(reset_lock_class, hashtext(sandbox)), set_config('synchronous_commit', 'off', true);\n  return pg_current_xact_id_if_assigned() is not null;\nend $$;\n\n-- No reset can take an advisory lock from the connection that holds it. Returns those that are held, and\n-- warns of each that is not `known`. In a shared database only those of `pool_pids` are the sandbox's.\ncreate function schema_janitor.warn_of_advisory_locks(s schema_janitor.snapshot, pool_pids integer[], known text[])\nreturns text[] language plpgsql as $$\ndeclare\n  -- The first three bytes of each of our own keys.\n  our_locks constant integer := x'534a01'::integer;\n  held text[] := '{}';\n  lock record;\n  description text;\nbegin\n  if not s.whole_database and pool_pids is null then return held; end if;\n  for lock in select pid, classid, objid, objsubid from pg_lock_status() where locktype = 'advisory' and granted loop\n    continue when lock.objsubid = 2 and lock.classid::bigint >> 8 = our_locks;\n    -- A connection that is at work may hold it for its transaction only.\n    continue when not exists (\n      select from pg_stat_get_activity(lock.pid)\n      where coalesce(pid = any(pool_pids), datid = (select oid from pg_database where datname = current_database()))\n        and (coalesce(state, 'idle') in ('idle', 'disabled') or pid = pg_backend_pid()));\n    description := format('PID %s still holds the advisory lock %s', lock.pid, case lock.objsubid\n      when 1 then ((lock.classid::bigint << 32) | lock.objid::bigint)::text\n      else format('(%s, %s)', lock.classid::integer, lock.objid::integer) end);\n    held := held || description;\n    if description <> all(known) then\n      raise warning using errcode = '01J01',\n        message = description || ', and will in the next test. Release it before the test ends, or take it with pg_advisory_xact_lock.';\n    end if;\n  end loop;\n  return held;\nend $$;\n";

// src/reset/sql/truncate.sql
var truncate_default = "-- Empties tables that others refer to.\n\n-- The tables that TRUNCATE insists on emptying together with these: those that refer to them, and\n-- so on. It never names a table outside the sandbox.\ncreate function schema_janitor.with_followers(s schema_janitor.snapshot, ids oid[]) returns oid[]\nlanguage plpgsql stable as $$\nbegin\n  if ids = '{}' then return ids; end if;\n  return array(\n    with recursive follows(leader, follower) as materialized (\n      select confrelid, conrelid from pg_constraint where conrelid = any(s.relations) and contype = 'f'\n      union all\n      select inhparent, inhrelid from pg_inherits join pg_class on oid = inhrelid\n      where inhrelid = any(s.relations) and relispartition\n    ), reached(id) as (\n      select unnest(ids) union select follower from reached join follows on leader = id\n    )\n    table reached);\nend $$;\n\n-- How many followers may be truncated along with a table before that costs more than avoiding it.\ncreate function schema_janitor.most_followers() returns integer\nlanguage sql immutable as 'select 8';\n\n-- An ordinary role has to drop the foreign keys for it, which pays only if it saves a large seed.\ncreate function schema_janitor.should_truncate_alone(s schema_janitor.snapshot, ids oid[]) returns boolean\nlanguage plpgsql stable as $$\ndeclare\n  followers oid[] := array(select unnest(schema_janitor.with_followers(s, ids)) except select unnest(ids));\nbegin\n  if schema_janitor.is_superuser() then\n    return cardinality(followers) > schema_janitor.most_followers() or followers && s.seeded_ids;\n  end if;\n  return exists (select from unnest(s.tables) where is_large and id = any(followers));\nend $$;\n\n-- TRUNCATE looks for referring tables only if a table has triggers. With `alone`, a superuser\n-- hides them for the one statement, under the table's lock and unseen by other transactions, so\n-- that the cost does not grow with the number of tables that refer to it.\ncreate function schema_janitor.truncate_tables(s schema_janitor.snapshot, ids oid[], alone boolean) returns void\nlanguage plpgsql as $$\ndeclare\n  names text := (\n    select string_agg(case relkind when 'p' then '' else 'only ' end || oid::regclass, ', ' order by oid)\n    from pg_class where oid = any(ids));\n  hidden oid[];\nbegin\n  if alone and schema_janitor.is_superuser() then\n    execute 'lock table ' || names;\n    hidden := array(select oid from pg_class where oid = any(ids) and relhastriggers);\n    update pg_class set relhastriggers = false where oid = any(hidden);\n  end if;\n  perform schema_janitor.run(s, array['truncate ' || names]);\n  if hidden is not null then update pg_class set relhastriggers = true where oid = any(hidden); end if;\nend $$;\n";

// src/reset/sql/trust.sql
var trust_default = "-- A reset runs with the rights of the role that built the template, and any role may call it. What the\n-- template holds is that role's own work. But a later snapshot takes in what other roles have added,\n-- and PostgreSQL runs the code in a table's definition as whoever reads or loads the table.\n--\n-- So the code of a role with fewer rights is never run: triggers and checks are turned off, and a\n-- snapshot is refused if such code could run in any other way.\n\ncreate function schema_janitor.lacks_our_rights(role oid) returns boolean\nlanguage sql stable as $$\n  select not pg_has_role(role, current_user, 'usage')\n$$;\n\n-- The indexes, generated columns, domains and the like that call a function of the user's.\ncreate function schema_janitor.objects_that_run_code() returns table (description text)\nlanguage sql stable as $$\n  select pg_describe_object(classid, objid, objsubid) from pg_depend d\n  where refobjid >= 16384 and case refclassid\n      when 'pg_proc'::regclass then refobjid\n      when 'pg_operator'::regclass then (select oprcode::oid from pg_operator where oid = refobjid)\n    end in (select p.oid from pg_proc p join pg_language l on l.oid = prolang where lanname not in ('c', 'internal'))\n    and case classid\n      when 'pg_attrdef'::regclass then exists (\n        select from pg_attrdef a join pg_attribute on attrelid = adrelid and attnum = adnum\n        where a.oid = objid and attgenerated <> '')\n      -- Only a superuser can turn off a table's checks.\n      when 'pg_constraint'::regclass then exists (\n        select from pg_constraint where oid = objid and (contypid <> 0 or not schema_janitor.is_superuser()))\n      when 'pg_type'::regclass then exists (select from pg_range where rngtypid = objid)\n      else classid = any('{pg_class, pg_statistic_ext, pg_cast}'::regclass[])\n    end\n$$;\n\n-- `changed` are the objects of the first snapshot that are no longer as they were.\ncreate function schema_janitor.refuse_foreign_code(newest_object oid, changed oid[]) returns void\nlanguage plpgsql as $$\ndeclare\n  code record;\n  caller text := (select min(description) from schema_janitor.objects_that_run_code());\nbegin\n  select pg_describe_object(classid, objid, 0) as description, owner::regrole, runs_by_itself into code\n  from (\n    select tableoid, oid, proowner, false from pg_proc where prorettype <> 'trigger'::regtype\n    union all\n    select r.tableoid, r.oid, relowner, false from pg_rewrite r join pg_class c on c.oid = ev_class\n    union all\n    select k.tableoid, k.oid, coalesce(typowner, relowner), true\n    from pg_constraint k left join pg_type t on t.oid = contypid left join pg_class c on c.oid = conrelid\n    where contype = 'c' and (contypid <> 0 or not schema_janitor.is_superuser())\n  ) code(classid, objid, owner, runs_by_itself)\n  where (objid > newest_object or objid = any(changed)) and schema_janitor.lacks_our_rights(owner)\n    and (runs_by_itself or caller is not null)\n  order by objid limit 1;\n  if not found then return; end if;\n  raise insufficient_privilege using\n    message = format('The sandbox cannot be recorded: %s belongs to %s, and a reset could run it with the rights of %I%s.',\n      code.description, code.owner, current_user, case when not code.runs_by_itself then ', through ' || caller end),\n    hint = 'Create it in the migrations, or after snapshot().';\nend $$;\n\n-- SET CONSTRAINTS also fires the deferred triggers that the caller's transaction has set off.\ncreate function schema_janitor.refuse_foreign_triggers() returns void\nlanguage plpgsql as $$\ndeclare\n  name text := (\n    select min(pg_describe_object(t.tableoid, t.oid, 0))\n    from pg_trigger t join pg_class c on c.oid = tgrelid join pg_proc p on p.oid = tgfoid\n    where tgdeferrable and (schema_janitor.lacks_our_rights(relowner) or schema_janitor.lacks_our_rights(proowner))\n      and tgrelid in (select relation from pg_locks where pid = pg_backend_pid() and mode = 'RowExclusiveLock'));\nbegin\n  if name is null then return; end if;\n  raise insufficient_privilege using\n    message = format('The sandbox cannot be reset in this transaction: %s could run with the rights of %I.', name, current_user),\n    hint = 'Commit first.';\nend $$;\n";

// src/reset/sql/watch-ddl.sql
var watch_ddl_default = "-- In a database of its own, a superuser can spare most resets the reading of the catalog: an event\n-- trigger says whether any DDL has run. It sets a sequence, which takes no lock, which helpers\n-- that empty every table do not find, and which no other role can set back.\n\ncreate sequence schema_janitor.last_ddl;\n\n-- An event trigger is in no schema, so pg_dump would write it out even with `-N schema_janitor`. It leaves\n-- out the members of a built-in extension, so the trigger joins plpgsql. To drop a member is to drop its\n-- extension: hence the function outside our schema, and the server's first role as the owner, which\n-- keep both from DROP SCHEMA CASCADE and DROP OWNED.\ndo $$\ndeclare\n  first_role constant regrole := 10;\nbegin\n  if not (select rolsuper from pg_catalog.pg_roles where rolname = current_user) then return; end if;\n  create or replace function pg_catalog.schema_janitor_note_ddl() returns event_trigger\n  language plpgsql security definer set search_path = pg_catalog, pg_temp as $body$\n  begin\n    -- A count could come to the same value again after a helper has restarted every sequence.\n    perform setval(to_regclass('schema_janitor.last_ddl'), hashtextextended(gen_random_uuid()::text, 0) & ~(1::bigint << 63) | 2);\n  end $body$;\n  -- It is there still if a test dropped our schema, and then took a snapshot.\n  if exists (select from pg_catalog.pg_event_trigger where evtname = 'schema_janitor_note_ddl') then return; end if;\n  create event trigger schema_janitor_note_ddl on ddl_command_end execute function pg_catalog.schema_janitor_note_ddl();\n  alter event trigger schema_janitor_note_ddl enable always;\n  execute pg_catalog.format('alter function pg_catalog.schema_janitor_note_ddl owner to %1$s;\n    alter event trigger schema_janitor_note_ddl owner to %1$s', first_role);\n  alter extension plpgsql add function pg_catalog.schema_janitor_note_ddl;\n  alter extension plpgsql add event trigger schema_janitor_note_ddl;\nend $$;\n\n-- The catalogs that ordinary commands can change without firing an event trigger: REASSIGN OWNED,\n-- CLUSTER, a concurrent index that failed, deleting an enum's label, large objects, the database's own\n-- settings, and changes to event triggers themselves.\ncreate function schema_janitor.spot_check() returns text\nlanguage plpgsql as $$\nbegin\n  return (\n    select count(*) || ':' || sum(version::text::bigint)\n    from pg_database d, lateral (\n      select d.xmin\n      union all select xmin from pg_db_role_setting where setdatabase = d.oid\n      union all select xmin from pg_shdepend where dbid = d.oid\n      union all select xmin from pg_index where indisclustered or not indisvalid\n      union all select xmin from pg_enum\n      union all select xmin from pg_event_trigger\n      union all select xmin from pg_largeobject_metadata\n      union all select xmin from pg_largeobject) catalog(version)\n    where datname = current_database());\nend $$;\n";

// src/reset/install.ts
var DATABASE_HOME = "schema_janitor";
var FUNCTIONS = [
  storage_default,
  run_default,
  reset_default,
  transactions_default,
  structure_default,
  inventory_default,
  drop_added_default,
  find_changes_default,
  restore_rows_default,
  make_way_default,
  truncate_default,
  load_rows_default,
  sequences_default,
  snapshot_default,
  copy_rows_default,
  trust_default,
  settings_default
].join("\n");
var FOR_DATABASES = database_default + watch_ddl_default;
function codeVersion() {
  return digest(FUNCTIONS + FOR_DATABASES, 16);
}
async function installReset(server, home) {
  const isThere = async (before = "") => {
    const sql2 = `${before} select exists (select from pg_catalog.pg_namespace where nspname = '${home}') as there`;
    return (await oneRow(server, sql2)).there;
  };
  if (await isThere()) return;
  const lock = `${BEGIN} set transaction read write; set local lock_timeout = '30s';
    select pg_advisory_xact_lock(${lockKey("reset", home)});`;
  if (await isThere(lock)) return void await server.query("commit");
  const sql = home === DATABASE_HOME ? FUNCTIONS + FOR_DATABASES : FUNCTIONS.replaceAll(DATABASE_HOME, home);
  await server.query(`select set_config('session_replication_role', 'replica', true) from pg_roles where rolname = current_user and rolsuper;
    set local check_function_bodies = off; set local search_path to default; create schema ${home}; ${sql}; commit`);
}

// src/reset/reset.ts
var debug = debuglog("schema-janitor");
var WHOLE_DATABASE = { home: DATABASE_HOME, key: "database", schemas: null };
var BEGIN2 = "begin isolation level read committed read write; set local statement_timeout = 0;";
var poolArgument = ({ poolPids = [] }) => poolPids.length > 0 ? `, '{${poolPids.join()}}'` : "";
async function takeSnapshot(server, scope) {
  const { home, key, schemas } = scope;
  await explained(server, async () => {
    await installReset(server, home);
    await server.query(
      `${BEGIN2} select ${home}.take_snapshot('${key}', ${schemas && oidArray(schemas)}, '5s'${poolArgument(scope)}); commit`
    );
  });
}
async function reset(server, scope, options) {
  const { label, forNextTest = false, before, after = "" } = options;
  const startedAt = performance.now();
  const call = `${scope.home}.reset_sandbox('${scope.key}', ${forNextTest}, '${forNextTest ? "0.2s" : "5s"}'${poolArgument(scope)})`;
  const { done } = await explained(
    server,
    () => oneRow(
      server,
      `${before ? `${BEGIN2} ${before}; commit;` : ""} ${BEGIN2} select ${call} as done; ${after}; commit`
    )
  );
  if (debug.enabled) {
    const time = (performance.now() - startedAt).toFixed(1);
    debug("reset %s in %s ms: %s", label, time, printable(done) || "no table had changed");
  }
}
var ResetError = class extends SchemaJanitorError {
  /** The message without the advice that speaks of the library's own functions. */
  forTestFile;
  constructor(cause) {
    const { message, hint, routine, where = "", code } = cause;
    const isOurs = routine === "exec_stmt_raise" && /^[^\n]*(schema_janitor|sj1x_reset\w+)\./.test(where);
    const problem = isOurs ? message : `The sandbox cannot be reset: ${message}.`;
    super("reset", printable([problem, hint].join(" ").trim()), { cause });
    this.forTestFile = code === CANNOT_BE_UNDONE ? printable(problem) : this.message;
  }
};
var CANNOT_BE_UNDONE = "55000";
async function explained(server, work) {
  try {
    return await work();
  } catch (cause) {
    if (!sqlState(cause)) throw cause;
    await server.query("rollback").catch(() => {
    });
    throw new ResetError(cause);
  }
}

// src/template/env-files.ts
var import_dotenv = __toESM(require_main(), 1);
import { existsSync as existsSync4, readdirSync as readdirSync3 } from "node:fs";
import { join as join9 } from "node:path";
var URL_ALIASES = [
  "DIRECT_URL",
  "DIRECT_DATABASE_URL",
  "DATABASE_DIRECT_URL",
  "DATABASE_URL_DIRECT",
  "DATABASE_URL_UNPOOLED",
  "DATABASE_URL_NON_POOLING",
  "DATABASE_PUBLIC_URL",
  "DATABASE_PRIVATE_URL",
  "MIGRATION_DATABASE_URL",
  "POSTGRES_URL",
  "POSTGRES_PRISMA_URL",
  "POSTGRES_URL_NON_POOLING",
  "POSTGRES_URL_NO_SSL",
  "SUPABASE_DB_URL",
  "NETLIFY_DATABASE_URL",
  "NETLIFY_DATABASE_URL_UNPOOLED"
];
var POSTGRES_URL = /^(jdbc:|prisma\+)?postg\w+(\+\w+)?:\/\//i;
var OTHER_URL = /^[\w+]+:\/\//;
var DATABASE_SETTING = /(^|_)(DB|DATABASE|PG|POSTGRES(QL)?)_?((\w+_)?(HOST(NAME)?|NAME|DB|DATABASE|URL|URI|DSN))?$/i;
function readEnvFiles(cwd) {
  const inFolder = existsSync4(cwd) ? readdirSync3(cwd).sort() : [];
  const files = inFolder.filter(
    (name) => /^\.env(?!.*(example|sample|template|dist))(\.|$)/.test(name)
  );
  return [...files, "prisma/.env"].flatMap((file) => {
    try {
      const settings = (0, import_dotenv.parse)(readText(join9(cwd, file), 1));
      return Object.entries(settings).map(([name, value]) => ({ file, name, value }));
    } catch {
      return [];
    }
  });
}
function urlAliases(cwd, which2) {
  const env = realEnv();
  const settings = readEnvFiles(cwd);
  const names = URL_ALIASES.filter((name) => {
    const inFiles = settings.filter((setting) => setting.name === name).map(({ value }) => value);
    const values = [env[name], ...inFiles].filter((value) => value !== void 0);
    if (values.some((value) => OTHER_URL.test(value) && !POSTGRES_URL.test(value))) return false;
    return which2 === "all" || values.length > 0;
  });
  return Object.fromEntries(names.map((name) => [name, "{url}"]));
}
function describeOtherDatabases(cwd, given2) {
  const found = readEnvFiles(cwd).filter(
    ({ name, value }) => !given2.includes(name) && (POSTGRES_URL.test(value) || DATABASE_SETTING.test(name) && !OTHER_URL.test(value)) && !/REDIS|MONGO|MYSQL/i.test(name)
  );
  if (found.length === 0) return void 0;
  const list = (key) => listSome([...new Set(found.map((each) => each[key]))], 10);
  return `These are set in ${list("file")}: ${list("name")}. If the command took its database from there, that database may have been changed: check it. To have such a variable name the template, list it in \`variables\`, and load the file without overriding.`;
}

// src/template/variables.ts
var PLACEHOLDERS2 = ["url", "host", "port", "user", "password", "database"];
var PLACEHOLDER2 = /\{(\w+)\}/g;
var IS_URL = /^[a-z][\w+.:-]*:\/\//i;
function parseVariables(text) {
  const pairs = text.split(/\r\n?|\n/).flatMap((raw, index) => {
    const line = raw.trim();
    if (!line || line.startsWith("#")) return [];
    const [, name, value] = /^(?:export\s+)?(\w+)\s*=\s*(.*)$/.exec(line) ?? [];
    if (!name) throw usageError(`Line ${index + 1} of variables must look like NAME={url}.`);
    if (line.includes("\uFFFD")) throw usageError(`Line ${index + 1} of variables is not UTF-8.`);
    const quoted = /^(["'])(.*?)\1(?:\s+#.*)?$/.exec(value)?.[2];
    return [[name, quoted ?? value.replace(/\s#.*/, "").trimEnd()]];
  });
  return checkVariables(Object.fromEntries(pairs));
}
function checkVariables(variables) {
  if (typeof variables !== "object" || variables === null || Array.isArray(variables)) {
    throw usageError("variables must be an object such as { DB_URL: '{url}' }.");
  }
  for (const [name, value] of Object.entries(variables)) {
    if (!/^[a-z_]\w*$/i.test(name)) {
      throw usageError("The name of a variable is letters, digits and _, with no digit first.");
    }
    if (typeof value !== "string" || value.includes("\0")) {
      throw usageError(`The variable ${name} must be a string such as '{url}'.`);
    }
    for (const [, word] of value.matchAll(PLACEHOLDER2)) {
      if (PLACEHOLDERS2.includes(word)) continue;
      const known = PLACEHOLDERS2.map((each) => `{${each}}`).join(", ");
      throw usageError(`The variable ${name} has the placeholder {${word}}. Use ${known}.`);
    }
  }
  return variables;
}
function fillVariables(variables, target) {
  const values = {
    url: urlFor(target, { asTyped: true }),
    host: target.host,
    port: target.port,
    user: target.user,
    password: target.password ?? "",
    database: target.dbname
  };
  const inUrl = {
    ...values,
    host: uriParts({ host: target.host }).server,
    user: encode(target.user),
    password: encode(target.password ?? ""),
    database: uriParts(target).path
  };
  const fill2 = (value) => value.replaceAll("{url}?", values.url.includes("?") ? "{url}&" : "{url}?").replace(PLACEHOLDER2, (_, word) => (IS_URL.test(value) ? inUrl : values)[word]);
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, fill2(value)]));
}
function environmentFor(target, variables) {
  const standard = Object.entries(SUPPORTED).flatMap(
    ([key, name]) => name && target[key] !== void 0 ? [[name, target[key]]] : []
  );
  return {
    ...Object.fromEntries(standard),
    ...fillVariables({ DATABASE_URL: "{url}", ...variables }, target)
  };
}

// src/template/fill.ts
var STRAGGLER_WAIT = 5e3;
async function fill(server, draft, { extensions, migrate, steps, variables, cwd, cache }, { runCommand, signal }) {
  const { emptySize, hasTls } = await withConnection(draft, async (inside, client) => {
    for (const name of extensions) await createExtension(inside, name);
    return { emptySize: await countObjects(inside), hasTls: socketOf(client) instanceof TLSSocket };
  });
  const isEmpty = async () => await withConnection(draft, countObjects) === emptySize;
  if (migrate !== void 0) {
    const tls = hasTls ? {} : { PGSSLMODE: "disable" };
    const still = cache ? { PYTHONDONTWRITEBYTECODE: "1" } : {};
    const env = environmentFor(draft, { ...tls, ...still, ...urlAliases(cwd, "all"), ...variables });
    try {
      await runCommand({ command: migrate, cwd, env, serverVersion: await majorVersion(server) });
      await awaitStragglers(server, draft.dbname);
      if (await isEmpty()) throw new SchemaJanitorError("migration", COMMAND_MADE_NOTHING);
    } catch (cause) {
      const heeded = await isEmpty().catch(() => true) ? [] : Object.keys(env);
      const elsewhere = describeOtherDatabases(cwd, heeded);
      if (!elsewhere || !(cause instanceof SchemaJanitorError)) throw cause;
      throw new SchemaJanitorError(cause.code, `${cause.message}
${elsewhere}`, { cause });
    }
  }
  for (const step of steps) {
    if (Array.isArray(step)) await applyFiles(server, draft, step, signal);
    else await step(draft);
  }
  if (steps.length > 0) {
    await awaitStragglers(server, draft.dbname);
    if (await isEmpty()) warnOnce("empty template", STEPS_MADE_NOTHING);
  }
  await withConnection(draft, async (inside) => {
    await inside.query("set default_transaction_read_only = off");
    const schemas = `select oid from pg_namespace where nspname !~ '^(pg_|information_schema$)'`;
    for (const { oid } of steps.length > 0 ? await rows(inside, schemas) : []) {
      await advanceSequences(inside, oid);
    }
    await takeSnapshot(inside, WHOLE_DATABASE);
  });
}
function applyFiles(server, draft, scripts, signal) {
  return withConnection(draft, async (_, client) => {
    signal?.throwIfAborted();
    const cut = () => void socketOf(client).destroy();
    signal?.addEventListener("abort", cut);
    await applyAsWritten(client, scripts, server).finally(
      () => signal?.removeEventListener("abort", cut)
    );
  });
}
var COMMAND_MADE_NOTHING = "The migrate command succeeded, but the template database is empty. Either it found no migrations, or it ran them in another database: check that one. It must connect to DATABASE_URL or the PG* variables as it is given them, so look for a .env file or a configuration that overrides them. If it reads other variables, list them in `variables`.";
var STEPS_MADE_NOTHING = "The migrations and the seed made nothing: the template database is empty. A function must use the connection or the URL that it is given, not the app's own.";
async function createExtension(server, name) {
  try {
    await server.query(`create extension if not exists ${ident(name)} cascade`);
  } catch (cause) {
    const message = `Could not install the extension ${showName(name)}: ${printable(messageOf(cause))}.`;
    const advice = missingExtensionAdvice(messageOf(cause), await majorVersion(server));
    throw new SchemaJanitorError("migration", advice ? `${message} ${advice}` : message, { cause });
  }
}
async function countObjects(server) {
  const counts = ["pg_namespace", "pg_class", "pg_type", "pg_proc", "pg_extension"].map(
    (catalog) => `(select count(*)::int from pg_catalog.${catalog} where oid >= 16384)`
  );
  return (await oneRow(server, `select ${counts.join(" + ")} as total`)).total;
}
async function awaitStragglers(server, name) {
  const deadline = performance.now() + STRAGGLER_WAIT;
  for (; ; ) {
    const busy = await findBackends(
      server,
      `datname = '${name}' and coalesce(nullif(state, 'disabled') <> 'idle', backend_xid is not null or backend_xmin is not null)`
    );
    if (busy.length === 0) return;
    if (performance.now() > deadline) {
      throw new SchemaJanitorError(
        "migration",
        `The migrations have ended, but ${describeBackends(busy)} still has a transaction open in the template database. They must finish their work, and commit it, before they end.`
      );
    }
    await sleep3(10);
  }
}

// src/template/kept-template.ts
var MOST_KEPT = 5;
var SEAL = "template1";
var IS_OURS = "pg_catalog.pg_get_userbyid(datdba) = current_user";
var BRIEFLY = `set local synchronous_commit = off; set local lock_timeout = '5s';`;
var KeptTemplate = class {
  constructor(server, prefix, project, key) {
    this.server = server;
    this.prefix = prefix;
    this.key = key;
    this.name = databaseName.kept(prefix, project, key);
  }
  server;
  prefix;
  key;
  name;
  /** Makes `draft` a copy of it. False if it is missing, or not as we left it. */
  async copyTo(draft) {
    try {
      const seal = await this.intactSeal();
      if (!seal) return false;
      await createDatabase(this.server, draft, closedCopy(this.name, ident(seal.owner)));
      if (await this.intactSeal()) {
        await this.writeComment(seal).catch(ignoreRefusal);
        return true;
      }
    } catch (error) {
      ignoreRefusal(error.cause ?? error);
    }
    await dropDatabase(this.server, draft);
    return false;
  }
  /** The same as `copyTo`, for a server on which no later run could use it. */
  async moveTo(draft) {
    const seal = await this.intactSeal();
    if (!seal) return false;
    await this.server.query(`${BRIEFLY} alter database ${this.name} rename to ${draft};
      alter database ${draft} owner to ${ident(seal.owner)}; comment on database ${draft} is null`);
    return true;
  }
  /** Replaces it with a copy of a complete template. A failure costs the next run its time, and no more. */
  async replaceWith(template) {
    const { server, name } = this;
    const draft = databaseName.building(this.prefix);
    try {
      const { owner } = await findDatabase(server, template);
      await createDatabase(server, draft, closedCopy(template, "default"));
      const [former] = await listDatabases(server, `datname = '${name}' and ${IS_OURS}`);
      if (former) await dropDatabase(server, name);
      await server.query(`begin; ${BRIEFLY} alter database ${draft} rename to ${name}`);
      await this.writeComment({ key: this.key, state: await this.readState(), owner });
      await server.query("commit");
      await this.dropOldest();
      return true;
    } catch (error) {
      await server.query("rollback").catch(() => {
      });
      if (await this.intactSeal().catch(() => void 0)) return true;
      warnOnce(name, `The template could not be kept as ${name}: ${printable(messageOf(error))}.`);
      return false;
    } finally {
      await dropDatabase(server, draft).catch(() => {
      });
    }
  }
  async intactSeal() {
    const [found] = await listDatabases(this.server, `datname = '${this.name}' and ${IS_OURS}`);
    const seal = found && readNote(found.comment, SEAL);
    return seal?.key === this.key && seal.state === await this.readState() ? seal : void 0;
  }
  async readState() {
    const { state } = await oneRow(
      this.server,
      `select (select concat_ws(' ', oid, xmin, case when current_setting('server_version_num')::int >= 150000
           then pg_catalog.pg_database_size(oid) end)
         from pg_catalog.pg_database where datname = '${this.name}' and not datallowconn) as state`
    );
    return state;
  }
  async writeComment(seal) {
    const clock = `select date_part('epoch', now()) * 1000 as now`;
    const { now } = await oneRow(this.server, clock);
    const comment = withNote(withNote(null, SEAL, seal), LAST_USE, new Date(now).toISOString());
    await this.server.query(`${BRIEFLY} comment on database ${this.name} is ${literal(comment)}`);
  }
  async dropOldest() {
    const pattern = `^${this.name.slice(0, -KEY_LENGTH)}[0-9a-f]{${KEY_LENGTH}}$`;
    const all = await listDatabases(this.server, `datname ~ '${pattern}' and ${IS_OURS}`);
    all.sort((a, b) => (lastUseOf(b) ?? 0) - (lastUseOf(a) ?? 0));
    for (const { name } of all.slice(MOST_KEPT)) await dropDatabase(this.server, name);
  }
};
function closedCopy(template, owner) {
  return `template ${template} owner ${owner} allow_connections false`;
}
function ignoreRefusal(error) {
  if (!sqlState(error)) throw error;
}

// src/template/recipe.ts
import { relative as relative3 } from "node:path";

// src/support/version.ts
var VERSION = "1.2.0";

// src/template/recipe.ts
function recipeKey(recipe) {
  const { extensions, migrate, steps, variables, cwd, cacheKey, cache } = recipe;
  const describe = ({ file, text }) => cache ? [relative3(cwd, file), text] : text;
  const scripts = steps.map((step) => Array.isArray(step) && step.map(describe));
  const command = migrate && [migrate, variables, cwd];
  const kept = cache && [cache.digest, cwd, VERSION];
  return digest(JSON.stringify([codeVersion(), extensions, command, scripts, cacheKey, kept]), 32);
}

// src/template/template.ts
var BUILD_WAIT = { timeout: 36e5, activity: "building the template database" };
function ensureTemplate(target, prefix, recipe, builder = { runCommand: runMigrateCommand }) {
  return withConnection(target, async (server) => {
    const { version } = await oneRow(
      server,
      "set idle_session_timeout = 0; set statement_timeout = 0; select pg_catalog.version()"
    );
    const key = digest(
      JSON.stringify([recipeKey(recipe), target.user, target.options, version]),
      32
    );
    const own = recipe.isPrivate ? randomId(8) : "";
    const name = databaseName.template(prefix, key.slice(0, KEY_LENGTH) + own);
    if (await findDatabase(server, name)) return { name, migrated: false };
    const project = digest(JSON.stringify([recipe.cwd, target.user]), 32);
    const kept = recipe.cache && new KeptTemplate(server, prefix, project, key);
    const untilInterrupted = {
      query: (sql) => (builder.signal?.throwIfAborted(), server.query(sql))
    };
    await waitForLock(untilInterrupted, lockKey("template", kept?.name ?? name), BUILD_WAIT);
    if (await findDatabase(server, name)) return { name, migrated: false };
    const draft = databaseName.building(prefix);
    try {
      const isReady = await (recipe.takesKept ? kept?.moveTo(draft) : kept?.copyTo(draft));
      const template = { name, migrated: !isReady };
      if (template.migrated) {
        await createBlankDatabase(server, { ...target, dbname: draft });
        await fill(server, { ...target, dbname: draft }, recipe, builder);
        await requireClosed(server, draft);
        template.wasKept = kept && await stoodStill(recipe) && await kept.replaceWith(draft);
      }
      await renameDatabase(server, draft, name, { open: false });
      return template;
    } finally {
      await dropDatabase(server, draft).catch(() => {
      });
    }
  });
}
async function stoodStill({ cache, cwd }) {
  const changed = await findChange(cache, cwd);
  if (!changed) return true;
  warnOnce(
    `changed ${changed}`,
    `${printable(changed)} changed while the migrations ran, so the template was not kept. If they write to it themselves, leave it out of cache.`
  );
  return false;
}
async function requireClosed(server, name) {
  const stayed = await closeDatabase(server, name);
  if (!stayed) return;
  throw new SchemaJanitorError(
    "migration",
    `${stayed} is still connected to the template database, and this role may not end it. Have the migrations close their connections. ${MONITOR_ADVICE}`
  );
}

// src/template/clone.ts
async function publishClone(use, template, { prefix, name }) {
  const draft = databaseName.spent(prefix);
  await use((server) => cloneDatabase(server, template, draft));
  try {
    await use((inside) => reset(inside, WHOLE_DATABASE, { label: name }), draft);
    await use(async (server) => {
      await requireClosed(server, draft);
      await renameDatabase(server, draft, name, { open: true });
    });
  } finally {
    await use((server) => dropDatabase(server, draft)).catch(() => {
    });
  }
}

// src/run/database.ts
async function templateRecipe(options) {
  const { migrate, sqlPaths, extensions, variables, strict } = options;
  if (migrate === void 0 && sqlPaths.length === 0 && !strict) return void 0;
  const steps = sqlPaths.map((path4) => loadScripts(path4));
  const cwd = process.cwd();
  const cache = options.cache && await readCacheFiles(options.cache, cwd);
  return { migrate, steps, extensions, variables, cwd, cache };
}
function builderFor(hooks, env, brief = false) {
  const { signal, runMigrate = (command) => runMigrateCommand({ ...command, signal, onLine }) } = hooks;
  const onLine = brief ? void 0 : (line) => hooks.info(`migrate: ${line}`);
  return {
    signal,
    runCommand: (command) => runMigrate({ ...command, env: { ...env, ...command.env } })
  };
}
async function createRunClone(target, prefix, template) {
  const use = (work, dbname = target.dbname) => withConnection({ ...target, dbname }, work);
  const clone = databaseName.run(prefix);
  await publishClone(use, template, { prefix, name: clone });
  return clone;
}
function describeOrigin(migrated) {
  return migrated ? "Migrated." : "Did not migrate: the template was kept.";
}

// src/run/environment.ts
import { delimiter as delimiter2 } from "node:path";
var FOREIGN_ENV = [
  ...REFUSED_ENV,
  "PGSSLMODE",
  "PGSSLROOTCERT",
  "PGSSLNEGOTIATION",
  "PGCHANNELBINDING"
];
var PER_RUN_VARIABLES = [
  "TEST_DATABASE_TEMPLATE",
  "SCHEMA_JANITOR_URL",
  "SCHEMA_JANITOR_CONNECTIONS",
  "SCHEMA_JANITOR_STRICT",
  "SCHEMA_JANITOR_ALLOW"
];
function exportsOf({ target: named, prefix, keep, server, clone, connectionLog }, { exportPgEnv, variables, strict, allow }, template) {
  const target = { ...named, dbname: clone ?? named.dbname };
  const hasVariables = Object.keys(variables).length > 0;
  return {
    DATABASE_URL: urlFor(target, { asTyped: true }),
    TEST_SCHEMA_PREFIX: prefix,
    ...template && { TEST_DATABASE_TEMPLATE: template },
    // Left as they are, these would lead the tests to the database that they must not write to.
    ...clone && process.env.PGDATABASE && { PGDATABASE: clone },
    ...(clone ?? server) && fillVariables(urlAliases(".", "in use"), target),
    ...connectionLog && { SCHEMA_JANITOR_CONNECTIONS: connectionLog },
    ...strict && { SCHEMA_JANITOR_STRICT: "true" },
    ...allow.length > 0 && { SCHEMA_JANITOR_ALLOW: JSON.stringify(allow) },
    ...keep && { SCHEMA_JANITOR_KEEP: "true" },
    ...keep && server && { SCHEMA_JANITOR_PASSFILE: passwordFile(server) },
    ...exportPgEnv && {
      PGHOST: target.host,
      PGPORT: target.port,
      PGUSER: target.user,
      PGPASSWORD: target.password ?? "",
      PGDATABASE: target.dbname
    },
    ...hasVariables && { SCHEMA_JANITOR_VARIABLES: JSON.stringify(variables) },
    ...fillVariables(variables, target)
  };
}
function programsFor(version, ownServer) {
  const clientTools = findClientTools(version, ownServer?.files.bin);
  const removed = [...PER_RUN_VARIABLES, ...ownServer ? FOREIGN_ENV : []];
  const env = {
    ...Object.fromEntries(removed.map((name) => [name, void 0])),
    ...ownServer?.sslRootCert && { PGSSLROOTCERT: ownServer.sslRootCert },
    ...clientTools && { PATH: [clientTools, process.env.PATH].filter(Boolean).join(delimiter2) }
  };
  return { clientTools, env };
}

// src/server/kept-cluster.ts
import { randomBytes as randomBytes4 } from "node:crypto";
import * as fs5 from "node:fs";
import { join as join15 } from "node:path";

// src/server/cluster.ts
import { randomBytes } from "node:crypto";
import * as fs4 from "node:fs";
import { dirname as dirname6, join as join11 } from "node:path";

// src/server/image.ts
import { createHash as createHash2 } from "node:crypto";
import * as fs3 from "node:fs";
import { join as join10, sep as sep2 } from "node:path";
var HEADER = 8;
var ZERO_PAGE = Buffer.alloc(8192);
function writeImage(file, data, password) {
  const index = { password, folders: [], files: [] };
  const starts = /* @__PURE__ */ new Map();
  const contents = [];
  let length = 0;
  const add = (folder) => {
    index.folders.push(folder);
    for (const entry of fs3.readdirSync(join10(data, folder), { withFileTypes: true })) {
      const path4 = join10(folder, entry.name);
      if (entry.isDirectory()) add(path4);
      if (!entry.isFile()) continue;
      const whole = fs3.readFileSync(join10(data, path4));
      const content = withoutZerosAtEnd(whole);
      const hash = createHash2("sha256").update(content).digest("hex");
      if (!starts.has(hash)) {
        starts.set(hash, length);
        contents.push(content);
        length += content.length;
      }
      index.files.push([path4, starts.get(hash), content.length, whole.length]);
    }
  };
  add(".");
  const json = Buffer.from(JSON.stringify(index));
  const image = Buffer.concat([Buffer.alloc(HEADER), json, ...contents]);
  image.writeUInt32BE(json.length, 4);
  image.writeUInt32BE(checksum(image.subarray(4)), 0);
  fs3.writeFileSync(file, image, { mode: 384 });
}
function withoutZerosAtEnd(content) {
  let end = content.length;
  const page = ZERO_PAGE.length;
  while (end >= page && ZERO_PAGE.equals(content.subarray(end - page, end))) end -= page;
  return content.subarray(0, end);
}
function readImage(file) {
  try {
    const image = fs3.readFileSync(file);
    if (image.readUInt32BE(0) !== checksum(image.subarray(4))) return void 0;
    const end = HEADER + image.readUInt32BE(4);
    const index = JSON.parse(image.toString("utf8", HEADER, end));
    return { ...index, contents: image.subarray(end) };
  } catch {
    return void 0;
  }
}
function unpackImage(image, data, owner) {
  for (const folder of image.folders) fs3.mkdirSync(join10(data, folder), { mode: 448 });
  for (const [path4, start, stored, size] of image.files) {
    const file = fs3.openSync(data + sep2 + path4, "wx", 384);
    try {
      for (let done = 0; done < stored; ) {
        done += fs3.writeSync(file, image.contents, start + done, stored - done);
      }
      if (size > stored) fs3.ftruncateSync(file, size);
      if (owner) fs3.fchownSync(file, owner.uid, owner.gid);
    } finally {
      fs3.closeSync(file);
    }
  }
  if (!owner) return;
  for (const folder of image.folders) fs3.chownSync(join10(data, folder), owner.uid, owner.gid);
}

// src/server/locale.ts
var UNICODE = ["C.UTF-8", "en_US.UTF-8", "en-US"];
function localeChoices(locale, major) {
  const unicode = UNICODE.map((ctype) => ["--locale=C", `--lc-ctype=${ctype}`]);
  const builtin = major >= 17 ? [["--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"]] : [];
  if (locale === void 0) return [...unicode, ...builtin, ["--locale=C"]];
  const own = [`--locale=${locale}`];
  if (/^C\.UTF-?8$/i.test(locale)) return [own, ...unicode, ...builtin];
  const tag = languageTag(locale);
  if (!tag || major < 15) return [own];
  const icu = ["--locale-provider=icu", `--icu-locale=${tag}`];
  return [own, ...[...unicode, ["--locale=C"]].map((flags) => [...flags, ...icu])];
}
function languageTag(locale) {
  const [, language, region] = /^([a-z]{2,3})(?:[_-]([A-Z]{2}))?(?:\.UTF-?8|\.utf-?8)?$/.exec(locale) ?? [];
  return language && Intl.Collator.supportedLocalesOf(region ? `${language}-${region}` : language)[0];
}
function isLocaleRefusal(output) {
  return /invalid locale|encoding mismatch|ICU is not supported|suitable encoding/.test(output);
}
function noSuchLocale(locale, major, cause) {
  const ways = languageTag(locale) ? `Install it (on Ubuntu: sudo locale-gen ${locale})` + (major < 15 ? ", or use PostgreSQL 15 or newer, which takes it from ICU" : "") : "Name one that `locale -a` lists, such as en_US.UTF-8, or leave the locale out";
  const message = `This machine has no UTF-8 locale ${JSON.stringify(locale)}. ${ways}.`;
  return new SettingsError("server", message, { cause });
}

// src/server/cluster.ts
async function createCluster(data, options) {
  const entry = cacheEntry(`cluster-image1-${clusterKey(options)}`);
  const file = join11(entry, "image");
  let image = options.fresh ? void 0 : readImage(file);
  if (!image) {
    const first = `${data}-first`;
    const password = await initialise(first, options);
    await fillEntry(entry, (folder) => writeImage(join11(folder, "image"), first, password));
    await removeFolder(first);
    image = readImage(file);
  }
  if (!image) throw new Error(`${file} cannot be read back. Delete it.`);
  unpackImage(image, data, options.account);
  return image.password;
}
function clusterKey({ bin, username, locale }) {
  const { size, mtimeMs } = fs4.statSync(program(bin, "postgres"));
  return digest(JSON.stringify([bin, size, mtimeMs, username, locale]), 16);
}
async function initialise(data, options) {
  const { bin, major, username, locale, account } = options;
  const folder = dirname6(data);
  const password = randomBytes(24).toString("hex");
  const passwordFile2 = join11(folder, "first-password");
  fs4.mkdirSync(data, { mode: 448 });
  fs4.writeFileSync(passwordFile2, password, { mode: 384, flag: "wx" });
  if (account) {
    for (const path4 of [data, passwordFile2]) fs4.chownSync(path4, account.uid, account.gid);
    fs4.chmodSync(folder, 457);
  }
  const asServer = { ...account, cwd: data, env: serverEnv() };
  const flags = [
    `--pgdata=${data}`,
    `--username=${username}`,
    `--pwfile=${passwordFile2}`,
    "--encoding=UTF8",
    "--auth=scram-sha-256",
    "--no-sync"
  ];
  const choices = localeChoices(locale, major);
  for (const choice of choices) {
    try {
      await exec(program(bin, "initdb"), [...flags, ...choice], asServer);
      break;
    } catch (error) {
      if (!(error instanceof ProgramError && isLocaleRefusal(error.output))) throw error;
      if (choice === choices.at(-1)) throw noSuchLocale(locale ?? "C", major, error);
    }
  }
  fs4.rmSync(passwordFile2);
  fs4.chmodSync(folder, 448);
  return password;
}

// src/server/start.ts
import { spawn as spawn3 } from "node:child_process";
import { randomBytes as randomBytes3 } from "node:crypto";
import { appendFileSync, chownSync as chownSync4, mkdtempSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join as join14 } from "node:path";

// src/server/certificate.ts
import { generateKeyPair, randomBytes as randomBytes2 } from "node:crypto";
import { chownSync as chownSync3, writeFileSync as writeFileSync3 } from "node:fs";
import { join as join12 } from "node:path";
import { promisify } from "node:util";
var DAY = 864e5;
async function installCertificates(folder, account) {
  const { root, server, serverKey } = await createCertificates();
  for (const [name, text] of Object.entries({ "server.crt": server, "server.key": serverKey })) {
    const file = join12(folder, "data", name);
    writeFileSync3(file, text, { mode: 384, flag: "wx" });
    if (account) chownSync3(file, account.uid, account.gid);
  }
  const rootFile = join12(folder, "root.crt");
  writeFileSync3(rootFile, root, { flag: "wx" });
  return rootFile;
}
async function newKeys() {
  return promisify(generateKeyPair)("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" }
  });
}
async function createCertificates() {
  const [{ default: forge }, rootKeys, serverKeys] = await Promise.all([
    import("./chunks/lib-EYYJTGND.js"),
    newKeys(),
    newKeys()
  ]);
  const issuer = [{ name: "commonName", value: `schema-janitor ${randomBytes2(4).toString("hex")}` }];
  const issue = (subject, publicKey, extensions) => {
    const certificate = forge.pki.createCertificate();
    certificate.publicKey = forge.pki.publicKeyFromPem(publicKey);
    certificate.serialNumber = `01${randomBytes2(15).toString("hex")}`;
    certificate.validity.notBefore = new Date(Date.now() - DAY);
    certificate.validity.notAfter = new Date(Date.now() + 365 * DAY);
    certificate.setSubject(subject);
    certificate.setIssuer(issuer);
    certificate.setExtensions([{ name: "subjectKeyIdentifier" }, ...extensions]);
    certificate.sign(forge.pki.privateKeyFromPem(rootKeys.privateKey), forge.md.sha256.create());
    return certificate;
  };
  const root = issue(issuer, rootKeys.publicKey, [
    { name: "basicConstraints", critical: true, cA: true },
    { name: "keyUsage", critical: true, keyCertSign: true }
  ]);
  const server = issue([{ name: "commonName", value: "127.0.0.1" }], serverKeys.publicKey, [
    {
      name: "authorityKeyIdentifier",
      keyIdentifier: root.generateSubjectKeyIdentifier().getBytes()
    },
    { name: "keyUsage", critical: true, digitalSignature: true, keyEncipherment: true },
    { name: "extKeyUsage", serverAuth: true },
    {
      name: "subjectAltName",
      // libpq before 15 compares an address with the DNS names only.
      altNames: [
        { type: 2, value: "localhost" },
        { type: 2, value: "127.0.0.1" },
        { type: 7, ip: "127.0.0.1" }
      ]
    }
  ]);
  return {
    root: forge.pki.certificateToPem(root),
    server: forge.pki.certificateToPem(server),
    serverKey: serverKeys.privateKey
  };
}

// src/server/launch.ts
import { spawn as spawn2 } from "node:child_process";
import { once } from "node:events";
import { closeSync as closeSync3, openSync as openSync3, readFileSync as readFileSync3, rmSync as rmSync2 } from "node:fs";
import { createServer } from "node:net";
import { join as join13 } from "node:path";
import { setTimeout as sleep4 } from "node:timers/promises";
var START_TIMEOUT = 6e4;
var WINDOWS = process.platform === "win32";
var REFUSED_SETTING = /(?:unrecognized configuration|value for|range for) parameter "(?!lc_)/;
async function launch(options) {
  for (let attempt = 1; ; attempt++) {
    const port = options.port ?? await freePort();
    const log = await tryLaunch(options, port);
    if (log === void 0) return port;
    if (!/could not bind/.test(log)) {
      const Failure = REFUSED_SETTING.test(log) ? SettingsError : SchemaJanitorError;
      throw new Failure("server", `PostgreSQL did not start. Its log says:
${log}`);
    }
    if (options.port !== void 0 || attempt === 5) {
      const reason = /could not bind.*: (.*)/.exec(log)?.[1];
      throw new SettingsError(
        "server",
        `Port ${port} is not available (${reason}). Choose another, or leave the port out to get a free one.`
      );
    }
  }
}
async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve4) => probe.close(resolve4));
  return port;
}
async function tryLaunch(options, port) {
  const { bin, folder, account } = options;
  const data = join13(folder, "data");
  const logFile = join13(folder, "server.log");
  rmSync2(logFile, { force: true });
  const env = serverEnv();
  if (options.keep) delete env.RUNNER_TRACKING_ID;
  const common = { ...account, cwd: folder, env };
  const log = openSync3(logFile, "wx");
  let child2;
  if (WINDOWS) {
    closeSync3(log);
    const args = ["start", "-w", "-D", data, "-l", logFile, "-o", `-p ${port}`];
    child2 = spawn2(program(bin, "pg_ctl"), args, { ...common, windowsHide: true, stdio: "ignore" });
  } else {
    const args = ["-D", data, "-p", String(port)];
    child2 = spawn2(program(bin, "postgres"), args, {
      ...common,
      detached: true,
      stdio: ["ignore", log, log]
    });
    closeSync3(log);
  }
  child2.unref();
  let failure;
  child2.on("error", (error) => failure = messageOf(error));
  child2.on("exit", (code) => {
    if (code !== 0 || !WINDOWS) failure = "";
  });
  const deadline = Date.now() + START_TIMEOUT;
  while (readPidFile(folder)?.status !== "ready") {
    if (Date.now() > deadline) failure = "It was not ready after a minute.";
    if (failure !== void 0) {
      return `${readFileSync3(logFile, "utf8")}${failure}`.trim().split(/\r?\n/).slice(-10).join("\n");
    }
    await sleep4(2);
  }
  return void 0;
}

// src/server/preload.ts
var PRELOADED = ["timescaledb", "pg_cron", "pgaudit", "pg_stat_statements"];
var SETTING = "shared_preload_libraries";
function withPreloads(settings, extensions, database) {
  const needed = PRELOADED.filter((name) => extensions.includes(name));
  if (needed.length === 0) return settings;
  const key = Object.keys(settings).findLast((name) => name.toLowerCase() === SETTING) ?? SETTING;
  const listed = String(settings[key] ?? "").split(",");
  const libraries = /* @__PURE__ */ new Set([...needed, ...listed.map((name) => name.trim()).filter(Boolean)]);
  return {
    // Without background workers a job would log in, and it has no password.
    ...needed.includes("pg_cron") && {
      "cron.database_name": database,
      "cron.use_background_workers": "on"
    },
    ...settings,
    [key]: [...libraries].join(",")
  };
}
function missingPreload(cause, major) {
  const name = PRELOADED.find((each) => messageOf(cause).includes(`access file "${each}"`));
  if (!name) return void 0;
  const advice = missingExtensionAdvice(`extension "${name}" is not available`, major);
  return new SettingsError("server", `Could not load the extension ${name}. ${advice}`, { cause });
}

// src/server/settings.ts
var TUNED = {
  fsync: "off",
  synchronous_commit: "off",
  full_page_writes: "off",
  wal_init_zero: "off",
  max_wal_size: "2GB",
  checkpoint_timeout: "1h",
  max_connections: "200",
  max_locks_per_transaction: "256",
  jit: "off",
  timezone: "UTC"
};
var FIXED = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  logging_collector: "off",
  log_destination: "stderr",
  lc_messages: "C"
};
var RESERVED = [...Object.keys(FIXED), "port", "data_directory", "hba_file"];
function parseSettings(text) {
  const settings = {};
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = raw.trim();
    if (!line || line.startsWith("#")) continue;
    const match = /^([\w.]+)\s*=\s*(?:'((?:[^']|'')*)'\s*|"([^"]*)"\s*|([^#]*))(?:#.*)?$/.exec(line);
    if (!match) throw usageError(`Line ${index + 1} of settings must look like "name = value".`);
    settings[match[1]] = match[2]?.replaceAll("''", "'") ?? match[3] ?? match[4].trim();
  }
  return settings;
}
function configText(settings) {
  for (const name of Object.keys(settings)) {
    if (!/^[a-z_][\w.]*$/i.test(name)) throw usageError(`${showValue(name)} is not a setting.`);
    if (RESERVED.includes(name.toLowerCase())) {
      const hint = name.toLowerCase() === "port" ? "use the port option" : "the server stays private";
      throw usageError(`${name} cannot be changed through settings: ${hint}.`);
    }
  }
  const quote = (value) => `'${value.replace(/['\\]/g, "$&$&").replaceAll("\n", "\\n")}'`;
  return [TUNED, settings, FIXED].flatMap((group2) => Object.entries(group2)).map(([name, value]) => `${name} = ${quote(String(value))}
`).join("");
}

// src/server/start.ts
async function startServer(options, hooks) {
  const checked = checkOptions(options, hooks.extensions ?? []);
  const find = (suspect) => findInstallation(checked.major, hooks.log ?? (() => {
  }), { run: hooks.runProgram, suspect });
  await removeAbandonedDrafts();
  const binaries = await find(false);
  await hooks.onBinaries?.(binaries);
  try {
    return await startFrom(binaries, checked, hooks, false);
  } catch (error) {
    if (error instanceof SettingsError) throw error;
    const mended = await find(true).catch((cause) => {
      throw new SchemaJanitorError("server", `${messageOf(error)}
${messageOf(cause)}`, { cause });
    });
    return startFrom(mended, checked, hooks, true);
  }
}
async function startFrom({ bin, major }, { port, username, password, database, locale, ssl, config }, hooks, fresh) {
  const account = serverAccount();
  const folder = mkdtempSync(join14(isReachable(tmpdir()) ? tmpdir() : "/tmp", "schema-janitor-"));
  const files = { bin, folder };
  hooks.onFiles?.(files);
  const dismissWatchdog = hooks.lifetime === "process" ? startWatchdog(files) : void 0;
  const stop = async () => {
    await stopServer(files);
    dismissWatchdog?.();
  };
  try {
    const data = join14(folder, "data");
    const firstPassword = await (hooks.makeCluster ?? createCluster)(data, {
      bin,
      major,
      username,
      locale,
      account,
      fresh
    });
    const sslRootCert = ssl ? await installCertificates(folder, account) : void 0;
    appendFileSync(join14(data, "postgresql.conf"), config);
    if (account) chownSync4(folder, account.uid, account.gid);
    const bound = await launch({ ...files, port, account, keep: hooks.lifetime === "kept" });
    const target = {
      host: "127.0.0.1",
      port: String(bound),
      user: username,
      password,
      dbname: database
    };
    await personalise(target, firstPassword);
    return { target, version: major, files, sslRootCert, stop, leave: () => dismissWatchdog?.() };
  } catch (error) {
    await stop();
    if (error instanceof SchemaJanitorError) throw missingPreload(error, major) ?? error;
    const message = `Could not start PostgreSQL: ${messageOf(error)}`;
    throw new SchemaJanitorError("server", message, { cause: error });
  }
}
function checkOptions(options, extensions) {
  checkOptionNames(options, [
    "version",
    "port",
    "username",
    "password",
    "database",
    "locale",
    "ssl",
    "settings"
  ]);
  const { version, port, username = "postgres", database = "test", locale, ssl = false } = options;
  if (typeof ssl !== "boolean") throw usageError("ssl must be true or false.");
  for (const [label, name] of Object.entries({ username, database })) {
    if (!name || Buffer.byteLength(name) > MAX_NAME_BYTES || new RegExp("\\p{Cc}", "u").test(name)) {
      throw usageError(`${label} must be 1 to ${MAX_NAME_BYTES} bytes of text on one line.`);
    }
  }
  return {
    major: version === void 0 ? void 0 : wholeNumber("postgres-version", version, OLDEST_MAJOR, NEWEST_MAJOR),
    port: port === void 0 ? void 0 : wholeNumber("port", port, 1, 65535),
    username,
    password: options.password || randomBytes3(16).toString("hex"),
    database,
    locale,
    ssl,
    config: configText({
      ...ssl && { ssl: "on" },
      ...withPreloads(options.settings ?? {}, extensions, database)
    })
  };
}
async function personalise(target, firstPassword) {
  const first = { ...target, password: firstPassword, dbname: "template1", sslmode: "disable" };
  const client = await connect(first, "schema-janitor");
  try {
    const server = bounded(client, 6e4);
    await server.query("set log_statement = none; set log_min_duration_statement = -1");
    await server.query(`set password_encryption = 'scram-sha-256';
      alter role current_user password ${literal(target.password)}`);
    if (target.dbname !== "test") await server.query("drop database if exists test");
    if (!await findDatabase(server, target.dbname))
      await server.query(`create database ${ident(target.dbname)}`);
  } finally {
    await disconnect(client);
  }
}
function startWatchdog(files) {
  const script = createRequire(import.meta.url).resolve("#watchdog");
  const watchdog = spawn3(process.execPath, [script, JSON.stringify(files)], {
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: "" },
    stdio: ["pipe", "ignore", "ignore"]
  });
  watchdog.on("error", () => {
  }).unref();
  return () => watchdog.kill();
}

// src/server/kept-cluster.ts
var FORMAT = "template-image1";
var MOST_BYTES = 2 ** 30;
var LONGEST_UNUSED = 30 * 864e5;
async function startServerWith(contents, options, hooks) {
  const project = `${FORMAT}-${digest(contents.project, 8)}-`;
  let entry = "";
  let isFilled = false;
  const makeCluster = async (data, cluster) => {
    const { database, settings, ssl } = options;
    const key = JSON.stringify([contents.key, clusterKey(cluster), database, settings, ssl]);
    entry = cacheEntry(project + digest(key, 16));
    const image = cluster.fresh ? void 0 : readImage(join15(entry, "image"));
    isFilled = image !== void 0;
    if (!image) return createCluster(data, cluster);
    unpackImage(image, data, cluster.account);
    await fs5.promises.utimes(entry, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()).catch(() => {
    });
    return image.password;
  };
  const start = () => startServer(
    { ...options, settings: { wal_recycle: false, ...options.settings } },
    { ...hooks, makeCluster }
  );
  const server = await start();
  try {
    if (isFilled || !await contents.fill(server)) return server;
    const password = await prepareForImage(server);
    if (!password) return server;
    await shutDown(server);
    await fillEntry(entry, (folder) => takeImage(server, join15(folder, "image"), password)).catch(
      (error) => notKept(printable(messageOf(error)))
    );
    await removeOldImages(project, contents.mostKept);
  } catch (error) {
    await server.stop();
    throw error;
  }
  await server.stop();
  return start();
}
function notKept(why) {
  warnOnce("image", `The template could not be kept in the cache folder: ${why}.`);
}
async function prepareForImage({ target }) {
  const client = await connect(target, "schema-janitor");
  try {
    const server = bounded(client, 6e4);
    const { fits } = await oneRow(
      server,
      `select sum(pg_database_size(oid)) <= ${MOST_BYTES} and (select count(*) from pg_tablespace) = 2 as fits from pg_database`
    );
    if (!fits)
      return notKept("it has a tablespace, or over 1 GB. Only a server of your own can keep it");
    const password = randomBytes4(24).toString("hex");
    await server.query(`alter role current_user password '${password}'`);
    await server.query("select pg_catalog.pg_switch_wal()");
    return password;
  } finally {
    await disconnect(client);
  }
}
async function shutDown({ files: { bin, folder } }) {
  const args = ["stop", "-w", "-m", "fast", "-D", join15(folder, "data")];
  await exec(program(bin, "pg_ctl"), args, { ...serverAccount(), cwd: folder, env: serverEnv() });
}
function takeImage({ files }, file, password) {
  const data = join15(files.folder, "data");
  for (const name of ["server.crt", "server.key"]) fs5.rmSync(join15(data, name), { force: true });
  writeImage(file, data, password);
}
async function removeOldImages(project, mostKept) {
  const root = cacheEntry("");
  const images = fs5.readdirSync(root).filter((name) => new RegExp(`^${FORMAT}-\\w+-\\w+$`).test(name)).map((name) => ({
    name,
    used: fs5.statSync(join15(root, name), { throwIfNoEntry: false })?.mtimeMs ?? 0
  })).sort((a, b) => b.used - a.used);
  const surplus = images.filter(({ name }) => name.startsWith(project)).slice(mostKept);
  const unused = images.filter(({ used }) => Date.now() - used > LONGEST_UNUSED);
  for (const { name } of [...surplus, ...unused])
    await removeFolder(join15(root, name)).catch(() => {
    });
}

// src/run/own-server.ts
async function startOwnServer(options, prefix, runsRecipe, hooks, onFiles) {
  const serverHooks = {
    lifetime: options.keep ? "kept" : hooks.lifetime,
    extensions: options.preload ?? options.extensions,
    log: (line) => hooks.info(line),
    runProgram: hooks.runProgram,
    onBinaries: hooks.onBinaries,
    onFiles
  };
  const recipe = runsRecipe ?? options.laterRecipe;
  if (!recipe?.cache) return startServer(options.server, serverHooks);
  let migrated = false;
  const fill2 = async (first) => {
    migrated = true;
    const builder = builderFor(hooks, programsFor(first.version, first).env, options.brief);
    const { name, wasKept = false } = await ensureTemplate(first.target, prefix, recipe, builder);
    if (wasKept) await withConnection(first.target, (server2) => dropDatabase(server2, name));
    return wasKept;
  };
  const key = options.base + recipeKey(recipe);
  const contents = { project: recipe.cwd, key, mostKept: MOST_KEPT, fill: fill2 };
  const server = await startServerWith(contents, options.server, serverHooks);
  return { ...server, migrated };
}

// src/run/begin.ts
var UUID_DIGITS = 32;
async function beginRun(options, hooks) {
  const { base, batchSize, keep, failOnLeak, url, brief } = options;
  const prefix = newRunPrefix(base);
  const state = { format: 1, base, prefix, batchSize, keep, failOnLeak, brief };
  for (const warning2 of warningsFor(options, prefix)) hooks.warn(warning2);
  const recipe = await templateRecipe(options);
  const onFiles = (files) => {
    state.server = files;
    hooks.save?.(state);
  };
  const server = url === void 0 ? await startOwnServer(options, prefix, recipe, hooks, onFiles) : void 0;
  let migrated = server?.migrated ?? false;
  let held;
  try {
    const target = server?.target ?? parseTarget(url, realEnv());
    if (!recipe && options.extensions.length > 0)
      await addExtensions(target, options.extensions, !!server);
    const lease = await hooks.holdLease(target, prefix);
    const { version } = lease;
    held = { lease, target };
    const begun = { ...state, target };
    hooks.save?.(begun);
    if (keep && server)
      writeFileSync4(passwordFile(server.files), passwordLine(target), { mode: 384, flag: "wx" });
    const where = `${server ? "Started" : "Using"} PostgreSQL ${version} at ${describeTarget(target)}`;
    const firstLine = `${where}; the schema prefix is ${prefix}`;
    const waitsForTemplate = brief && (recipe ?? options.laterRecipe)?.cache;
    if (!waitsForTemplate) hooks.info(firstLine);
    let opening = waitsForTemplate ? `${firstLine}. ` : "";
    const tellOrigin = (template2) => {
      hooks.info(opening + describeOrigin(migrated || template2.migrated));
      opening = "";
      migrated = false;
    };
    if (lease.pooled) {
      hooks.warn(
        "The server is behind a pooler. The run holds its lease in an open transaction, which takes one pooled connection, and which the pooler may cut."
      );
    }
    const { clientTools, env: forPrograms } = programsFor(version, server);
    const builder = builderFor(hooks, forPrograms, brief);
    const template = recipe && await ensureTemplate(target, prefix, { ...recipe, takesKept: !!server }, builder);
    if (template) {
      begun.clone = await createRunClone(target, prefix, template.name);
      begun.connectionLog = createConnectionLog();
      begun.strict = options.strict;
      hooks.save?.(begun);
      const how = migrated || template.migrated ? "Built" : "Did not migrate: copied the kept one to";
      if (waitsForTemplate) tellOrigin(template);
      else if (!brief)
        hooks.info(
          `${how} the template ${template.name}; DATABASE_URL names its clone ${begun.clone}`
        );
    }
    return {
      state: begun,
      lease,
      version,
      tellOrigin,
      env: exportsOf(begun, options, template?.name),
      programEnv: forPrograms,
      clientTools,
      sslRootCert: server?.sslRootCert,
      stopServer: server?.stop,
      leaveServer: server?.leave
    };
  } catch (error) {
    if (held && !server) await finalSweep(held.target, { prefix }).catch(() => {
    });
    await held?.lease.release();
    await server?.stop();
    if (held) hooks.save?.(state);
    throw error;
  }
}
function warningsFor({ url, server }, prefix) {
  const warnings = [];
  const room = MAX_NAME_BYTES - prefix.length;
  if (room < UUID_DIGITS) {
    warnings.push(
      `The prefix leaves ${room} bytes for the rest of a schema's name, too few for a ${UUID_DIGITS}-digit UUID. PostgreSQL cuts longer names short; choose a shorter schema-prefix.`
    );
  }
  const unused = Object.entries(server).filter(([, value]) => value !== void 0);
  if (url !== void 0 && unused.length > 0) {
    warnings.push(
      `Ignored, because the run uses a given server: ${unused.map(([name]) => name).join(", ")}.`
    );
  }
  return warnings;
}
async function addExtensions(target, extensions, own) {
  const client = await connect(target, "schema-janitor");
  const server = bounded(client, 6e4);
  try {
    const homes = await installExtensions(server, extensions, target);
    if (own) {
      await server.query(
        `alter database ${ident(target.dbname)} set search_path = "$user", ${["public", EXTENSIONS_SCHEMA, ...homes.map(ident)].join(", ")}`
      );
    }
  } finally {
    await disconnect(client);
  }
}

// src/run/inputs.ts
var TEXT_INPUTS = {
  "database-url": "Use this server instead of starting one",
  "postgres-version": "Major version to start, 14 or newer. Default: the newest installed, else 18",
  port: "Port of the started server. Default: a free one",
  username: "Its superuser. Default: postgres",
  password: "Its password. Default: a random one",
  database: "Its database. Default: test",
  locale: "Its locale, always with UTF-8. Default: sorted as in C, with Unicode's upper and lower case",
  settings: 'Its settings as "name = value" lines, over test-tuned defaults',
  extensions: "Extensions to install, separated by commas or spaces",
  migrate: "A shell command that migrates the database in its DATABASE_URL. It runs once, for the template",
  migrations: "A folder or a file of SQL to apply to the template after that, as written",
  seed: "A folder or a file of SQL to run after the migrations",
  cache: "Keep the template between runs. The files, folders or globs that migrate reads, one on each line; or true, for SQL alone",
  variables: "More variables to export, as NAME={url} lines. Also {host}, {port}, {user}, {password}, {database}",
  allow: "Other databases that tests use on purpose, separated by commas or spaces",
  "schema-prefix": "The base of the run's prefix. Default: test_",
  "batch-size": "Most schemas per transaction, 1 to 50. Default: 50"
};
function splitList(text) {
  return text?.split(/[\s,]+/).filter(Boolean) ?? [];
}
function parseCache(text) {
  if (text === void 0) return false;
  if (/^\s*(true|false)\s*$/i.test(text)) return /true/i.test(text);
  return text.split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
}
function readRunOptions(input) {
  for (const name of Object.keys(TEXT_INPUTS)) {
    if (name === "migrate" || name === "variables") continue;
    refuseStrayPassword(name, input.text(name), "database-url");
  }
  const settings = input.text("settings");
  const base = input.text("schema-prefix") ?? DEFAULT_BASE;
  const migrate = input.text("migrate");
  const sqlPaths = [input.text("migrations"), input.text("seed")].filter(
    (path4) => path4 !== void 0
  );
  if ([migrate, ...sqlPaths].some((value) => value?.trim() === ""))
    throw usageError("migrate, migrations and seed cannot be empty.");
  const hasTemplate = migrate !== void 0 || sqlPaths.length > 0 || input.flag("strict");
  const afterPrefix = hasTemplate ? LIBRARY_PART_BYTES : 1;
  return {
    url: input.text("database-url"),
    server: {
      version: input.text("postgres-version"),
      port: input.text("port"),
      username: input.text("username"),
      password: input.text("password"),
      database: input.text("database"),
      locale: input.text("locale"),
      ssl: input.flag("ssl") || void 0,
      settings: settings === void 0 ? void 0 : parseSettings(settings)
    },
    extensions: splitList(input.text("extensions")),
    migrate,
    sqlPaths,
    cache: checkCache(parseCache(input.text("cache")), {
      runsCode: migrate !== void 0,
      isEmpty: migrate === void 0 && sqlPaths.length === 0
    }),
    variables: parseVariables(input.text("variables") ?? ""),
    strict: input.flag("strict"),
    allow: splitList(input.text("allow")),
    base: checkPlainPrefix("schema-prefix", base, MAX_NAME_BYTES - RUN_PART_BYTES - afterPrefix),
    batchSize: wholeNumber(
      "batch-size",
      input.text("batch-size") ?? MAX_BATCH_SIZE,
      1,
      MAX_BATCH_SIZE
    ),
    exportPgEnv: input.flag("export-pg-env"),
    keep: input.flag("keep-schemas"),
    failOnLeak: input.flag("fail-on-leak")
  };
}

// src/action/apt.ts
import { existsSync as existsSync5, readFileSync as readFileSync4 } from "node:fs";

// src/action/run-logged.ts
async function runLogged(program2, args, { timeout = PROGRAM_TIMEOUT, cwd } = {}) {
  let timer;
  const overrun = new Promise((_, reject) => {
    const error = new Error(`${program2} did not finish in ${showDuration(timeout)}.`);
    timer = setTimeout(reject, timeout, error);
  });
  try {
    await Promise.race([exec2(`"${program2}"`, args, { cwd }), overrun]);
  } finally {
    clearTimeout(timer);
  }
}

// src/action/apt.ts
var TIMEOUT = 3e5;
var GRACE_SECONDS = 10;
function isHostedUbuntu() {
  const { RUNNER_ENVIRONMENT, ImageOS = "" } = process.env;
  return RUNNER_ENVIRONMENT === "github-hosted" && ImageOS.startsWith("ubuntu");
}
async function installPackages(extensions, { bin, major }) {
  if (!isHostedUbuntu() || bin !== `/usr/lib/postgresql/${major}/bin`) return;
  const missing = extensions.flatMap((name) => aptPackage(name, major) ? [name] : []).filter((name) => !existsSync5(`/usr/share/postgresql/${major}/extension/${name}.control`));
  const packages = [...new Set(missing.map((name) => aptPackage(name, major)))];
  if (packages.length === 0) return;
  const deadline = Date.now() + TIMEOUT;
  const asRoot = (...command) => {
    const seconds = Math.max(1, Math.round((deadline - Date.now()) / 1e3));
    const [program2, ...args] = [
      ...isRoot() ? [] : ["sudo", "-n"],
      // needrestart would look for services to restart.
      ...["env", "DEBIAN_FRONTEND=noninteractive", "NEEDRESTART_SUSPEND=1"],
      ...["timeout", "--verbose", `--kill-after=${GRACE_SECONDS}`, String(seconds), ...command]
    ];
    return runLogged(program2, args, { timeout: (seconds + 2 * GRACE_SECONDS) * 1e3 }).catch(
      (cause) => {
        throw new Error(`${command[0]} failed or ran out of time; its output is above.`, { cause });
      }
    );
  };
  const apt = (...args) => asRoot(
    "apt-get",
    "-q",
    "-y",
    "-o",
    "DPkg::Lock::Timeout=60",
    "-o",
    "Acquire::Retries=2",
    ...args
  );
  const install2 = () => apt("install", "--no-install-recommends", ...packages);
  await group(`Installing ${packages.join(", ")}`, async () => {
    if (/^ID=ubuntu$/m.test(readFileSync4("/etc/os-release", "utf8"))) {
      await asRoot(ADD_APT_REPOSITORY, "-y").catch(() => {
      });
    }
    await install2().catch(async () => {
      await apt("update").catch(() => {
      });
      await install2();
    });
  }).catch(
    (error) => warning(`Could not install ${packages.join(", ")}: ${messageOf(error)}`)
  );
}

// src/action/mask.ts
function maskPassword({ password, user, dbname, sslpassword }) {
  if (sslpassword) setSecret(sslpassword);
  if (!password) return;
  const encoded = /:([^:]*)@/.exec(formatUri({ user: "u", password }))[1];
  const isWord = password.length < 6 || [user, dbname, "postgres", "password"].includes(password);
  for (const form of /* @__PURE__ */ new Set([password, encoded])) setSecret(isWord ? `:${form}@` : form);
}
function maskUrl(url) {
  if (!url) return;
  try {
    maskPassword(parseConnectionString(url));
    const typed = /\/\/[^/:]*:([^/]*%[^/]*)@/.exec(url)?.[1];
    const inQuery = /[?&]password=([^&]*%[^&]*)/i.exec(url)?.[1];
    for (const form of [typed, inQuery]) if (form) setSecret(form);
  } catch {
    setSecret(url);
  }
}

// src/action/main.ts
async function main() {
  maskUrl(getInput("database-url"));
  const options = readRunOptions({
    text: (name) => getInput(name) || void 0,
    flag: (name) => getInput(name) !== "" && getBooleanInput(name)
  });
  const { state, env, version, clientTools, sslRootCert } = await beginRun(options, {
    lifetime: "job",
    info,
    warn: warning,
    holdLease: holdLeaseDetached,
    runProgram: runLogged,
    runMigrate: runMigrateInGroup,
    onBinaries: (binaries) => installPackages(options.extensions, binaries),
    save(state2) {
      if (state2.target) maskPassword(state2.target);
      saveState("run", JSON.stringify(state2));
    }
  });
  for (const name of PER_RUN_VARIABLES)
    if (process.env[name] && !(name in env)) exportVariable(name, "");
  for (const [name, value] of Object.entries(env)) exportVariable(name, value);
  if (clientTools) addPath(clientTools);
  if (sslRootCert && options.exportPgEnv) exportVariable("PGSSLROOTCERT", sslRootCert);
  setOutput("database-url", env.DATABASE_URL);
  setOutput("schema-prefix", state.prefix);
  setOutput("postgres-version", version);
  setOutput("host", state.target.host);
  setOutput("port", state.target.port);
  setOutput("ssl-root-cert", sslRootCert ?? "");
}
async function runMigrateInGroup(command) {
  const script = join16(dirname7(process.argv[1]), "migrate.js");
  const { exitCode, stderr } = await group(
    "Migrate the template database",
    () => getExecOutput(`"${process.execPath}"`, [script], {
      input: Buffer.from(JSON.stringify(command, (_, value) => value ?? null)),
      ignoreReturnCode: true,
      silent: true,
      listeners: { stdout: (data) => process.stdout.write(data) }
    })
  );
  if (exitCode !== 0) throw new SchemaJanitorError("migration", stderr.trim());
}
await main().catch((error) => setFailed(printableLines(messageOf(error))));
setTimeout(() => process.exit(), 2e3).unref();
