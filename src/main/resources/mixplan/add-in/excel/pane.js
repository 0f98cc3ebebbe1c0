// The task pane: its buttons, and what it shows of a job.

import * as cells from "./cells.js";
import * as service from "./service.js";
import { Refusal, say } from "./service.js";
import * as sheets from "./sheets.js";
import * as workbook from "./workbook.js";

/** @typedef {{id: string, brief: service.Brief, before: cells.Snapshot}} Solved a job, and the cells that it is for */

/** Carries the way back over a change of language, which loads the pane anew. */
const WAY_BACK = "mixplan-way-back";

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

class Cancelled extends Error {}

/** What was under way when the token was asked for. @type {() => Promise<void>} */
let interrupted = solve;

/** The plans that have been written and not taken back, the latest last. @type {cells.Written[]} */
let wayBack = [];

/** @param {string} tag @param {string} className @param {...(Node | string)} children strings stay text */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** @param {string} id @param {string} text empty hides it */
function tell(id, text) {
  Object.assign(byId(id), { textContent: text, hidden: !text });
}

/** Does one thing at a time, and turns its failure into a sentence. @param {() => Promise<void>} action */
async function attempt(action) {
  const buttons = [...document.querySelectorAll("button")].filter((button) => !button.closest("#progress"));
  buttons.forEach((button) => (button.disabled = true));
  tell("alert", "");
  tell("said", "");
  byId("sign-in").hidden = true;
  try {
    await action();
  } catch (error) {
    const cancelled = error instanceof Cancelled;
    tell("said", cancelled ? say("cancelled") : "");
    tell("alert", cancelled ? "" : explain(error));
    if (error instanceof Refusal && error.status === 401) {
      interrupted = action;
      byId("sign-in").hidden = false;
      byId("token").focus();
    }
  } finally {
    buttons.forEach((button) => (button.disabled = false));
    byId("back").hidden = wayBack.length === 0;
  }
}

/** @param {unknown} error */
function explain(error) {
  const { code, message } = /** @type {{code?: unknown, message?: string}} */ (error);
  if (error instanceof Refusal) {
    return error.message;
  }
  return code === Excel.ErrorCodes.invalidOperationInCellEditMode ? say("editing") : say("failed", String(message));
}

/** @param {string} text @param {string} className @param {() => Promise<void>} action */
function button(text, className, action) {
  return Object.assign(element("button", className, text), { onclick: () => attempt(action) });
}

/** @param {service.Progress | null} now null where the service has told nothing yet */
function showProgress(now) {
  const best = now && "step" in now && !now.stopping ? now.best : null;
  byId("so-far").textContent = best?.text ?? "";
  byId("so-far").hidden = byId("stop").hidden = !best;
  const bar = /** @type {HTMLProgressElement} */ (document.querySelector("progress"));
  if (now && "step" in now && now.total > 0) {
    tell("step", say("step", now.step, Math.min(now.done + 1, now.total), now.total));
    bar.value = now.done / now.total;
  } else {
    tell("step", !now ? "" : "step" in now ? now.step : say("queued", now.ahead));
    bar.removeAttribute("value");
  }
}

/** @param {string} [id] of the job whose page is meant */
function linkToPage(id) {
  const href = `/${id ? `jobs/${id}` : ""}?lang=${document.documentElement.lang}`;
  Object.assign(byId("page"), { href, textContent: id ? say("inBrowser") : "Mixplan" });
}

/**
 * Waits with a Cancel button, which ends the wait whether or not the service answers.
 *
 * @template T @param {string} step @param {(cancelled: AbortSignal) => Promise<T>} work @returns {Promise<T>}
 */
async function waiting(step, work) {
  const cancel = new AbortController();
  showProgress(null);
  tell("step", step);
  byId("progress").hidden = false;
  try {
    return await new Promise((resolve, reject) => {
      byId("cancel").onclick = () => {
        cancel.abort();
        reject(new Cancelled());
      };
      work(cancel.signal).then(resolve, reject);
    });
  } finally {
    byId("progress").hidden = true;
  }
}

async function solve() {
  byId("result").replaceChildren();
  byId("intro").hidden = byId("download").hidden = byId("no-macros").hidden = true;
  linkToPage();
  const solved = await waiting(say("sending"), async (cancelled) => {
    const before = await cells.snapshot();
    const file = await workbook.read(Number(document.body.dataset.maxBytes));
    const stop = new AbortController();
    byId("stop").onclick = () => stop.abort();
    const signals = { cancelled, stopped: stop.signal };
    const job = cancelled.aborted ? null : await service.solve(file, workbook.name(), signals, showProgress);
    return job && { ...job, before };
  });
  if (solved) {
    show(solved);
  }
}

/** @param {Solved} solved */
function show(solved) {
  const { id, brief } = solved;
  byId("result").replaceChildren(
    ...notes("problems", brief.verdict, brief.problems),
    ...notes("warnings", say("warnings"), brief.warnings),
    ...brief.plans.map((plan, index) => planCard(solved, plan, index === 0)),
  );
  linkToPage(id);
  Object.assign(byId("download"), { hidden: !brief.plans.length, onclick: () => attempt(() => download(id)) });
  byId("no-macros").hidden = !(brief.plans.length && workbook.hasMacros());
}

/** @param {string} id @param {string} title @param {service.Note[]} list */
function notes(id, title, list) {
  const lines = list.map(({ sheet, cell, message }) =>
    sheet ? button(message, "", () => workbook.select(sheet, cell)) : element("p", "", message),
  );
  const hint = list.some((note) => note.sheet) ? [element("p", "muted", say("pick"))] : [];
  const card = element("section", "notes", element("h2", "", title), ...hint, ...lines);
  return list.length ? [Object.assign(card, { id })] : [];
}

/** @param {string} title @param {service.Figure[]} list */
function figures(title, list) {
  const rows = list.map(({ name, value, unit, note }) =>
    element("tr", "", element("th", "", name, element("small", "", note)), element("td", "", `${value} ${unit}`)),
  );
  return rows.length ? [element("h3", "", title), element("table", "", element("tbody", "", ...rows))] : [];
}

/** @param {Solved} solved @param {service.Plan} plan @param {boolean} recommended */
function planCard(solved, plan, recommended) {
  const { blocks } = plan;
  const put = () => (blocks ? writePlan(solved, blocks) : insertSheets(solved));
  const more = { href: `/jobs/${solved.id}#mix`, target: "_blank", rel: "noopener" };
  const card = element(
    "details",
    "plan",
    element("summary", "", plan.title),
    ...plan.morning.map((sentence) => element("p", "", sentence)),
    element("p", plan.doubtful ? "caution" : "muted", plan.meaning),
    ...(recommended || blocks ? [button(say("put"), recommended ? "put primary" : "put", put)] : []),
    ...figures(say(blocks ? "cells" : "makes"), plan.makes),
    ...(plan.more ? [element("p", "", Object.assign(element("a", "", plan.more), more))] : []),
    ...figures(say("gives"), plan.gives),
    ...plan.cautions.map((caution) => element("p", "caution", caution)),
    ...[...plan.holds, plan.certainty].map((sentence) => element("p", "", sentence)),
  );
  return Object.assign(card, { open: recommended });
}

/** @param {Solved} solved */
async function insertSheets({ id, before }) {
  const changed = await cells.changedSince(before, undefined, []);
  const outdated = changed && say("outdatedSheets", changed);
  let refused = "";
  try {
    if (workbook.canInsert()) {
      const count = await sheets.insert((copy) => waiting(say("putting"), () => service.sheets(id, copy)));
      tell("alert", outdated);
      return tell("said", say("inserted", count));
    }
  } catch (error) {
    // A result too large to insert, and whatever Excel refuses, may still open by itself.
    refused = explain(error);
    if (error instanceof Refusal ? error.status !== 422 : error instanceof Cancelled || refused === say("editing")) {
      throw error;
    }
  }
  const file = workbook.canOpen() ? await waiting(say("putting"), () => service.result(id)) : null;
  if (!file || (await workbook.open(file).catch(() => true))) {
    throw new Refusal(`${refused} ${say("onlyDownload")}`.trim());
  }
  tell("alert", `${refused} ${outdated}`.trim());
  tell("said", say("opened"));
}

/** @param {Solved} solved @param {service.Block[]} blocks */
async function writePlan({ brief, before }, blocks) {
  const changed = await cells.changedSince(before, brief.read, blocks);
  if (changed) {
    throw new Refusal(say("outdated", changed));
  }
  wayBack.push(await cells.write(blocks));
  tell("said", say("written", blocks.flatMap(({ values }) => values.flat()).length));
}

/** Takes back every plan, the latest first. One that cannot be taken back now is kept for the next try. */
async function restore() {
  let typedOver = 0;
  while (wayBack.length > 0) {
    typedOver += await cells.restore(wayBack[wayBack.length - 1]);
    wayBack.pop();
  }
  tell("said", say(typedOver > 0 ? "restoredButTyped" : "restored"));
}

/** @param {string} id */
async function download(id) {
  if (workbook.needsBrowser()) {
    return workbook.browse(service.resultAddress(id));
  }
  const file = await waiting(say("download"), () => service.result(id));
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name }).click();
}

/** The language stays where the browser would not keep the way back. @param {Event} click */
function keepWayBack(click) {
  try {
    sessionStorage.setItem(WAY_BACK, JSON.stringify(wayBack));
  } catch {
    if (wayBack.length > 0) {
      click.preventDefault();
      tell("alert", say("keepsLanguage"));
    }
  }
}

function takeWayBack() {
  try {
    wayBack = JSON.parse(sessionStorage.getItem(WAY_BACK) ?? "[]");
    sessionStorage.removeItem(WAY_BACK);
  } catch {
    // Then nothing was kept.
  }
  Object.assign(byId("back"), { hidden: wayBack.length === 0, onclick: () => attempt(restore) });
}

/** False where the link has been handed to the browser. @param {MouseEvent} click */
function followLink({ target }) {
  if (target instanceof HTMLAnchorElement && target.target === "_blank" && workbook.needsBrowser()) {
    workbook.browse(target.href);
    return false;
  }
  return true;
}

function start() {
  service.useToken();
  linkToPage();
  byId("starting").hidden = true;
  byId("intro").hidden = byId("solve").hidden = false;
  byId("solve").onclick = () => attempt(solve);
  byId("language").onclick = keepWayBack;
  document.body.onclick = followLink;
  takeWayBack();
  byId("sign-in").onsubmit = (event) => {
    event.preventDefault();
    const field = /** @type {HTMLInputElement} */ (byId("token"));
    service.useToken(field.value.trim());
    field.value = "";
    attempt(interrupted);
  };
  // Office adds parameters of its own to the pane's address, and office.js needs them on the next page too.
  const query = new URLSearchParams(location.search);
  query.set("lang", byId("language").lang);
  byId("language").setAttribute("href", `?${query}`);
}

if (typeof Office !== "undefined") {
  Office.onReady(({ host }) => host === Office.HostType.Excel && start());
}
