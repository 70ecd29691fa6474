import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { hasJava, INSTALL_JAVA, JAVA_FLAGS, mavenJars } from '../downloads.js'
import type { Engine } from '../engine.js'
import { freePort } from '../system.js'

const MAIN = `import org.apache.solr.embedded.*;
class Serve {
  public static void main(String[] args) throws Exception {
    new JettySolrRunner(args[0], JettyConfig.builder().setPort(Integer.parseInt(args[1])).build()).start();
  }
}`

/** Its cores are made from the configset `rachis`, which is the folder `servers/solr`. */
export const solr: Engine = {
  title: 'Solr',
  installCommand: INSTALL_JAVA,
  isInstalled: hasJava,

  async install(sandbox) {
    const lib = await mavenJars(sandbox, 'org.apache.solr', 'solr-test-framework', '9.10.1')
    const [port, home] = [await freePort(), join(sandbox.folder, 'home')]
    cpSync(new URL('../../solr', import.meta.url), join(home, 'configsets/rachis'), { recursive: true })
    writeFileSync(join(home, 'solr.xml'), '<solr/>')
    writeFileSync(join(sandbox.folder, 'Serve.java'), MAIN)
    const folders = [`-Dsolr.install.dir=${sandbox.folder}`, `-Dsolr.log.dir=${sandbox.folder}`]
    const args = [...JAVA_FLAGS, ...folders, '-cp', join(lib, '*'), 'Serve.java', home, String(port)]
    return { url: solr.urlAt(`127.0.0.1:${port}`), launch: () => sandbox.serve('java', args) }
  },

  urlAt: (address) => `solr://${address}/solr`,

  async ping(url) {
    const response = await fetch(`${url.replace(/^solr/, 'http')}/admin/cores`, {
      signal: AbortSignal.timeout(5000)
    })
    if (!response.ok) throw new Error(`Solr answered ${response.status}`)
    await response.arrayBuffer()
  }
}
