// The pane's side of the service's API, and the sentences that the service put into the page.

/**
 * @typedef {{sheet: string | null, cell: string | null, message: string}} Note
 * @typedef {{name: string, value: string, unit: string, note: string}} Figure
 * @typedef {{sheet: string, top: number, left: number, bottom: number, right: number}} Area
 * @typedef {{at: Area, range: string, values: number[][]}} Block variable cells, with a plan's values
 * @typedef {{title: string, morning: string[], meaning: string, doubtful: boolean, makes: Figure[], more: string,
 *   gives: Figure[], holds: string[], certainty: string, cautions: string[], blocks?: Block[]}} Plan
 * @typedef {{status: string, verdict: string, problems: Note[], warnings: Note[], plans: Plan[], read?: Area[]}} Brief
 * @typedef {{step: string, done: number, total: number, stopping: boolean, best: {text: string} | null}} Running
 * @typedef {{ahead: number} | Running} Progress
 * @typedef {{id: string, state: string, progress: Progress | null}} Job
 */

const POLL_MILLIS = 400;

/** A job outlives a restart of the service, so it is asked after this many times more before the pane gives up. */
const POLLS_UNANSWERED = 10;

/** @type {Record<string, string>} */
const words = JSON.parse(document.body.dataset.words ?? "{}");

/** @type {(key: string, ...values: (string | number)[]) => string} */
export const say = (key, ...values) => words[key].replace(/\{(\d)}/g, (_, place) => String(values[place]));

/** An error whose message is for the user. */
export class Refusal extends Error {
  /** @param {string} message @param {number} [status] of the service's answer, where there was one */
  constructor(message, status = 0) {
    super(message);
    this.status = status;
  }
}

let token = "";

/** Office on the web gives each site that frames the pane its own key. */
const tokenKey = () => `${Office.context.partitionKey ?? ""}mixplan-token`;

/** @param {string} [given] a new token; without one, the stored token is taken */
export function useToken(given) {
  token = given ?? "";
  try {
    token = given ?? localStorage.getItem(tokenKey()) ?? "";
    localStorage.setItem(tokenKey(), token);
  } catch {
    // The browser keeps nothing for framed pages, so the token lasts as long as the pane.
  }
}

/** @param {string} path @param {RequestInit} [request] @param {Record<string, string>} [query] */
async function ask(path, request = {}, query = {}) {
  const search = new URLSearchParams({ ...query, lang: document.documentElement.lang });
  // A header cannot hold other letters, as of a token typed with the wrong keyboard layout.
  const headers = new Headers(token ? { Authorization: `Bearer ${token.replace(/[^ -~]/g, "?")}` } : {});
  const answer = await fetch(`/api/jobs${path}?${search}`, { ...request, headers }).catch(() => null);
  if (answer?.ok) {
    return answer;
  }
  if (answer?.status === 401) {
    throw new Refusal(say(token ? "wrongToken" : "needToken"), answer.status);
  }
  if (answer?.status === 413) {
    throw new Refusal(say("tooLarge"), answer.status);
  }
  const message = (await answer?.json().catch(() => null))?.problems?.[0]?.message;
  throw message ? new Refusal(message, answer?.status) : new Refusal(say("down", location.origin));
}

/**
 * Sends the workbook and waits for its job to end; null where it was cancelled.
 *
 * @param {Blob} workbook @param {string} name @param {{cancelled: AbortSignal, stopped: AbortSignal}} signals
 * @param {(now: Progress) => void} show
 * @returns {Promise<{id: string, brief: Brief} | null>}
 */
export async function solve(workbook, name, { cancelled, stopped }, show) {
  // The upload is left to end even when cancelled: only its answer names the job to be removed.
  /** @type {Job} */
  let job = await (await ask("", { method: "POST", body: workbook }, { name })).json();
  for (let unanswered = 0; ["queued", "running"].includes(job.state) && !cancelled.aborted; ) {
    if (job.progress) {
      show(job.progress);
    }
    await new Promise((resume) => setTimeout(resume, POLL_MILLIS));
    try {
      job = await (await (stopped.aborted ? ask(`/${job.id}/stop`, { method: "POST" }) : ask(`/${job.id}`))).json();
      unanswered = 0;
    } catch (error) {
      if ((error instanceof Refusal && error.status) || ++unanswered > POLLS_UNANSWERED) {
        throw error;
      }
    }
  }
  if (cancelled.aborted) {
    await ask(`/${job.id}`, { method: "DELETE" });
    return null;
  }
  return { id: job.id, brief: await (await ask(`/${job.id}/brief.json`)).json() };
}

/** @param {string} id @param {number} copy which of the sheets' names are free */
export async function sheets(id, copy) {
  return (await ask(`/${id}/sheets.xlsx`, {}, { copy: String(copy) })).blob();
}

/** Where a browser gets the result: by way of the job's page, if it must first sign in. @param {string} id */
export const resultAddress = (id) => (token ? `/jobs/${id}` : `/api/jobs/${id}/result.xlsx`);

/** @param {string} id */
export async function result(id) {
  const answer = await ask(`/${id}/result.xlsx`);
  const name = answer.headers.get("Content-Disposition")?.split("UTF-8''")[1] ?? "result.xlsx";
  return new File([await answer.blob()], decodeURIComponent(name));
}
