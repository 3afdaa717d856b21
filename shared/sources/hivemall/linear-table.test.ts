import { describe, expect, it } from 'vitest';
import { describeProblem } from '../../problem';
import { fixtureJob, jobOf, scoredRows } from '../../testing/jobs';
import { refusal } from '../../testing/refusal';

const identity = { model: { link: 'identity' } } as const;
const data = 'x,plan\n3,"a,b"\n,c\n1,\n';
const sums = async (model: string) => (await scoredRows(jobOf({ model, data }, identity))).flat();

describe('a linear table', () => {
  it.each([
    ['Hive text', '0\u00010.5\nx\u00012\nplan#a,b\u000110\n'],
    ['unquoted CSV', '0,0.5\nx,2\nplan#a,b,10\n'],
    ['escaped CSV', '0,0.5\nx,2\nplan#a\\,b,1.0E1\n'],
    ['quoted CSV with the weight first', 'weight,feature\n0.5,"0"\n2,"x"\n10,"plan#a,b"\n'],
    ['a query without an alias', 'm.feature\t_c1\n0\t0.5\nx\t2\nplan#a,b\t10\ngone\tNULL\n'],
    [
      "Beeline's box",
      '+--+\n| feature | weight |\n+--+\n| 0        | 0.5 |\n| x        | 2   |\n| plan#a,b | 10  |\n+--+\n',
    ],
    ['the rows of several tasks', '0\t0.5\nx\t1\nplan#a,b\t10\nx\t3\n'],
  ])('is read as %s', async (_, model) => {
    expect(await sums(model)).toEqual([16.5, 0.5, 2.5]);
  });

  it('matches levels that are numbers by value, and codes by their text', async () => {
    const scored = async (model: string, data: string) => (await scoredRows(jobOf({ model, data }, identity))).flat();
    expect(await scored('n#3\t10\nn#4\t20\n', 'n\n3.0\n4\n5.0\nNA\n')).toEqual([10, 20, 0, 0]);
    expect(await scored('n#3\t10\nn#03\t20\n', 'n\n3\n03\n')).toEqual([10, 20]);
    expect(await scored('n#3\t10\nn#3.0\t20\n', 'n\n3\n3.0\n')).toEqual([10, 20]);
  });

  it('asks for its link', async () => {
    expect((await refusal(jobOf({ model: '0\t1\nx\t2\n' }))).need).toEqual({ kind: 'link' });
  });

  it('gives class 1 to a probability of exactly a half', async () => {
    const job = jobOf({ model: 'x\t1\n', data: 'x\n0\n-0.001\n' }, { model: { link: 'sigmoid' } });
    expect((await scoredRows(job)).map(([prediction]) => prediction)).toEqual([1, 0]);
  });

  it.each([
    ['a weight that is NaN', 'feature,weight\nx,1\ny,NaN\n', /line 3.*not a plain, finite number/],
    ['a decimal comma', 'feature;weight\nx;1,5\n', /line 2/],
    ['a code page', Buffer.from('x\t1\nplan#größer\t2\n', 'latin1'), /line 2.*not in UTF-8/],
    ['several classes', 'label,feature,weight\na,x,1\n', /multi-class/],
    ['covariances', 'feature,weight,covar\nx,1,0.5\n', /argmin_kld/],
  ])('is refused for %s', async (_, model, message) => {
    expect(describeProblem(await refusal(jobOf({ model }, identity)))).toMatch(message);
  });
});

describe('a hashed table', () => {
  const FIXTURE = 'hivemall/linear-hashed';
  const model = { names: undefined };

  it("finds its features among the dataset's columns and the listed levels", async () => {
    const fields = { plan: { levels: ['größer', 'basic', 'plus, yearly'] } };
    expect(await scoredRows(fixtureJob(FIXTURE, { model, fields }))).toEqual(await scoredRows(fixtureJob(FIXTURE)));
  });

  it('asks for levels, and warns if some weights are still not accounted for', async () => {
    expect((await refusal(fixtureJob(FIXTURE, { model }))).need).toEqual({ kind: 'levels', fields: ['plan'] });
    const { built } = await fixtureJob(FIXTURE, { model, fields: { plan: { levels: ['basic'] } } });
    expect(built.observations).toMatchObject([{ warn: true, message: expect.stringContaining('2 of its weights') }]);
  });

  it('may have few buckets', async () => {
    const job = jobOf(
      { model: '7\t2\n1\t3\n', data: 'aaa,bbb\n10,1\n' },
      { model: { link: 'identity', hashBuckets: 10 } },
    );
    expect(await scoredRows(job)).toEqual([[23]]);
  });

  it('refuses names that were not the ones hashed', async () => {
    expect((await refusal(fixtureJob(FIXTURE, { model: { names: ['Age'] } }))).cause).toMatch('none of the names');
  });
});
