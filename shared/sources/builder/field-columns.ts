import { ColumnFinder } from '../../dataset/binding/column-finder';
import type { DataColumn } from '../../dataset/dataset';
import type { BuildContext } from '../source';
import type { PlanBuilder } from './plan-builder';

/** The dataset's column that was chosen for a field or has its name, if there is one. */
export type ColumnOfField = (field: string) => DataColumn | undefined;

export function fieldColumns(plan: PlanBuilder, { columns = [] }: BuildContext): ColumnOfField {
  const finder = new ColumnFinder({ path: '', columns: [...columns] });
  return (field) => {
    const [column] = finder.matches(plan.optionsOf(field).column ?? field);
    return column === undefined ? undefined : columns[column];
  };
}
