// The service worker. It keeps one release of the page whole, so that the page opens without a network.

/** `tools/build.ts` fills these in. */
declare const FILES: string[];
declare const RELEASE: string;

const worker = self as unknown as ServiceWorkerGlobalScope;
/** Other pages may share the origin, and so its caches. */
const prefix = `horner ${worker.registration.scope} `;

async function keep(): Promise<void> {
  const cache = await caches.open(prefix + RELEASE);
  await cache.addAll(
    FILES.map((file) => new Request(file, { cache: file.includes(RELEASE) ? "default" : "no-cache" })),
  );
}

/** A new release takes over only once every tab of the old one is closed. */
async function takeOver(): Promise<void> {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== prefix + RELEASE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function serve(request: Request): Promise<Response> {
  return (await caches.match(request, { cacheName: prefix + RELEASE, ignoreSearch: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => {
  event.waitUntil(keep());
});
worker.addEventListener("activate", (event) => {
  event.waitUntil(takeOver());
});
worker.addEventListener("fetch", (event) => {
  event.respondWith(serve(event.request));
});
