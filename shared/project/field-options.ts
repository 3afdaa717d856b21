import * as z from 'zod';

const scalar = z.union([z.string(), z.number(), z.boolean()]);
const bound = z.number().nullable();

/** Whatever is left out is "as trained". */
const treatmentsSchema = z.strictObject({
  missing: z
    .strictObject({
      values: z.array(scalar).optional(),
      treat: z.enum(['asIs', 'asValue', 'asMean', 'asMedian', 'asMode', 'asMin', 'asMax', 'returnInvalid']).optional(),
      /** The replacement, or the statistic once it has been computed. */
      value: scalar.optional(),
    })
    .optional(),
  invalid: z
    .strictObject({
      treat: z.enum(['returnInvalid', 'asIs', 'asMissing', 'asValue']).optional(),
      value: scalar.optional(),
    })
    .optional(),
  outliers: z
    .strictObject({
      treat: z.enum(['asIs', 'asMissingValues', 'asExtremeValues']).optional(),
      low: bound.optional(),
      high: bound.optional(),
    })
    .optional(),
});

export const fieldOptionsSchema = treatmentsSchema.extend({
  /** The dataset's column, where it is not the one with the field's name. */
  column: z.string().optional(),
  kind: z.enum(['continuous', 'categorical', 'ordinal']).optional(),
  type: z.enum(['integer', 'float', 'double', 'string', 'boolean']).optional(),
  levels: z.array(scalar).optional(),
  range: z.tuple([bound, bound]).optional(),
});

/** Treatments for every field of a kind that has none of its own. Ordinal fields follow `categorical`. */
export const defaultsSchema = z.strictObject({
  continuous: treatmentsSchema.optional(),
  categorical: treatmentsSchema.optional(),
});

export type DefaultKind = keyof z.infer<typeof defaultsSchema>;

export function defaultKindOf(kind: NonNullable<FieldOptions['kind']>): DefaultKind {
  return kind === 'continuous' ? kind : 'categorical';
}

/** Whether a treatment is a statistic that only numbers have. */
export function needsNumbers(treat: string | undefined): boolean {
  return treat === 'asMean' || treat === 'asMedian' || treat === 'asMin' || treat === 'asMax';
}

export type Treatments = z.infer<typeof treatmentsSchema>;
export type FieldOptions = z.infer<typeof fieldOptionsSchema>;
