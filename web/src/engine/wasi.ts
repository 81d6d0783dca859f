// The little of WASI that the engine uses: a clock and random bytes.

const [SUCCESS, BAD_DESCRIPTOR, NOT_IMPLEMENTED] = [0, 8, 52];

type Call = (...numbers: number[]) => number;

/** There are no files and no environment. */
export function wasi(module: WebAssembly.Module, memory: () => ArrayBuffer): Record<string, Call> {
  const view = (): DataView => new DataView(memory());
  const calls: Record<string, Call> = {
    clock_time_get(_clock, _precision, time) {
      view().setBigUint64(time, BigInt(Math.round(performance.now() * 1e6)), true);
      return SUCCESS;
    },
    random_get(start, length) {
      crypto.getRandomValues(new Uint8Array(memory(), start, length));
      return SUCCESS;
    },
    environ_sizes_get(count, size) {
      for (const place of [count, size]) view().setUint32(place, 0, true);
      return SUCCESS;
    },
    fd_prestat_get: () => BAD_DESCRIPTOR,
    // GMP's last words go nowhere. An error here would overwrite the C library's note that memory ran out.
    fd_write(_descriptor, pieces, count, written) {
      let total = 0;
      for (let piece = pieces; piece < pieces + 8 * count; piece += 8) total += view().getUint32(piece + 4, true);
      view().setUint32(written, total, true);
      return SUCCESS;
    },
  };
  for (const { name } of WebAssembly.Module.imports(module)) calls[name] ??= () => NOT_IMPLEMENTED;
  return calls;
}
