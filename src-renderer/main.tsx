import './zod-setup';
import './kit/tokens.css';
import './kit/controls.css';
import './kit/overlays.css';
import './kit/display.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app';
import { start } from './shell/start';

void start();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
