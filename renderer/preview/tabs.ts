import type { ComponentType } from 'react';
import type { Project } from '../../shared/project/project';
import type { Overview } from '../../shared/session/views';
import { RowsTab } from './RowsTab';

export interface TabProps {
  /** It has a dataset whose rows can be scored. */
  project: Project;
  overview: Overview;
}

interface PreviewTab {
  id: string;
  title: string;
  Content: ComponentType<TabProps>;
}

export const PREVIEW_TABS: PreviewTab[] = [{ id: 'rows', title: 'Rows', Content: RowsTab }];
