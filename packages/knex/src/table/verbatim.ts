/** A value in the engine's own form, which is bound and compared as it is. */
export class Verbatim {
  /** @param cast The type to read it as, where the driver cannot bind that. */
  constructor(
    readonly stored: unknown,
    readonly cast?: string
  ) {}

  toJSON(): unknown {
    return this.stored
  }
}
