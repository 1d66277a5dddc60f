import { render } from 'preact';
import { prefersDark } from '../components/scheme.ts';
import { keepOffline } from '../offline/updates.tsx';
import '../styles/calculator.css';
import '../styles/app.css';
import { App } from './App.tsx';

const root = document.getElementById('app')!;
prefersDark().subscribe((dark) => root.classList.toggle('dark', dark));
render(<App />, root);
if (import.meta.env.MODE === 'site') void keepOffline(root);
