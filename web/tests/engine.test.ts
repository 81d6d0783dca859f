import assert from "node:assert/strict";

import type { Message, Report } from "../src/engine/protocol";
import { native } from "./native";
import { questions } from "./questions";
import { visit } from "./visit";

const ROUNDS = Number(process.env.ROUNDS ?? 15);

visit("the browser's JSON is the program's, byte for byte", async (visitor) => {
  await visitor.open("");
  const address = visitor.page.workers()[0]?.url() ?? "";
  const worker = await visitor.page.evaluateHandle((address) => new Worker(address), address);
  const [all, differing] = [questions(ROUNDS), [] as string[]];
  let refused = 0;
  for (const [index, { command, operands, options }] of all.entries()) {
    const language = index % 4 === 0 ? "de" : "en";
    const message: Message = { command, values: [...operands, ...options], language, formats: ["json"] };
    const report = await worker.evaluate(
      (worker, message) =>
        new Promise<Report>((resolve) => {
          worker.onmessage = ({ data }: MessageEvent<Report>) => {
            if (!("progress" in data)) resolve(data);
          };
          worker.postMessage(message);
        }),
      message,
    );
    const parts = [
      ...(command === "solve" ? [] : [command]),
      ...operands.map(([, value]) => value),
      ...options.map(([name, value]) => (value ? `--${name}=${value}` : `--${name}`)),
      `--lang=${language}`,
    ];
    assert.ok("reply" in report, `${JSON.stringify(report)} for ${parts.join(" ")}: ${visitor.complaints.join()}`);
    const { json, failure } = report.reply;
    if (failure) refused++;
    if ((failure?.json ?? json)?.trim() !== native([...parts, "--format=json"]).trim()) differing.push(parts.join(" "));
  }
  assert.deepEqual(differing, []);
  // Only one kind of question is meant to be refused.
  assert.ok(refused <= 2 * ROUNDS, `${String(refused)} of ${String(all.length)} were refused`);
});
