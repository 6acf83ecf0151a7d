/** One instance of PHP in WebAssembly, with the adapters' files in its file system. */

import { readFileSync, readdirSync, writeSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** Where PHP finds the folder above this one. */
export const ADAPTERS = "/castiron/adapters";

/**
 * The folders of `@php-wasm/universal` and of one PHP version's package.
 *
 * @typedef {{universal: string, build: string}} Packages
 */

/**
 * @typedef {object} Device
 * @property {(buffer: Uint8Array) => number} [read] Fills the buffer's start and returns how far.
 * @property {(bytes: Uint8Array) => void} write
 */

/**
 * The part of Emscripten's file system that devices need, and its open files.
 *
 * @typedef {object} DeviceTable
 * @property {(object | null)[]} streams
 * @property {(major: number, minor: number) => number} makedev
 * @property {(path: string, device: number) => void} mkdev
 * @property {(device: number, operations: object) => void} registerDevice
 */

/** A major device number that php-wasm leaves free. */
const DEVICE_MAJOR = 90;

/** Half of what Emscripten can hold. */
const MAX_OPEN_FILES = 2048;

export class Instance {
  /** @type {Map<string, Device>} */
  #devices = new Map();
  #deviceTable;

  /** @param {Packages} packages */
  static async load(packages) {
    /** @type {typeof import("@php-wasm/universal")} */
    const { PHP, loadPHPRuntime } = await importPackage(packages.universal);
    const loader = await (await importPackage(packages.build)).getPHPLoaderModule();
    /** @type {DeviceTable[]} */
    const tables = [];
    const runtime = await loadPHPRuntime(loader, {
      processId: 1,
      stdin: () => null,
      onRuntimeInitialized: (module) => tables.push(module.FS),
    });
    return new Instance(new PHP(runtime), tables[0]);
  }

  /**
   * @param {import("@php-wasm/universal").PHP} php
   * @param {DeviceTable} deviceTable
   */
  constructor(php, deviceTable) {
    this.php = php;
    this.#deviceTable = deviceTable;
    this.#copyIn(fileURLToPath(new URL("..", import.meta.url)), ADAPTERS);
  }

  /**
   * Replaces php.ini, which PHP reads at its first request.
   *
   * @param {Record<string, string | number>} settings
   */
  configure(settings) {
    const lines = Object.entries(settings).map(([name, value]) => `${name}=${value}\n`);
    this.php.writeFile("/internal/shared/php.ini", lines.join(""));
  }

  /**
   * @param {string} scriptPath
   * @param {Record<string, string>} env
   * @returns {Promise<number>} The exit status.
   */
  async run(scriptPath, env) {
    return (await this.php.runStream({ scriptPath, env })).exitCode;
  }

  /**
   * Puts a device at a path, in place of whatever is there.
   *
   * @param {string} path
   * @param {Device} device
   */
  mount(path, device) {
    this.#devices.set(path, device);
    const number = this.#deviceTable.makedev(DEVICE_MAJOR, [...this.#devices.keys()].indexOf(path));
    this.#deviceTable.registerDevice(number, operations(() => this.#devices.get(path)));
    if (this.php.fileExists(path)) this.php.unlink(path);
    this.#deviceTable.mkdev(path, number);
  }

  /**
   * @param {string} path
   * @param {number} limit Writing more bytes than this ends the request with an error.
   * @returns {Buffer[]} Grows by what PHP writes to the path from now on.
   */
  capture(path, limit) {
    /** @type {Buffer[]} */
    const chunks = [];
    let size = 0;
    this.mount(path, {
      write(bytes) {
        size += bytes.length;
        if (size > limit) throw new Error(`the program wrote more than ${limit} bytes`);
        chunks.push(Buffer.from(bytes));
      },
    });
    return chunks;
  }

  /** @param {string} folder */
  enterEmptyFolder(folder) {
    this.php.chdir("/");
    if (this.php.fileExists(folder)) this.php.rmdir(folder, { recursive: true });
    this.php.mkdir(folder);
    this.php.chdir(folder);
  }

  /** Each request leaves descriptors open, and once none is left, PHP loses its output in silence. */
  isWornOut() {
    return this.#deviceTable.streams.length > MAX_OPEN_FILES;
  }

  discard() {
    this.php.exit();
  }

  /**
   * @param {string} folder
   * @param {string} target
   */
  #copyIn(folder, target) {
    this.php.mkdir(target);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const [from, to] = [join(folder, entry.name), posix.join(target, entry.name)];
      if (entry.isDirectory()) this.#copyIn(from, to);
      else if (entry.name.endsWith(".php")) this.php.writeFile(to, readFileSync(from));
    }
  }
}

/**
 * Writes without the event loop, which stands still while PHP runs.
 *
 * @param {number} descriptor
 * @param {Uint8Array} bytes
 */
export function writeAll(descriptor, bytes) {
  for (let written = 0; written < bytes.length; ) {
    written += writeSync(descriptor, bytes, written);
  }
}

/**
 * A device in the form that Emscripten calls.
 *
 * @param {() => Device | undefined} current
 */
function operations(current) {
  /** @typedef {(stream: object, memory: Int8Array, offset: number, length: number) => number} Transfer */
  /** @type {(memory: Int8Array, offset: number, length: number) => Uint8Array} */
  const view = (memory, offset, length) => new Uint8Array(memory.buffer, memory.byteOffset + offset, length);
  return {
    /** @param {{seekable: boolean}} stream */
    open(stream) {
      stream.seekable = false;
    },
    /** @type {Transfer} */
    read: (_stream, memory, offset, length) => current()?.read?.(view(memory, offset, length)) ?? 0,
    /** @type {Transfer} */
    write(_stream, memory, offset, length) {
      current()?.write(view(memory, offset, length));
      return length;
    },
  };
}

/** @param {string} folder */
function importPackage(folder) {
  return import(pathToFileURL(join(folder, "index.js")).href);
}
