import { connect } from '../shared/ipc/client';

export const desktop = connect(window.modelport);
