import type { Plugin } from "vite";

/** Makes the browser refuse every other host. The development server also needs its inline script and styles. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: "ring:content-security-policy",
    transformIndexHtml(html, { server }) {
      const inline = server ? " 'unsafe-inline'" : "";
      const policy = [
        "default-src 'self'",
        `script-src 'self' 'wasm-unsafe-eval'${inline}`,
        `style-src 'self'${inline}`,
        "worker-src 'self' blob:",
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'none'",
      ].join("; ");
      return html.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n    <title>`);
    },
  };
}
