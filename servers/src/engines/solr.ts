import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { hasJava, INSTALL_JAVA, JAVA_FLAGS, mavenJars } from '../downloads.js'
import type { Engine, Member } from '../engine.js'
import type { Sandbox } from '../sandbox.js'
import { eventually, freePort, freePorts, greet } from '../system.js'

const SOLR = `import org.apache.solr.embedded.*;
class Serve {
  public static void main(String[] args) throws Exception {
    new JettySolrRunner(args[0], JettyConfig.builder().setPort(Integer.parseInt(args[1])).build()).start();
  }
}`

/** Serves a ZooKeeper that holds a copy of a folder, and opens a second port once that copy is whole. */
const ZOOKEEPER = `import java.net.*;
import java.nio.file.*;
import org.apache.zookeeper.*;
import org.apache.zookeeper.server.*;
class Serve {
  public static void main(String[] args) throws Exception {
    var data = new java.io.File("data");
    var address = new InetSocketAddress("127.0.0.1", Integer.parseInt(args[1]));
    var server = new ZooKeeperServer(data, data, 1000);
    ServerCnxnFactory.createFactory(address, 100).startup(server);
    var client = new ZooKeeper("127.0.0.1:" + args[1], 20000, event -> {});
    var root = Path.of(args[0]);
    for (var path : Files.walk(root).skip(1).toList()) {
      var name = "/" + root.relativize(path);
      var content = Files.isDirectory(path) ? null : Files.readAllBytes(path);
      // As if uploaded without credentials, so that it can be copied without them.
      if (path.getParent().endsWith("configs")) content = "{'trusted':false}".getBytes();
      if (client.exists(name, false) == null) client.create(name, content, ZooDefs.Ids.OPEN_ACL_UNSAFE, CreateMode.PERSISTENT);
    }
    client.close();
    var ready = new ServerSocket(Integer.parseInt(args[2]), 10, address.getAddress());
    for (;;) try (var socket = ready.accept()) { socket.getOutputStream().write('!'); }
  }
}`

/** Each configset's folder in `servers`. */
const CONFIGSETS = { rachis: 'solr', schemaless: 'schemaless' }

function copyConfigsets(target: (name: string) => string): void {
  for (const [name, folder] of Object.entries(CONFIGSETS)) {
    cpSync(new URL(`../../${folder}/conf`, import.meta.url), target(name), { recursive: true })
  }
}

/** Resolves to Java's arguments for running this source with Solr's jars. */
async function program(sandbox: Sandbox, source: string, flags: readonly string[] = []): Promise<string[]> {
  const lib = await mavenJars(sandbox, 'org.apache.solr', 'solr-test-framework', '9.10.1')
  writeFileSync(join(sandbox.folder, 'Serve.java'), source)
  const folders = [`-Dsolr.install.dir=${sandbox.folder}`, `-Dsolr.log.dir=${sandbox.folder}`]
  return [...JAVA_FLAGS, ...flags, ...folders, '-cp', join(lib, '*'), 'Serve.java']
}

async function ping(url: string, alsoFine: readonly number[] = []): Promise<void> {
  const response = await fetch(`${url.replace(/^solr/, 'http')}/admin/cores`, {
    signal: AbortSignal.timeout(5000)
  })
  await response.arrayBuffer()
  if (!response.ok && !alsoFine.includes(response.status)) throw new Error(`Solr answered ${response.status}`)
}

export const solr: Engine = {
  title: 'Solr',
  installCommand: INSTALL_JAVA,
  isInstalled: hasJava,

  async install(sandbox) {
    const [port, home] = [await freePort(), join(sandbox.folder, 'home')]
    copyConfigsets((name) => join(home, 'configsets', name, 'conf'))
    writeFileSync(join(home, 'solr.xml'), '<solr/>')
    const args = [...(await program(sandbox, SOLR)), home, String(port)]
    return { url: solr.urlAt(`127.0.0.1:${port}`), launch: () => sandbox.serve('java', args) }
  },

  urlAt: (address) => `solr://${address}/solr`,
  ping
}

/** A killed node counts as alive until its ZooKeeper session ends, so that is short. */
const cloudSettings = (port: number, zooKeeper: number): string => `<solr><solrcloud>
  <str name="host">127.0.0.1</str>
  <int name="hostPort">${port}</int>
  <str name="hostContext">solr</str>
  <str name="zkHost">127.0.0.1:${zooKeeper}</str>
  <int name="zkClientTimeout">8000</int>
</solrcloud></solr>`

/** Two nodes and a ZooKeeper. Its URL names the first node. A variant is the text of a `security.json`. */
export const solrcloud: Engine = {
  ...solr,
  title: 'SolrCloud, two nodes',
  onRequest: true,
  localOnly: true,

  async install(sandbox, security) {
    const [zooKeeper, ready, ...ports] = (await freePorts(4)) as [number, number, ...number[]]
    const tree = join(sandbox.folder, 'tree')
    copyConfigsets((name) => join(tree, 'configs', name))
    if (security) writeFileSync(join(tree, 'security.json'), security)
    const flags = ['-Xmx128m', '-Dzookeeper.forceSync=no', '-Dzookeeper.4lw.commands.whitelist=*']
    const args = [...(await program(sandbox, ZOOKEEPER, flags)), tree, String(zooKeeper), String(ready)]

    const members: Member[] = []
    for (const port of ports) {
      const [own, address] = [sandbox.part(), `127.0.0.1:${port}`]
      writeFileSync(join(own.folder, 'solr.xml'), cloudSettings(port, zooKeeper))
      const nodeArgs = [...(await program(own, SOLR, ['-Xmx512m'])), own.folder, String(port)]
      const url = solr.urlAt(address)
      const launch = (): void => own.serve('java', nodeArgs)
      members.push({ address, url, sandbox: own, launch, ping: () => solrcloud.ping(url) })
    }
    return {
      url: members[0]!.url,
      members,
      async launch() {
        sandbox.serve('java', args)
        await eventually(
          () => greet(`tcp://127.0.0.1:${ready}`, '', /!/),
          () => sandbox.crash()
        )
      }
    }
  },

  // A node that asks for credentials has read them from ZooKeeper, so it is up.
  ping: (url) => ping(url, [401])
}
