// Runs the engine away from the page's thread. It answers one message at a time, and is ended to stop it.

import type { Breakdown, Message, Progress, Reply, Report } from "./protocol";
import { wasi } from "./wasi";

/** Those of the first engine, as in `src/request/commands/mod.rs`. */
const EVERYDAY_COMMANDS = ["solve", "factor", "eval", "expand", "analyse", "check", "hint", "practice", "plot"];
const MILLISECONDS_BETWEEN_REPORTS = 100;
const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  respond(partCount: number): void;
  lacked_memory(): number;
}

type Respond = (message: Message) => Report;

function report(report: Report): void {
  postMessage(report);
}

function cause(error: unknown): Breakdown {
  if (/call stack|recursion/i.test(String(error))) return "web-too-deep";
  console.error(error);
  return error instanceof RangeError ? "web-out-of-memory" : "web-fault";
}

async function load(file: string): Promise<Respond> {
  const response = await fetch(file);
  const canStream = response.headers.get("content-type") === "application/wasm";
  const module = await (canStream
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer()));
  let incoming: Uint8Array[] = [];
  let outgoing: Uint8Array<ArrayBuffer>[] = [];
  let nextReport = 0;
  const memory = (): ArrayBuffer => engine.memory.buffer;
  const instance = await WebAssembly.instantiate(module, {
    wasi_snapshot_preview1: wasi(module, memory),
    page: {
      part_length: (index: number): number => incoming[index]?.length ?? 0,
      read_part(index: number, start: number): void {
        new Uint8Array(memory()).set(incoming[index] ?? [], start);
      },
      write_part(start: number, length: number): void {
        outgoing.push(new Uint8Array(memory(), start, length).slice());
      },
      progress(start: number, length: number, done: number, total: number): void {
        if (performance.now() < nextReport) return;
        nextReport = performance.now() + MILLISECONDS_BETWEEN_REPORTS;
        const progress: Progress = { stage: decoder.decode(new Uint8Array(memory(), start, length)), done, total };
        report({ progress });
      },
    },
  });
  const engine = instance.exports as unknown as Exports;
  engine._initialize();
  return ({ files = [], ...fields }) => {
    [incoming, outgoing] = [[encoder.encode(JSON.stringify(fields)), ...files], []];
    nextReport = performance.now() + MILLISECONDS_BETWEEN_REPORTS;
    try {
      engine.respond(incoming.length);
      return { reply: { ...(JSON.parse(decoder.decode(outgoing[0])) as Reply), files: outgoing.slice(1) } };
    } catch (error) {
      return { breakdown: engine.lacked_memory() ? "web-out-of-memory" : cause(error) };
    }
  };
}

const engine = load("engine.wasm");
// This one has every command. Only grading waits for it.
let withWorkbooks: Promise<Respond> | undefined;

addEventListener("message", ({ data }: MessageEvent<Message>) => {
  (EVERYDAY_COMMANDS.includes(data.command) ? engine : (withWorkbooks ??= load("workbooks.wasm"))).then(
    (respond) => {
      report(respond(data));
    },
    (error: unknown) => {
      report({ breakdown: error instanceof RangeError ? "web-out-of-memory" : "web-not-loaded" });
    },
  );
});
