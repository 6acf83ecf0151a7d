/**
 * The thread in which programs run, each as one request to a long-lived PHP. `WasmEngine.php` is the
 * other end.
 */

import { posix } from "node:path";
import { workerData } from "node:worker_threads";
import { Instance, writeAll } from "./instance.mjs";

/**
 * @typedef {object} Job
 * @property {{error_log: string, auto_prepend_file: string}} settings The same in every job.
 * @property {number} outputLimit
 * @property {string} prelude
 * @property {string} programPath
 * @property {string} source
 * @property {Record<string, string>} environment
 */

/** @type {{packages: import("./instance.mjs").Packages, port: import("node:worker_threads").MessagePort, answered: Int32Array}} */
const { packages, port, answered } = workerData;

/** @type {Instance | undefined} */
let instance;

// A trap is also thrown where no one can catch it. The request that it ended reports it.
process.on("uncaughtException", (error) => writeAll(2, Buffer.from(`${error}\n`)));

port.on("message", async (/** @type {string} */ job) => {
  const trace = await run(JSON.parse(job)).catch((error) => {
    // A request that was cut short leaves the engine's memory in an unknown state.
    instance?.discard();
    instance = undefined;
    return { crash: `PHP crashed: ${error}` };
  });
  port.postMessage(JSON.stringify(trace));
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});

/** @param {Job} job */
async function run({ settings, outputLimit, prelude, programPath, source, environment }) {
  if (instance?.isWornOut()) {
    instance.discard();
    instance = undefined;
  }
  if (instance === undefined) {
    instance = await Instance.load(packages);
    instance.configure(settings);
    instance.mount("/request/stderr", { write: (bytes) => writeAll(2, bytes) });
  }
  const stdout = instance.capture("/request/stdout", outputLimit);
  const log = instance.capture(settings.error_log, outputLimit);
  instance.enterEmptyFolder(posix.dirname(programPath));
  instance.php.writeFile(settings.auto_prepend_file, prelude);
  instance.php.writeFile(programPath, source);
  const status = await instance.run(programPath, environment);
  return { status, stdout: Buffer.concat(stdout).toString("base64"), log: Buffer.concat(log).toString("base64") };
}
