/** A kernel cannot run here: WebAssembly is forbidden, lacks SIMD, or has no memory. */
export class KernelError extends Error {}

/** Enough for the static data of any kernel. A page is 64 kB. */
const INITIAL_PAGES = 2;
const MAX_SPARE_MEMORIES = 32;
const MAX_SPARE_BYTES = 4 << 20;
const NO_MEMORY_REMEDY = "under a limit on address space (ulimit -v), set NODE_OPTIONS=--disable-wasm-trap-handler";
/** V8 collects all garbage several times before it refuses a memory, so none is asked for again this soon. */
const RETRY_MS = 30_000;

/** A memory reserves about 10 GB of address space until it is collected, so those of finished work are used again. */
const spareMemories: WebAssembly.Memory[] = [];
let activeScope: KernelScope | undefined;
let refusal: { error: Error; until: number } | undefined;

/** @throws the error of a recent refusal of a WebAssembly memory on this thread. */
export function requireMemory(): void {
  if (refusal && Date.now() < refusal.until) throw refusal.error;
}

/** Why WebAssembly could not start, with any remedy. It remembers a refusal of memory, for `requireMemory`. */
export function explainStartError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (!/(could not|cannot) allocate/i.test(error.message)) return error.message;
  if (error !== refusal?.error) refusal = { error, until: Date.now() + RETRY_MS };
  return `${error.message}; ${NO_MEMORY_REMEDY}`;
}

/** Owns the kernels that are created during calls of `run`. None of them may be used after `close`. */
export class KernelScope {
  /** Why a kernel of this scope could not start or grow, even if the error was caught. */
  failure: KernelError | undefined;
  readonly memories: WebAssembly.Memory[] = [];

  /**
   * Where calls are nested, the outermost scope is the owner.
   * @throws KernelError if a kernel cannot start or grow.
   */
  run<Result>(action: () => Result): Result {
    const outer = activeScope;
    const owner = outer ?? this;
    activeScope = owner;
    try {
      return action();
    } catch (error) {
      // The kernels are compiled without assertions, so only a failed allocation ends in this trap.
      const trapped = owner.memories.length > 0 && error instanceof WebAssembly.RuntimeError;
      throw trapped && /unreachable/i.test(error.message) ? failure("it ran out of memory", error) : error;
    } finally {
      activeScope = outer;
    }
  }

  close(): void {
    for (const memory of this.memories.splice(0)) {
      if (spareMemories.length < MAX_SPARE_MEMORIES && memory.buffer.byteLength <= MAX_SPARE_BYTES)
        spareMemories.push(memory);
    }
  }
}

/**
 * Gives the function that makes an instance of a WebAssembly kernel, or throws a `KernelError`. Each instance is new and
 * its memory is all zeros, so nothing passes from one to the next.
 */
export function kernelFactory<Kernel>(base64: string): () => Kernel {
  let compiled: WebAssembly.Module | undefined;
  return () => {
    try {
      compiled ??= new WebAssembly.Module(decodeBase64(base64));
      const spare = spareMemories.pop();
      if (spare) new Uint8Array(spare.buffer).fill(0);
      else requireMemory();
      const memory = spare ?? new WebAssembly.Memory({ initial: INITIAL_PAGES });
      activeScope?.memories.push(memory);
      return new WebAssembly.Instance(compiled, { env: { memory } }).exports as Kernel;
    } catch (error) {
      throw failure(explainStartError(error), error);
    }
  };
}

function failure(message: string, cause: unknown): KernelError {
  const error = new KernelError(message, { cause });
  if (activeScope) activeScope.failure = error;
  return error;
}

export function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return bytes;
}
