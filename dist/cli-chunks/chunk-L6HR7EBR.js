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
  SoleWriter,
  __commonJS,
  __require,
  __toESM,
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
  esm_default,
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
  listSome,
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
  showName,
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
} from "./chunk-GEIRDVD2.js";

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
    OffsetBuffer.prototype.isEmpty = function isEmpty2() {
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
      const chunks2 = [];
      let off = 0;
      let i;
      for (i = 0; off <= this.size && i < this.buffers.length; i++) {
        let buf = this.buffers[i];
        off += buf.length;
        if (off > this.size) {
          buf = buf.slice(0, buf.length - (off - this.size));
          this.buffers[i] = buf;
        }
        chunks2.push(buf);
      }
      if (i < this.buffers.length) this.buffers.length = i;
      return chunks2;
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
      _writev(chunks2, cb) {
        if (this.chunks.length == 0) {
          this.chunks = chunks2;
        } else {
          const QUANTUM = 125e3;
          for (let i = 0; i < chunks2.length; i += QUANTUM) {
            this.chunks.push(...chunks2.slice(i, Math.min(i + QUANTUM, chunks2.length)));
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
      _writev(chunks2, cb) {
        this.chunks.push(...chunks2);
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
    await new Promise((resolve2) => {
      const done = () => {
        this.client.off("drain", done);
        socketOf(this.client).off("close", done);
        resolve2();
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
var NEEDS_NEW_PATTERN = new RegExp(NEEDS_NEW_CONNECTION, "i");
function guardClient(connection, loan) {
  const { client } = connection;
  const send2 = (args) => {
    const refusal2 = loan.refusal();
    if (refusal2) return fail(args, refusal2);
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
  const own = Object.assign(Object.create(esm_default.Client.prototype), { query });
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
      const refusal2 = () => {
        if (this.evicted) return releasedError();
        return made.out ? void 0 : new SchemaJanitorError("released", "This client has been returned to its pool.");
      };
      const made = {
        client: guardClient(connection, { refusal: refusal2, adapter: () => this.adapt }),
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
  const pool = new esm_default.Pool({ max: group.budget.size });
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

// src/support/warn.ts
var given = /* @__PURE__ */ new Set();
function warnOnce(cause, message) {
  if (given.has(cause)) return;
  given.add(cause);
  process.emitWarning(message, "SchemaJanitorWarning");
}

// src/migrations/guard/messages.ts
var USE_DATABASES = "set isolate: 'database' (--isolate database), where SQL files run as written, or migrate: '<your tool's command>' (--migrate) runs your own tool";
function outsideMessage(what, schema) {
  const mapping = schema === void 0 ? "Every test would share it, so take it out of the migrations and do it once, before the tests." : `If ${schema} is the one schema that these migrations are written for, set sourceSchema: '${schema}' (--source-schema).`;
  return `${what} is outside the test's schema.
${mapping}
Or give each test a database: ${USE_DATABASES}.`;
}

// src/migrations/guard/reachable.ts
async function warnOfReachable(client, extensionHomes) {
  const tables = await rows(
    client,
    `select c.oid, nspname as schema, relname as name, current_database() as database,
       array(select extname::text from pg_extension where extnamespace = n.oid order by 1) as extensions
     from pg_namespace n
     join pg_depend d on refclassid = n.tableoid and refobjid = n.oid and classid = 'pg_class'::regclass
     join pg_class c on c.oid = objid and relkind in ('r', 'p', 'v', 'm', 'f')
     where nspname = any(${textArray([EXTENSIONS_SCHEMA, ...extensionHomes])})
       and not exists (select from pg_depend where classid = d.classid and objid = c.oid and deptype = 'e')
     order by 2, 3`
  );
  const [first] = tables;
  if (!first) return tables;
  const bySchema = new Map(tables.map((table) => [table.schema, table]));
  warnOnce(
    `reachable:${first.database}:${[...bySchema.keys()].join()}`,
    `Tests can reach tables outside their schema, in the database ${showName(first.database)}: ${listSome(tables.map(nameOf), 10)}. A bare name finds them when the test's schema has no such table, so a test's own SQL, or a tool that connects by itself, could change or drop them. ` + explainReach([...bySchema.values()])
  );
  return tables;
}
function nameOf({ schema, name }) {
  return `${showName(schema)}.${showName(name)}`;
}
function explainReach(tables) {
  const moves = tables.map(
    ({ schema, extensions }) => schema === EXTENSIONS_SCHEMA ? `move the tables out of the schema ${EXTENSIONS_SCHEMA}` : `move the extensions out of ${showName(schema)} (CREATE SCHEMA IF NOT EXISTS ${EXTENSIONS_SCHEMA}; ${extensions.slice(0, 10).map(
      (name) => `ALTER EXTENSION ${/^[a-z_]+$/.test(name) ? name : ident(name)} SET SCHEMA ${EXTENSIONS_SCHEMA}`
    ).join("; ")})`
  );
  return printable(
    `They are on the search path because they share a schema with extensions. Use an empty database for tests, or ${moves.join(" and ")}, or ${USE_DATABASES}.`
  );
}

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
  /** The roles that it has created, or found already made. */
  roles = /* @__PURE__ */ new Set();
  /** Its functions that look up a schema by a name that they are given. */
  lookups = /* @__PURE__ */ new Set();
  /** Other people's tables that are on the search path. */
  reachable = [];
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
    const known = this.extensionHomes.length;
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
    if (this.extensionHomes.length > known) await this.lookAround(client);
  }
  /** Learns what else is on the search path, and warns of it. */
  async lookAround(client) {
    this.reachable = await warnOfReachable(client, this.extensionHomes);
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

// src/migrations/files/own-tool.ts
function useOwnTool(command = "<your tool's command>") {
  return `Let the tool run them: set isolate: 'database' and migrate: '${command}' in place of migrations (--isolate database --migrate).`;
}
var JOURNAL_NAME = /migration|schema_?version|schema_history|databasechangelog|alembic_version|goose_db_version|sequelizemeta/i;

// src/migrations/files/read-text.ts
import { readFileSync, statSync } from "node:fs";
var MAX_MEGABYTES = 64;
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
  const decode = (fatal) => new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r+\n?/g, (ends) => ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length));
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

// src/migrations/files/script.ts
import { basename as basename7 } from "node:path";

// src/migrations/files/directives.ts
import { basename as basename3 } from "node:path";

// src/migrations/files/flyway.ts
import { basename, join as join2 } from "node:path";

// src/migrations/files/sort-keys.ts
import { join } from "node:path";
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
        `${join(folder, twin)} and ${file} have the same version, which their tool refuses. Give one of them another.`
      );
    }
    seen.set(versionOf(file), file);
  }
}

// src/migrations/files/flyway.ts
var FLYWAY_VERSION = /^([VB])(\d+(?:[._]\d+)*)(?:__|\.sql$)/;
function flywayOrder(folder, files) {
  const version = (file) => FLYWAY_VERSION.exec(basename(file))[2].split(/[._]/).map(BigInt);
  const named = (pattern) => files.filter((file) => pattern.test(basename(file))).sort((a, b) => compare([basename(a)], [basename(b)]));
  const versioned = named(FLYWAY_VERSION).sort((a, b) => compare(version(a), version(b)));
  refuseTwins(
    folder,
    versioned,
    (file) => basename(file)[0] + version(file).join(".").replace(/(\.0)+$/, "")
  );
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
      `${join2(folder, stray)} lies among Flyway migrations, but its name gives it no place in their order. Move it out of the folder.
${useOwnTool("flyway migrate")}`
    );
  const later = versioned.filter(
    (file) => !baseline || file === baseline || compare(version(file), version(baseline)) > 0
  );
  return [...before, ...later, ...repeatable, ...after];
}

// src/migrations/files/liquibase.ts
import { basename as basename2, join as join3 } from "node:path";
var LIQUIBASE = "liquibase update";
var LIQUIBASE_SQL = /^[ \t]*--[ \t]*liquibase formatted sql/im;
function checkChangelogs(folder, all, running) {
  const changelogs = all.filter((file) => /\.(xml|ya?ml|json)$/i.test(file)).map((file) => ({ file: join3(folder, file), text: textOf(join3(folder, file)) })).filter(({ text }) => text.includes("databaseChangeLog"));
  const refuse = (file, why) => {
    throw usageError(`${file} is a Liquibase changelog${why}.
${useOwnTool(LIQUIBASE)}`);
  };
  const place = new Map(running.map((file, at) => [basename2(file), at]));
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
  const unnamed = running.find((file) => !named.has(basename2(file)));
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
    command: "flyway migrate",
    wrote: (file) => FLYWAY_VERSION.test(basename3(file)) || basename3(file).startsWith("R__"),
    doubtful: PLACEHOLDER
  },
  {
    name: "goose",
    command: "goose up",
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

// src/migrations/files/lexer.ts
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
  return tokens.map(
    ({ kind, value }) => kind === "quoted" ? '"' : kind === "string" ? "'" : value.slice(0, 64)
  ).join(" ");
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
import { existsSync as existsSync2, readdirSync, statSync as statSync2 } from "node:fs";
import { basename as basename6, dirname as dirname2, join as join5 } from "node:path";

// src/migrations/files/sqitch.ts
import { existsSync } from "node:fs";
import { basename as basename4, join as join4, resolve } from "node:path";
function sqitchFiles(folder) {
  const isDeploy = basename4(resolve(folder)) === "deploy";
  const plan = join4(folder, isDeploy ? ".." : "", "sqitch.plan");
  if (!existsSync(plan)) return void 0;
  const names = readText(plan, 16).split("\n").map((line) => /^\s*(?:\+\s*)?([^\s%#[][^\s[]*)?/.exec(line)[1]).filter((name) => name !== void 0);
  if (names.some((name) => name.startsWith("-")))
    throw usageError(`${plan} reverts a change on the way.
${useOwnTool("sqitch deploy")}`);
  const script = (name) => join4(isDeploy ? "" : "deploy", `${name}.sql`);
  const lastAt = new Map(names.map((name, at) => [name, at]));
  return names.flatMap((name, at) => {
    if (name.startsWith("@")) return [];
    if (lastAt.get(name) === at) return [script(name)];
    const earlier = names.slice(at, names.indexOf(name, at + 1)).filter((tag) => tag.startsWith("@")).map((tag) => script(name + tag));
    const found = earlier.findLast((file) => existsSync(join4(folder, file)));
    return [found ?? earlier.at(-1) ?? script(name)];
  });
}

// src/migrations/files/undo-files.ts
import { basename as basename5, dirname } from "node:path";
var UNDO = "(?:down|downgrade|undo|rollback|revert)";
var FOLDER = new RegExp(`(?:^|[\\\\/])(?:${UNDO}s?[\\\\/]|verify[\\\\/](?!V\\d.*__))`, "i");
var NAME = new RegExp(
  `(?:^|\\.)(?:${UNDO}|verify)\\.sql$|^\\d+\\.${UNDO}\\.|^U\\d[\\d._]*(?:__|\\.sql$)`,
  "i"
);
var UNDO_WORD = new RegExp(`^${UNDO}$`);
var DO_WORD = /^(?:up|upgrade|do|deploy|apply|forward)$/;
var wordsOf = (file) => basename5(file).toLowerCase().split(/[._-]+/).slice(0, -1);
function withoutUndoFiles(files) {
  const rest = files.filter((file) => !FOLDER.test(file) && !NAME.test(basename5(file)));
  const key = (file, words) => [dirname(file), ...words].join("/");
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
function findFiles(path) {
  if (!statSync2(path, { throwIfNoEntry: false })?.isDirectory()) {
    checkChangelogs(dirname2(path), [basename6(path)], []);
    return [path];
  }
  const journal = join5(path, "meta", "_journal.json");
  const files = existsSync2(journal) ? drizzleFiles(journal) : sqitchFiles(path) ?? listedFiles(path);
  if (files.length === 0)
    throw usageError(
      `${path} holds no .sql migrations. Are they in another format?
${useOwnTool()}`
    );
  return files.map((file) => join5(path, file));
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
  const code = all.find((file) => CODE_MIGRATION.test(basename6(file)));
  if (code) {
    throw usageError(
      `${join5(folder, code)} is a migration in code. Pass a function that runs your migration tool instead of the folder.
${useOwnTool()}`
    );
  }
  const sql = withoutUndoFiles(all.filter((file) => /\.sql$/i.test(file)));
  const files = sql.some((file) => IN_FOLDER.test(file)) ? sql.filter((file) => IN_FOLDER.test(file) || NUMBERED_AT_TOP.test(file)) : sql;
  const ordered = files.some((file) => FLYWAY_VERSION.test(basename6(file))) ? flywayOrder(folder, files) : withoutStrays(
    folder,
    files.sort((a, b) => compare(keyOf(a), keyOf(b)))
  );
  checkChangelogs(folder, all, ordered);
  return ordered;
}
function withoutStrays(folder, files) {
  const numbered = files.filter((file) => NUMBERED_AT_TOP.test(file));
  const first = numbered[0] ? readText(join5(folder, numbered[0]), MAX_MEGABYTES) : "";
  if (!hasToolMark(first) && !numbered.some((file) => /\.up\.sql$|^\d+\.do\./i.test(file))) {
    const doubtful = files.filter((file) => DESTRUCTIVE.test(basename6(file)));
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
  const isMigration = (file) => NUMBERED_AT_TOP.test(file) || IN_FOLDER.test(file);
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
  return readdirSync(join5(root, folder)).filter((name) => !name.startsWith(".") && name !== "node_modules").map((name) => join5(folder, name)).flatMap((path) => statSync2(join5(root, path)).isDirectory() ? walk(root, path) : [path]);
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
var NO_TRANSACTION = /^[ \t]*--.*(?:goose +no transaction|no-?transaction\b|transaction(?:al)?: *false|disable-tx|txmode none)/im;
function loadScripts(path) {
  return inDependencyOrder(
    findFiles(path).map((file) => parseScript(file, readText(file, MAX_MEGABYTES)))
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
  const byName = new Map(scripts.map((script) => [basename7(script.file, ".sql"), script]));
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
    `${file}:${line}: ${headline}`,
    `  ${line} | ${excerpt}`,
    `  ${" ".repeat(String(line).length)} | ${" ".repeat(column - skipped)}^`,
    ...rest
  ];
  return new SchemaJanitorError("migration", printableLines(lines.join("\n")), { cause });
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
function withoutSiblings(schema) {
  return `(select * from pg_catalog.pg_namespace where nspname = $janitor$${schema}$janitor$ or nspname !~ $janitor$${LIBRARY_MARK}$janitor$ offset 0)`;
}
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
  objectName: /\b(?:nextval|currval|setval|pg_get_serial_sequence|to_reg[a-z]+|pg_[a-z_]*(?:relation|table|indexes)_size|has_(?:table|sequence|function)_privilege) \($/,
  /** The plainest ways to compare a schema's name. schema-strings.ts knows the others. */
  schemaName: /\b(?:nspname|schemaname|[a-z]+_schema)(?: :: \w+)? (?:=|in \(|! =|< >|like)$/
};
var AFTER_OBJECT_NAME = /^(?::: text )?(?:::|as) (?:pg_catalog \. )?reg(?:class|type|proc|procedure|config|dictionary|collation|namespace)\b/;
var NOT_AN_ALIAS = /^(?:where|join|inner|left|right|full|cross|natural|on|using|group|order|having|limit|offset|fetch|union|except|intersect|window|for|into|loop|then|returning)$/;
var STATEMENT = {
  /** Settings or comments for things that the schema does not have to itself. */
  skipped: /^(?:comment on (?:extension|schema)|drop extension|set transaction_timeout|(?:set(?: local| session)?|reset) (?:search_path|schema)\b)/,
  databaseWide: /^(?:alter (?:system|extension)|(?:create|alter|drop) (?:database|tablespace|event trigger|publication|subscription)|alter (?:role|user) \S+(?: in database \S+)? (?:re)?set|(?:drop|reassign) owned|alter default privileges(?!.* in schema))\b/,
  begin: /^(?:begin|start transaction)\b/,
  end: /^(?:commit|end|rollback|abort)(?: work| transaction)?(?: and(?: no)? chain)?$/,
  /** Cannot be put inside a savepoint of ours. */
  ownsTransaction: /^(?:savepoint|release|rollback|set transaction)\b/,
  definesTable: /^(?:(?:create|alter) table|create(?: unique)? index)\b/,
  /** May run code that does anything. */
  runsCode: /^(?:do|select|call|with|reset|discard)\b/
};
function onlyChangesOwner(outline2) {
  const at = outline2.lastIndexOf(" owner to ");
  if (!outline2.startsWith("alter ") || at < 0 || outline2.includes(" ", at + 10)) return false;
  const object = outline2.slice(0, at);
  if (/^(?:rename|column|constraint|attribute)$/.test(object.slice(object.lastIndexOf(" ") + 1)))
    return false;
  const comma = object.indexOf(",");
  return comma < 0 || object.endsWith(")") && object.lastIndexOf("(", comma) >= 0;
}

// src/migrations/rewrite/schema-strings.ts
var COLUMN = String.raw`(?:nspname|schemaname|schema_name|(?!information_schema)[a-z_]{1,40}_schema|[a-z]{1,20}namespace)`;
var SCHEMA_COLUMN = new RegExp(String.raw`\b${COLUMN}\b`, "i");
var CAST = String.raw`(?: :: (?:\w+ \. )?\w+(?: \[ \])?)`;
var COMPARE = String.raw`(?:=|! =|< >|(?:not )?(?:in|i?like)|is(?: not)? distinct from|(?:not )?similar to|(?:! )?~(?: ~)?(?: \*)?)`;
var COLUMN_BEFORE = new RegExp(
  String.raw`\b${COLUMN}(?: \( \))?(?:${CAST}| \))* (?:${COMPARE}|when)$`
);
var COLUMN_AFTER = new RegExp(
  String.raw`^${CAST}* ${COMPARE} (?:any |all )?(?:\( |select |lower )*(?:\S+ \. )?(?:${COLUMN}|current_schemas)\b`
);
var OTHER_BEFORE = new RegExp(String.raw`[\w")] ${COMPARE}$|\benum$`);
var VARIABLE_BEFORE = /(?:^|(?:;|\bdeclare|\bbegin|\bthen|\belse|\bloop) )(\w+)(?: constant)?(?: (?:text|name|varchar)(?: \( \d+ \))?(?: \[ \])?)? (?:(?:: )?=|default)$|\bforeach (\w+) in$/;
var IN_LIST = /^(?:,|\(|\[|\]|::|array|any|all|values|text|name|varchar)$/;
var FARTHEST = 400;
function findName(text, name) {
  const lower = text.toLowerCase();
  const isList = /^(\{.*\}|\^?\(.*\)\$?)$/.test(text);
  for (let start = lower.indexOf(name.toLowerCase()); start >= 0; start = lower.indexOf(name.toLowerCase(), start + 1)) {
    const [before, after] = [text.slice(0, start), text.slice(start + name.length)];
    if (/^"?$/.test(before) && before === after) return { start, whole: true };
    const found = isList ? /[{(,|" ]$/.test(before) && /^[}),|" ]/.test(after) : /^\^?$/.test(before) && /^(\$|%|\.[\w%]*)?$/.test(after);
    if (found) return { start, whole: false };
  }
  return void 0;
}
function meaningOf(tokens, i, around) {
  let start = i;
  const inList = ({ kind, value }) => kind === "string" || IN_LIST.test(value);
  while (start > 0 && i - start < FARTHEST && inList(tokens[start - 1])) start--;
  const before = outline(tokens.slice(Math.max(0, start - 12), start));
  const after = ` ${outline(tokens.slice(i + 1, i + 14))}`;
  const callee = tokens[start].value === "(" ? tokens[start - 1] : void 0;
  const opensList = start === i || tokens[start].kind !== "string";
  if (opensList && COLUMN_BEFORE.test(before) || COLUMN_AFTER.test(after)) return "schema";
  if (calleeOf(tokens, i) === "has_schema_privilege")
    return /^(?: :: \w+)? , \S+ \)/.test(after) ? "schema" : "data";
  if (isName(callee) && around.lookups.has(callee.value))
    return start + 1 === i ? "schema" : "unclear";
  const variable = VARIABLE_BEFORE.exec(before);
  if (variable) {
    if (around.variables.has(variable[1] ?? variable[2])) return "schema";
    return before.includes("[ ]") && around.variables.size > 0 ? "unclear" : "data";
  }
  if (opensList && OTHER_BEFORE.test(before) && !/\) \S+$|\|\| \S+( \. \S+)? \S+$/.test(before))
    return "data";
  return SCHEMA_COLUMN.test(clauseOf(tokens, i, around.text)) ? "unclear" : "data";
}
function comparedVariables(sql) {
  const compared = new RegExp(
    String.raw`\b${COLUMN}(?:::\w{1,20})?\s{0,9}=\s{0,9}(?:any\s?\(\s?)?([a-z_$]\w{0,62})\b(?![.(])`,
    "gi"
  );
  const names = [...sql.matchAll(compared)].map(([, name]) => name.toLowerCase());
  return new Set(names.filter((name) => !/^(current_schema|any)$/.test(name)));
}
function calleeOf(tokens, i) {
  const near = tokens.slice(Math.max(0, i - 8), i);
  return near[near.findLastIndex(({ value }) => value === "(") - 1]?.value;
}
function clauseOf(tokens, i, text) {
  const edge = (step) => {
    let at = i;
    const goesOn = (next) => next !== void 0 && !/^(;|then|loop)$/.test(next.value);
    while (Math.abs(at - i) < FARTHEST && goesOn(tokens[at + step])) at += step;
    return tokens[at];
  };
  const { start } = tokens[i];
  return text.slice(Math.max(edge(-1).start, start - 2e3), Math.min(edge(1).end, start + 2e3));
}

// src/migrations/rewrite/shared-things.ts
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
function warnOfDatabaseGrant() {
  warnOnce(
    "database-grant",
    "A GRANT or REVOKE on the database was skipped, since it would outlast the tests. If they depend on it, run it once beforehand, or set isolate: 'database' (--isolate database)."
  );
}

// src/migrations/rewrite/adapt.ts
var MOST_DEPTH = 16;
var MOST_ADDED_CHARACTERS = 2 ** 22;
function adapt(sql, destination) {
  const adapted = new Adapter(sql, destination).result;
  if (adapted.refusal) return adapted;
  const roles = roleStatements(sql);
  noteRoles(roles, destination.roles);
  if (roles.some(({ action }) => action === "grant on database")) warnOfDatabaseGrant();
  return {
    ...adapted,
    edits: mergeEdits(
      adapted.edits,
      roles.flatMap(({ edits }) => edits)
    )
  };
}
function namedOutside(sql, destination) {
  return new Adapter(sql, destination, { warns: false }).result.outside;
}
var Adapter = class {
  constructor(sql, destination, options = { warns: true }) {
    this.sql = sql;
    this.destination = destination;
    this.options = options;
    const tokens = tokenize(sql);
    const head = outline(tokens[0]?.value === "alter" ? tokens : tokens.slice(0, 12));
    this.aboutCatalog = /\bpg_|information_schema|regnamespace|current_schema|has_schema_priv/i.test(sql);
    this.variables = this.aboutCatalog ? comparedVariables(sql) : /* @__PURE__ */ new Set();
    this.passesSchemaNames = /has_schema_privilege/i.test(sql);
    const setsPath = /^select (pg_catalog \. )?set_config \( ' , ' , \w+ \)$/.test(head) && /'search_path'/i.test(sql);
    if (STATEMENT.skipped.test(head) || setsPath || onlyChangesOwner(head)) {
      this.result.edits.push({ start: 0, end: sql.length, text: "" });
    } else if (STATEMENT.databaseWide.test(head)) {
      this.refuseOutside(0, "What this statement changes", void 0);
    } else {
      const stored = /^create (or replace )?(\w+ )?(function|procedure|view|rule)\b/.test(head);
      this.visit({ text: sql, tokens, outer: (at) => at, runs: true, depth: 0 }, stored);
      const name = tokens[tokens.findIndex(({ value }) => value === "(") - 1];
      if (stored && name && this.variables.size > 0 && this.takesSchemaFirst(tokens, name))
        destination.lookups.add(name.value);
    }
  }
  sql;
  destination;
  options;
  result = { edits: [], extensions: [], catalogReads: [] };
  /** Users have columns called tenant_schema too, and those hold data. */
  aboutCatalog;
  variables;
  passesSchemaNames;
  visible;
  added = 0;
  refuse(at, message) {
    this.result.refusal ??= { at, message };
  }
  refuseOutside(at, what, schema) {
    this.result.outside ??= what;
    this.refuse(
      at,
      outsideMessage(what, this.destination.sourceSchema === void 0 ? schema : void 0)
    );
  }
  /** Whether a function compares its first parameter with a schema's name. */
  takesSchemaFirst(tokens, name) {
    const at = tokens.indexOf(name) + 2;
    const parameter = tokens[tokens[at]?.value === "in" ? at + 1 : at];
    return this.variables.has("$1") || this.variables.has(parameter?.value ?? "");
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
        this.refuseOutside(
          scope.outer(qualifier.start),
          `${qualifier.value}.${name}`,
          qualifier.value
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
    } else if (creates && before.endsWith("exists")) {
      if (scope.runs) this.result.outside ??= `The schema ${name.value}`;
    } else if (name.value !== schema && scope.runs) {
      this.refuseOutside(scope.outer(name.start), `The schema ${name.value}`, name.value);
    }
  }
  /** The extension is installed beforehand, in the shared schema, so the statement finds it there. */
  extension(scope, i) {
    const { tokens } = scope;
    const name = tokens[i + (tokens[i + 2]?.value === "if" ? 5 : 2)];
    if (!isName(name)) return i;
    let last = i;
    while (last + 1 < tokens.length && tokens[last + 1].value !== ";") last++;
    this.result.extensions.push({ name: name.value, optional: scope.depth > 0 });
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
    const subquery = this.standIn(catalog);
    if ((narrowed(catalog, []) || qualified) && scope.runs && BEFORE.written.test(before)) {
      this.refuseOutside(scope.outer(first.start), `The catalog ${catalog}`, void 0);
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
  standIn(catalog) {
    if (this.added > MOST_ADDED_CHARACTERS) return void 0;
    if (catalog === "pg_namespace" && this.passesSchemaNames)
      return withoutSiblings(this.destination.schema);
    const subquery = narrowed(catalog, []) && narrowed(catalog, this.visible ??= this.visibleSchemas());
    this.added += subquery?.length ?? 0;
    return subquery;
  }
  /** Its own, the shared ones, and any other that the statement asks about by name. */
  visibleSchemas() {
    const { sql } = this;
    const { schema, sourceSchema = "public" } = this.destination;
    const named = [...sql.matchAll(/(?<=')\w{1,63}(?=['.])|(?<='\{)[\w, ]{1,999}(?=\}')/g)].flatMap(
      ([names]) => names.match(/\w+/g) ?? []
    );
    const meansPublic = SCHEMA_COLUMN.test(sql);
    const others = named.filter(
      (name) => name !== sourceSchema && (name !== "public" || meansPublic)
    );
    return [.../* @__PURE__ */ new Set([schema, "pg_catalog", EXTENSIONS_SCHEMA, ...others])];
  }
  string(scope, i, before) {
    const token = scope.tokens[i];
    const after = () => outline(scope.tokens.slice(i + 1, i + 8));
    const previous = scope.tokens[i - 1]?.value;
    const visit = (runs) => {
      if (scope.depth >= MOST_DEPTH)
        return this.refuse(
          scope.outer(token.start),
          `Code is nested in more than ${MOST_DEPTH} strings here.`
        );
      const { text, outer } = contentOf(token);
      this.visit({
        text,
        tokens: tokenize(text),
        outer: (at) => scope.outer(outer(at)),
        runs,
        depth: scope.depth + 1
      });
    };
    if (previous === "," && scope.tokens[i + 1]?.value !== "::") {
      this.schemaString(scope, i, () => false);
    } else if (BEFORE_STRING.storedCode.test(before())) {
      visit(false);
    } else if (BEFORE_STRING.runCode.test(before()) || scope.depth > 0 && BEFORE_STRING.dynamicSql.test(before())) {
      visit(scope.runs);
    } else if (/^:: (pg_catalog \. )?regnamespace/.test(after())) {
      this.schemaString(scope, i, () => true);
    } else if (/\bto_regnamespace \($/.test(before())) {
      this.schemaString(scope, i, () => false, "schema");
    } else if (BEFORE_STRING.objectName.test(before()) || AFTER_OBJECT_NAME.test(after())) {
      visit(scope.runs);
    } else {
      this.schemaString(scope, i, () => BEFORE_STRING.schemaName.test(before()));
    }
  }
  /** A string that may hold the name of the migrations' schema, as in `table_schema = 'public'`. */
  schemaString(scope, i, isPlain, known) {
    const { schema, sourceSchema, lookups } = this.destination;
    const token = scope.tokens[i];
    const source = sourceSchema ?? "public";
    if (!(this.aboutCatalog || lookups.size > 0) || token.value.length > 1e3) return;
    const { text, outer } = contentOf(token);
    const place = findName(text, source);
    if (!place) return;
    const plain = this.aboutCatalog && place.whole && isPlain();
    const meaning = plain ? "schema" : known ?? meaningOf(scope.tokens, i, { text: scope.text, variables: this.variables, lookups });
    if (meaning === "data") return;
    const at = scope.outer(outer(place.start));
    if (sourceSchema === void 0) {
      const message = outsideMessage("The schema public, which this looks in,", "public");
      if (plain) this.refuse(at, message);
      else if (meaning === "schema" && this.options.warns) {
        warnOnce(
          "looks-in-public",
          `The migrations look for objects in the schema public, and so do not find their own: ${printable(scope.text.slice(Math.max(0, token.start - 60), token.end))}. If they are written for public, set sourceSchema: 'public' (--source-schema).`
        );
      }
    } else if (meaning === "schema") {
      this.result.edits.push({
        start: at,
        end: scope.outer(outer(place.start + source.length)),
        text: schema
      });
    } else {
      this.refuse(
        at,
        `It is not clear whether '${source}' is the schema's name here, or data.
If it is the name, write current_schema(). Or ${USE_DATABASES}.`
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
var import_pg_copy_streams = __toESM(require_pg_copy_streams(), 1);
var NEEDS_NO_TRANSACTION = ["25001", "2D000"];
var NEEDS_NEW_TRANSACTION = ["55P04", SQLSTATE.outOfSharedMemory];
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
  locksTell = true;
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
      this.locksTell &&= STATEMENT.definesTable.test(headOf(sql));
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
    const { unchecked, locksTell } = this;
    this.unchecked = void 0;
    this.locksTell = true;
    if (unchecked) await this.blaming(unchecked, async () => this.rules.check?.({ locksTell }));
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
      const located = error instanceof SchemaJanitorError && error.message.startsWith(this.script.file);
      throw located ? error : this.sqlError(statement, error, () => 0);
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
  const join6 = (strings) => tokens.map(({ kind, value, start, end }, i) => {
    const previous = tokens[i - 1];
    const isData = kind === "string" && previous?.value !== ":" && previous?.value !== "do";
    const text = isData && !strings ? "''" : sql.slice(start, end);
    const isBody = kind === "string" && value.startsWith("$") && previous?.value === "do";
    return (previous?.end === start ? "" : " ") + (isBody ? text.replace(/\$\w*\$/g, " ") : text);
  }).join("");
  return { all: join6(true), outsideStrings: join6(false) };
}

// src/migrations/apply.ts
var MOST_PLACES = 20;
var LOCK_TIMEOUT = `set lock_timeout = '1min'`;
async function applyAsWritten(client, scripts) {
  const roles = /* @__PURE__ */ new Set();
  for (const script of scripts) {
    await client.query(LOCK_TIMEOUT);
    await new ScriptRun(client, script, {
      edits(statement) {
        noteRoles(roleStatements(statement.sql), roles);
        const skipped = checkPsqlCommand(script, statement) || /^set transaction_timeout = 0$/i.test(statement.sql);
        return skipped ? [{ start: 0, end: statement.sql.length, text: "" }] : editsForRoles(statement.sql);
      },
      advice: (_, statement) => toolAdvice(script, statement)
    }).run();
    await client.query("reset session authorization; reset role; reset all");
  }
}
async function applyScripts(client, scripts, destination, guard) {
  await client.query(LOCK_TIMEOUT);
  for (const script of scripts)
    await new ScriptRun(client, script, schemaRules(client, script, destination, guard)).run();
}
function schemaRules(client, script, destination, guard) {
  return {
    async prepare({ sql }) {
      if (/extension/i.test(sql))
        await destination.install(client, adapt(sql, destination).extensions);
    },
    edits(statement) {
      const { sql, start } = statement;
      if (checkPsqlCommand(script, statement)) return [{ start: 0, end: sql.length, text: "" }];
      const { refusal: refusal2, catalogReads, edits } = adapt(sql, destination);
      if (refusal2) throw errorAt(script, start + refusal2.at, refusal2.message);
      for (const at of catalogReads.slice(0, MOST_PLACES - destination.catalogReads.length))
        destination.catalogReads.push(`${script.file}:${lineAt(script.text, start + at)}`);
      return edits;
    },
    checkBefore: (sql) => guard.checkBefore(client, [sql]),
    check: (options) => guard.check(client, options),
    checkAlone: (sql) => guard.checkAlone(client, sql),
    async settle() {
      await client.query(`set search_path = ${destination.path.join(", ")}`);
    },
    advice: (error, statement) => toolAdvice(script, statement) ?? schemaAdvice(error, destination)
  };
}
function schemaAdvice({ message, code }, { sourceSchema }) {
  if (sourceSchema === void 0 && message.includes("does not exist") && /\bpublic\./.test(message))
    return "If public stands for the test's schema, set sourceSchema: 'public' (--source-schema).";
  if (code === SQLSTATE.noSuchSchema)
    return `If the migrations need several schemas, ${USE_DATABASES}.`;
  if (code === "42704" && /^(type|operator class) /.test(message))
    return "If it comes from an extension that the migrations do not create, list that in extensions (--extensions).";
  if (code === "42P01" && JOURNAL_NAME.test(message))
    return `This looks like the journal of a migration tool, which only that tool makes.
${useOwnTool()}`;
  return void 0;
}

// src/migrations/guard/changes.ts
var isOlder = (oid, schema) => `(${oid} >= 16384 and (${schema} - ${oid}::int8 + 4294967296) % 4294967296 between 1 and 2147483648)`;
var IS_MINE = `case when age(xmin) between -10000000 and 0
  then pg_xact_status((pg_current_xact_id()::text::int8 - age(xmin))::text::xid8) = 'in progress' end`;
var MY_LOCKS = `pg_locks where pid = pg_backend_pid() and locktype in ('relation', 'object')
  and mode not in ('AccessShareLock', 'RowShareLock')`;
async function findOutsideChanges(client, schema, { reachable, locksTell }) {
  const { suspect } = await oneRow(
    client,
    `select ${!locksTell} and pg_current_xact_id_if_assigned() is not null or exists (select from ${MY_LOCKS}
       and (select relnamespace in (${schema.oid}, 'pg_toast'::regnamespace) from pg_class where oid = relation) is not true) as suspect`
  );
  if (!suspect) return [];
  const isOutside = `nspname <> '${schema.name}' and nspname !~ '^pg_(toast|temp)'`;
  return rows(
    client,
    `select pg_current_xact_id();
     with locks as materialized (
       select coalesce(classid, 'pg_class'::regclass) as classid, coalesce(objid, relation) as objid, mode, locktype
       from ${MY_LOCKS}
         and not (mode = 'RowExclusiveLock' and exists (select from pg_sequence where seqrelid = relation))
         and not (mode = 'ShareUpdateExclusiveLock' and classid is not distinct from 'pg_authid'::regclass)
     ), theirs as materialized (
       select classid, objid, ${IS_MINE} as is_new from pg_depend
       where refclassid = 'pg_namespace'::regclass and refobjid = any(array(
         select oid from pg_namespace where ${isOutside} and nspname !~ '${LIBRARY_MARK}'))
     ), oids as materialized (select array(select objid from theirs) as oids
     ), changed(classid, objid) as (
       select classid, objid from locks
         where (mode <> 'ShareRowExclusiveLock' or exists (select from pg_sequence where seqrelid = objid))
         -- Dropping a foreign key of ours, and with it its triggers, locks the table that it refers to.
         and not (mode = 'AccessExclusiveLock' and locktype = 'relation'
           and exists (select from locks where classid = 'pg_trigger'::regclass)
           and exists (select from pg_class where oid = objid and relkind in ('r', 'p') and (${IS_MINE}) is not true)) and (
         ${isOlder("objid", schema.oid)} or locktype = 'object' and objid between 1 and 16383
         or objid = any(${oidArray(reachable)})
         or objid >= 16384 and classid = 'pg_class'::regclass and exists (
           select from pg_class c join pg_namespace n on n.oid = relnamespace where c.oid = objid and ${isOutside} offset 0))
       union all select classid, objid from theirs where is_new
       union all select tableoid, oid from pg_namespace where ${isOutside} and ${IS_MINE}
       -- These take no lock that tells: GRANT, ALTER FUNCTION, triggers and foreign keys.
       union all select tableoid, oid from pg_class where oid = any((table oids)::oid[]) and ${IS_MINE}
         and oid not in (select objid from locks where mode = 'ShareRowExclusiveLock')
       union all select tableoid, oid from pg_proc where oid = any((table oids)::oid[]) and ${IS_MINE}
       union all select tableoid, oid from pg_type where oid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, attrelid from pg_attribute where attrelid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, conrelid from pg_constraint where conrelid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, tgrelid from pg_trigger where tgrelid = any((table oids)::oid[]) and ${IS_MINE}
         and (not tgisinternal or tgenabled <> 'O')
       union all select 'pg_class'::regclass, polrelid from pg_policy where polrelid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, ev_class from pg_rewrite where ev_class = any((table oids)::oid[]) and ${IS_MINE}
       union all select tableoid, oid from pg_default_acl where defaclnamespace <> ${schema.oid} and ${IS_MINE}
       ${["pg_database", "pg_event_trigger", "pg_publication", "pg_tablespace"].map((catalog) => `union all select tableoid, oid from ${catalog} where ${IS_MINE}`).join("\n")}
       -- RESET deletes its row, so only the lock is left to see.
       union all select classid, objid from locks where objid = 'pg_db_role_setting'::regclass
     )
     select objid as oid, type = 'schema' as "isSchema",
       case when objid = 'pg_db_role_setting'::regclass then 'A setting of a database or a role'
         when schema is null and type <> 'schema' then 'The ' || type || ' ' || identity else identity end as identity,
       case when type = 'schema' then name else nullif(schema, 'pg_catalog') end as schema,
       (select bool_and(mode = 'RowExclusiveLock') from locks where locks.objid = changed.objid) is true
         and pg_stat_get_xact_tuples_updated(objid) + pg_stat_get_xact_tuples_deleted(objid) = 0
         and current_setting('track_counts')::bool as "onlyAdded"
     from (select distinct * from changed) changed, pg_identify_object(classid, objid, 0)
     where identity is null or identity !~ '^pg_(toast_)?temp|sj1x_reset'
     order by identity is null and objid <> all(${oidArray(reachable)}), type in ('index', 'toast table'), objid`
  );
}

// src/migrations/guard/event-triggers.ts
function readEventTriggers(client) {
  return rows(
    client,
    `with recursive code(name, oid, source) as (
       select evtname, p.oid, prosrc from pg_event_trigger join pg_proc p on p.oid = evtfoid where evtenabled <> 'D'
       union
       select name, p.oid, prosrc from code join pg_proc p on p.oid >= 16384 and strpos(source, proname || '(') > 0)
     select name, string_agg(source, ';') as source from code group by 1 order by 1`
  );
}
function logsTo({ source }, identity) {
  const plain = (name) => name.replaceAll('"', "").toLowerCase();
  const table = plain(identity);
  return [...source.matchAll(/\binsert\s+into\s+([^\s(]+)/gi)].some(
    ([, name]) => `.${table}`.endsWith(`.${plain(name)}`)
  );
}

// src/migrations/guard/setval.ts
var NAME2 = String.raw`(?:\w{1,63}|"\w{1,63}")`;
var SETVAL = new RegExp(
  String.raw`\bsetval\s{0,9}\(\s{0,99}(?:pg_get_serial_sequence\s{0,9}\(\s{0,99})?'(${NAME2}(?:\.${NAME2})?)'`,
  "gi"
);
async function findOutsideSetval(client, statements, schema) {
  const code = statements.filter((sql) => /^(select|do|with)\b/i.test(sql)).join(";");
  const all = [...code.matchAll(SETVAL)].map(([, name]) => name);
  const creates = all.length > 0 && statements.some((sql) => /\bcreate\b/i.test(sql));
  const named = all.filter((name) => name.includes(".") || !creates);
  if (named.length === 0) return void 0;
  const [found] = await rows(
    client,
    `select nspname as schema, relname as name from unnest(${textArray(named)}) given
     join pg_class c on c.oid = to_regclass(given)
     join pg_namespace n on n.oid = relnamespace where nspname <> '${schema}' and relpersistence <> 't' limit 1`
  );
  return found;
}

// src/migrations/guard/guard.ts
var COMMITS = /\b(?:commit|rollback)(?:\s+and(?:\s+no)?\s+chain)?\s*;/i;
var DATABASE_WIDE = /\balter\s+(?:database|system|(?:role|user)\b[^;]{1,200}?\b(?:re)?set)\b/i;
var OutsideGuard = class {
  constructor(destination, schemaOid) {
    this.destination = destination;
    this.schemaOid = schemaOid;
  }
  destination;
  schemaOid;
  eventTriggers;
  /** What a test has changed by naming it, and the schemas that it has made. */
  allowed = /* @__PURE__ */ new Set();
  allowedSchemas = /* @__PURE__ */ new Set();
  /** Throws if the open transaction has changed anything outside. */
  async check(client, { locksTell = false } = {}) {
    for (const change of await this.changes(client, locksTell)) {
      const allowed = this.allowed.has(change.oid) || this.allowedSchemas.has(change.schema ?? "");
      if (allowed && change.identity !== null) continue;
      const triggers = this.eventTriggers ??= await readEventTriggers(client);
      if (change.onlyAdded && triggers.some((each) => logsTo(each, change.identity))) continue;
      throw refusal(this.explain(change, triggers));
    }
    for (const { oid } of this.destination.reachable) this.allowed.delete(oid);
  }
  /** Throws if the statements would do what no rollback undoes. */
  async checkBefore(client, statements) {
    const { schema, sourceSchema } = this.destination;
    const found = await findOutsideSetval(client, statements, schema);
    if (!found || this.allowedSchemas.has(found.schema)) return;
    const what = `${found.schema}.${found.name}, whose sequence this sets,`;
    throw refusal(outsideMessage(what, sourceSchema === void 0 ? found.schema : void 0));
  }
  /** Lets through what `work` changes outside, short of dropping what was there before the test. */
  async allow(client, work) {
    const before = new Set((await this.changes(client, false)).map(({ oid }) => oid));
    const result = await work();
    for (const { oid, identity, isSchema, schema } of await this.changes(client, false)) {
      if (before.has(oid) || identity === null) continue;
      this.allowed.add(oid);
      if (isSchema && oid > this.schemaOid) this.allowedSchemas.add(schema);
    }
    return result;
  }
  /** Whether the statement ends transactions of its own, and so cannot run in one of ours. */
  async commitsByItself(client, sql) {
    return /^(do|call)\b/.test(headOf(sql)) && COMMITS.test(await withProcedure(client, sql));
  }
  /** Outside a transaction nothing can be undone, so here the text has to be judged. */
  async checkAlone(client, sql) {
    if (/^(vacuum|analy[sz]e|reindex|discard)\b/.test(headOf(sql))) return;
    const code = await withProcedure(client, sql);
    const cannotUndo = "This statement commits by itself, so it was not run.";
    if (/^(do|call)\b/.test(headOf(sql)) && DATABASE_WIDE.test(code))
      throw refusal(`${outsideMessage("A setting that this changes", void 0)}
${cannotUndo}`);
    const words = new Set(code.toLowerCase().split(/[^\w$\u0080-\uffff]+/));
    const named = this.destination.reachable.filter(({ name }) => words.has(name.toLowerCase()));
    if (named.length === 0) return;
    const own = await rows(
      client,
      `select relname as name from pg_class where relnamespace = ${this.schemaOid}
         and relname = any(${textArray(named.map(({ name }) => name))})`
    );
    const theirs = named.find((table) => !own.some(({ name }) => name === table.name));
    if (theirs) {
      throw refusal(
        `${nameOf(theirs)}, which this names, is outside the test's schema.
${cannotUndo}
${reachAdvice(theirs)}`
      );
    }
  }
  changes(client, locksTell) {
    const { schema, reachable } = this.destination;
    return findOutsideChanges(
      client,
      { oid: this.schemaOid, name: schema },
      { reachable: reachable.map(({ oid }) => oid), locksTell }
    );
  }
  explain({ oid, identity, schema, isSchema }, triggers) {
    const { reachable, sourceSchema } = this.destination;
    const table = reachable.find((each) => each.oid === oid);
    const what = `${isSchema && identity ? "The schema " : ""}${table ? nameOf(table) : identity ?? "Something that it drops"}`;
    const headline = `${what} is outside the test's schema, so the change was rolled back.`;
    const suspects = triggers.filter(
      ({ source }) => source.includes(identity?.split(".").at(-1) ?? "\0")
    );
    if (suspects.length > 0 && !isSchema) {
      const names = listSome(suspects.map(({ name }) => name));
      return `${headline}
The event trigger ${names} of this database names it, and runs on DDL. Only its inserts are let through. Disable it here (ALTER EVENT TRIGGER \u2026 DISABLE), or ${USE_DATABASES}.`;
    }
    if (table) return `${headline}
${reachAdvice(table)}`;
    const advice = outsideMessage(what, sourceSchema === void 0 && schema || void 0);
    return headline + advice.slice(advice.indexOf("\n", what.length));
  }
};
var reachAdvice = (table) => `A bare name finds the tables of ${table.schema} when the test's schema has no such table. ${explainReach([table])}`;
var refusal = (message) => new SchemaJanitorError("migration", printableLines(message));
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

// src/sandbox/schema/access.ts
async function grantLikePublic(client, name) {
  const grants = await rows(
    client,
    `select format('grant %s on schema ${name} to %s', privilege_type,
       case when grantee = 0 then 'public' else grantee::regrole::text end) as sql
     from pg_namespace, aclexplode(nspacl) where nspname = 'public'
     union all select 'grant usage on schema ${name} to public' where to_regnamespace('public') is null`
  );
  await client.query(grants.map(({ sql }) => sql).join(";"));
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
    inspector,
    soleWriter: new SoleWriter()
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

// src/sandbox/schema/empty-build.ts
async function isEmpty(client, name) {
  const { empty } = await oneRow(
    client,
    `select not exists (select from pg_depend where refclassid = 'pg_namespace'::regclass and refobjid = '${name}'::regnamespace
       and not exists (select from pg_class where classid = tableoid and oid = objid and relname ~* '${JOURNAL_NAME.source}')) as empty`
  );
  return empty;
}
function warnOfEmpty(key) {
  warnOnce(
    `empty:${key}`,
    `The migrations made nothing in the test's schema: it is empty, but for any journal. A migration tool may have found a journal in another schema and skipped everything, or have used the app's own connection. Tests may then read and change tables outside their schema. Run the tool on schema.pool or schema.url, with its journal in schema.name; or ${USE_DATABASES}.`
  );
}
function warnOfUnused(key) {
  warnOnce(
    `unused:${key}`,
    `The function given as migrations or seed never used the schema that it was passed. Whatever it wrote through the app's own connection went outside the test's schema. Use schema.query, schema.pool or schema.url.`
  );
}

// src/migrations/guard/guarded-session.ts
var IN_FAILED_TRANSACTION = "25P02";
var COMMITS2 = /^(?:commit|end|prepare transaction)\b/;
var WRITES_NOTHING = /^(?:set|reset|show|lock|declare|close|savepoint|release|rollback|abort|discard|deallocate|prepare|listen|unlisten|checkpoint|load|vacuum|analy[sz]e)\b/;
var locksWhatItChanges = (head) => /^(?:insert|update|delete|copy)\b/.test(head) || STATEMENT.definesTable.test(head);
var GuardedSession = class {
  constructor(client, guard, inTransaction) {
    this.client = client;
    this.guard = guard;
    this.inTransaction = inTransaction;
  }
  client;
  guard;
  inTransaction;
  async run(step) {
    const { client, guard } = this;
    const { statements, send: send2 } = step;
    const heads = statements.map(headOf);
    const work = step.deliberate ? () => guard.allow(client, send2) : send2;
    await guard.checkBefore(client, statements);
    if (await this.inTransaction()) {
      if (heads.some((head) => COMMITS2.test(head))) await this.checkOrRollBack(false);
      return work();
    }
    const only = heads.length === 1 ? heads[0] : "";
    if (STATEMENT.begin.test(only) || COMMITS2.test(only) || WRITES_NOTHING.test(only)) return send2();
    const alone = async () => {
      if (!step.deliberate) await guard.checkAlone(client, statements.join(";"));
      return send2();
    };
    if (only && await guard.commitsByItself(client, statements[0])) return alone();
    await client.query("begin");
    let result;
    try {
      result = await work();
    } catch (error) {
      await this.rollBack();
      if (step.once || !NEEDS_NO_TRANSACTION.includes(sqlState(error) ?? "")) throw error;
      return alone();
    }
    await this.checkOrRollBack(heads.length > 0 && heads.every(locksWhatItChanges));
    await client.query("commit");
    return result;
  }
  async checkOrRollBack(locksTell) {
    try {
      await this.client.query("set constraints all immediate");
      await this.guard.check(this.client, { locksTell });
    } catch (error) {
      if (sqlState(error) === IN_FAILED_TRANSACTION) return;
      await this.rollBack();
      throw error;
    }
  }
  /** If the connection is lost, the error that led here is the one to report. */
  async rollBack() {
    await this.client.query("rollback").catch(() => {
    });
  }
};
function controlsTransaction(sql) {
  const head = headOf(sql);
  return STATEMENT.begin.test(head) || COMMITS2.test(head) || STATEMENT.end.test(head);
}

// src/sandbox/schema/function-step.ts
var SOURCE = "SQL of the set-up function";
var FunctionStep = class {
  constructor(destination, guard, group) {
    this.destination = destination;
    this.guard = guard;
    this.group = group;
  }
  destination;
  guard;
  group;
  /** Whether the function did anything with the schema that it was given. */
  usedSchema = false;
  /** Queries that were not awaited must still reach each connection in order. */
  queues = /* @__PURE__ */ new Map();
  /** A stream has told its owner of success by the time that its transaction is checked. */
  streamFailure;
  async run(setUp, schema) {
    this.group.adapt = (query, connection) => {
      const result = (this.queues.get(connection) ?? Promise.resolve()).then(
        () => this.query(query, connection)
      );
      this.queues.set(
        connection,
        result.catch(() => {
        })
      );
      return result;
    };
    const watched = new Proxy(schema, {
      get: (_, key) => {
        this.usedSchema = true;
        return Reflect.get(schema, key);
      }
    });
    await setUp(watched);
    await Promise.all(this.queues.values());
    this.group.adapt = void 0;
    if (this.streamFailure) throw this.streamFailure;
  }
  async query(query, connection) {
    const { text, isStream: isStream2 } = query;
    const statements = splitStatements(text).map((statement) => this.fit(text, statement));
    await this.install(
      statements.flatMap(({ extensions }) => extensions),
      connection
    );
    const session = new GuardedSession(
      connection.client,
      this.guard,
      () => connection.settled().then(() => connection.inTransaction)
    );
    const parts = splitAtTransactions(statements);
    if (isStream2 && parts.length > 1)
      throw errorAt(
        { file: SOURCE, text },
        0,
        "Send BEGIN and COMMIT apart from a stream or a cursor."
      );
    const results = [];
    for (const [i, part] of parts.entries()) {
      const start = i === 0 ? 0 : part[0].start;
      const edits = part.flatMap((statement) => shifted(statement.edits, -start));
      const sql = applyEdits(text.slice(start, parts[i + 1]?.[0].start), edits);
      let sent = false;
      const step = {
        statements: (edits.length > 0 ? splitStatements(sql) : part).map((each) => each.sql),
        once: isStream2,
        send: () => query.send(sql).finally(() => sent = true)
      };
      results.push(
        await session.run(step).catch((error) => {
          if (isStream2 && sent) this.streamFailure ??= error;
          throw error;
        })
      );
    }
    return results.length === 1 ? results[0] : results.flat();
  }
  fit(text, statement) {
    const { refusal: refusal2, edits, extensions } = adapt(statement.sql, this.destination);
    if (refusal2)
      throw errorAt({ file: SOURCE, text }, statement.start + refusal2.at, refusal2.message);
    return { ...statement, edits: shifted(edits, statement.start), extensions };
  }
  async install(extensions, connection) {
    if (extensions.length === 0) return;
    const { destination, group } = this;
    await connection.settled();
    if (connection.inTransaction)
      await group.budget.use((server) => destination.install(server, extensions));
    else await destination.install(connection.client, extensions);
    group.path = destination.path;
    await connection.client.query(`set search_path = ${group.path.join(", ")}`);
  }
};
var shifted = (edits, by) => edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text }));
function splitAtTransactions(statements) {
  const parts = [[]];
  let afterControl = false;
  for (const statement of statements) {
    const isControl = controlsTransaction(statement.sql);
    if ((isControl || afterControl) && parts.at(-1).length > 0) parts.push([]);
    parts.at(-1).push(statement);
    afterControl = isControl;
  }
  return parts;
}

// src/sandbox/schema/build.ts
var MOST_ATTEMPTS = 8;
function readBuildNote(comment) {
  return readNote(comment, "built");
}
async function findBuilt(server, name) {
  const [row] = await rows(
    server,
    `select oid, obj_description(oid, 'pg_namespace') as comment, nspacl is null as closed
     from pg_namespace where nspname = '${name}'`
  );
  const note = row && readBuildNote(row.comment);
  if (!note) return row && {};
  await warnOfReachable(server, note.extensionHomes);
  if (note.empty) warnOfEmpty(note.key);
  if (row.closed) await grantLikePublic(server, name);
  return { built: { oid: row.oid, name, path: searchPath(name, note.extensionHomes) } };
}
async function build(name, group, settings, recipe) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await buildOnce(name, group, settings, recipe);
    } catch (error) {
      if (attempt === MOST_ATTEMPTS || !missedSibling(error, name)) throw error;
      group.adapt = void 0;
      await group.withClient(async (client) => {
        await client.query("rollback; reset role");
        await dropSchema(client, settings, [name]);
      });
    }
  }
}
function missedSibling(error, name) {
  const missing = /(?:schema|relation) [^\s\w]{1,2}(\w{1,63})\S{0,140} does not exist/.exec(
    messageOf(error)
  )?.[1];
  return missing !== void 0 && missing !== name && new RegExp(LIBRARY_MARK).test(missing);
}
async function buildOnce(name, group, settings, recipe) {
  const destination = new Destination(name, settings.sourceSchema);
  const followPath = () => void (group.path = destination.path);
  const { oid } = await group.withClient(async (client) => {
    await destination.install(
      client,
      settings.extensions.map((name2) => ({ name: name2, optional: false }))
    );
    if (destination.extensionHomes.length === 0) await destination.lookAround(client);
    await client.query(`create schema ${name}`);
    await grantLikePublic(client, name);
    return oneRow(client, `select '${name}'::regnamespace::oid`);
  });
  const guard = new OutsideGuard(destination, oid);
  let empty = false;
  for (const step of recipe.steps) {
    followPath();
    let usedSchema = true;
    if (typeof step === "function") {
      const run = new FunctionStep(destination, guard, group);
      const place = { name, path: destination.path };
      await run.run(
        step,
        createHandle(settings.target, place, group, () => Promise.resolve(void 0))
      );
      usedSchema = run.usedSchema;
    } else {
      await group.withClient((client) => applyScripts(client, step, destination, guard));
    }
    if (group.hasOpenTransaction()) {
      throw new SchemaJanitorError(
        "migration",
        "The set-up function left a transaction open. Commit it."
      );
    }
    empty ||= await group.withClient((client) => isEmpty(client, name));
    if (empty) warnOfEmpty(recipe.key);
    else if (!usedSchema) warnOfUnused(recipe.key);
  }
  followPath();
  return group.withClient(async (client) => {
    await client.query(
      "reset session authorization; reset role; set lock_timeout = 30000; set row_security = on"
    );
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
      extensionHomes: destination.extensionHomes,
      ...empty && { empty }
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
  warnOnce,
  Destination,
  readText,
  lineAt,
  UNCLOSED_COMMENT,
  nextToken,
  headOf,
  splitStatements,
  loadScripts,
  editsForRoles,
  applyEdits,
  originalOffset,
  STATEMENT,
  namedOutside,
  send,
  applyAsWritten,
  applyScripts,
  OutsideGuard,
  GuardedSession,
  checkWorkerId,
  Instance
};
