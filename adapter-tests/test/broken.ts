import { BadRequest } from '@feathersjs/errors'
import { MemoryService } from '../../packages/memory/src/index.js'

const tick = () => new Promise((resolve) => setImmediate(resolve))

/** An adapter that rewrites the query of every call. */
function rewriting(rewrite) {
  const changed = (params) => ({ ...params, query: rewrite(params?.query ?? {}) })
  return class extends MemoryService {
    _find(params) {
      return super._find(changed(params))
    }
    _patch(id, data, params) {
      return super._patch(id, data, changed(params))
    }
    _remove(id, params) {
      return super._remove(id, changed(params))
    }
  }
}

/** Rewrites each field's condition, down to the depth that the limits allow. */
function onFields(rewrite) {
  const visit = (query, depth) =>
    depth > 40 || query?.constructor !== Object
      ? query
      : Object.fromEntries(
          Object.entries(query).flatMap(([key, value]) => {
            if (/^\$(or|and|nor)$/.test(key) && Array.isArray(value)) {
              return [[key, value.map((member) => visit(member, depth + 1))]]
            }
            return key[0] === '$' ? [[key, value]] : rewrite(key, value, depth)
          })
        )
  return rewriting((query) => visit(query, 0))
}

/** Adapters with one fault each, and the first stage that must notice it. */
export const BROKEN = {
  'patch by id drops the query': {
    stage: 1,
    Service: class extends MemoryService {
      _patch(id, data, params) {
        return super._patch(
          id,
          data,
          id === null ? params : { ...params, query: { $select: params?.query?.$select } }
        )
      }
    }
  },
  'update merges': {
    stage: 1,
    Service: class extends MemoryService {
      _update(id, data, params) {
        return id === null || Array.isArray(data)
          ? super._update(id, data, params)
          : this._patch(id, data, params)
      }
    }
  },
  'skip is off by one': {
    stage: 2,
    Service: rewriting((query) => (query.$skip > 0 ? { ...query, $skip: query.$skip - 1 } : query))
  },
  'total counts the page': {
    stage: 2,
    Service: class extends MemoryService {
      async _find(params) {
        const page = await super._find(params)
        return page.total === undefined ? page : { ...page, total: page.data.length }
      }
    }
  },
  'a multi remove stops at the page size': {
    stage: 2,
    Service: class extends MemoryService {
      _remove(id, params) {
        return super._remove(id, {
          ...params,
          query: { $limit: this.options.paginate.default, ...params?.query }
        })
      }
    }
  },
  'the last clause of $or is dropped': {
    stage: 3,
    Service: rewriting((query) => (query.$or?.length > 1 ? { ...query, $or: query.$or.slice(0, -1) } : query))
  },
  '$lte is $lt': {
    stage: 3,
    Service: onFields((key, value) => [[key, value?.$lte === undefined ? value : { $lt: value.$lte }]])
  },
  'the whitelist sees only the top level': {
    stage: 3,
    Service: class extends MemoryService {
      async sanitizeQuery(params) {
        const { $or, ...query } = params?.query ?? {}
        const sanitized = await super.sanitizeQuery($or ? { ...params, query } : params)
        return $or ? { ...sanitized, $or } : sanitized
      }
    }
  },
  "$ne follows SQL's three-valued logic": {
    stage: 4,
    Service: onFields((key, value) => [[key, value?.$ne === undefined ? value : { $nin: [null], ...value }]])
  },
  'an undefined condition is dropped': {
    stage: 4,
    Service: onFields((key, value) => (value === undefined ? [] : [[key, value]]))
  },
  'create overwrites': {
    stage: 4,
    Service: class extends MemoryService {
      _create(data, params) {
        return super._create(
          data,
          params?.upsert ? params : { ...params, upsert: true, query: { $select: params?.query?.$select } }
        )
      }
    }
  },
  'a capability is denied but the call is not refused': {
    stage: 4,
    Service: class extends MemoryService {
      get capabilities() {
        return { ...super.capabilities, arrayContains: false }
      }
    }
  },
  'a capability is claimed but the call is refused': {
    stage: 4,
    Service: class extends MemoryService {
      async _find(params) {
        if (params?.query?.tags) throw new BadRequest('No arrays', { reason: 'unsupported' })
        return super._find(params)
      }
    }
  },
  'transactions are claimed and missing': {
    stage: 5,
    Service: class extends MemoryService {
      get capabilities() {
        return { ...super.capabilities, transactions: true }
      }
    }
  },
  'patch checks, then writes': {
    stage: 5,
    Service: class extends MemoryService {
      async _patch(id, data, params) {
        // Stage 4 would see at once that a write through a relation is not refused.
        if (id === null || this.options.relations) return super._patch(id, data, params)
        await this._get(id, params)
        await tick()
        return super._patch(id, data, { ...params, query: { $select: params?.query?.$select } })
      }
    }
  },
  'an array create is not atomic': {
    stage: 5,
    Service: class extends MemoryService {
      async _create(data, params) {
        if (!Array.isArray(data) || data.length !== 1500) return super._create(data, params)
        return [
          ...(await super._create(data.slice(0, 1000), params)),
          ...(await super._create(data.slice(1000), params))
        ]
      }
    }
  },
  '$gte is $gt on dates inside a group': {
    stage: 5,
    Service: onFields((key, value, depth) => {
      if (depth === 0 || !(value?.$gte instanceof Date)) return [[key, value]]
      const { $gte, ...rest } = value
      return [[key, { ...rest, $gt: $gte }]]
    })
  }
}
