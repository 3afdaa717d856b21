import { useEffect } from 'react';
import { useModel, useOverview } from '../engine/queries';
import { amend, useStore } from '../store/store';
import { keepStatistics, setModel } from './edits';

/** Completes the analyst's last choice once the engine has said what follows from it. */
export function useAmendments(): void {
  // A statistic goes into the project as soon as it is computed, so that it outlives the dataset.
  const { value, fresh } = useOverview();
  useEffect(() => {
    if (fresh && value?.statistics.size) amend(keepStatistics(value.statistics));
  }, [value, fresh]);

  // Described stages go with the analyst to another Spark model, and no further.
  const model = useModel();
  const carried = useStore(({ draft, past }) => past.length > 0 && !!draft.model?.stages && !draft.model.preprocess);
  const idle = carried && model.fresh && model.value?.format !== 'spark';
  useEffect(() => {
    if (idle) amend(setModel({ stages: undefined }));
  }, [idle]);
}
