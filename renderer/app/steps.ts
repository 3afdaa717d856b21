import type { ComponentType } from 'react';
import { ColumnsStep } from '../columns/ColumnsStep';
import { ExportStep } from '../export/ExportStep';
import { LoadStep } from '../load/LoadStep';
import { PreviewStep } from '../preview/PreviewStep';
import type { StepId } from '../store/navigation-slice';
import { TreatmentsStep } from '../treatments/TreatmentsStep';

interface Step {
  title: string;
  about: string;
  Content: ComponentType;
}

export const STEPS: Record<StepId, Step> = {
  load: { title: 'Load', about: 'A trained model, and a dataset to try it on.', Content: LoadStep },
  columns: { title: 'Columns', about: 'What each column is, and how the model uses it.', Content: ColumnsStep },
  treatments: {
    title: 'Treatments',
    about: 'What happens to missing, invalid and extreme values.',
    Content: TreatmentsStep,
  },
  preview: { title: 'Preview', about: 'What the PMML will predict for every row.', Content: PreviewStep },
  export: { title: 'Export', about: 'Save the PMML, and have it checked against the preview.', Content: ExportStep },
};
