import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  MAJORS,
  MAX_BATCH_SIZE,
  PROGRAM_TIMEOUT,
  ProgramError,
  SettingsError,
  WHOLE_DATABASE,
  addPath,
  cacheEntry,
  checkOptionNames,
  checksum,
  cloneDatabase,
  createConnectionLog,
  dropDatabase,
  ensureTemplate,
  exec,
  exportVariable,
  fillEntry,
  fillVariables,
  finalSweep,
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
  loadScripts,
  parseVariables,
  passwordFile,
  program,
  readPidFile,
  refuseStrayPassword,
  removeAbandonedDrafts,
  removeFolder,
  renameDatabase,
  requireClosed,
  reset,
  saveState,
  serverAccount,
  serverEnv,
  setFailed,
  setOutput,
  setSecret,
  stopServer,
  urlAliases,
  warning,
  wholeNumber,
  withConnection
} from "./chunks/chunk-EXRPOXXR.js";
import {
  BEGIN,
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  LIBRARY_PART_BYTES,
  MAX_NAME_BYTES,
  REFUSED_ENV,
  RUN_PART_BYTES,
  bounded,
  checkPlainPrefix,
  connect,
  databaseName,
  describeTarget,
  digest,
  disconnect,
  ident,
  literal,
  lockKey,
  majorVersion,
  newRunPrefix,
  parseTarget,
  passwordLine,
  realEnv,
  rows,
  textArray,
  urlFor
} from "./chunks/chunk-TD4CLYQR.js";
import {
  ADD_APT_REPOSITORY,
  aptPackage,
  missingExtensionAdvice,
  runMigrateCommand
} from "./chunks/chunk-QJAP4P4Y.js";
import {
  SchemaJanitorError,
  formatUri,
  messageOf,
  parseConnectionString,
  printable,
  printableLines,
  showDuration,
  showName,
  showValue,
  usageError
} from "./chunks/chunk-A2QG7WLL.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/action/main.ts
import { dirname as dirname4, join as join8 } from "node:path";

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
    return value instanceof P ? value : new P(function(resolve2) {
      resolve2(value);
    });
  }
  return new (P || (P = Promise))(function(resolve2, reject) {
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
      result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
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
    return value instanceof P ? value : new P(function(resolve2) {
      resolve2(value);
    });
  }
  return new (P || (P = Promise))(function(resolve2, reject) {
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
      result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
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
    return value instanceof P ? value : new P(function(resolve2) {
      resolve2(value);
    });
  }
  return new (P || (P = Promise))(function(resolve2, reject) {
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
      result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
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
      return new Promise((resolve2, reject) => __awaiter3(this, void 0, void 0, function* () {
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
            resolve2(exitCode);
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
    return value instanceof P ? value : new P(function(resolve2) {
      resolve2(value);
    });
  }
  return new (P || (P = Promise))(function(resolve2, reject) {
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
      result.done ? resolve2(result.value) : adopt(result.value).then(fulfilled, rejected);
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
async function installExtensions(client, names) {
  if (names.length === 0) return [];
  const present = await rows(client, "select extname as name from pg_extension");
  for (const name of names) {
    if (!present.some((row) => row.name === name)) await install(client, name);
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

// src/server/start.ts
import { spawn as spawn3 } from "node:child_process";
import { randomBytes as randomBytes3 } from "node:crypto";
import { appendFileSync, chownSync as chownSync4, mkdtempSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join as join7 } from "node:path";

// src/server/certificate.ts
import { generateKeyPair, randomBytes } from "node:crypto";
import { chownSync, writeFileSync } from "node:fs";
import { join as join3 } from "node:path";
import { promisify } from "node:util";
var DAY = 864e5;
async function installCertificates(folder, account) {
  const { root, server, serverKey } = await createCertificates();
  for (const [name, text] of Object.entries({ "server.crt": server, "server.key": serverKey })) {
    const file = join3(folder, "data", name);
    writeFileSync(file, text, { mode: 384, flag: "wx" });
    if (account) chownSync(file, account.uid, account.gid);
  }
  const rootFile = join3(folder, "root.crt");
  writeFileSync(rootFile, root, { flag: "wx" });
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
  const issuer = [{ name: "commonName", value: `schema-janitor ${randomBytes(4).toString("hex")}` }];
  const issue = (subject, publicKey, extensions) => {
    const certificate = forge.pki.createCertificate();
    certificate.publicKey = forge.pki.publicKeyFromPem(publicKey);
    certificate.serialNumber = `01${randomBytes(15).toString("hex")}`;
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

// src/server/cluster.ts
import { randomBytes as randomBytes2 } from "node:crypto";
import * as fs3 from "node:fs";
import { dirname as dirname3, join as join5 } from "node:path";

// src/server/image.ts
import { createHash } from "node:crypto";
import * as fs2 from "node:fs";
import { join as join4, sep as sep2 } from "node:path";
var HEADER = 8;
var ZERO_PAGE = Buffer.alloc(8192);
function writeImage(file, data, password) {
  const index = { password, folders: [], files: [] };
  const starts = /* @__PURE__ */ new Map();
  const contents = [];
  let length = 0;
  const add = (folder) => {
    index.folders.push(folder);
    for (const entry of fs2.readdirSync(join4(data, folder), { withFileTypes: true })) {
      const path4 = join4(folder, entry.name);
      if (entry.isDirectory()) add(path4);
      if (!entry.isFile()) continue;
      const whole = fs2.readFileSync(join4(data, path4));
      const content = withoutZerosAtEnd(whole);
      const hash = createHash("sha256").update(content).digest("hex");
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
  fs2.writeFileSync(file, image, { mode: 384 });
}
function withoutZerosAtEnd(content) {
  let end = content.length;
  const page = ZERO_PAGE.length;
  while (end >= page && ZERO_PAGE.equals(content.subarray(end - page, end))) end -= page;
  return content.subarray(0, end);
}
function readImage(file) {
  try {
    const image = fs2.readFileSync(file);
    if (image.readUInt32BE(0) !== checksum(image.subarray(4))) return void 0;
    const end = HEADER + image.readUInt32BE(4);
    const index = JSON.parse(image.toString("utf8", HEADER, end));
    return { ...index, contents: image.subarray(end) };
  } catch {
    return void 0;
  }
}
function unpackImage(image, data, owner) {
  for (const folder of image.folders) fs2.mkdirSync(join4(data, folder), { mode: 448 });
  for (const [path4, start, stored, size] of image.files) {
    const file = fs2.openSync(data + sep2 + path4, "wx", 384);
    try {
      for (let done = 0; done < stored; ) {
        done += fs2.writeSync(file, image.contents, start + done, stored - done);
      }
      if (size > stored) fs2.ftruncateSync(file, size);
      if (owner) fs2.fchownSync(file, owner.uid, owner.gid);
    } finally {
      fs2.closeSync(file);
    }
  }
  if (!owner) return;
  for (const folder of image.folders) fs2.chownSync(join4(data, folder), owner.uid, owner.gid);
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
  const { bin, username, locale, account } = options;
  const { size, mtimeMs } = fs3.statSync(program(bin, "postgres"));
  const key = digest(JSON.stringify([bin, size, mtimeMs, username, locale]), 16);
  const entry = cacheEntry(`cluster-image1-${key}`);
  const file = join5(entry, "image");
  let image = options.fresh ? void 0 : readImage(file);
  if (!image) {
    const first = `${data}-first`;
    const password = await initialise(first, options);
    await fillEntry(entry, (folder) => writeImage(join5(folder, "image"), first, password));
    await removeFolder(first);
    image = readImage(file);
  }
  if (!image) throw new Error(`${file} cannot be read back. Delete it.`);
  unpackImage(image, data, account);
  return image.password;
}
async function initialise(data, options) {
  const { bin, major, username, locale, account } = options;
  const folder = dirname3(data);
  const password = randomBytes2(24).toString("hex");
  const passwordFile2 = join5(folder, "first-password");
  fs3.mkdirSync(data, { mode: 448 });
  fs3.writeFileSync(passwordFile2, password, { mode: 384, flag: "wx" });
  if (account) {
    for (const path4 of [data, passwordFile2]) fs3.chownSync(path4, account.uid, account.gid);
    fs3.chmodSync(folder, 457);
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
  fs3.rmSync(passwordFile2);
  fs3.chmodSync(folder, 448);
  return password;
}

// src/server/launch.ts
import { spawn as spawn2 } from "node:child_process";
import { once } from "node:events";
import { closeSync as closeSync2, openSync as openSync2, readFileSync as readFileSync2, rmSync as rmSync2 } from "node:fs";
import { createServer } from "node:net";
import { join as join6 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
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
  await new Promise((resolve2) => probe.close(resolve2));
  return port;
}
async function tryLaunch(options, port) {
  const { bin, folder, account } = options;
  const data = join6(folder, "data");
  const logFile = join6(folder, "server.log");
  rmSync2(logFile, { force: true });
  const env = serverEnv();
  if (options.keep) delete env.RUNNER_TRACKING_ID;
  const common = { ...account, cwd: folder, env };
  const log = openSync2(logFile, "wx");
  let child2;
  if (WINDOWS) {
    closeSync2(log);
    const args = ["start", "-w", "-D", data, "-l", logFile, "-o", `-p ${port}`];
    child2 = spawn2(program(bin, "pg_ctl"), args, { ...common, windowsHide: true, stdio: "ignore" });
  } else {
    const args = ["-D", data, "-p", String(port)];
    child2 = spawn2(program(bin, "postgres"), args, {
      ...common,
      detached: true,
      stdio: ["ignore", log, log]
    });
    closeSync2(log);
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
      return `${readFileSync2(logFile, "utf8")}${failure}`.trim().split("\n").slice(-10).join("\n");
    }
    await sleep(2);
  }
  return void 0;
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
  const checked = checkOptions(options);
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
  const folder = mkdtempSync(join7(isReachable(tmpdir()) ? tmpdir() : "/tmp", "schema-janitor-"));
  const files = { bin, folder };
  hooks.onFiles?.(files);
  const dismissWatchdog = hooks.lifetime === "process" ? startWatchdog(files) : void 0;
  const stop = async () => {
    await stopServer(files);
    dismissWatchdog?.();
  };
  try {
    const data = join7(folder, "data");
    const firstPassword = await createCluster(data, {
      bin,
      major,
      username,
      locale,
      account,
      fresh
    });
    const sslRootCert = ssl ? await installCertificates(folder, account) : void 0;
    appendFileSync(join7(data, "postgresql.conf"), config);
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
    if (error instanceof SchemaJanitorError) throw error;
    const message = `Could not start PostgreSQL: ${messageOf(error)}`;
    throw new SchemaJanitorError("server", message, { cause: error });
  }
}
function checkOptions(options) {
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
    major: version === void 0 ? void 0 : wholeNumber("postgres-version", version, Math.min(...MAJORS), MAJORS[0]),
    port: port === void 0 ? void 0 : wholeNumber("port", port, 1, 65535),
    username,
    password: options.password || randomBytes3(16).toString("hex"),
    database,
    locale,
    ssl,
    config: configText({ ...ssl && { ssl: "on" }, ...options.settings })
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
function templateRecipe(options) {
  const { migrate, sqlPaths, extensions, variables, strict } = options;
  if (migrate === void 0 && sqlPaths.length === 0 && !strict) return void 0;
  const steps = sqlPaths.map((path4) => loadScripts(path4));
  return { migrate, steps, extensions, variables, cwd: process.cwd() };
}
async function createRunDatabase(target, prefix, recipe, builder) {
  const template = await ensureTemplate(target, prefix, recipe, builder);
  const use = (work, dbname = target.dbname) => withConnection({ ...target, dbname }, work);
  const clone = databaseName.run(prefix);
  await publishClone(use, template, { prefix, name: clone });
  return { template, clone };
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
function programEnv(server) {
  const { isOurs, sslRootCert, clientTools } = server;
  const removed = [...PER_RUN_VARIABLES, ...isOurs ? FOREIGN_ENV : []];
  return {
    ...Object.fromEntries(removed.map((name) => [name, void 0])),
    ...sslRootCert && { PGSSLROOTCERT: sslRootCert },
    ...clientTools && { PATH: [clientTools, process.env.PATH].filter(Boolean).join(delimiter2) }
  };
}

// src/run/begin.ts
var UUID_DIGITS = 32;
async function beginRun(options, hooks) {
  const { base, batchSize, keep, failOnLeak, url, brief } = options;
  const prefix = newRunPrefix(base);
  const state = { format: 1, base, prefix, batchSize, keep, failOnLeak, brief };
  for (const warning2 of warningsFor(options, prefix)) hooks.warn(warning2);
  const recipe = templateRecipe(options);
  const server = url === void 0 ? await startServer(options.server, {
    lifetime: keep ? "kept" : hooks.lifetime,
    log: (line) => hooks.info(line),
    runProgram: hooks.runProgram,
    onBinaries: hooks.onBinaries,
    onFiles(files) {
      state.server = files;
      hooks.save?.(state);
    }
  }) : void 0;
  let held;
  try {
    const target = server?.target ?? parseTarget(url, realEnv());
    const extensions = recipe ? [] : options.extensions;
    const isReady = server && extensions.length === 0;
    const version = isReady ? server.version : await prepare(target, extensions, !!server);
    const lease = await hooks.holdLease(target, prefix);
    held = { lease, target };
    const begun = { ...state, target };
    hooks.save?.(begun);
    if (keep && server)
      writeFileSync4(passwordFile(server.files), passwordLine(target), { mode: 384, flag: "wx" });
    const where = `${server ? "Started" : "Using"} PostgreSQL ${version} at ${describeTarget(target)}`;
    hooks.info(`${where}; the schema prefix is ${prefix}`);
    if (lease.pooled) {
      hooks.warn(
        "The server is behind a pooler. The run holds its lease in an open transaction, which takes one pooled connection, and which the pooler may cut."
      );
    }
    const clientTools = findClientTools(version, server?.files.bin);
    const forPrograms = programEnv({
      isOurs: !!server,
      sslRootCert: server?.sslRootCert,
      clientTools
    });
    const builder = { runCommand: migrateRunner(hooks, forPrograms, brief), signal: hooks.signal };
    const made = recipe && await createRunDatabase(target, prefix, recipe, builder);
    if (made) {
      begun.clone = made.clone;
      begun.connectionLog = createConnectionLog();
      begun.strict = options.strict;
      hooks.save?.(begun);
      if (!brief)
        hooks.info(
          `Built the template ${made.template}; DATABASE_URL names its clone ${made.clone}`
        );
    }
    return {
      state: begun,
      lease,
      version,
      env: exportsOf(begun, options, made?.template),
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
function migrateRunner(hooks, env, brief = false) {
  const { signal, runMigrate = (command) => runMigrateCommand({ ...command, signal, onLine }) } = hooks;
  const onLine = brief ? void 0 : (line) => hooks.info(`migrate: ${line}`);
  return (command) => runMigrate({ ...command, env: { ...env, ...command.env } });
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
async function prepare(target, extensions, own) {
  const client = await connect(target, "schema-janitor");
  const server = bounded(client, 6e4);
  try {
    await installExtensions(server, extensions);
    if (own) {
      await server.query(
        `alter database ${ident(target.dbname)} set search_path = "$user", public, ${EXTENSIONS_SCHEMA}`
      );
    }
    return await majorVersion(server);
  } finally {
    await disconnect(client);
  }
}

// src/run/inputs.ts
var TEXT_INPUTS = {
  "database-url": "Use this server instead of starting one",
  "postgres-version": "Major version to start, 14 to 18. Default: the newest installed, else 18",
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
  variables: "More variables to export, as NAME={url} lines. Also {host}, {port}, {user}, {password}, {database}",
  allow: "Other databases that tests use on purpose, separated by commas or spaces",
  "schema-prefix": "The base of the run's prefix. Default: test_",
  "batch-size": "Most schemas per transaction, 1 to 50. Default: 50"
};
function splitList(text) {
  return text?.split(/[\s,]+/).filter(Boolean) ?? [];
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
import { existsSync, readFileSync as readFileSync3 } from "node:fs";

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
  const missing = extensions.flatMap((name) => aptPackage(name, major) ? [name] : []).filter((name) => !existsSync(`/usr/share/postgresql/${major}/extension/${name}.control`));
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
    if (/^ID=ubuntu$/m.test(readFileSync3("/etc/os-release", "utf8"))) {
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
  const script = join8(dirname4(process.argv[1]), "migrate.js");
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
