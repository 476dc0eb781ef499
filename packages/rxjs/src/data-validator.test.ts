import {
  from,
  lastValueFrom,
  map,
  materialize,
  mergeMap,
  Observable,
  of,
  Subject,
  throwError,
  toArray,
} from 'rxjs';
import { LimitError, Registry, SchemaError, ValidationError } from 'schemarena';
import { DataValidator } from 'schemarena/rxjs';
import { describe, expect, it, vi } from 'vitest';

const reading = {
  $id: 'reading',
  type: 'object',
  required: ['celsius'],
  properties: { celsius: { type: 'number' } },
};
const alarm = { $id: 'alarm', type: 'object', required: ['level'], properties: { level: { $ref: 'level' } } };
const level = { $id: 'level', enum: ['low', 'high'] };
const sensors = (options) => new DataValidator(options).addSchemas([reading, alarm, level]);

const collect = (source) => lastValueFrom(source.pipe(toArray()));
const tagged = mergeMap((group) => group.pipe(map((value) => [group.key, value])));
const failure = (code) => expect.objectContaining({ name: 'SchemaError', code });

describe('validate', () => {
  it('passes the very values on, and completes', async () => {
    const values = [{ celsius: 4 }, { celsius: 5 }];
    const emitted = await collect(from(values).pipe(sensors().validate('reading')));
    expect(emitted).toHaveLength(2);
    expect(emitted[1]).toBe(values[1]);
  });

  it('errors the stream at the first invalid value', async () => {
    const source = of({ level: 'low' }, { level: 'loud' }, { level: 'high' });
    const events = await collect(source.pipe(sensors().validate('alarm'), materialize()));
    expect(events.map(({ kind }) => kind)).toEqual(['N', 'E']);
    expect(events[1].error).toBeInstanceOf(ValidationError);
    expect(events[1].error.errors).toMatchObject([{ instanceLocation: '/level', keyword: 'enum' }]);
  });

  it('uses the options of compile', async () => {
    const validator = new DataValidator({ formats: 'assert', messages: () => 'kein Datum' });
    validator.addSchemas({ $id: 'day', format: 'date' });
    await expect(collect(of('soon').pipe(validator.validate('day')))).rejects.toThrow('kein Datum');
  });
});

describe('discriminate', () => {
  it('emits one group for each id, and the first match wins', async () => {
    const both = { celsius: 90, level: 'high' };
    const source = of({ celsius: 1 }, both, { level: 'low' }, { celsius: 2 });
    const operator = sensors().discriminate(['alarm', 'reading']);
    expect((await collect(source.pipe(operator))).map(({ key }) => key)).toEqual(['reading', 'alarm']);
    expect(await collect(source.pipe(operator, tagged))).toEqual([
      ['reading', { celsius: 1 }],
      ['alarm', both],
      ['alarm', { level: 'low' }],
      ['reading', { celsius: 2 }],
    ]);
  });

  it.each(['other', '', '__proto__'])('sends invalid values to the group %j', async (key) => {
    expect(
      await collect(of(7, { celsius: 1 }, undefined).pipe(sensors().discriminate(['reading'], key), tagged)),
    ).toEqual([
      [key, 7],
      ['reading', { celsius: 1 }],
      [key, undefined],
    ]);
  });

  it("errors the stream and its groups with every schema's errors if there is no such group", () => {
    const [outer, inner] = [vi.fn(), vi.fn()];
    of({ celsius: 1 }, {})
      .pipe(sensors().discriminate(['reading', 'alarm']))
      .subscribe({ next: (group) => group.subscribe({ error: inner }), error: outer });
    const [[error]] = outer.mock.calls;
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.errors.map(({ message }) => message)).toEqual([
      expect.stringContaining('celsius'),
      expect.stringContaining('level'),
    ]);
    expect(inner.mock.calls).toEqual([[error]]);
  });

  it('does not take a value without a verdict to be invalid', async () => {
    const validator = new DataValidator({ limits: { depth: 20 } }).addSchemas({
      $id: 'nest',
      items: { $ref: '#' },
    });
    const deep = JSON.parse('['.repeat(50) + ']'.repeat(50));
    await expect(collect(of(deep).pipe(validator.discriminate(['nest'], 'other')))).rejects.toThrow(
      LimitError,
    );
  });

  it('refuses arguments that would mix valid and invalid values', () => {
    expect(() => sensors().discriminate(['reading'], 'reading')).toThrow(failure('invalid-option'));
    expect(() => sensors().discriminate('reading')).toThrow('must be an array');
  });
});

describe.each([
  ['validate', (source) => source.pipe(sensors().validate('reading'))],
  ['discriminate', (source) => source.pipe(sensors().discriminate(['reading']), tagged)],
])('the subscription of %s', (_, apply) => {
  function watched() {
    const input = new Subject();
    const observer = { next: vi.fn(), error: vi.fn(), complete: vi.fn() };
    const subscription = apply(input).subscribe(observer);
    input.next({ celsius: 1 });
    expect(input.observed).toBe(true);
    return { input, observer, subscription };
  }

  it('begins only with a subscriber', () => {
    const subscribe = vi.fn();
    apply(new Observable(subscribe));
    expect(subscribe).not.toHaveBeenCalled();
  });

  it('completes with the source', () => {
    const { input, observer } = watched();
    expect(observer.complete).not.toHaveBeenCalled();
    input.complete();
    expect(observer.complete).toHaveBeenCalledOnce();
  });

  it("passes on the source's error", async () => {
    const error = new Error('offline');
    await expect(collect(apply(throwError(() => error)))).rejects.toBe(error);
  });

  it('leaves the source when unsubscribed', () => {
    const { input, observer, subscription } = watched();
    subscription.unsubscribe();
    expect(input.observed).toBe(false);
    expect(observer.next).toHaveBeenCalledOnce();
  });

  it('leaves the source after an invalid value', () => {
    const { input, observer } = watched();
    input.next('noise');
    expect(observer.error).toHaveBeenCalledOnce();
    expect(input.observed).toBe(false);
  });
});

describe('schemas', () => {
  const accepts = async (validator, id, value) =>
    (await collect(of(value).pipe(validator.discriminate([id], 'invalid'))))[0].key === id;

  it('fail when the operator is made, if they are unknown', () => {
    const unknown = expect.objectContaining({ code: 'unresolved-reference', missing: ['raeding'] });
    expect(() => sensors().validate('raeding')).toThrow(unknown);
    expect(() => sensors().discriminate(['alarm', 'raeding'], 'other')).toThrow(unknown);
  });

  it.each([undefined, '', '#', 5])('are never known as %j', (id) => {
    expect(() => sensors().validate(id)).toThrow(failure('invalid-option'));
  });

  it.each(['https://example.com/tag', 'urn:example:tag', 'tag:added', 'Tag added', 'étiquette', '__proto__'])(
    'are known as %s',
    async ($id) => {
      const validator = new DataValidator({ baseUri: 'https://example.org/' }).addSchemas([
        { $id, type: 'string' },
      ]);
      expect([await accepts(validator, $id, 'x'), await accepts(validator, $id, 1)]).toEqual([true, false]);
    },
  );

  it('may be added after a reference to them failed', async () => {
    const validator = new DataValidator().addSchemas([alarm]);
    expect(() => validator.validate('alarm')).toThrow(SchemaError);
    expect(await accepts(validator.addSchemas([level]), 'alarm', { level: 'low' })).toBe(true);
  });

  it.each([[[level]], [{ level: { enum: ['low'] } }], [new Registry().add(level)]])(
    'may come in the options',
    async (schemas) => {
      expect(
        await accepts(new DataValidator({ schemas }).addSchemas([alarm]), 'alarm', { level: 'low' }),
      ).toBe(true);
    },
  );

  it('are refused all together if one has no id', () => {
    const validator = new DataValidator();
    expect(() => validator.addSchemas([level, { type: 'string' }])).toThrow('needs an `$id`');
    expect(() => validator.validate('level')).toThrow(failure('unresolved-reference'));
  });

  it('cannot share an id', () => {
    const validator = sensors();
    validator.validate('level');
    expect(() => validator.addSchemas([{ $id: 'level' }]).validate('level')).toThrow(
      failure('duplicate-uri'),
    );
  });

  it('are not shared between validators', () => {
    sensors();
    expect(() => new DataValidator().validate('level')).toThrow(SchemaError);
  });

  it('need sound options', () => {
    expect(() => new DataValidator({ formats: true })).toThrow(failure('invalid-option'));
    expect(() => new DataValidator(null)).toThrow(failure('invalid-option'));
  });
});
