// What the scripts share: asking the server, and putting its answer on the page.

export const all = (selector, from = document) => [...from.querySelectorAll(selector)];
export const byId = id => document.getElementById(id);

// Listen for an event on any element, present or to come, that matches a selector.
export function on(type, selector, act) {
  document.addEventListener(type, event => {
    const element = event.target.closest?.(selector);
    if (element) act(element, event);
  });
}

export function trouble(words) {
  byId("trouble").textContent = words;
  byId("trouble").hidden = !words;
}

export const NO_ANSWER = "The server does not answer. Is `selector serve` still running?";
export const parsed = text => new DOMParser().parseFromString(text, "text/html");

let newest = new AbortController();

// Give up the request that is under way, so that its answer can never be shown. The signal tells of the next such call.
export function supersede() {
  newest.abort();
  newest = new AbortController();
  byId("results")?.setAttribute("aria-busy", "true");
  return newest.signal;
}

// The page that the server answers with, or null when a newer request has been made or none came.
export async function latest(address, options = {}) {
  const signal = supersede();
  try {
    const response = await fetch(address, {...options, signal});
    const page = parsed(await response.text());
    if (signal.aborted) return null;
    trouble("");
    return Object.assign(page, {signal, ok: response.ok, address: response.url});
  } catch {
    if (!signal.aborted) {
      trouble(NO_ANSWER);
      outdate();
    }
    return null;
  }
}

// Mark the results as those of earlier input.
export function outdate() {
  byId("results")?.removeAttribute("aria-busy");
  byId("results")?.setAttribute("inert", "");
}

// Make a change that replaces elements, and keep the focus, the open folds and the scrolling of those that return.
export function keepingPlace(change) {
  const focused = document.activeElement?.id;
  const folds = all("details[id]").map(each => [each.id, each.open]);
  const scrolls = all(".scroll[id], form[id]").map(each => [each.id, each.scrollLeft, each.scrollTop]);
  change();
  fitTable();
  for (const [id, open] of folds) if (open && byId(id)) byId(id).open = true;
  for (const [id, left, top] of scrolls) byId(id)?.scrollTo(left, top);
  if (focused && document.activeElement?.id !== focused) (byId(focused) ?? byId("results"))?.focus({preventScroll: true});
  announce(byId("verdict")?.textContent ?? "");
  loadPieces();
}

// Close up the candidates' table, and hide its lesser figures, the least first, until their margins are in view.
export function fitTable() {
  const table = byId("candidates");
  if (!table) return;
  const hide = (head, hidden) => all(`tr > :nth-child(${head.cellIndex + 1})`, table).forEach(cell => (cell.hidden = hidden));
  const heads = all("[data-drop]", table).sort((a, b) => b.dataset.drop - a.dataset.drop);
  const isTooWide = () => table.offsetWidth > table.parentElement.clientWidth;
  for (const head of heads) hide(head, false);
  table.classList.remove("tight");
  table.classList.toggle("tight", isTooWide());
  for (const head of heads) if (isTooWide()) hide(head, true);
}

// A screen reader hears only of changes inside an element that stays.
const voice = Object.assign(document.createElement("p"), {className: "unseen", role: "status"});
document.documentElement.append(voice);
export function announce(words) {
  if (voice.textContent !== words) voice.textContent = words;
}

// Fill each element that names a slower piece of the page.
export function loadPieces(wait = 200) {
  for (const element of all("[data-load]")) {
    const address = element.dataset.load;
    delete element.dataset.load;
    setTimeout(async () => {
      if (!element.isConnected) return;
      const response = await fetch(address).catch(() => null);
      if (response?.ok) element.replaceChildren(...parsed(await response.text()).body.childNodes);
    }, wait);
  }
}
