import { createRoot } from 'react-dom/client';
import { desktop } from './desktop';

createRoot(document.getElementById('root')!).render(<h1>Modelport</h1>);
void desktop.request('ready', {});
