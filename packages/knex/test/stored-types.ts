// The types of each engine's manual, with values as other programs store them. Values are SQL.
//
// `unasked` says why no condition can name a value, `unwalked` why no walk can be sorted by the type, and
// `uncopied` why a value that was read cannot be given to `create`. Each of these must be refused.
// With `retyped`, new text takes the column's type. With `unindexed`, an index would refuse the rows.

const text = (value) => `'${value}'`
const texts = (...values) => values.map(text)
const digits = (random, count) => Array.from({ length: count }, () => Math.floor(random() * 10)).join('')
const hex = (random, count) =>
  Array.from({ length: count }, () => Math.floor(random() * 16).toString(16)).join('')
const instant = (random) => new Date(Math.floor((0.02 + random()) * 2e12)).toISOString()
const day = (random) => instant(random).slice(0, 10)
const clock = (random) => instant(random).slice(0, 19).replace('T', ' ')
const micros = (random) => `${clock(random)}.${digits(random, 6)}`
const double = (random) => String((random() - 0.5) * 10 ** Math.floor(random() * 40 - 20))
const uuid = (random) => [8, 4, 4, 4, 12].map((count) => hex(random, count)).join('-')
const quoted = (make) => (random) => text(make(random))

const WORDS = texts('', ' ', 'a', 'A', 'a ', 'é', '😀', 'null', '12', '1.50', "it''s")
const JSON_TEXTS = texts(
  '{"b": 1,  "a": 2}',
  '{"big": 12345678901234567890, "fine": 0.1000000000000000055511, "round": 1.0, "list": [1.10, 2]}',
  '[1, "a", null]',
  '"text"',
  '9007199254740993',
  '1.50',
  'true',
  'null'
)
const UNSENDABLE = 'no query or data may hold `__proto__`'
const WHOLE_JSON = { unwalked: 'objects have no position' }
// In St. John's, where the tests run, the clock skips the first of these and shows the second twice.
const CLOCK_CHANGES = texts('2024-03-10 02:30:00', '2024-03-10 03:30:00', '2024-11-03 01:30:00')
const LONG = ['c', 'a', 'b'].map((end) => text(`${'x'.repeat(1500)}${end}`))
const NO_ORDER = { unwalked: 'the type has no order' }

export const POSTGRES = [
  ['smallint', ['-32768', '0', '32767']],
  ['integer', ['-2147483648', '7'], { random: (random) => digits(random, 9) }],
  [
    'bigint',
    ['-9223372036854775808', '9007199254740992', '9007199254740993'],
    { random: (random) => digits(random, 18) }
  ],
  [
    'numeric',
    texts('NaN', '1.50', '1.5', '-0.000', '1e40', `0.${'3'.repeat(1200)}`),
    { random: (random) => `${digits(random, 20)}.${digits(random, 20)}` }
  ],
  ['numeric(10, 2)', ['12', '-0.01']],
  ['real', texts('NaN', 'Infinity', '-Infinity', '-0', '0.1', '16777217', '1e-45'), { random: double }],
  ['double precision', texts('NaN', 'Infinity', '-Infinity', '-0', '0.1', '5e-324'), { random: double }],
  ['money', texts('12.34', '-1000000')],
  ['varchar(20)', WORDS],
  ['char(6)', WORDS],
  ['text', [...WORDS, ...LONG]],
  ['"char"', texts('a', 'b')],
  ['name', texts('a', 'B')],
  ['bytea', texts('', '\\x00ff', 'abc'), { random: (random) => text(`\\x${hex(random, 12)}`) }],
  [
    'timestamp',
    [
      ...CLOCK_CHANGES,
      ...texts(
        'infinity',
        '-infinity',
        '0044-03-15 12:00:00.5 BC',
        '12000-01-01 00:00:00',
        '290000-01-01 00:00:00',
        '0050-01-01 00:00:00',
        '1800-01-01 00:00:00'
      )
    ],
    { random: quoted(micros) }
  ],
  ['timestamp(0)', CLOCK_CHANGES, { random: quoted(clock) }],
  [
    'timestamptz',
    texts(
      'infinity',
      '-infinity',
      '0044-03-15 12:00:00+00 BC',
      '12000-01-01 00:00:00+00',
      '2021-01-01 00:00:00.000001+00',
      '2021-01-01 00:00:00.000999+00'
    ),
    { random: quoted(micros) }
  ],
  ['timestamptz(3)', texts('infinity'), { random: quoted(instant) }],
  ['date', texts('infinity', '-infinity', '0044-03-15 BC', '12000-01-01'), { random: quoted(day) }],
  ['time', texts('24:00:00', '00:00:00.000001')],
  ['timetz', texts('12:00:00+02', '10:00:00+00', '00:00:00.000001-03:30')],
  ['interval', texts('1 day', '24 hours', '0', '-1 year 2 mons -3 days 04:05:06.000007', '100000 hours')],
  ['boolean', ['true', 'false']],
  ['mood', texts('sad', 'glad'), { before: "create type mood as enum ('sad', 'glad')" }],
  ['point', texts('(1,2)', '(0.1,-1e30)'), NO_ORDER],
  ['line', texts('{1,2,3}', '{2,4,6}'), NO_ORDER],
  ['lseg', texts('[(0,0),(1,1)]'), NO_ORDER],
  ['box', texts('(1,1),(0,0)', '(3,3),(2,2)'), NO_ORDER],
  ['path', texts('[(0,0),(1,1)]', '((0,0),(2,2))'), NO_ORDER],
  ['polygon', texts('((0,0),(1,1),(1,0))'), NO_ORDER],
  ['circle', texts('<(1,2),3>', '<(0,0),3>'), NO_ORDER],
  ['inet', texts('10.0.0.1', '10.0.0.1/8', '::1')],
  ['cidr', texts('10.0.0.0/8', '2001:db8::/32')],
  ['macaddr', texts('08:00:2b:01:02:03')],
  ['macaddr8', texts('08:00:2b:01:02:03:04:05')],
  ['bit(3)', texts('101', '001')],
  ['varbit', texts('', '1', '001')],
  ['tsvector', texts('a:1 fat:2A', '')],
  ['tsquery', texts('fat & !rat', 'a:*')],
  ['uuid', [], { random: quoted(uuid) }],
  ['xml', texts('<a  b="1"/>', 'text'), NO_ORDER],
  [
    'json',
    [
      ...JSON_TEXTS,
      ...texts('{"a": 1, "a": 2}', '{"nul": "\\u0000"}', '"\\ud800"', '1e999', '["\\\\u0000\\ud83d\\ude00"]')
    ],
    { ...WHOLE_JSON, uncopied: 'data may not hold NUL, half a surrogate pair or an infinity' }
  ],
  [
    'json',
    texts('{"__proto__": 1}', '[{"__proto__": 1}]'),
    { ...WHOLE_JSON, name: 'json that no caller may send', unasked: UNSENDABLE, uncopied: UNSENDABLE }
  ],
  ['jsonb', JSON_TEXTS, WHOLE_JSON],
  ['jsonpath', texts('$.a[0]'), NO_ORDER],
  ['integer[]', texts('{}', '{1,NULL}', '{{1,2},{3,4}}', '[0:1]={5,6}')],
  ['text[]', texts('{}', '{"",NULL,"NULL","a,b"}')],
  ['numeric[]', texts('{1.50,12345678901234567890.123}')],
  ['float8[]', texts('{0.1,NaN}', '{-0}')],
  ['timestamp[]', texts('{"2024-03-10 02:30:00",NULL,"2024-03-10 03:30:00"}')],
  ['timestamptz[]', texts('{"2021-01-01 00:00:00.000001+00"}', '{infinity}')],
  ['jsonb[]', ["array['1.0'::jsonb, '{\"a\": 12345678901234567890}']"]],
  ['json[]', ['array[\'{"b":  1.0}\'::json]'], { ...NO_ORDER, unindexed: true }],
  ['pair', texts('(1,a)', '(1,"b c")', '(,)'), { before: 'create type pair as (n integer, s text)' }],
  ['int4range', texts('[1,5)', 'empty', '(,3)')],
  ['int8range', texts('[9007199254740993,)')],
  ['numrange', texts('[1.50,2.5]')],
  ['tsrange', texts('[2021-01-01 00:00:00.000001,infinity)')],
  ['tstzrange', texts('[2021-01-01 00:00:00.000001+00,)')],
  ['daterange', texts('[2021-01-01,2021-02-01)')],
  ['int4multirange', texts('{[1,3),[5,7)}', '{}'), { since: 14 }],
  [
    'inner_moment',
    [],
    {
      before: 'create domain moment as timestamptz; create domain inner_moment as moment',
      random: quoted(micros)
    }
  ],
  ['oid', ['0', '4294967295']],
  ['regclass', texts('pg_class', 'pg_type')],
  ['pg_lsn', texts('16/B374D848', '0/0')],
  ['txid_snapshot', texts('10:20:10,14'), NO_ORDER],
  ['citext', texts('a', 'A', 'b'), { before: 'create extension citext' }],
  [
    'hstore',
    texts('a=>1, b=>NULL', ''),
    { before: 'create extension hstore', unwalked: 'the type has no `<`' }
  ]
]

const ZERO_DATES = texts(
  '0000-00-00 00:00:00',
  '2021-00-00 00:00:00',
  '2021-02-30 00:00:00',
  '0000-01-01 00:00:00'
)
const STRICT = { uncopied: 'a strict server refuses a day that does not exist' }
const SHAPE = {
  unwalked: 'a shape has no order',
  uncopied: 'the driver does not say which kind of shape it has read'
}
const shape = (wellKnown) => [`ST_GeomFromText('${wellKnown}', 3857)`]

export const MYSQL = [
  ['tinyint', ['-128', '127']],
  ['tinyint(1)', ['0', '1', '2', '-1']],
  ['tinyint(1) unsigned', ['0', '1', '2']],
  ['smallint', ['-32768', '1']],
  ['mediumint unsigned', ['0', '16777215']],
  ['int(6) zerofill', ['0', '12']],
  [
    'bigint',
    ['-9223372036854775808', '9007199254740992', '9007199254740993'],
    { random: (random) => digits(random, 18) }
  ],
  ['bigint unsigned', ['18446744073709551615', '18446744073709551614']],
  ['decimal(65, 30)', ['0', '-1.5'], { random: (random) => `${digits(random, 35)}.${digits(random, 30)}` }],
  ['decimal(8, 2) zerofill', ['12.5']],
  ['float', ['0.1', '0.3', '16777216', '1.2345678', '1.2345679', '-3.4e38', '1e-40'], { random: double }],
  ['float(9, 2)', ['0.1', '1234567.89', '0']],
  ['double', ['0.1', '0.30000000000000004', '1.7976931348623157e308', '5e-324'], { random: double }],
  ['double(12, 3)', ['0.1', '1.0005', '123456789.123']],
  ['bit(1)', ['0', '1']],
  ['bit(12)', ['0', '5', '4095']],
  ['bit(64)', ['18446744073709551615', '18446744073709551614']],
  ['date', texts('0000-00-00', '2021-00-00', '2021-02-30', '1000-01-01'), { ...STRICT, random: quoted(day) }],
  ['datetime', [...ZERO_DATES, ...CLOCK_CHANGES], { ...STRICT, random: quoted(clock) }],
  [
    'datetime(6)',
    [...ZERO_DATES, ...texts('2021-01-01 00:00:00.000001', '2021-01-01 00:00:00.000999')],
    { ...STRICT, random: quoted(micros) }
  ],
  ['timestamp(6) null', [ZERO_DATES[0], ...CLOCK_CHANGES], { random: quoted(micros) }],
  ['time(6)', texts('-838:59:59', '-00:00:00.000001', '100:00:00', '09:00:00')],
  ['year', ['0', '1901', '2155']],
  ['char(6)', WORDS],
  ['varchar(20)', WORDS],
  ['varchar(2000)', LONG],
  ['varchar(700)', ['c', 'a', 'b'].map((end) => `concat(repeat('😀', 699), '${end}')`)],
  ['varchar(20) character set latin1', texts('é', 'a')],
  ['binary(4)', ["x''", "x'00ff'", "'abcd'"]],
  ['varbinary(8)', ["x''", "x'00'", "x'ff'"], { random: (random) => `x'${hex(random, 12)}'` }],
  ['tinyblob', ["x''", "x'ff00'"]],
  ['blob', LONG],
  ['mediumblob', ["x'ff00'"]],
  ['longblob', LONG],
  ['tinytext', WORDS],
  ['text', [...WORDS, ...LONG]],
  ['mediumtext', LONG],
  ['longtext', LONG],
  ["enum('z', 'm', '1')", texts('z', 'm', '1')],
  ["enum('b', 'a')", texts('b', 'none of them'), { uncopied: 'a strict server refuses the empty member' }],
  ["set('z', 'm', 'a')", texts('', 'z', 'a', 'z,a', 'm')],
  [
    'json',
    [...JSON_TEXTS, text('{"a": "\\\\u00e9\\\\/"}'), "json_object('at', cast('2021-01-01' as datetime))"],
    WHOLE_JSON
  ],
  ['geometry', shape('POINT(1 2)'), SHAPE],
  ['point', shape('POINT(0.1 2)'), SHAPE],
  ['linestring', shape('LINESTRING(0 0, 1 1)'), SHAPE],
  ['polygon', shape('POLYGON((0 0, 1 1, 1 0, 0 0))'), SHAPE],
  ['multipoint', shape('MULTIPOINT(0 0, 1 1)'), SHAPE],
  ['multilinestring', shape('MULTILINESTRING((0 0, 1 1))'), SHAPE],
  ['multipolygon', shape('MULTIPOLYGON(((0 0, 1 1, 1 0, 0 0)))'), SHAPE],
  [
    'geometrycollection',
    [
      ...shape('GEOMETRYCOLLECTION(POINT(1 2))'),
      ...shape('GEOMETRYCOLLECTION(POINT(1 2), LINESTRING(0 0, 1 1), MULTIPOINT(0 0, 1 1))')
    ],
    SHAPE
  ],
  ['uuid', [], { server: 'mysql', random: quoted(uuid) }],
  ['inet4', texts('10.0.0.1', '9.0.0.1'), { server: 'mysql' }],
  ['inet6', texts('::1', '2001:db8::'), { server: 'mysql' }]
]

/** Any column of SQLite can hold each of these. */
const ANYTHING = ['7', '-1.5', '9e999', '9007199254740993', "'abc'", "'12'", "x'00ff'"]
const anything = (type, values = [], more = {}) => [type, [...ANYTHING, ...values], more]
const DATE_TEXTS = texts(
  '2021-01-01 00:00:00',
  '2021-01-01T00:00:00Z',
  '2021-01-01T00:00:00.000Z',
  '2021-01-01 00:00:00.123999',
  '2021-01-01 00:00:00.123 +00:00',
  '2021-01-01T05:30:00+05:30',
  '2021-01-01T02:00:00+0200',
  '2021-01-01 02:00:00+02',
  '2021-01-01 12:30',
  '2021-01-01'
)

export const SQLITE = [
  ...['int', 'integer', 'tinyint', 'bigint', 'unsigned big int', 'int8'].map((type) =>
    anything(type, ['-9223372036854775808', '1e30'])
  ),
  ...['character(20)', 'varchar(255)', 'nvarchar(100)', 'text', 'clob'].map((type) =>
    anything(type, [...WORDS, "'a' || char(0) || 'b'"])
  ),
  ['text collate nocase', WORDS],
  [
    'text',
    ["cast(x'e9' as text)", "cast(x'e8' as text)", "cast(x'2a33b0' as text)", "'z'"],
    { name: 'text in Latin-1' }
  ],
  ['blob', ['7', '-1.5', '9e999', "x''", "x'00ff'"]],
  ['blob', ["'abc'", "x'00ff'"], { name: 'blob with text', retyped: true }],
  ['blob', ['9007199254740993'], { name: 'blob with a large integer', retyped: true }],
  anything('', ['1.0', '0.1'], {
    name: 'none',
    uncopied: 'data may not hold an infinity'
  }),
  ...['real', 'double', 'double precision', 'float'].map((type) =>
    anything(type, ['0.1', '5e-324'], { random: double })
  ),
  ...['numeric', 'decimal(10, 5)'].map((type) =>
    anything(type, ['0.1 + 0.2', '1.5', '1e300'], { random: double })
  ),
  anything('boolean', ['0', '1', '2', '-1', "x'01'", ...texts('t', 'f', 'true', 'FALSE', 'Y', 'N')]),
  ['boolean', ['0', '1'], { name: 'boolean as 0 and 1' }],
  anything('datetime', [
    ...DATE_TEXTS,
    '1609459200000',
    '1609459200000.5',
    '1e18',
    ...texts('2021-02-30', '01/02/2021', '12:00')
  ]),
  ['datetime', DATE_TEXTS, { name: 'datetime as text', random: quoted(micros) }],
  [
    'datetime',
    ['0', '-1', '86400000'],
    { name: 'datetime as milliseconds', random: (random) => Date.parse(instant(random)) }
  ],
  [
    'timestamp',
    ['1609459200', '1609459200.5', '1609459200.5004', '0', '1609459201'],
    { name: 'timestamp as seconds', random: (random) => `1${digits(random, 9)}` }
  ],
  [
    'datetime',
    ['1609459200', '1609459300', '1609459400', '1609459250000'],
    { name: 'datetime as seconds, and then milliseconds' }
  ],
  [
    'datetime',
    ['2459215.5', '2459216'],
    { name: 'datetime as Julian days', random: (random) => `julianday('${instant(random)}')` }
  ],
  anything('date', [...DATE_TEXTS, '1609459200000', '1609459300000']),
  ['date', [], { name: 'date as text', random: quoted(day) }],
  ['time', texts('12:00', '09:30:00.123')],
  anything(
    'uuid',
    [...texts('A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11'), "x'a0eebc999c0b4ef8bb6d6bb9bd380a12'"],
    { random: quoted(uuid) }
  ),
  ['json', [...JSON_TEXTS, "'not JSON'", '0.1 + 0.2', text('{"a": 1, "\\u0061": {"b": null}}')], WHOLE_JSON],
  ['json', ["x'ff00'", "x'fe'"], { ...WHOLE_JSON, name: 'json with bytes' }],
  ...['integer', 'real', 'datetime', 'boolean', 'blob'].map((type) => [
    type,
    ["''", '1'],
    { name: `${type} with empty text`, retyped: true }
  ])
]
