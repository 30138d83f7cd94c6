/**
 * Starts a module worker under the page's Content-Security-Policy. A worker that is loaded straight from its URL
 * obeys only the server's headers; one that is loaded through a blob inherits the policy of its maker.
 */
export function startWorker(url: string): Worker {
  const script = `import ${JSON.stringify(new URL(url, import.meta.url).href)};`;
  const blob = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(blob, { type: "module" });
  URL.revokeObjectURL(blob);
  return worker;
}
