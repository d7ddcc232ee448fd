import { createRoot } from 'react-dom/client';
import { App } from './App';
import './styles.scss';

createRoot(document.getElementById('app')!).render(<App />);
