// Talks to the server. The requests and messages are the types of the Go package worker.

export async function fetchSetup() {
  return (await send("api/setup")).json();
}

/**
 * Has a worker do a task, and returns its last message. The output before that goes to onOutput, in batches.
 * Aborting the signal kills the worker. A failure is thrown, with a message for the user.
 */
export async function work(request, signal, onOutput) {
  const response = await send("api/work", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(request),
    signal,
  });
  let last;
  for await (const lines of batchesOfLines(response.body)) {
    signal.throwIfAborted();
    const messages = lines.map((line) => JSON.parse(line));
    onOutput?.(messages.flatMap((message) => message.output ?? []));
    last ??= messages.find((message) => !message.output);
  }
  signal.throwIfAborted();
  if (!last) throw unreachable();
  if (last.failure) throw new Error(last.failure);
  return last;
}

function unreachable() {
  return new Error("the server does not answer; is `mlbh playground` still running?");
}

function connectionFailed(error) {
  throw error.name === "AbortError" ? error : unreachable();
}

async function send(path, options) {
  const response = await fetch(path, options).catch(connectionFailed);
  if (!response.ok) throw new Error((await response.text()).trim());
  return response;
}

async function* batchesOfLines(body) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  for (let unfinished = ""; ; ) {
    const { value, done } = await reader.read().catch(connectionFailed);
    if (done) return;
    const lines = value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop();
    yield lines;
  }
}

/** Keeps only the latest of a series of requests alive. */
export class Latest {
  #controller;

  /** Aborts the request under way, and returns the signal for the next. */
  restart() {
    this.abort();
    this.#controller = new AbortController();
    return this.#controller.signal;
  }

  abort() {
    this.#controller?.abort();
  }
}
