// The result's sheets in the user's workbook.

import { allSheets, base64 } from "./workbook.js";

/** A name on each sheet that we insert, which holds that sheet's name: a copy or a renamed sheet is the user's. */
const MARK = "Mixplan_inserted";

/** The sheets that we inserted, and the others. @param {Excel.RequestContext} context */
export async function oursAndTheirs(context) {
  const all = await allSheets(context);
  const marks = all.map((sheet) => sheet.names.getItemOrNullObject(MARK).load("value"));
  await context.sync();
  const ours = all.filter((sheet, index) => !marks[index].isNullObject && marks[index].value === sheet.name);
  return { ours, theirs: all.filter((sheet) => !ours.includes(sheet)) };
}

/**
 * Inserts a result's sheets in place of those that we inserted before, and returns how many they are. The old ones
 * stand aside under other names until the new ones are in, and come back if that fails.
 *
 * @param {(copy: number) => Promise<Blob>} fetchSheets gives them under names that end in "(Mixplan)", "(Mixplan 2)"…
 */
export function insert(fetchSheets) {
  return Excel.run(async (context) => {
    const { ours, theirs } = await oursAndTheirs(context);
    let copy = 1;
    /** @param {Excel.Worksheet} sheet */
    const isNamedAsNew = (sheet) => sheet.name.toLowerCase().endsWith(copy > 1 ? `(mixplan ${copy})` : "(mixplan)");
    while (theirs.some(isNamedAsNew)) {
      copy++;
    }
    const file = await base64(await fetchSheets(copy));
    const old = ours.map((sheet, index) => ({ sheet, name: sheet.name, aside: `Mixplan ${Date.now()}-${index}` }));
    /** @type {Excel.Worksheet[]} */
    let added = [];
    try {
      old.forEach(({ sheet, aside }) => (sheet.name = aside));
      await context.sync();
      context.workbook.insertWorksheetsFromBase64(file, { positionType: Excel.WorksheetPositionType.end });
      const failure = await context.sync().catch((/** @type {unknown} */ error) => error);
      added = (await allSheets(context)).filter(isNamedAsNew);
      if (failure) {
        throw failure;
      }
      added.forEach((sheet) => (sheet.names.add(MARK, `="${sheet.name}"`).visible = false));
      await context.sync();
    } catch (error) {
      added.forEach((sheet) => sheet.delete());
      old.forEach(({ sheet, name }) => (sheet.name = name));
      await context.sync().catch(() => null);
      throw error;
    }
    added[0]?.activate();
    old.forEach(({ sheet }) => sheet.delete());
    await context.sync();
    return added.length;
  });
}
