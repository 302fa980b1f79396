// What the browser keeps between visits. It may refuse, or hold anything, so nothing here throws.

const maxEarlier = 10;

function read(area, key) {
  try {
    return JSON.parse(window[area].getItem(`mlbh.${key}`));
  } catch {
    return null;
  }
}

function write(area, key, value) {
  try {
    window[area].setItem(`mlbh.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

const isProgram = (value) => [value?.text, value?.heuristic, value?.input].every((field) => typeof field === "string");

/** Each tab has its own draft, and a new tab starts from the one edited last. */
export const loadDraft = () => [read("sessionStorage", "draft"), read("localStorage", "draft")].find(isProgram);

/** Reports whether the draft will survive a reload. */
export function saveDraft(program) {
  write("localStorage", "draft", program);
  return write("sessionStorage", "draft", program);
}

/** Returns the user's programs that a link or an example has replaced, latest first. */
export const loadEarlier = () => [read("localStorage", "earlier")].flat().filter(isProgram);

export function addEarlier(program) {
  const programs = [program, ...loadEarlier()].slice(0, maxEarlier);
  while (programs.length > 0 && !write("localStorage", "earlier", programs)) programs.pop(); // to make room
}

export const loadTheme = () => read("localStorage", "theme");
export const saveTheme = (theme) => write("localStorage", "theme", theme);
