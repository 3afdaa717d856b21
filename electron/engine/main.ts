import { serve } from './serve';

serve({ ping: () => ({ pid: process.pid }) });
