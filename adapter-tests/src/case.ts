import type { Capabilities } from '@rachis/adapter-commons'
import { Fixture } from './fixture.js'

export type Check = (fixture: Fixture) => Promise<void>

export interface Case {
  readonly name: string
  readonly run: Check
  /** A service without this capability runs `otherwise`, which asserts that it says so when asked. */
  readonly needs?: { readonly capability: keyof Capabilities; readonly otherwise: Check }
}

/** Cases by name. */
export type Cases = Readonly<Record<string, Check | Omit<Case, 'name'>>>

export function needing(capability: keyof Capabilities, run: Check, otherwise: Check): Omit<Case, 'name'> {
  return { run, needs: { capability, otherwise } }
}
