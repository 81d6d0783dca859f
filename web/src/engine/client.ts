// The page's handle on the engine: a queue of messages, each of which can be withdrawn at any time.

import { language } from "../words";
import type { Breakdown, Failure, Message, Progress, Reply, Report } from "./protocol";

/** Withdrawn work that ends within this time costs less than a new worker. */
const GRACE_MILLISECONDS = 80;

/** The engine's own answer to a message that it cannot carry out. */
export class Refusal extends Error {
  constructor(readonly failure: Failure) {
    super(failure.json);
  }
}

/** Work that ended without an answer. */
export class Halt extends Error {
  constructor(readonly key: Breakdown | "web-stopped") {
    super(key);
  }
}

interface Job {
  message: Message;
  resolve: (reply: Reply) => void;
  reject: (error: Error) => void;
}

class Engine {
  /** Hears how the running job goes, and `null` when none is left. */
  watcher: (progress: Progress | null) => void = () => undefined;
  private worker: Worker | null = this.start();
  private running: Job | undefined;
  private waiting: Job[] = [];

  ask(message: Message, signal: AbortSignal): Promise<Reply> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const job: Job = { message: { language: language(), ...message }, resolve, reject };
      signal.addEventListener("abort", () => {
        this.withdraw(job);
      });
      this.waiting.push(job);
      this.next();
    });
  }

  stop(): void {
    for (const job of [...this.waiting, this.running]) if (job) this.withdraw(job);
  }

  private withdraw(job: Job): void {
    job.reject(new Halt("web-stopped"));
    this.waiting = this.waiting.filter((other) => other !== job);
    if (this.running !== job) return;
    setTimeout(() => {
      if (this.running === job) this.abandon("web-stopped");
    }, GRACE_MILLISECONDS);
  }

  private start(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url));
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if (worker === this.worker) this.receive(data);
    };
    worker.onerror = () => {
      if (worker === this.worker) this.abandon("web-not-loaded");
    };
    return worker;
  }

  private receive(report: Report): void {
    if ("progress" in report) {
      this.watcher(report.progress);
    } else if ("breakdown" in report) {
      this.abandon(report.breakdown);
    } else {
      const { reply } = report;
      if (reply.failure) this.running?.reject(new Refusal(reply.failure));
      else this.running?.resolve(reply);
      this.running = undefined;
      this.next();
    }
  }

  /** An engine that was cut off in the middle of its work is not used again. */
  private abandon(key: Halt["key"]): void {
    this.worker?.terminate();
    this.running?.reject(new Halt(key));
    [this.worker, this.running] = [null, undefined];
    this.next();
  }

  private next(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    this.watcher(this.running ? { stage: "stage-working", done: 0, total: 0 } : null);
    if (this.running) (this.worker ??= this.start()).postMessage(this.running.message);
  }
}

export const engine = new Engine();
