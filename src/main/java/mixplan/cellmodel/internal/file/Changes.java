package mixplan.cellmodel.internal.file;

import java.util.Map;

/**
 * All that turns the user's workbook into its result.
 *
 * @param earlier the sheets to remove
 * @param added the sheets to add, which {@code sheets} holds as an .xlsx file of their own
 * @param renamed by the name that one of these had to give up, the name that it has
 */
public record Changes(
        PlanEdits edits, OurSheets earlier, OurSheets added, byte[] sheets, Map<String, String> renamed) {}
