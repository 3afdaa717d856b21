import type { ComponentType } from 'react';
import type { Project } from '../../shared/project/project';
import type { Overview } from '../../shared/session/views';
import { EvaluationTab } from '../check-up/evaluation/EvaluationTab';
import { ImportanceTab } from '../check-up/importance/ImportanceTab';
import { TreesTab } from '../check-up/trees/TreesTab';
import { WhyTab } from '../check-up/why/WhyTab';
import { RowsTab } from './RowsTab';

export interface TabProps {
  /** It has a dataset whose rows can be scored, unless the tab is about the model alone. */
  project: Project;
  overview: Overview;
}

interface PreviewTab {
  id: string;
  title: string;
  Content: ComponentType<TabProps>;
  modelAlone?: boolean;
}

export const PREVIEW_TABS: PreviewTab[] = [
  { id: 'rows', title: 'Rows', Content: RowsTab },
  { id: 'evaluation', title: 'Evaluation', Content: EvaluationTab },
  { id: 'importance', title: 'Importance', Content: ImportanceTab, modelAlone: true },
  { id: 'trees', title: 'Trees', Content: TreesTab, modelAlone: true },
  { id: 'why', title: 'Why this row', Content: WhyTab },
];
