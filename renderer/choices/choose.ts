// One option, chosen as one step of undo.
import type { DataOptions } from '../../shared/project/data-options';
import type { ModelOptions } from '../../shared/project/model-options';
import type { PmmlOptions } from '../../shared/project/pmml-options';
import { edit } from '../store/store';
import { setData, setModel, setPmml } from './edits';

export const chooseForModel = (change: Partial<ModelOptions>): void => edit(setModel(change));
export const chooseForData = (change: Partial<DataOptions>): void => edit(setData(change));
export const chooseForPmml = (change: Partial<PmmlOptions>): void => edit(setPmml(change));
