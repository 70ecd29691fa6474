/**
 * `any`, for what an app has not typed. The official adapters default to it, and programs for them rely on that.
 *
 * @example
 * ```ts
 * interface MyOptions<Result = Untyped> extends CommonOptions {
 *   seed?: Result[]
 * }
 * ```
 */
export type Untyped = any // eslint-disable-line @typescript-eslint/no-explicit-any
