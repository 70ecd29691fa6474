import { runInNewContext } from 'node:vm'
import { feathers } from '@feathersjs/feathers'
import { doctor } from '../src/index.js'

export const appOf = (services) =>
  Object.entries(services).reduce((app, [path, service]) => app.use(path, service), feathers())

/** The findings about one service. */
export const examine = async (service, options = {}) =>
  (await doctor(appOf({ things: service }), options)).filter((finding) => finding.service)

export const withCode = (findings, code) => findings.filter((finding) => finding.code === code)

/** The options that a remedy names, as someone would paste them. The first keeps the old behaviour. */
export const optionsIn = ({ remedy }) =>
  [...remedy.matchAll(/`(\w+: [^`]+)`/g)].map(([, code]) => structuredClone(runInNewContext(`({ ${code} })`)))
