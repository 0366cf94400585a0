/** An error that Word itself would report. It reaches the add-in as an `OfficeExtension.Error`. */
export class WordError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Word can do this and the stand-in cannot. It fails the test, even if the add-in swallows the error. */
export class NotImplemented extends Error {
  constructor(what: string) {
    super(`The stand-in for Word does not implement ${what}.`);
  }
}
