// The URL fragment that carries a program: #v=1&heuristic=NAME&input=DATA&program=DATA
//
// Links are kept for years, so every release must read every version. To change
// the format, add a version. docs/playground.md defines this one.

export async function encodeLink({ text, heuristic, input }) {
  const fields = new URLSearchParams({ v: "1" });
  if (heuristic) fields.set("heuristic", heuristic);
  if (input) fields.set("input", await pack(input));
  fields.set("program", await pack(text)); // last, so that a link cut short anywhere is seen to be
  return `#${fields}`;
}

/** Throws an error whose message says what is wrong with the link. */
export async function decodeLink(fragment, maxBytes) {
  const fields = new URLSearchParams(fragment.slice(1));
  const version = fields.get("v");
  if (Number(version) > 1) throw new Error("This link was made by a later release of mlbh.");
  if (version !== "1" || !fields.has("program")) throw damaged();
  return {
    text: await unpack(fields.get("program"), maxBytes),
    heuristic: fields.get("heuristic") ?? "",
    input: fields.has("input") ? await unpack(fields.get("input"), maxBytes) : "",
  };
}

function damaged() {
  return new Error("This link is damaged: part of it may have been lost in copying.");
}

// What the browser calls "deflate" is the zlib format, which has a checksum.
async function pack(text) {
  const compressed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(compressed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpack(data, maxBytes) {
  const chunks = [];
  let size = 0;
  try {
    const bytes = fromBase64(data.replaceAll("-", "+").replaceAll("_", "/"));
    const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
    for (let chunk; size <= maxBytes && (chunk = (await reader.read()).value); size += chunk.length) chunks.push(chunk);
  } catch {
    throw damaged();
  }
  if (size > maxBytes) throw new Error("This link holds more than the playground can take.");
  return new Blob(chunks).text();
}

export const fromBase64 = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
