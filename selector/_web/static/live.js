// A page follows its address. Typing and clicking change the address, and the server says what belongs there.
import {NO_ANSWER, all, announce, byId, fitTable, keepingPlace, latest, loadPieces, on, outdate, parsed, supersede, trouble} from "./page.js";

const PAUSE_MS = 110; // after a key, before the question is sent
const GRACE_MS = 550; // before an error shows, since "3.2" is on its way to "3.2 kN"

const here = () => location.pathname + location.search;
const sleep = ms => new Promise(wake => setTimeout(wake, ms));
let shown = here();
let edited = null; // the field whose changes share one step of the history

async function showWhole() {
  edited = null;
  shown = here();
  const page = await latest(shown);
  if (!page) return;
  keepingPlace(() => document.body.replaceWith(page.body));
  document.title = page.title;
  follow();
}

function addressOf(form) {
  const values = [...new FormData(form)].filter(([, value]) => typeof value === "string" && value.trim());
  if ("blank" in form.dataset && values.every(([name]) => name === "units")) values.push(["blank", "1"]);
  const kept = form.dataset.live.split(" ");
  values.push(...[...new URLSearchParams(location.search)].filter(([name]) => kept.includes(name)));
  return form.getAttribute("action") + (values.length ? `?${new URLSearchParams(values)}` : "");
}

async function answer(form, field, isTyping) {
  const signal = supersede();
  // A slow search waits longer for the next key, so that they do not pile up on the server.
  if (isTyping) await sleep(Number(form.dataset.pause ?? PAUSE_MS));
  if (signal.aborted) return;
  const address = addressOf(form);
  if (address !== here()) history[isTyping && edited === field ? "replaceState" : "pushState"](null, "", address);
  [edited, shown] = [field, here()];
  refresh(isTyping);
}

// Renew the answer and the errors, and leave the form as it is being typed.
async function refresh(isTyping) {
  const page = await latest(here());
  if (!page) return;
  const isRefused = page.querySelector("[data-refused]");
  if (isRefused && isTyping) await sleep(GRACE_MS);
  if (page.signal.aborted) return;
  keepingPlace(() => {
    for (const old of all("[data-fresh]")) {
      const fresh = page.getElementById(old.id);
      if (fresh === isRefused && byId("verdict")) outdate();
      else if (fresh) old.replaceWith(fresh);
    }
  });
  showErrors(page);
  follow();
}

function showErrors(page) {
  for (const slot of all("[data-error]")) {
    slot.replaceChildren(...(page.getElementById(slot.id)?.childNodes ?? []));
    for (const control of all(`[aria-describedby~="${slot.id}"]`)) control.ariaInvalid = slot.textContent ? "true" : null;
    if (!slot.textContent) continue;
    slot.closest("details")?.setAttribute("open", "");
    announce(slot.textContent);
  }
}

// A page that shows work in progress asks again until it is done.
function follow() {
  const waiting = document.querySelector("[data-again]");
  if (waiting) setTimeout(() => waiting.isConnected && !byId("results").ariaBusy && refresh(false), 400);
}

function go(address) {
  if (new URL(address, location).href !== location.href) history.pushState(null, "", address);
  showWhole();
}

on("input", "form[data-live]", (form, {target}) => {
  if (target.type !== "file") answer(form, target, target.matches("textarea, input:not([type=checkbox], [type=radio])"));
});
on("submit", "form[data-live]", (form, event) => {
  if (event.submitter?.dataset.post) return;
  event.preventDefault();
  answer(form, null, false);
});

on("click", "a[href], tr", (element, event) => {
  const link = element.matches("tr") ? !getSelection().toString() && element.querySelector("a.row") : element;
  if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const href = link.getAttribute("href");
  const isLive = new URL(href, location).pathname === location.pathname && !byId("editor");
  if (href.startsWith("#") || link.hasAttribute("download") || (!isLive && link === element)) return;
  event.preventDefault();
  if (link instanceof HTMLElement) link.focus({preventScroll: true});
  if (isLive) go(href);
  else location.assign(href);
});
addEventListener("popstate", () => here() !== shown && !byId("editor") && showWhole());

on("keydown", "a[role]", (link, event) => {
  if (event.key !== " ") return;
  event.preventDefault();
  link.click();
});
on("keydown", "a.row", (link, event) => {
  const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
  if (!step) return;
  event.preventDefault();
  const rows = all("a.row");
  const next = rows[rows.indexOf(link) + step];
  next?.focus();
  if (link.closest("#candidates")) next?.click();
});
addEventListener("keydown", event => {
  if (event.key !== "/" || event.target.matches("input, textarea, select")) return;
  event.preventDefault();
  byId("find")?.focus();
});

on("focusin", ".field", field => {
  const help = field.querySelector("[id^=help-]");
  if (help && byId("hint")) byId("hint").textContent = help.textContent;
});

on("click", "[data-copy]", async button => {
  const source = byId(button.dataset.copy);
  getSelection().selectAllChildren(source);
  // A shared server has no https, and so no clipboard interface.
  await (navigator.clipboard?.writeText(source.innerText) ?? Promise.reject()).catch(() => document.execCommand("copy"));
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = "Copy"), 1500);
});

// Send a change or a file. The server answers with the address to go to, or with a page that says what is wrong.
function send(address, body, slot) {
  const request = new XMLHttpRequest(); // fetch tells nothing of an upload's progress
  const bar = byId("sending");
  request.open("POST", address);
  request.upload.onprogress = ({loaded, total}) => bar && Object.assign(bar, {hidden: false, value: loaded / total});
  request.onerror = () => trouble(NO_ANSWER);
  request.onload = () => {
    if (request.status === 200) return location.assign(JSON.parse(request.response).address);
    slot.textContent = parsed(request.response).getElementById("refusal")?.textContent ?? NO_ANSWER;
  };
  const done = new Promise(finish => (request.onloadend = finish));
  request.send(body);
  return done.then(() => bar && (bar.hidden = true));
}

on("click", "[data-post]", async (button, event) => {
  event.preventDefault();
  const values = button.form?.matches("[data-live]") ? new URL(addressOf(button.form), location).search : "";
  button.disabled = true;
  await send(button.dataset.post + values, null, button.closest("dialog, form, section").querySelector("[data-outcome]"));
  button.disabled = false;
});
on("click", "[data-ask]", button => byId(button.dataset.ask).showModal());

on("change", "input[data-upload]", async input => {
  const [file] = input.files;
  const slot = byId("upload-error");
  if (!file) return;
  const values = new URLSearchParams([...new FormData(input.form)].filter(([, value]) => typeof value === "string" && value));
  values.set("filename", file.name);
  const most = Number(input.dataset.most);
  if (file.size > most) slot.textContent = `${file.name} is larger than ${most / 1e6} MB, which is the limit. Split the file.`;
  else await send(`${input.dataset.upload}?${values}`, file, slot);
  input.value = "";
});
on("dragenter", ".drop", zone => zone.classList.add("over"));
for (const type of ["dragleave", "drop"]) on(type, ".drop", zone => zone.classList.remove("over"));

addEventListener("resize", fitTable);

fitTable();
loadPieces(0);
follow();
