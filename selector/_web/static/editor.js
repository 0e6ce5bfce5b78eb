// The editor of a design or a shaft. Its text lives in the address, after the #, and a copy in the browser's storage.
import {NO_ANSWER, all, byId, keepingPlace, latest, on, outdate, supersede, trouble} from "./page.js";

const PAUSE_MS = 350;
const editor = byId("editor");
const text = byId("text");
const {subject, most} = editor.dataset;
const start = {name: editor.dataset.name, text: text.defaultValue};
const units = new URLSearchParams(location.search).get("units") ?? "si";
let name = start.name;

const through = (bytes, stream) => new Response(new Blob([bytes]).stream().pipeThrough(stream));

async function packed(words) {
  const bytes = new Uint8Array(await through(words, new CompressionStream("deflate")).arrayBuffer());
  return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
}

function unpacked(code) {
  return through(Uint8Array.from(atob(code), char => char.charCodeAt(0)), new DecompressionStream("deflate")).text();
}

// A browser may refuse its storage. The address still holds the text then.
function stored(place, key, value) {
  try {
    if (value === undefined) return JSON.parse(window[place].getItem(key));
    window[place].setItem(key, JSON.stringify(value));
  } catch {}
  return null;
}

// The text again, behind the transparent field, with line numbers and colours.
function paint() {
  const token = /(#.*)|("(?:[^"\\]|\\.)*"|'[^']*')|(^\s*\[[^#=]*\])|([^#"']+|.)/g;
  const lines = text.value.split("\n").map(line => {
    const row = document.createElement("div");
    for (const [words, comment, string, table] of line.matchAll(token)) {
      const className = comment ? "comment" : string ? "string" : table ? "table" : "";
      row.append(className ? Object.assign(document.createElement("span"), {className, textContent: words}) : words);
    }
    return row;
  });
  byId("painted").replaceChildren();
  for (const line of lines) byId("painted").append(line);
  follow();
}

const follow = () => byId("painted").scrollTo(text.scrollLeft, text.scrollTop);
const query = more => new URLSearchParams({units, filename: `${name}.toml`, ...more});

async function remember(signal, method) {
  const hash = `#${new URLSearchParams({name, text: await packed(text.value)})}`;
  if (signal.aborted) return;
  history[method](null, "", hash);
  stored("sessionStorage", subject, null);
  for (const link of all("#units a")) link.hash = hash;
}

async function solve() {
  const page = await latest(`/${subject}?${query()}`, {method: "POST", body: text.value});
  if (!page) return;
  byId("error").textContent = page.getElementById("refusal")?.textContent ?? "";
  text.ariaInvalid = page.ok ? null : "true";
  if (page.ok) keepingPlace(() => byId("results").replaceWith(page.getElementById("results")));
  else outdate();
}

async function changed(pause, method) {
  const signal = supersede();
  // The address takes a moment to follow. Until it has, a reload finds the text here.
  stored("sessionStorage", subject, {name, text: text.value, address: location.href});
  stored("localStorage", subject, {name, text: text.value});
  byId("draft").hidden = true;
  paint();
  await remember(signal, method);
  await new Promise(wake => setTimeout(wake, pause));
  if (!signal.aborted) solve();
}

function show(file) {
  name = file.name;
  text.value = file.text;
  paint();
}

async function fromAddress() {
  const held = new URLSearchParams(location.hash.slice(1));
  const pending = stored("sessionStorage", subject);
  let file = pending?.address === location.href ? pending : start;
  if (file === start && held.has("text")) {
    try {
      file = {name: held.get("name") || start.name, text: await unpacked(held.get("text"))};
    } catch {
      byId("error").textContent = "This link is cut short, so its text cannot be read. Ask for the link again, or for the file.";
      show({name: start.name, text: ""});
      return byId("results").replaceChildren();
    }
  }
  show(file);
  for (const link of all("#units a")) link.hash = location.hash;
  const draft = stored("localStorage", subject);
  byId("draft").hidden = !draft || draft.text === text.value;
  solve();
}

// As the command does: older Windows editors save UTF-16, or their own code page.
function decoded(bytes) {
  const wide = {255: "utf-16le", 254: "utf-16be"}[bytes[0]] ?? (bytes[0] === 0 ? "utf-16be" : bytes[1] === 0 && "utf-16le");
  try {
    return new TextDecoder(wide || "utf-8", {fatal: true}).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

async function open(file) {
  if (!file) return;
  const words = file.size > most ? "\0" : decoded(new Uint8Array(await file.arrayBuffer()));
  if (words.includes("\0")) {
    byId("error").textContent = `${file.name} is not a text file of up to ${most / 1e6} MB. Choose a .toml file.`;
    return;
  }
  show({name: file.name.replace(/\.[^.]*$/, ""), text: words});
  changed(0, "pushState");
}

function save(blob, ending) {
  const link = Object.assign(document.createElement("a"), {href: URL.createObjectURL(blob), download: name + ending});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

text.addEventListener("input", () => changed(PAUSE_MS, location.hash ? "replaceState" : "pushState"));
text.addEventListener("scroll", follow);
addEventListener("popstate", fromAddress);
on("change", "#file", input => open(input.files[0]).then(() => (input.value = "")));
on("dragover", "#editor", (_, event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
on("drop", "#editor", (_, event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  open(event.dataTransfer.files[0]);
});
on("click", "#restore", () => {
  show(stored("localStorage", subject));
  changed(0, "pushState");
});
on("click", "#save", () => {
  save(new Blob([text.value], {type: "application/toml"}), ".toml");
  if (stored("localStorage", subject)?.text === text.value) stored("localStorage", subject, null);
});
on("click", "[data-format]", async ({dataset}) => {
  const response = await fetch(`/api/${subject}?${query({format: dataset.format})}`, {method: "POST", body: text.value}).catch(() => null);
  if (response?.ok) save(await response.blob(), dataset.ending);
  else if (response) byId("error").textContent = (await response.json()).error.message;
  else trouble(NO_ANSWER);
});
// The # is taken, so a link within the page only scrolls.
on("click", "a[href^='#']", (link, event) => {
  event.preventDefault();
  const target = byId(link.hash.slice(1));
  target?.scrollIntoView();
  target?.focus();
});

fromAddress();
