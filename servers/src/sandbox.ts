import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const open = new Set<Sandbox>()

function isRunning(child: ChildProcess): boolean {
  return child.pid !== undefined && child.exitCode === null && child.signalCode === null
}

function cleanUpAtExit(): void {
  process.once('exit', () => open.forEach((sandbox) => sandbox.destroyNow()))
  // A signal's default action would skip the `exit` event. npm forwards a signal, so it may come twice.
  for (const [signal, code] of [
    ['SIGINT', 130],
    ['SIGTERM', 143],
    ['SIGHUP', 129]
  ] as const) {
    process.on(signal, () => process.exit(code))
  }
}

/** A throw-away folder and the processes that work in it. Both are gone when this process ends. */
export class Sandbox {
  private static watching = false
  readonly folder: string
  private servers: ChildProcess[] = []
  private readonly helpers = new Set<ChildProcess>()
  private readonly parts: Sandbox[] = []
  private readonly log: string

  constructor(private readonly name: string) {
    this.folder = mkdtempSync(join(tmpdir(), `rachis-${name}-`))
    this.log = join(this.folder, 'output.log')
    if (!Sandbox.watching) cleanUpAtExit()
    Sandbox.watching = true
    open.add(this)
  }

  /** Another sandbox, which can be killed alone and ends with this one. */
  part(): Sandbox {
    const part = new Sandbox(this.name)
    this.parts.push(part)
    return part
  }

  /** Runs a command to its end. */
  async run(program: string, args: readonly string[], options: SpawnOptions = {}): Promise<void> {
    const child = this.spawn(program, args, options)
    this.helpers.add(child)
    const [code] = (await once(child, 'exit').finally(() => this.helpers.delete(child))) as [number | null]
    if (code !== 0) throw this.failure(`${program} failed`)
  }

  /** Starts a command that keeps running. */
  serve(program: string, args: readonly string[], options: SpawnOptions = {}): void {
    this.servers.push(this.spawn(program, args, options).on('error', () => undefined))
  }

  /** An error with the end of the output, if a server is no longer running. */
  crash(): Error | undefined {
    if (!this.servers.every(isRunning)) return this.failure('The server ended')
    return this.parts.map((part) => part.crash()).find(Boolean)
  }

  /** Ends the servers at once, as a power cut would. */
  async kill(): Promise<void> {
    const ended = this.servers.filter(isRunning).map((child) => once(child, 'exit'))
    this.signal()
    await Promise.all([...ended, ...this.parts.map((part) => part.kill())])
    this.servers = []
  }

  async destroy(): Promise<void> {
    await this.kill()
    this.destroyNow()
  }

  destroyNow(): void {
    for (const part of this.parts) part.destroyNow()
    this.signal()
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 })
    open.delete(this)
  }

  private spawn(program: string, args: readonly string[], options: SpawnOptions): ChildProcess {
    const log = openSync(this.log, 'a')
    try {
      // In a process group of its own, so that its children can be ended with it.
      return spawn(program, args, {
        cwd: this.folder,
        detached: true,
        stdio: ['ignore', log, log],
        ...options
      })
    } finally {
      closeSync(log)
    }
  }

  private signal(): void {
    for (const { pid } of [...this.servers, ...this.helpers].filter(isRunning)) {
      for (const target of [-pid!, ...childrenOf(pid!)]) {
        try {
          process.kill(target, 'SIGKILL')
        } catch {
          // It has just ended.
        }
      }
    }
  }

  private failure(message: string): Error {
    return new Error(`${message}:\n${readFileSync(this.log, 'utf8').slice(-2000)}`)
  }
}

/** PostgreSQL's children leave its process group. Where this cannot be read, they end soon after it does. */
function childrenOf(pid: number): number[] {
  try {
    return readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number)
  } catch {
    return []
  }
}
