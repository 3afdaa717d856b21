import { Session } from '../../shared/session/session';
import { checkUpHandlers } from './check-up-handlers';
import { serve } from './serve';
import { wizardHandlers } from './wizard-handlers';

const session = new Session();

serve({ ping: () => ({ pid: process.pid }), ...wizardHandlers(session), ...checkUpHandlers(session) });
