import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './styles/tokens.css';
import './styles/base.css';
import './components/controls.css';
import './components/surfaces.css';
import './components/tables.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { listenToDesktop } from './app/desktop-events';

createRoot(document.getElementById('root')!).render(<App />);
listenToDesktop();
