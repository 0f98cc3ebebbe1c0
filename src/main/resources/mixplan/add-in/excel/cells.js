// The user's cells: whether they are still those that were solved, a plan into them, and the way back.

import { Refusal, say } from "./service.js";
import { oursAndTheirs } from "./sheets.js";
import { allSheets, has } from "./workbook.js";

/**
 * @typedef {import("./service.js").Area} Area
 * @typedef {import("./service.js").Block} Block
 * @typedef {string | number | boolean} Content a value or a formula
 * @typedef {{top: number, left: number, rows: Content[][]}} Used all that is typed on a sheet
 * @typedef {{sheet: string, name: string, formula: string}} Name the sheet is empty for one of the whole workbook
 * @typedef {{sheets: Map<string, Used>, names: Name[]}} Snapshot
 * @typedef {{blocks: Block[], held: Content[][][], anchor: string}} Written a plan, and what each of its blocks held
 */

/** Solver keeps its model in hidden names. @param {Excel.RequestContext} context @returns {Promise<Name[]>} */
async function allNames(context) {
  const key = has("ExcelApi", "1.7") ? "formula" : "value";
  const scopes = [{ name: "", names: context.workbook.names }, ...(await allSheets(context))];
  const lists = scopes.map((scope) => scope.names.load(`items/name,items/${key}`));
  await context.sync();
  return lists.flatMap(({ items }, index) =>
    items.map((item) => ({ sheet: scopes[index].name, name: item.name, formula: String(item[key]) })),
  );
}

/** @returns {Promise<Snapshot>} */
export function snapshot() {
  return Excel.run(async (context) => {
    const { theirs } = await oursAndTheirs(context);
    const used = theirs.map((sheet) => sheet.getUsedRange(true).load("rowIndex,columnIndex,formulas"));
    const names = await allNames(context);
    const sheets = used.map((range) => ({ top: range.rowIndex, left: range.columnIndex, rows: range.formulas ?? [] }));
    return { sheets: new Map(theirs.map((sheet, index) => [sheet.name, sheets[index]])), names };
  });
}

/** @type {(column: number) => string} */
const letters = (column) => (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/**
 * The first cell in use on one sheet that counts and differs on the other.
 *
 * @param {Used} one @param {Used} other @param {(row: number, column: number) => boolean} counts
 */
function firstDifference(one, other, counts) {
  for (const [r, cells] of one.rows.entries()) {
    const [row, there] = [one.top + r, other.rows[one.top + r - other.top]];
    const c = cells.findIndex((cell, c) => cell !== (there?.[one.left + c - other.left] ?? "") && counts(row, one.left + c));
    if (c >= 0) {
      return letters(one.left + c) + (row + 1);
    }
  }
  return "";
}

/**
 * A cell, a sheet or a name that has changed since the snapshot; empty where none has.
 *
 * @param {Snapshot} before @param {Area[] | undefined} read the cells that count, unless all do
 * @param {Block[]} variables these do not
 */
export async function changedSince(before, read, variables) {
  const now = await snapshot();
  for (const [sheet, was] of before.sheets) {
    const [counted, free] = [read, variables.map(({ at }) => at)].map((areas) => areas?.filter((at) => at.sheet === sheet));
    /** @type {(areas: Area[] | undefined, row: number, column: number) => boolean} */
    const holds = (areas, row, column) =>
      !areas || areas.some(({ top, left, bottom, right }) => top <= row && row <= bottom && left <= column && column <= right);
    /** @type {(row: number, column: number) => boolean} */
    const counts = (row, column) => !holds(free, row, column) && holds(counted, row, column);
    const is = now.sheets.get(sheet);
    const cell = is && (firstDifference(was, is, counts) || firstDifference(is, was, counts));
    if (cell || (!is && counted?.length !== 0)) {
      return cell ? `${sheet}!${cell}` : sheet;
    }
  }
  return read ? changedName(before.names, now.names, read) : "";
}

/** A new name matters only where it is Solver's. @param {Name[]} before @param {Name[]} now @param {Area[]} read */
function changedName(before, now, read) {
  /** @type {(some: Name[], others: Name[]) => Name[]} */
  const notIn = (some, others) => {
    const known = new Set(others.map((name) => JSON.stringify(name)));
    return some.filter((name) => !known.has(JSON.stringify(name)));
  };
  /** @param {Name} one */
  const isSolvers = (one) => /^(open)?solver_/i.test(one.name);
  const changed = [...notIn(before, now), ...notIn(now, before).filter(isSolvers)].find(
    ({ sheet, name }) => !/^(_|print_|mixplan_)/i.test(name) && (!sheet || read.some((area) => area.sheet === sheet)),
  );
  return !changed ? "" : isSolvers(changed) ? say("solverModel") : changed.name;
}

/** Solver's references to the variable cells, which Excel moves with them. @param {Name[]} names @param {Block[]} blocks */
function anchor(names, blocks) {
  const sheets = blocks.map(({ at }) => at.sheet.replace(/'/g, "''"));
  return names
    .filter(({ name, formula }) => /^solver_adj/i.test(name) && sheets.some((sheet) => formula.includes(sheet)))
    .map(({ formula }) => formula)
    .join();
}

/** The ranges with their contents, unless one is locked. @param {Excel.RequestContext} context @param {Block[]} blocks */
async function unlocked(context, blocks) {
  const targets = blocks.map((block) => {
    const sheet = context.workbook.worksheets.getItem(block.at.sheet);
    const range = sheet.getRange(block.range).load("formulas");
    return { block, range, guard: sheet.protection.load("protected"), lock: range.format.protection.load("locked") };
  });
  await context.sync();
  // A range of which only some cells are locked gives null.
  const locked = targets.find(({ guard, lock }) => guard.protected && lock.locked !== false);
  if (locked) {
    throw new Refusal(say("locked", locked.block.at.sheet));
  }
  return targets.map(({ range }) => range);
}

/** Writes all of a plan's cells or none. @param {Block[]} blocks @returns {Promise<Written>} */
export function write(blocks) {
  return Excel.run(async (context) => {
    const names = await allNames(context);
    const ranges = await unlocked(context, blocks);
    const held = ranges.map((range) => range.formulas);
    ranges.forEach((range, index) => (range.formulas = blocks[index].values));
    await context.sync();
    return { blocks, held, anchor: anchor(names, blocks) };
  });
}

/** Excel may keep no more than 15 digits. @type {(cell: Content, value: number) => boolean} */
const isValue = (cell, value) => typeof cell === "number" && Math.abs(cell - value) <= 1e-14 * Math.abs(value);

/** Takes a plan back, and returns how many cells stay as they are since they have been typed over. @param {Written} written */
export function restore({ blocks, held, anchor: then }) {
  return Excel.run(async (context) => {
    const sheets = (await allSheets(context)).map((sheet) => sheet.name);
    const gone = blocks.find(({ at }) => !sheets.includes(at.sheet));
    if (gone) {
      throw new Refusal(say("movedSince", gone.at.sheet));
    }
    const inPlace = then !== "" && then === anchor(await allNames(context), blocks);
    const ranges = await unlocked(context, blocks);
    // Excel leaves a cell alone that is given null.
    const contents = ranges.map((range, b) =>
      range.formulas.map((row, r) => row.map((cell, c) => (isValue(cell, blocks[b].values[r][c]) ? held[b][r][c] : null))),
    );
    const typedOver = contents.flat(2).filter((content) => content === null).length;
    if (typedOver > 0 && !inPlace) {
      throw new Refusal(say("movedSince", blocks[0].at.sheet));
    }
    ranges.forEach((range, index) => (range.formulas = contents[index]));
    await context.sync();
    return typedOver;
  });
}
