// Serves the folder given first, on the port given second.

import { serve } from "./server";

const [folder = ".", port = "8000"] = process.argv.slice(2);
try {
  console.log(`The page is at ${(await serve(folder, Number(port))).url} until you press Ctrl-C.`);
} catch (error) {
  console.error(`Cannot serve on port ${port}. Choose another with PORT=8001.\n${String(error)}`);
  process.exitCode = 1;
}
