/** Has Word load the add-in whenever this document opens, or no longer. Only the shared runtime can do that. */
export async function startWithDocument(isWanted: boolean): Promise<void> {
  if (!Office.context.requirements.isSetSupported('SharedRuntime', '1.1')) return;
  try {
    const { load, none } = Office.StartupBehavior;
    // The choice is saved in the document, so it is written only when it differs.
    const isSet = (await Office.addin.getStartupBehavior()) === load;
    if (isSet !== isWanted) await Office.addin.setStartupBehavior(isWanted ? load : none);
  } catch {
    // A Word that has the shared runtime still refuses when the manifest does not ask for it.
  }
}
